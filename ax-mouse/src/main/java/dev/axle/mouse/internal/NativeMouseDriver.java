package dev.axle.mouse.internal;

import dev.axle.internal.jni.input.NativeMouse;
import dev.axle.internal.jni.wayland.InputTargets;
import dev.axle.model.Point;
import dev.axle.model.internal.Failures;
import dev.axle.model.internal.input.MouseDriver;
import dev.axle.model.internal.input.PointerMotion;
import java.time.Duration;
import java.util.Map;

/** Moves and clicks on a desktop of this machine, through the C core. */
public final class NativeMouseDriver implements MouseDriver {
  private final NativeMouse device;
  private volatile PointerMotion motion;

  /** Connects to the desktop that programs with that environment would use. */
  public NativeMouseDriver(Map<String, String> environment) {
    this(environment, InputTargets.UNKNOWN);
  }

  /** In a Wayland session, {@code targets} tells which application to wait for. */
  public NativeMouseDriver(Map<String, String> environment, InputTargets targets) {
    device = new NativeMouse(environment, targets, Failures::create);
    motion =
        environment.containsKey("AXLE_PRIVATE_DESKTOP")
            ? PointerMotion.INSTANT
            : PointerMotion.WATCHED;
  }

  @Override
  public PointerMotion motion() {
    return motion;
  }

  @Override
  public void setMotion(PointerMotion motion) {
    this.motion = motion;
  }

  @Override
  public Point position() {
    return device.position(Point::new);
  }

  @Override
  public void move(Point to, PointerMotion motion) {
    device.move(pacing(motion), to.x(), to.y());
  }

  @Override
  public void hover(Point at) {
    device.hover(pacing(motion), at.x(), at.y());
  }

  @Override
  public void click(Point at, int button, int count, Duration hold) {
    device.click(pacing(motion), at.x(), at.y(), button, count, hold);
  }

  @Override
  public void drag(Point from, Point to, int button) {
    device.drag(pacing(motion), from.x(), from.y(), to.x(), to.y(), button);
  }

  @Override
  public void flick(Point from, int dx, int dy) {
    device.flick(pacing(motion), from.x(), from.y(), dx, dy);
  }

  /** Whether {@link #pinch} and {@link #rotate} work on this desktop. */
  public boolean hasTouch() {
    return device.hasTouch();
  }

  @Override
  public void pinch(Point centre, int reach, double scale) {
    if (hasTouch()) {
      double start = scale > 1 ? reach / scale : reach;
      device.touch(pacing(motion), centre.x(), centre.y(), start, start * scale, 0);
    } else {
      MouseDriver.super.pinch(centre, reach, scale);
    }
  }

  @Override
  public void rotate(Point centre, int reach, double degrees) {
    if (hasTouch()) {
      device.touch(pacing(motion), centre.x(), centre.y(), reach, reach, degrees);
    } else {
      MouseDriver.super.rotate(centre, reach, degrees);
    }
  }

  @Override
  public void scroll(int dx, int dy) {
    device.scroll(dx, dy);
  }

  @Override
  public boolean down(int button) {
    return device.down(button);
  }

  @Override
  public void up(int button) {
    device.up(button);
  }

  @Override
  public void exclusively(Runnable block) {
    device.gesture(block);
  }

  @Override
  public void checkOpen() {
    device.checkOpen();
  }

  @Override
  public void close() {
    device.close();
  }

  private static NativeMouse.Pacing pacing(PointerMotion motion) {
    // The order of axle_easing is linear, in, out, and both.
    int easing = (motion.startsSlowly() ? 1 : 0) + (motion.endsSlowly() ? 2 : 0);
    return new NativeMouse.Pacing(motion.duration(), motion.frameRate(), easing);
  }
}
