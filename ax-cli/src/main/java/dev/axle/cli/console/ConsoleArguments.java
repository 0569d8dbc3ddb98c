package dev.axle.cli.console;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What follows a command: an item, then perhaps a value. Either may stand in quotes.
 *
 * @param isNumber whether the item is named by its number, not by its label
 */
record ConsoleArguments(String item, boolean isNumber, Optional<String> value) {
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1(?:\\s+|$)");
  private static final Pattern WORD = Pattern.compile("(\\S*)\\s*");

  /** A label of several words needs no quotes, if it is one of {@code labels}. */
  static ConsoleArguments parse(String text, List<String> labels) {
    Matcher quoted = QUOTED.matcher(text);
    if (quoted.lookingAt()) {
      return new ConsoleArguments(quoted.group(2), false, value(text.substring(quoted.end())));
    }
    Matcher word = WORD.matcher(text);
    if (word.lookingAt() && word.group(1).matches("\\d{1,9}")) {
      return new ConsoleArguments(word.group(1), true, value(text.substring(word.end())));
    }
    String label =
        labels.stream()
            .filter(each -> (text + " ").regionMatches(true, 0, each + " ", 0, each.length() + 1))
            .max(Comparator.comparingInt(String::length))
            .orElse(word.group(1));
    return new ConsoleArguments(label, false, value(text.substring(label.length()).strip()));
  }

  /** The same for a command that takes no value, where all the words are the label. */
  ConsoleArguments whole() {
    return value
        .map(more -> new ConsoleArguments(item + " " + more, false, Optional.empty()))
        .orElse(this);
  }

  boolean isParent() {
    return isNumber && Integer.parseInt(item) == 0;
  }

  private static Optional<String> value(String text) {
    Matcher quoted = QUOTED.matcher(text);
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(quoted.matches() ? quoted.group(2) : text);
  }
}
