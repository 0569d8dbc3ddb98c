package dev.axle.internal.jni.input;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.input.InputApi.MousePointer;
import dev.axle.internal.jni.wayland.InputTargets;
import java.time.Duration;
import java.util.Map;
import java.util.function.BiFunction;

/** An {@code axle_mouse}. Thread-safe; axle/mouse.h describes the calls. */
public final class NativeMouse implements AutoCloseable {
  /** An {@code axle_motion}. */
  public record Pacing(Duration duration, int frameRate, int easing) {}

  private static final InputDevice.Kind<MousePointer> KIND =
      new InputDevice.Kind<>(
          "mouse", InputApi::mouseOpen, InputApi::mouseOpenWayland, InputApi::mouseClose);

  private final InputDevice<MousePointer> device;

  /** Connects to the display that the environment names. Only Wayland needs {@code targets}. */
  public NativeMouse(
      Map<String, String> environment, InputTargets targets, FailureFactory failures) {
    device = new InputDevice<>(KIND, environment, targets, failures);
  }

  /** The pointer's x and y, as {@code point} joins them. */
  public <P> P position(BiFunction<Integer, Integer, P> point) {
    int[] x = {0};
    int[] y = {0};
    device.call((mouse, error) -> InputApi.mousePosition(mouse, x, y, error));
    return point.apply(x[0], y[0]);
  }

  /** Moves the pointer. */
  public void move(Pacing pacing, int x, int y) {
    paced(pacing, (mouse, error) -> InputApi.mouseMove(mouse, x, y, error));
  }

  /** Moves the pointer so that a tool tip can show. */
  public void hover(Pacing pacing, int x, int y) {
    paced(pacing, (mouse, error) -> InputApi.mouseHover(mouse, x, y, error));
  }

  /** Clicks {@code count} times, and keeps the last press down for {@code hold}. */
  public void click(Pacing pacing, int x, int y, int button, int count, Duration hold) {
    long holdNanos = InputDevice.nanos(hold, "length of a press");
    paced(
        pacing,
        (mouse, error) -> InputApi.mouseClick(mouse, x, y, button, count, holdNanos, error));
  }

  /** Drags and drops. */
  public void drag(Pacing pacing, int fromX, int fromY, int toX, int toY, int button) {
    paced(
        pacing, (mouse, error) -> InputApi.mouseDrag(mouse, fromX, fromY, toX, toY, button, error));
  }

  /** Drags quickly by an offset. */
  public void flick(Pacing pacing, int x, int y, int dx, int dy) {
    paced(pacing, (mouse, error) -> InputApi.mouseFlick(mouse, x, y, dx, dy, error));
  }

  /** Whether the desktop gives this mouse a touch screen. */
  public boolean hasTouch() {
    return device.call(InputApi::mouseHasTouch);
  }

  /** Moves two fingers around a centre from one radius to another, while they turn. */
  public void touch(
      Pacing pacing, int x, int y, double fromRadius, double toRadius, double degrees) {
    paced(
        pacing,
        (mouse, error) -> InputApi.mouseTouch(mouse, x, y, fromRadius, toRadius, degrees, error));
  }

  /** Turns the wheel. */
  public void scroll(int dx, int dy) {
    device.call((mouse, error) -> InputApi.mouseScroll(mouse, dx, dy, error));
  }

  /** Holds a button, and says whether this call pressed it. */
  public boolean down(int button) {
    return device.call((mouse, error) -> InputApi.mouseDown(mouse, button, error) > 0);
  }

  /** Releases a button. */
  public void up(int button) {
    device.callNow((mouse, error) -> InputApi.mouseUp(mouse, button, error));
  }

  /** Runs {@code block} with no other thread's calls in between. */
  public void gesture(Runnable block) {
    device.gesture(block);
  }

  /** Throws an IllegalStateException if the mouse is closed. */
  public void checkOpen() {
    device.checkOpen();
  }

  @Override
  public void close() {
    device.close();
  }

  private void paced(Pacing pacing, BiFunction<MousePointer, NativeError, Boolean> body) {
    device.call(
        (mouse, error) -> {
          InputApi.mouseSetMotion(
              mouse, pacing.duration().toNanos(), pacing.frameRate(), pacing.easing());
          return body.apply(mouse, error);
        });
  }
}
