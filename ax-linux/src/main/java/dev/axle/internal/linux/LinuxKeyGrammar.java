package dev.axle.internal.linux;

import com.google.common.base.CharMatcher;
import dev.axle.keyboard.KeyEvent;
import dev.axle.keyboard.Keys;
import dev.axle.model.internal.input.KeyGrammar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads key strings with the C core, which names keys by their XKB keysyms. */
final class LinuxKeyGrammar implements KeyGrammar {
  private static final CharMatcher CONTROLS = CharMatcher.javaIsoControl();

  @Override
  public void check(String keys) {
    Keys.check(keys);
  }

  @Override
  public void checkLiteral(String text) {
    Keys.checkLiteral(text);
  }

  @Override
  public List<String> textRuns(String keys, boolean returnIsText) {
    List<String> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    Set<Integer> held = new HashSet<>();
    for (KeyEvent event : Keys.translate(keys)) {
      if (event.kind() == KeyEvent.Kind.UP) {
        held.remove(event.code());
      } else if (event.kind() == KeyEvent.Kind.DOWN && !choosesCharacter(event)) {
        boolean isCharacter = !event.text().isEmpty() && CONTROLS.matchesNoneOf(event.text());
        if (held.isEmpty() && (isCharacter || event.name().equals("space"))) {
          run.append(isCharacter ? event.text() : " ");
        } else if (held.isEmpty() && returnIsText && event.name().equals("Return")) {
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
