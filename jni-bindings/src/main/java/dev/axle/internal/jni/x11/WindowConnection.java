package dev.axle.internal.jni.x11;

import static dev.axle.internal.jni.x11.WindowsApi.terminated;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.NativeHandle;
import dev.axle.internal.jni.X11Address;
import dev.axle.internal.jni.x11.NativeWindow.Area;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A connection to a display for its windows and pixels. Threads take turns. */
public final class WindowConnection implements AutoCloseable {
  private static final int LONGEST_PROPERTY = 4096;
  private static final int MOST_MONITORS = 64;

  /** An {@code axle_window_request}. */
  public enum Request {
    ACTIVATE(0),
    RAISE(1),
    MOVE(2),
    RESIZE(3),
    MINIMIZE(4),
    UNMAXIMIZE(5),
    CLOSE(6),
    LEAVE_FULL_SCREEN(7);

    private final int code;

    Request(int code) {
      this.code = code;
    }
  }

  private final NativeHandle<WindowsApi.Connection> handle;
  private final FailureFactory failures;
  private final ReentrantLock turn = new ReentrantLock();

  private WindowConnection(WindowsApi.Connection connection, FailureFactory failures) {
    this.handle = new NativeHandle<>("desktop", connection, WindowsApi::free);
    this.failures = failures;
  }

  public static WindowConnection open(X11Address display, FailureFactory failures) {
    NativeCore.load(failures);
    try (NativeError error = new NativeError()) {
      WindowsApi.Connection connection =
          WindowsApi.open(terminated(display.name()), terminated(display.authorityFile()), error);
      error.check(failures);
      return new WindowConnection(connection, failures);
    }
  }

  /** Fails on a compositor's Xwayland, which shows only a part of its desktop. */
  public void checkWholeDesktop(X11Address display) {
    run(
        (connection, error) ->
            WindowsApi.checkWholeDesktop(connection, terminated(display.name()), error));
  }

  public Area screen() {
    int[] screen = new int[4];
    run((connection, error) -> WindowsApi.screen(connection, screen, error));
    return new Area(screen[0], screen[1], screen[2], screen[3]);
  }

  /** Empty if the server does not say. */
  public List<Area> monitors() {
    int[] all = new int[4 * MOST_MONITORS];
    int count =
        call((connection, error) -> WindowsApi.monitors(connection, all, MOST_MONITORS, error));
    return IntStream.range(0, count)
        .mapToObj(i -> new Area(all[4 * i], all[4 * i + 1], all[4 * i + 2], all[4 * i + 3]))
        .toList();
  }

  /** The windows, from the bottom up. */
  public List<NativeWindow> list() {
    return list(16);
  }

  private List<NativeWindow> list(int capacity) {
    byte[] bytes = new byte[capacity * NativeWindow.BYTES];
    int count = call((connection, error) -> WindowsApi.list(connection, bytes, capacity, error));
    if (count > capacity) {
      return list(2 * count);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    return Stream.generate(() -> NativeWindow.read(in)).limit(count).toList();
  }

  /** The {@link NativeWindow#topLevel} that a click there would reach, or 0. */
  public int topLevelAt(int x, int y) {
    return call((connection, error) -> (int) WindowsApi.topLevelAt(connection, x, y, error));
  }

  /** Whether a client holds the keyboard or the pointer, although no button is down. */
  public boolean isGrabbed() {
    return call(WindowsApi::isGrabbed) == 1;
  }

  /** Asks the window manager for a change, and does not wait for it. */
  public void request(int window, Request request, int first, int second) {
    run(
        (connection, error) ->
            WindowsApi.request(connection, window, request.code, first, second, error));
  }

  /** A text property of the root window; empty if it is not set. */
  public String rootText(String name) {
    byte[] text = new byte[LONGEST_PROPERTY];
    int length =
        call(
            (connection, error) ->
                WindowsApi.rootText(connection, terminated(name), text, text.length, error));
    return new String(text, 0, length, UTF_8);
  }

  /** The pixels of an area that lies on the screen, row by row, as {@code 0xRRGGBB}. */
  public int[] capture(Area area) {
    int[] pixels = new int[Math.multiplyExact(area.width(), area.height())];
    run((connection, error) -> WindowsApi.capture(connection, area.toArray(), pixels, error));
    return pixels;
  }

  /** Draws a border just inside the area, and returns its id. */
  public int outline(Area area, int thickness, int rgb) {
    return call(
        (connection, error) ->
            WindowsApi.outline(connection, area.toArray(), thickness, rgb, error));
  }

  public void removeOutline(int outline) {
    run((connection, error) -> WindowsApi.removeOutline(connection, outline, error));
  }

  @Override
  public void close() {
    handle.close();
  }

  private void run(BiFunction<WindowsApi.Connection, NativeError, Boolean> body) {
    var unused = call(body);
  }

  private <R> R call(BiFunction<WindowsApi.Connection, NativeError, R> body) {
    try {
      if (!turn.tryLock()) {
        turn.lockInterruptibly();
      }
    } catch (InterruptedException e) {
      throw failures.create("INTERRUPTED", "Interrupted while waiting for the display.", -1);
    }
    try (NativeError error = new NativeError()) {
      R result = handle.call(connection -> body.apply(connection, error));
      error.check(failures);
      return result;
    } finally {
      turn.unlock();
    }
  }
}
