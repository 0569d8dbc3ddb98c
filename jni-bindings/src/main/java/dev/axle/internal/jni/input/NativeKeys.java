package dev.axle.internal.jni.input;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.input.InputApi.KeysPointer;
import dev.axle.internal.jni.input.InputApi.TranslationPointer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The key grammar and the key encoder, without a display. */
public final class NativeKeys {
  private static final int INTS_PER_EVENT = 4;

  /** Makes the caller's type from an {@code axle_key_event}. */
  @FunctionalInterface
  public interface EventFactory<E> {
    /** {@code name} is the keysym's, or empty; {@code character} is a code point, or 0. */
    E create(int kind, int code, String name, int character);
  }

  private NativeKeys() {}

  /** Throws if {@code text} cannot be typed, as a key string or, if {@code literal}, as text. */
  public static void check(String text, boolean literal, FailureFactory failures) {
    withKeys(text, literal, failures, keys -> keys);
  }

  /** The events that a key string comes to on {@code layout}. */
  public static <E> List<E> translate(
      String text, String layout, FailureFactory failures, EventFactory<E> factory) {
    int[] ints = withKeys(text, false, failures, keys -> eventInts(keys, layout, failures));
    Map<Integer, String> names = new HashMap<>(Map.of(0, ""));
    List<E> events = new ArrayList<>(ints.length / INTS_PER_EVENT);
    for (int i = 0; i < ints.length; i += INTS_PER_EVENT) {
      String name = names.computeIfAbsent(ints[i + 2], NativeKeys::symbolName);
      events.add(factory.create(ints[i], ints[i + 1], name, ints[i + 3]));
    }
    return List.copyOf(events);
  }

  static <R> R withKeys(
      String text, boolean literal, FailureFactory failures, Function<KeysPointer, R> body) {
    NativeCore.load(failures);
    KeysPointer keys;
    try (NativeError error = new NativeError()) {
      keys = InputApi.keysNew(text.toCharArray(), text.length(), literal, error);
      error.check(failures);
    }
    try {
      return body.apply(keys);
    } finally {
      InputApi.keysFree(keys);
    }
  }

  private static int[] eventInts(KeysPointer keys, String layout, FailureFactory failures) {
    TranslationPointer translation;
    try (NativeError error = new NativeError()) {
      translation =
          InputApi.translationNew(keys, InputDevice.cString(layout.replace('\0', '?')), error);
      error.check(failures);
    }
    try {
      int[] ints =
          new int[Math.toIntExact(INTS_PER_EVENT * InputApi.translationLength(translation))];
      if (ints.length > 0) {
        InputApi.translationEvents(translation).get(ints);
      }
      return ints;
    } finally {
      InputApi.translationFree(translation);
    }
  }

  private static String symbolName(int symbol) {
    byte[] name = new byte[64];
    return new String(name, 0, InputApi.symbolName(symbol, name, name.length), US_ASCII);
  }
}
