package dev.axle.desktop.internal.snapshot;

import com.google.common.base.CharMatcher;
import dev.axle.model.Attribute;
import dev.axle.model.Condition;
import dev.axle.model.Match;
import dev.axle.model.Query;
import dev.axle.model.Role;
import dev.axle.model.SyntaxException;
import dev.axle.model.internal.text.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one line of a snapshot file. Its names, strings and patterns are those of selectors. */
final class SnapshotLineParser {
  private static final Pattern ROLE = Pattern.compile("[\\p{L}\\p{N}_]+(?=\\h|$)");
  private static final String QUOTED =
      "\"(?:[^\"\\\\]++|\\\\.)*+\"|/(?:[^/\\\\]++|\\\\.)*+/\\w*|\\*";
  private static final Pattern PART =
      Pattern.compile(
          "\\h+(?:(?<title>%s)|(?<name>\\w+)(?:=(?<value>%s|[-+.\\w]+))?)(?=\\h|$)"
              .formatted(QUOTED, QUOTED));

  private SnapshotLineParser() {}

  static SnapshotLine read(List<String> remarks, String indent, String text) {
    String content = CharMatcher.whitespace().trimFrom(text);
    if (content.equals("...") || content.equals("…")) {
      return new SnapshotLine(remarks, indent, text, null, Map.of());
    }
    Matcher role = ROLE.matcher(content);
    if (!role.lookingAt()) {
      throw fault("Expected a role such as button, or three dots", content);
    }
    Map<Attribute<?>, Optional<Match>> wanted = new HashMap<>();
    Matcher part = PART.matcher(content);
    for (int at = role.end(); at < content.length(); at = part.end()) {
      if (!part.region(at, content.length()).lookingAt()) {
        throw fault(
            "Expected a \"title\" in straight quotes, a /pattern/, a state or name=value",
            content.substring(at).strip());
      }
      Attribute<?> attribute =
          part.group("name") == null ? Attribute.TITLE : Attribute.named(part.group("name"));
      String value = part.group(part.group("name") == null ? "title" : "value");
      if (value == null && attribute.type() != Boolean.class) {
        throw fault("Expected a value, as in " + attribute + "=\"text\"", part.group().strip());
      }
      if (wanted.put(attribute, match(value == null ? "true" : value)) != null) {
        throw fault("The " + attribute + " is given twice", part.group().strip());
      }
    }
    return new SnapshotLine(remarks, indent, text, Role.custom(role.group()), wanted);
  }

  private static Optional<Match> match(String value) {
    if (value.equals("*")) {
      return Optional.empty();
    }
    if (value.startsWith("\"")) {
      // A text area can hold more than a selector may.
      return Optional.of(Match.equalTo(unquote(value)));
    }
    return Optional.of(selectorValue(value));
  }

  private static String unquote(String quoted) {
    return Pattern.compile("\\\\(?:u\\p{XDigit}{4}|.)")
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    selectorValue('"' + escape.group() + '"').operand().toString()));
  }

  private static Match selectorValue(String value) {
    try {
      return ((Condition.Compare) Query.parse("[value=" + value + "]").conditions().get(0)).match();
    } catch (SyntaxException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw fault(cause.substring(cause.indexOf(". ") + 2), value);
    }
  }

  private static SyntaxException fault(String cause, String at) {
    return new SyntaxException(cause + ", at " + Texts.quoteBriefly(at) + ".", 0);
  }
}
