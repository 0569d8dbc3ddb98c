package dev.axle.desktop.internal.trace;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.axle.keyboard.KeyEvent;
import dev.axle.keyboard.Keys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Splits what is typed at each key that could move the focus. */
final class KeyStringSplitter {
  private static final CharMatcher CONTROLS = CharMatcher.javaIsoControl();

  private KeyStringSplitter() {}

  /** The first run goes where the focus is, and is empty if such a key comes first. */
  static List<String> of(String text, boolean literal, boolean returnStays) {
    if (literal || CharMatcher.anyOf("\\\b").matchesNoneOf(text)) {
      return Splitter.on(returnStays ? CONTROLS.and(CharMatcher.noneOf("\r\n")) : CONTROLS)
          .splitToList(text);
    }
    List<String> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    Set<Integer> held = new HashSet<>();
    for (KeyEvent event : Keys.translate(text)) {
      if (event.kind() == KeyEvent.Kind.UP) {
        held.remove(event.code());
      } else if (event.kind() == KeyEvent.Kind.DOWN && !choosesCharacter(event)) {
        boolean isCharacter = !event.text().isEmpty() && CONTROLS.matchesNoneOf(event.text());
        if (held.isEmpty() && (isCharacter || event.name().equals("space"))) {
          run.append(isCharacter ? event.text() : " ");
        } else if (held.isEmpty() && returnStays && event.name().equals("Return")) {
          run.append('\n');
        } else if (event.name().equals("BackSpace")) {
          run.setLength(Math.max(0, run.length() - 1));
        } else {
          held.add(event.code());
          runs.add(run.toString());
          run.setLength(0);
        }
      }
    }
    runs.add(run.toString());
    return runs;
  }

  private static boolean choosesCharacter(KeyEvent event) {
    return event.name().startsWith("Shift_") || event.name().startsWith("ISO_Level");
  }
}
