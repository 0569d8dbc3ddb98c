package dev.axle.internal.linux.wayland.focus;

import dev.axle.internal.jni.wayland.InputTargets;
import dev.axle.internal.linux.status.BusFinder;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.Windows;
import dev.axle.model.Point;
import dev.axle.model.UnsupportedException;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes the target from the compositor's windows, and pings it on the accessibility bus. */
public final class WindowInputTargets implements InputTargets, AutoCloseable {
  private final Supplier<Windows> windows;
  private final ApplicationIndex applications;

  /** Connects to nothing until it is asked. */
  public WindowInputTargets(Map<String, String> environment, Supplier<Windows> windows) {
    this.windows = windows;
    applications = new ApplicationIndex(() -> BusFinder.open(environment, windows));
  }

  @Override
  public int focused() {
    return ownerOf(Windows::active);
  }

  @Override
  public int at(int x, int y) {
    return ownerOf(all -> all.topAt(new Point(x, y)));
  }

  @Override
  public Answer ping(int target, Duration timeout) {
    Deadline deadline = Deadline.after(timeout);
    return applications
        .find(target)
        .map(application -> application.answers(application.root(), deadline))
        .map(answered -> answered ? Answer.GIVEN : Answer.MISSED)
        .orElse(Answer.IMPOSSIBLE);
  }

  @Override
  public void close() {
    applications.close();
  }

  private int ownerOf(Function<Windows, Optional<WindowInfo>> choice) {
    try {
      return choice.apply(windows.get()).map(window -> (int) window.pid()).orElse(0);
    } catch (UnsupportedException listsNoWindows) {
      return 0;
    }
  }
}
