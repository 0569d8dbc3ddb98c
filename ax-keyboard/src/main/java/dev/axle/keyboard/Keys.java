package dev.axle.keyboard;

import dev.axle.internal.jni.input.NativeKeys;
import dev.axle.model.LimitException;
import dev.axle.model.SyntaxException;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Failures;
import java.util.List;

/**
 * Key strings, without a display. In one, a character types itself, {@code \NAME} presses a named
 * key, {@code +} joins keys into a chord as in {@code \CMD+s}, and {@code \\} is one backslash.
 *
 * <p>No message quotes the string, since it may hold a password.
 */
public final class Keys {
  private Keys() {}

  /**
   * Checks a key string.
   *
   * @throws SyntaxException with the position, for a mistyped or unfinished chord, a lone
   *     surrogate, or a control character that is no key
   * @throws UnsupportedException if it names a key that the platform lacks
   * @throws LimitException if it has over 1,000,000 characters
   */
  public static void check(String keys) {
    NativeKeys.check(keys, false, Failures::create);
  }

  /**
   * Checks text for {@link Keyboard#typeLiteral}.
   *
   * @throws SyntaxException with the position, for a lone surrogate or a control character other
   *     than a tab or a line end
   * @throws LimitException if it has over 1,000,000 characters
   */
  public static void checkLiteral(String text) {
    NativeKeys.check(text, true, Failures::create);
  }

  /**
   * The key string that types {@code text} as it stands. After a name or a chord, put a space
   * before it. Fails as {@link #checkLiteral} does.
   */
  public static String escape(String text) {
    checkLiteral(text);
    return text.replace("\\", "\\\\");
  }

  /** The events that {@code keys} comes to on the US layout. Fails as {@link #check} does. */
  public static List<KeyEvent> translate(String keys) {
    return translate(keys, "us");
  }

  /**
   * The events that {@code keys} comes to, starting with no lock on and the first layout active.
   * Those that put the keyboard back afterwards are left out. Fails as {@link #check} does.
   *
   * @param layout such as {@code de}, {@code us(intl)} or {@code us,ru}
   * @throws IllegalArgumentException if there is no such layout
   */
  public static List<KeyEvent> translate(String keys, String layout) {
    KeyEvent.Kind[] kinds = KeyEvent.Kind.values();
    return NativeKeys.translate(
        keys,
        layout,
        Failures::create,
        (kind, code, name, character) ->
            new KeyEvent(
                kinds[kind], code, name, character == 0 ? "" : Character.toString(character)));
  }
}
