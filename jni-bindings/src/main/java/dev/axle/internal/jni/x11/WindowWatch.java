package dev.axle.internal.jni.x11;

import static dev.axle.internal.jni.x11.WindowsApi.terminated;

import dev.axle.internal.jni.FailureFactory;
import dev.axle.internal.jni.NativeCore;
import dev.axle.internal.jni.NativeError;
import dev.axle.internal.jni.NativeHandle;
import dev.axle.internal.jni.X11Address;

/** Lets one thread wait for a change to a display's windows. */
public final class WindowWatch implements AutoCloseable {
  private final NativeHandle<WindowsApi.Watch> handle;
  private final FailureFactory failures;

  private WindowWatch(WindowsApi.Watch watch, FailureFactory failures) {
    this.handle = new NativeHandle<>("desktop", watch, WindowsApi::freeWatch);
    this.failures = failures;
  }

  public static WindowWatch open(X11Address display, FailureFactory failures) {
    NativeCore.load(failures);
    try (NativeError error = new NativeError()) {
      WindowsApi.Watch watch =
          WindowsApi.openWatch(
              terminated(display.name()), terminated(display.authorityFile()), error);
      error.check(failures);
      return new WindowWatch(watch, failures);
    }
  }

  /** Blocks until something may have changed. Returns false if the watch is closed meanwhile. */
  public boolean awaitChange() {
    try (NativeError error = new NativeError()) {
      int changed = handle.call(watch -> WindowsApi.awaitChange(watch, error));
      error.check(failures);
      return changed > 0;
    }
  }

  @Override
  public synchronized void close() {
    if (!handle.isClosed()) {
      handle.run(WindowsApi::cancel);
      handle.close();
    }
  }
}
