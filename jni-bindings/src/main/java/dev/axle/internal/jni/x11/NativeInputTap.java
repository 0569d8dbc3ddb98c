package dev.axle.internal.jni.x11;

import static dev.axle.internal.jni.x11.WindowsApi.terminated;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.NativeHandle;
import dev.axle.internal.jni.X11Address;
import java.util.function.Consumer;

/** Records the keys and clicks that one process receives from an X server. */
public final class NativeInputTap implements AutoCloseable {
  /** In the order of {@code axle_tap_kind}. */
  public enum EventKind {
    KEY,
    BUTTON_DOWN,
    BUTTON_UP,
    WINDOW_SHOWN,
    WINDOW_HIDDEN,
    WINDOW_MOVED
  }

  /** The fields of {@code axle_tap_event}. */
  public record Event(
      EventKind kind, int time, int modifiers, int x, int y, int code, int character) {}

  private final NativeHandle<TapApi.Tap> handle;
  private final FailureFactory failures;
  private final Object reading = new Object();

  private NativeInputTap(TapApi.Tap tap, FailureFactory failures) {
    this.handle = new NativeHandle<>("input monitor", tap, TapApi::free);
    this.failures = failures;
  }

  public static NativeInputTap open(X11Address display, long pid, FailureFactory failures) {
    NativeCore.load(failures);
    try (NativeError error = new NativeError()) {
      TapApi.Tap tap =
          TapApi.open(
              terminated(display.name()), terminated(display.authorityFile()), (int) pid, error);
      error.check(failures);
      return new NativeInputTap(tap, failures);
    }
  }

  /** Blocks until there may be something to read. Returns false if the tap is closed meanwhile. */
  public boolean awaitInput() {
    return handle.call(TapApi::await);
  }

  /** Has the server send all that has happened so far. */
  public void catchUp() {
    synchronized (reading) {
      try (NativeError error = new NativeError()) {
        handle.run(tap -> TapApi.catchUp(tap, error));
        error.check(failures);
      }
    }
  }

  /** Hands over each event that has come, in order even when several threads read. */
  public void read(Consumer<Event> receiver) {
    int[] fields = new int[TapApi.EVENT_FIELDS];
    synchronized (reading) {
      try (NativeError error = new NativeError()) {
        while (handle.call(tap -> TapApi.read(tap, fields, error)) > 0) {
          receiver.accept(
              new Event(
                  EventKind.values()[fields[0]],
                  fields[1],
                  fields[2],
                  fields[3],
                  fields[4],
                  fields[5],
                  fields[6]));
        }
        error.check(failures);
      }
    }
  }

  @Override
  public synchronized void close() {
    if (!handle.isClosed()) {
      handle.run(TapApi::cancel);
      handle.close();
    }
  }
}
