package dev.axle.model.internal.input;

import java.util.List;

/**
 * Reads key strings without typing them. It belongs to a platform, because the keys that exist
 * differ, and because reading them may take native code. It needs no display.
 */
public interface KeyGrammar {
  /** Fails as {@code Keys.check} does. */
  void check(String keys);

  /** Fails as {@code Keys.checkLiteral} does. */
  void checkLiteral(String text);

  /**
   * The stretches of text that a key string types between its named keys and chords. A stretch may
   * be empty. Backspace takes a character off its stretch, and with {@code returnIsText} Return
   * adds a line feed to it.
   */
  List<String> textRuns(String keys, boolean returnIsText);
}
