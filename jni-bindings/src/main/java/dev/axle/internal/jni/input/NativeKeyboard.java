package dev.axle.internal.jni.input;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.input.InputApi.KeyboardPointer;
import dev.axle.internal.jni.wayland.InputTargets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An {@code axle_keyboard}. Thread-safe; axle/keyboard.h describes the calls. */
public final class NativeKeyboard implements AutoCloseable {
  private static final InputDevice.Kind<KeyboardPointer> KIND =
      new InputDevice.Kind<>(
          "keyboard",
          InputApi::keyboardOpen,
          InputApi::keyboardOpenWayland,
          InputApi::keyboardClose);

  private final InputDevice<KeyboardPointer> device;
  private final FailureFactory failures;
  private volatile long timeoutNanos = Duration.ofSeconds(10).toNanos();

  /** Connects to the display that the environment names. Only Wayland needs {@code targets}. */
  public NativeKeyboard(
      Map<String, String> environment, InputTargets targets, FailureFactory failures) {
    this.failures = failures;
    device = new InputDevice<>(KIND, environment, targets, failures);
  }

  /** Sets how long later calls wait for the application. */
  public void setTimeout(Duration timeout) {
    device.checkOpen();
    timeoutNanos = InputDevice.nanos(timeout, "time-out");
  }

  /** Types a key string or, if {@code literal}, plain text. */
  public void type(String text, boolean literal, Duration pace) {
    long paceNanos = InputDevice.nanos(pace, "pace");
    NativeKeys.withKeys(
        text,
        literal,
        failures,
        keys ->
            device.call(
                (keyboard, error) ->
                    InputApi.keyboardType(timed(keyboard), keys, paceNanos, error)));
  }

  /** The code points of a key string, or of plain text, that this keyboard cannot type now. */
  public Set<Integer> lacking(String text, boolean literal) {
    int[] characters = new int[text.length() + 1];
    int count =
        NativeKeys.withKeys(
            text,
            literal,
            failures,
            keys ->
                device.call(
                    (keyboard, error) ->
                        InputApi.keyboardFindLacking(keyboard, keys, characters, error)));
    return Arrays.stream(characters, 0, count).boxed().collect(Collectors.toUnmodifiableSet());
  }

  /** Holds the one key of a key string, and says whether this call pressed it. */
  public boolean down(String key) {
    return NativeKeys.withKeys(
        key,
        false,
        failures,
        keys ->
            device.call(
                (keyboard, error) -> InputApi.keyboardDown(timed(keyboard), keys, error) > 0));
  }

  /** Releases the one key of a key string. */
  public void up(String key) {
    NativeKeys.withKeys(
        key,
        false,
        failures,
        keys -> device.callNow((keyboard, error) -> InputApi.keyboardUp(keyboard, keys, error)));
  }

  /** Runs {@code block} with no other thread's calls in between. */
  public void gesture(Runnable block) {
    device.gesture(block);
  }

  @Override
  public void close() {
    device.close();
  }

  private KeyboardPointer timed(KeyboardPointer keyboard) {
    InputApi.keyboardSetTimeout(keyboard, timeoutNanos);
    return keyboard;
  }
}
