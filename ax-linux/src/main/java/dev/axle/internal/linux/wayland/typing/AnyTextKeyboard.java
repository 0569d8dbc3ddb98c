package dev.axle.internal.linux.wayland.typing;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import dev.axle.internal.linux.wayland.typing.KeyStringPart.Kind;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.input.KeyboardDriver;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Types what the compositor's keymap has keys for, and enters the other characters into the focused
 * field in another way. KWin and GNOME Shell take no keymap from a program.
 */
public final class AnyTextKeyboard implements KeyboardDriver {
  private static final Duration LONGEST_PACE = Duration.ofDays(1);

  private final KeyboardDriver keys;
  private final ClipboardPaster paster;
  private final TypingContext context;
  private final Set<String> held = ConcurrentHashMap.newKeySet();
  private volatile Duration timeout = Duration.ofSeconds(10);

  /** Takes over {@code keys}. */
  public AnyTextKeyboard(
      KeyboardDriver keys, Map<String, String> environment, TypingContext context) {
    this.keys = keys;
    this.paster = new ClipboardPaster(environment, keys);
    this.context = context;
  }

  @Override
  public void setTimeout(Duration timeout) {
    keys.setTimeout(timeout);
    this.timeout = timeout;
  }

  @Override
  public void type(String text, Duration pace) {
    type(text, false, pace);
  }

  @Override
  public void typeLiteral(String text, Duration pace) {
    type(text, true, pace);
  }

  @Override
  public boolean down(String key) {
    boolean pressed = keys.down(key);
    held.add(key);
    return pressed;
  }

  @Override
  public void up(String key) {
    held.remove(key);
    keys.up(key);
  }

  @Override
  public void exclusively(Runnable block) {
    keys.exclusively(block);
  }

  @Override
  public void close() {
    try (paster) {
      keys.close();
    }
  }

  private void type(String text, boolean literal, Duration pace) {
    Set<Integer> keyless = keys.untypable(text, literal);
    // Only keys can be modified. The driver presses them or refuses.
    List<KeyStringPart> parts =
        keyless.isEmpty() || !held.isEmpty()
            ? List.of()
            : KeyStringCutter.cut(text, literal, keyless);
    if (parts.stream().anyMatch(part -> part.kind() == Kind.KEYLESS)) {
      exclusively(() -> typeParts(parts, keyless, pace));
    } else if (literal) {
      keys.typeLiteral(text, pace);
    } else {
      keys.type(text, pace);
    }
  }

  private void typeParts(List<KeyStringPart> parts, Set<Integer> keyless, Duration pace) {
    checkArgument(
        !pace.isNegative() && pace.compareTo(LONGEST_PACE) <= 0,
        "The pace must be from zero to a day: %s",
        pace);
    // A shortcut's Latin letter may be on a layout that is not active, where the driver finds it.
    if (keys.untypable(join(parts, true), false).stream().anyMatch(character -> character > 'z')) {
      throw new UnsupportedException(
          "The keyboard layout lacks a character, which therefore cannot be part of a chord. %s Nothing was typed."
              .formatted(KeylessTyping.CURE));
    }
    KeylessTyping.Options options =
        new KeylessTyping.Options(pace, timeout, isConcealed(parts, keyless));
    try (KeylessTyping typing = new KeylessTyping(keys, paster, context::focusedElement, options)) {
      typing.type(parts);
    }
  }

  /** Whether a keyless character belongs to a secret, which may also be typed piece by piece. */
  private boolean isConcealed(List<KeyStringPart> parts, Set<Integer> keyless) {
    String text = join(parts, false);
    return context.secrets.stream()
        .map(CharMatcher.javaIsoControl()::removeFrom)
        .filter(secret -> secret.contains(text) || text.contains(secret))
        .anyMatch(secret -> secret.codePoints().anyMatch(keyless::contains));
  }

  private static String join(List<KeyStringPart> parts, boolean commands) {
    return parts.stream()
        .filter(part -> (part.kind() == Kind.COMMAND) == commands)
        .map(KeyStringPart::text)
        .collect(Collectors.joining());
  }
}
