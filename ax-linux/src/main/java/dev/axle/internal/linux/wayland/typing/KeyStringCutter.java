package dev.axle.internal.linux.wayland.typing;

import com.google.common.base.CharMatcher;
import dev.axle.internal.linux.wayland.typing.KeyStringPart.Kind;
import dev.axle.keyboard.KeyEvent;
import dev.axle.keyboard.Keys;
import dev.axle.model.SyntaxException;
import dev.axle.model.UnsupportedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a checked key string into parts that mean the same one after another. It asks the C core's
 * lexer which words are keys, so that the grammar has one home.
 */
final class KeyStringCutter {
  private static final CharMatcher ENDS_WORD =
      CharMatcher.javaIsoControl().or(CharMatcher.anyOf(" \\"));

  private final String keys;
  private final Set<Integer> keyless;
  private final Map<String, Boolean> commands = new HashMap<>();
  private final List<KeyStringPart> parts = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();
  private Kind pendingKind = Kind.TEXT;

  private KeyStringCutter(String keys, Set<Integer> keyless) {
    this.keys = keys;
    this.keyless = keyless;
  }

  static List<KeyStringPart> cut(String keys, boolean literal, Set<Integer> keyless) {
    KeyStringCutter cutter = new KeyStringCutter(keys, keyless);
    int at = 0;
    while (at < keys.length()) {
      at =
          !literal && keys.charAt(at) == '\\' ? cutter.readBackslash(at) : cutter.readCharacter(at);
    }
    cutter.flush();
    return cutter.parts;
  }

  private int readCharacter(int at) {
    int character = keys.codePointAt(at);
    Kind kind =
        Character.isISOControl(character)
            ? Kind.COMMAND
            : keyless.contains(character) ? Kind.KEYLESS : Kind.TEXT;
    add(kind, Character.toString(character));
    return at + Character.charCount(character);
  }

  private int readBackslash(int at) {
    if (keys.startsWith("\\\\", at)) {
      return readCharacter(at + 1);
    }
    int end = endOfWord(at + 1);
    while (end < keys.length() && lacksLastKey(keys.substring(at, end))) {
      if (keys.charAt(end) == '\\') {
        end = endOfWord(end + (keys.startsWith("\\\\", end) ? 2 : 1));
      } else {
        end += keys.startsWith("\r\n", end) ? 2 : 1;
      }
    }
    String word = keys.substring(at, end);
    if (!commands.computeIfAbsent(word, KeyStringCutter::swallowsSpace)) {
      return readCharacter(at);
    }
    add(Kind.COMMAND, word + " ");
    return keys.startsWith(" ", end) ? end + 1 : end;
  }

  private int endOfWord(int from) {
    int end = ENDS_WORD.indexIn(keys, from);
    return end < 0 ? keys.length() : end;
  }

  private static boolean lacksLastKey(String word) {
    try {
      Keys.check(word);
      return false;
    } catch (SyntaxException unfinishedChord) {
      return true;
    }
  }

  /** Only a named key or a chord does. */
  private static boolean swallowsSpace(String word) {
    try {
      return presses(word + " ") == presses(word);
    } catch (UnsupportedException namesAModifierThatTheUsLayoutLacks) {
      return true;
    }
  }

  private static long presses(String keys) {
    return Keys.translate(keys).stream()
        .filter(event -> event.kind() == KeyEvent.Kind.DOWN)
        .count();
  }

  private void add(Kind kind, String text) {
    if (kind != pendingKind) {
      flush();
      pendingKind = kind;
    }
    pending.append(text);
  }

  private void flush() {
    if (!pending.isEmpty()) {
      parts.add(new KeyStringPart(pendingKind, pending.toString()));
      pending.setLength(0);
    }
  }
}
