package dev.axle.cli.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import com.google.common.net.PercentEscaper;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.TypeConversionException;

/** The command line's words, read as UTF-8 under any locale, and the values that they stand for. */
public final class Arguments {
  private static final char UNREADABLE = '\ufffd';

  private Arguments() {}

  /**
   * The JVM reads arguments in the locale's encoding, which under {@code LANG=C} destroys all but
   * ASCII. This reads their bytes again. Bytes that are not UTF-8 keep the locale's meaning.
   */
  public static List<String> decode(String[] arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    if (CharMatcher.ascii().matchesAllOf(String.join("", arguments))) {
      return words;
    }
    List<String> raw = rawCommandLine();
    int first = raw.size() - words.size();
    for (int i = 0; first > 0 && i < words.size(); i++) {
      String word = words.get(i);
      byte[] bytes = raw.get(first + i).getBytes(ISO_8859_1);
      // They differ if the JVM took its arguments from an @file.
      boolean isSameWord =
          CharMatcher.ascii()
              .retainFrom(word)
              .equals(CharMatcher.ascii().retainFrom(raw.get(first + i)));
      if (isSameWord && Utf8.isWellFormed(bytes)) {
        words.set(i, new String(bytes, UTF_8));
      } else if (word.indexOf(UNREADABLE) >= 0) {
        throw new IllegalArgumentException(
            "Argument "
                + (i + 1)
                + " is neither UTF-8 nor in this locale's encoding. Pass it as UTF-8.");
      }
    }
    return words;
  }

  /** The file of that name, also where the locale cannot spell it. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException notInThisLocale) {
      // Only a URI carries a name's bytes past the locale.
      String folder = name.startsWith("/") ? "file://" : "file:///proc/self/cwd/";
      return Path.of(URI.create(folder + new PercentEscaper("/.-_", false).escape(name)));
    }
  }

  static Duration seconds(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d{0,9})?|\\.\\d{1,9}")) {
      throw new TypeConversionException(
          Texts.quoteBriefly(text) + " is no number of seconds, such as 10 or 0.5");
    }
    return Duration.ofNanos(new BigDecimal(text).movePointRight(9).longValueExact());
  }

  /** Each byte as one character. */
  private static List<String> rawCommandLine() {
    try {
      String all = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
      List<String> words = Splitter.on('\0').splitToList(all);
      return words.subList(0, words.size() - 1);
    } catch (IOException noProcFileSystem) {
      return List.of();
    }
  }
}
