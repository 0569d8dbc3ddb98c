package dev.axle.internal.linux.x11;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import dev.axle.internal.jni.x11.NativeInputTap;
import dev.axle.keyboard.Key;
import dev.axle.model.internal.platform.MonitoredInput.HeldModifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Translates X11's keysyms and modifier masks into key strings and modifier names. */
final class KeysymNames {
  private static final ImmutableMap<HeldModifier, Integer> MASKS =
      ImmutableMap.of(
          HeldModifier.COMMAND,
          1 << 2,
          HeldModifier.ALT,
          1 << 3,
          HeldModifier.SUPER,
          1 << 6,
          HeldModifier.SHIFT,
          1);
  private static final int F1 = 0xffbe;
  private static final int FUNCTION_KEYS = 20;
  private static final Map<Integer, Key> NAMED = named();

  private KeysymNames() {}

  /** The modifier keys that were held during an event. */
  static List<HeldModifier> modifiers(NativeInputTap.Event event) {
    return MASKS.entrySet().stream()
        .filter(mask -> (event.modifiers() & mask.getValue()) != 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The key string that repeats a key press, fit to be joined to others; empty if there is none.
   */
  static String keyString(NativeInputTap.Event event) {
    List<HeldModifier> held = new ArrayList<>(modifiers(event));
    Key named = NAMED.get(event.code());
    if (named != null) {
      boolean typesItself = held.isEmpty() && (named == Key.RETURN || named == Key.TAB);
      return typesItself ? (named == Key.TAB ? "\t" : "\n") : chord(held, name(named));
    }
    if (Character.isISOControl(event.character())) {
      return "";
    }
    // Shift is part of the character.
    held.remove(HeldModifier.SHIFT);
    String character = Character.toString(event.character()).replace("\\", "\\\\");
    return held.isEmpty()
        ? character
        : chord(held, character.equals(" ") ? name(Key.SPACE) : character);
  }

  private static String chord(List<HeldModifier> held, String last) {
    return "\\"
        + held.stream().map(key -> name(Key.valueOf(key.name())) + "+").collect(joining())
        + last
        + " ";
  }

  private static String name(Key key) {
    return key == Key.COMMAND ? "CMD" : key.keyString().substring(1);
  }

  private static Map<Integer, Key> named() {
    ImmutableMap.Builder<Integer, Key> named = ImmutableMap.builder();
    // Each of the moving keys has a twin on the keypad.
    List<Key> moving =
        List.of(
            Key.HOME, Key.LEFT, Key.UP, Key.RIGHT, Key.DOWN, Key.PAGE_UP, Key.PAGE_DOWN, Key.END);
    for (int i = 0; i < moving.size(); i++) {
      named.put(0xff50 + i, moving.get(i)).put(0xff95 + i, moving.get(i));
    }
    for (int i = 0; i < FUNCTION_KEYS; i++) {
      named.put(F1 + i, Key.valueOf("F" + (i + 1)));
    }
    named.put(0xff08, Key.BACKSPACE).put(0xff1b, Key.ESCAPE);
    named.put(0xff09, Key.TAB).put(0xfe20, Key.TAB);
    named.put(0xff0d, Key.RETURN).put(0xff8d, Key.KEYPAD_ENTER);
    named.put(0xff63, Key.INSERT).put(0xff9e, Key.INSERT);
    named.put(0xffff, Key.DELETE).put(0xff9f, Key.DELETE);
    return named.put(0xff67, Key.MENU).put(0xff6a, Key.HELP).buildOrThrow();
  }
}
