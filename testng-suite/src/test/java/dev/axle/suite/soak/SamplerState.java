package dev.axle.suite.soak;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The state of a sampler, built from the lines that its own handlers log. It holds each control's
 * value, such as "Volume", and how often each event happened, such as "Add pressed".
 */
final class SamplerState {
  private static final String FOCUS = "focus";
  private static final Pattern VALUE = Pattern.compile("([A-Za-z ]+) = (.*)", Pattern.DOTALL);
  private static final Pattern DISCLOSURE = Pattern.compile("(\\w+) (expanded|collapsed)");
  private static final Pattern FOCUSED = Pattern.compile("(.+) focused");
  private static final Pattern NO_CHANGE =
      Pattern.compile("done .*|Notes selected.*|Card menu shut", Pattern.DOTALL);
  private static final List<String> AT_LAUNCH =
      List.of(
          "Name = ",
          "Password = ",
          "Search = ",
          "Colour = Red",
          "City = Oslo",
          "Volume = 3",
          "Quantity = 2",
          "Subscribe = false",
          "Bold = false",
          "Verbose = false",
          "Word wrap = false",
          "Size = Small",
          "Spacing = Compact",
          "Pages = General",
          "Inbox shared = false",
          "Calendar shared = true",
          "Contacts shared = false",
          "Europe collapsed",
          "Asia collapsed");

  private final Map<String, String> values = new HashMap<>();

  SamplerState() {
    AT_LAUNCH.forEach(this::apply);
  }

  SamplerState copy() {
    SamplerState copy = new SamplerState();
    copy.values.putAll(values);
    return copy;
  }

  /** Takes in a logged line. Any line of an unknown form counts as an event. */
  void apply(String line) {
    Matcher value = VALUE.matcher(line);
    Matcher disclosure = DISCLOSURE.matcher(line);
    Matcher focused = FOCUSED.matcher(line);
    if (NO_CHANGE.matcher(line).matches()) {
      return;
    }
    if (value.matches()) {
      values.put(value.group(1), value.group(2));
    } else if (disclosure.matches()) {
      values.put(disclosure.group(1), disclosure.group(2));
    } else if (focused.matches()) {
      values.put(FOCUS, focused.group(1));
    } else {
      values.put(line, String.valueOf(number(line) + 1));
    }
  }

  String text(String key) {
    return values.getOrDefault(key, "");
  }

  boolean isOn(String key) {
    return Boolean.parseBoolean(text(key));
  }

  int number(String key) {
    return Integer.parseInt(values.getOrDefault(key, "0"));
  }

  /** Says where this differs from a claim. The focus is left out, since any verb may move it. */
  List<String> differencesFrom(SamplerState claimed, Set<String> ignored) {
    return Sets.union(values.keySet(), claimed.values.keySet()).stream()
        .filter(key -> !key.equals(FOCUS) && !ignored.contains(key))
        .filter(key -> !text(key).equals(claimed.text(key)))
        .sorted()
        .map(key -> "%s is \"%s\", not \"%s\"".formatted(key, text(key), claimed.text(key)))
        .toList();
  }
}
