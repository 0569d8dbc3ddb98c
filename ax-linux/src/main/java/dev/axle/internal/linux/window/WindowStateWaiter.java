package dev.axle.internal.linux.window;

import com.google.common.collect.Comparators;
import dev.axle.model.ElementGoneException;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Waits until a request to the window manager has had its effect, and says so if it has none. */
final class WindowStateWaiter {
  private static final Duration TIMEOUT = Duration.ofSeconds(10);
  private static final Duration BETWEEN_NUDGES = Duration.ofMillis(300);
  // A window manager may reach a place in several steps.
  private static final Duration SETTLING = Duration.ofSeconds(1);

  private final WindowDriver driver;
  private final WindowWatcher watcher;

  WindowStateWaiter(WindowDriver driver, WindowWatcher watcher) {
    this.driver = driver;
    this.watcher = watcher;
  }

  /** Returns the window once {@code happened} holds for it and the stacking. */
  WindowInfo await(int id, String effect, BiPredicate<WindowInfo, List<WindowInfo>> happened) {
    return await(id, effect, happened, all -> {});
  }

  /** Waits in the same way, and gives {@code nudge} the stacking from time to time meanwhile. */
  WindowInfo await(
      int id,
      String effect,
      BiPredicate<WindowInfo, List<WindowInfo>> happened,
      Consumer<List<WindowInfo>> nudge) {
    Deadline deadline = VerbDeadline.orAfter(TIMEOUT);
    while (true) {
      Optional<WindowInfo> changed =
          watcher.await(
              all -> Optional.of(find(id, all)).filter(w -> happened.test(w, all)),
              Deadline.after(Comparators.min(BETWEEN_NUDGES, deadline.remaining())));
      if (changed.isPresent()) {
        return changed.get();
      }
      if (deadline.hasPassed()) {
        throw ignored(id, effect, deadline);
      }
      nudge.accept(driver.stacking());
    }
  }

  /** Returns once the window has gone from {@code before}, or has answered with a dialog. */
  void awaitClosed(WindowInfo window, List<WindowInfo> before) {
    Deadline deadline = VerbDeadline.orAfter(TIMEOUT);
    Predicate<WindowEvent> isAnswer =
        event ->
            switch (event.kind()) {
              case GONE -> event.window().id() == window.id();
              case APPEARED -> event.window().pid() == window.pid() && !event.window().isPopUp();
              default -> false;
            };
    if (!watcher.awaitThat(
        all -> WindowEvent.between(before, all).stream().anyMatch(isAnswer), deadline)) {
      throw ignored(window.id(), "close", deadline);
    }
  }

  /**
   * Repeats {@code request} as needed, until the window's frame is less than a {@link
   * WindowInfo#step} from what is wanted.
   *
   * @param miss how many pixels a frame is out
   */
  void reframe(
      WindowInfo window, ToIntFunction<Rect> miss, String effect, Consumer<WindowInfo> request) {
    int id = window.id();
    Predicate<WindowInfo> fits = w -> miss.applyAsInt(w.frame()) < w.step();
    WindowInfo now = window;
    // A request allows for the borders, and those change when a window stops being maximized.
    for (int attempt = 0; attempt < 2; attempt++) {
      WindowInfo before = now;
      request.accept(before);
      await(id, effect, (w, all) -> fits.test(w) || !w.frame().equals(before.frame()));
      if (watcher.awaitThat(all -> fits.test(find(id, all)), VerbDeadline.atMost(SETTLING))) {
        return;
      }
      now = find(id, driver.stacking());
      if (now.hasBordersOf(before)) {
        break;
      }
    }
    throw new UnsupportedException(
        "The %s cannot %s: that is as near as it or the window manager allows."
            .formatted(now, effect));
  }

  static WindowInfo find(int id, List<WindowInfo> all) {
    return all.stream()
        .filter(window -> window.id() == id)
        .findAny()
        .orElseThrow(() -> new ElementGoneException("The window has closed."));
  }

  private WaitTimeoutException ignored(int id, String effect, Deadline deadline) {
    List<WindowInfo> all = driver.stacking();
    WindowInfo window = find(id, all);
    String focus =
        all.stream()
            .filter(WindowInfo::isActive)
            .findAny()
            .map(active -> active.id() == id ? "it has" : "the " + active + " has")
            .orElse("no window has");
    return new WaitTimeoutException(
        "The %s did not %s within %s of asking the window manager. It is %s, and %s the focus."
            .formatted(window, effect, deadline, stateOf(window), focus));
  }

  private static String stateOf(WindowInfo window) {
    if (!window.isShowing()) {
      return window.isMinimized() ? "minimized" : "not shown";
    }
    return window.isMaximized() ? "maximized or tiled" : "shown";
  }
}
