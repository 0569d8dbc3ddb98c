package dev.axle.model.internal.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what is wrong with JSON, without the parser's advice on its own classes and options. */
public final class JsonFaults {
  private static final Pattern CULPRIT = Pattern.compile("^[^':]*'(.{1,80}?)'(?:[: ]|$)");

  private JsonFaults() {}

  /** A clause such as {@code it nests too deeply}. */
  public static String describe(JsonProcessingException fault) {
    String said = String.valueOf(fault.getOriginalMessage());
    if (fault instanceof StreamConstraintsException) {
      return said.contains("nesting") ? "it nests too deeply" : "a name or a value is too long";
    } else if (said.startsWith("Unexpected end-of-input")) {
      return "unexpected end-of-input";
    } else if (said.startsWith("Trailing token")) {
      return "more follows after its end";
    } else if (said.contains("CTRL-CHAR")) {
      return "a line break or a control character is out of place";
    }
    Matcher culprit = CULPRIT.matcher(said);
    return culprit.find()
        ? Texts.quoteBriefly(culprit.group(1)) + " is out of place"
        : "a value is malformed or of the wrong kind";
  }
}
