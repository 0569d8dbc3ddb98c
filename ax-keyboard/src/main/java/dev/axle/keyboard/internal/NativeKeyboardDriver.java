package dev.axle.keyboard.internal;

import dev.axle.internal.jni.input.NativeKeyboard;
import dev.axle.internal.jni.wayland.InputTargets;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.input.KeyboardDriver;
import java.time.Duration;
import java.util.Map;
import java.util.Set;

/** Types on a desktop of this machine, through the C core. */
public final class NativeKeyboardDriver implements KeyboardDriver {
  private final NativeKeyboard device;
  private volatile long typedAt = System.nanoTime();

  /** Connects to the desktop that programs with that environment would use. */
  public NativeKeyboardDriver(Map<String, String> environment) {
    this(environment, InputTargets.UNKNOWN);
  }

  /** In a Wayland session, {@code targets} tells which application to wait for. */
  public NativeKeyboardDriver(Map<String, String> environment, InputTargets targets) {
    device = new NativeKeyboard(environment, targets, Failures::create);
  }

  @Override
  public void setTimeout(Duration timeout) {
    device.setTimeout(timeout);
  }

  @Override
  public void type(String keys, Duration pace) {
    device.type(keys, false, pace);
    typedAt = System.nanoTime();
  }

  @Override
  public void typeLiteral(String text, Duration pace) {
    device.type(text, true, pace);
    typedAt = System.nanoTime();
  }

  /** The time since it last finished typing, or else since it was opened. */
  public Duration idleTime() {
    return Duration.ofNanos(System.nanoTime() - typedAt);
  }

  @Override
  public Set<Integer> untypable(String keys, boolean literal) {
    return device.lacking(keys, literal);
  }

  @Override
  public boolean down(String key) {
    return device.down(key);
  }

  @Override
  public void up(String key) {
    device.up(key);
  }

  @Override
  public void exclusively(Runnable block) {
    device.gesture(block);
  }

  @Override
  public void close() {
    device.close();
  }
}
