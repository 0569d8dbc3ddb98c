package dev.axle.desktop.internal.trace;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.axle.model.internal.input.KeyGrammar;
import java.util.List;

/** Splits what is typed at each key that could move the focus. */
final class KeyStringSplitter {
  private static final CharMatcher CONTROLS = CharMatcher.javaIsoControl();

  private KeyStringSplitter() {}

  /** The first run goes where the focus is, and is empty if such a key comes first. */
  static List<String> of(KeyGrammar grammar, String text, boolean literal, boolean returnStays) {
    if (literal || CharMatcher.anyOf("\\\b").matchesNoneOf(text)) {
      return Splitter.on(returnStays ? CONTROLS.and(CharMatcher.noneOf("\r\n")) : CONTROLS)
          .splitToList(text);
    }
    return grammar.textRuns(text, returnStays);
  }
}
