package dev.axle.internal.linux.window;

import static com.google.common.base.Preconditions.checkArgument;
import static dev.axle.internal.linux.window.WindowStateWaiter.find;

import dev.axle.model.ElementGoneException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.VerbDeadline;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The windows and pixels of one display, whichever server runs it. A change returns once it has
 * happened. It throws {@link ElementGoneException} if the window has gone, {@link
 * WaitTimeoutException} if the request is ignored, and {@link UnsupportedException} at once if the
 * display server lacks the ability.
 */
public final class Windows implements AutoCloseable {
  private static final int OUTLINE_THICKNESS = 3;
  private static final int OUTLINE_COLOUR = 0xFF00FF;
  private static final Duration RESTACKING = Duration.ofSeconds(1);

  private final DisplayConnection display;
  private final Optional<WindowWatcher> watcher;

  /** Takes over the connection, and closes it when this is closed. */
  public Windows(DisplayConnection display) {
    this.display = display;
    watcher = display.windows().map(WindowWatcher::new);
  }

  public Size screenSize() {
    return display.screenSize();
  }

  public Monitors monitors() {
    List<Rect> areas = display.monitors();
    return new Monitors(areas.isEmpty() ? List.of(screen()) : areas);
  }

  /** All windows from the bottom up, minimized ones and showing pop-ups among them. */
  public List<WindowInfo> stacking() {
    return driver().stacking();
  }

  /** The window with the keyboard focus. */
  public Optional<WindowInfo> active() {
    return stacking().stream().filter(WindowInfo::isActive).findAny();
  }

  /** The window that a click there would reach. Shadows and highlights are seen through. */
  public Optional<WindowInfo> topAt(Point point) {
    return driver().topAt(point);
  }

  /** See {@link WindowDriver#isGrabbed}. */
  public boolean isGrabbed() {
    return driver().isGrabbed();
  }

  /** See {@link WindowDriver#x11Origin}. */
  public Point x11Origin() {
    return driver().x11Origin();
  }

  /** The windows that are drawn over that one somewhere in an area, from the bottom up. */
  public List<WindowInfo> covering(int id, Rect area) {
    List<WindowInfo> all = stacking();
    return over(find(id, all), area, all).stream()
        .filter(above -> !above.isPopUp() || above.isTip() || takesClicks(above, area, all))
        .toList();
  }

  /**
   * Goes to its workspace, restores and raises it, and gives it the focus, which a modal dialog of
   * its takes instead.
   */
  public void activate(int id) {
    driver().activate(id);
    effects()
        .await(
            id,
            "take the focus",
            (window, all) ->
                window.isShowing() && (window.isActive() || hasActiveModalDialog(window, all)),
            // On a change of workspace, a window that takes the focus late can undo the request.
            all -> {
              if (!find(id, all).isShowing() || all.stream().noneMatch(WindowInfo::isActive)) {
                driver().activate(id);
              }
            });
    // A window manager may have layers that it does not publish. Clicks check what is on top.
    watcher()
        .awaitThat(
            all -> {
              WindowInfo window = find(id, all);
              return !window.isActive() || isOnTop(window, all);
            },
            VerbDeadline.atMost(RESTACKING));
  }

  /** Brings it over all windows but its own dialogs and those that always stay on top. */
  public void raise(int id) {
    List<WindowInfo> all = stacking();
    if (find(id, all).isMinimized()
        || all.stream().anyMatch(w -> w.id() != id && w.isActive() && w.isFullScreen())) {
      activate(id);
    }
    driver().raise(id);
    effects().await(id, "come to the front", Windows::isOnTop);
  }

  /** Puts the top left corner of its {@link WindowInfo#frame} there. */
  public void move(int id, Point corner) {
    WindowMover mover = mover();
    effects()
        .reframe(
            unmaximized(id),
            frame -> Math.max(Math.abs(frame.x() - corner.x()), Math.abs(frame.y() - corner.y())),
            "move to " + corner,
            w -> mover.move(w, corner));
  }

  /** Gives its {@link WindowInfo#frame} that size, or says which size the window took instead. */
  public void resize(int id, Size size) {
    checkArgument(size.width() > 0 && size.height() > 0, "A window cannot be %s pixels.", size);
    WindowMover mover = mover();
    effects()
        .reframe(
            unmaximized(id),
            frame ->
                Math.max(
                    Math.abs(frame.width() - size.width()),
                    Math.abs(frame.height() - size.height())),
            "take the size " + size,
            w -> mover.resize(w, size));
  }

  public void minimize(int id) {
    driver().minimize(id);
    effects().await(id, "minimize", (window, all) -> window.isMinimized() && !window.isActive());
  }

  /** Brings a minimized window back, with the focus. */
  public void restore(int id) {
    if (find(id, stacking()).isMinimized()) {
      activate(id);
    }
  }

  /** Asks it to close. Returns once it has gone, or has answered with a dialog. */
  public void close(int id) {
    List<WindowInfo> before = stacking();
    WindowInfo window = find(id, before);
    askToClose(id);
    effects().awaitClosed(window, before);
  }

  /** Does what its close button does, and returns at once. */
  public void askToClose(int id) {
    driver().askToClose(id);
  }

  /** A text that the display publishes for all its clients; on X11, on the root window. */
  public Optional<String> rootProperty(String name) {
    return display.property(name);
  }

  /** The pixels of the part of {@code area} that is on the screen. */
  public BufferedImage capture(Rect area) {
    return require(display.capture(), "take pictures of the screen").capture(onScreen(area, 0));
  }

  /** Like {@link #capture}, but fails where that would ask the user. */
  public BufferedImage captureUnasked(Rect area) {
    return require(display.capture(), "take pictures of the screen")
        .captureUnasked(onScreen(area, 0));
  }

  /** Outlines an area until the result is closed. The outline takes no focus and no clicks. */
  public Registration highlight(Rect area) {
    return require(display.overlay(), "draw a highlight")
        .outline(onScreen(area, OUTLINE_THICKNESS), OUTLINE_THICKNESS, OUTLINE_COLOUR);
  }

  /** Calls {@code listener}, on one thread for all, which it must not hold up. */
  public Registration listen(Consumer<WindowEvent> listener) {
    return watcher().listen(listener);
  }

  /** Applies {@code check} to the stacking, as it changes, until it gives a result. */
  public <T> Optional<T> await(Function<List<WindowInfo>, Optional<T>> check, Deadline deadline) {
    return watcher().await(check, deadline);
  }

  /** Waits until the stacking is as {@code condition} wants. False if the time ends first. */
  public boolean awaitThat(Predicate<List<WindowInfo>> condition, Deadline deadline) {
    return watcher().awaitThat(condition, deadline);
  }

  @Override
  public void close() {
    watcher.ifPresent(WindowWatcher::close);
    display.close();
  }

  private Rect screen() {
    Size size = screenSize();
    return new Rect(0, 0, size.width(), size.height());
  }

  /** A pop-up that lets clicks through is an overlay, and as a rule a transparent one. */
  private boolean takesClicks(WindowInfo popUp, Rect area, List<WindowInfo> all) {
    return topAt(popUp.frame().intersection(area).center())
        .filter(top -> top.id() == popUp.id() || all.indexOf(top) > all.indexOf(popUp))
        .isPresent();
  }

  private Rect onScreen(Rect area, int margin) {
    Rect screen = screen();
    Rect part = area.intersection(screen);
    checkArgument(
        !part.isEmpty(), "No part of %s is on the screen, which is %s.", area, screen.size());
    return new Rect(
            part.x() - margin,
            part.y() - margin,
            part.width() + 2 * margin,
            part.height() + 2 * margin)
        .intersection(screen);
  }

  private WindowInfo unmaximized(int id) {
    WindowInfo maximized = find(id, stacking());
    if (maximized.isFullScreen()) {
      mover().leaveFullScreen(id);
      maximized =
          effects().await(id, "leave the full screen", (window, all) -> !window.isFullScreen());
    }
    if (!maximized.isMaximized()) {
      return maximized;
    }
    mover().unmaximize(id);
    return effects().await(id, "leave its maximized state", (window, all) -> !window.isMaximized());
  }

  private WindowDriver driver() {
    return require(display.windows(), "reach windows");
  }

  private WindowMover mover() {
    return require(display.mover(), "move or resize windows");
  }

  private WindowWatcher watcher() {
    return require(watcher, "reach windows");
  }

  private WindowStateWaiter effects() {
    return new WindowStateWaiter(driver(), watcher());
  }

  private <T> T require(Optional<T> ability, String action) {
    return ability.orElseThrow(() -> display.lacks(action));
  }

  private static boolean hasActiveModalDialog(WindowInfo window, List<WindowInfo> all) {
    return all.stream().anyMatch(w -> w.isActive() && w.isModal() && w.isDialogOf(window));
  }

  /** Tiled windows never overlap, and their window manager leaves their order alone. */
  private static boolean isOnTop(WindowInfo window, List<WindowInfo> all) {
    return over(window, window.frame(), all).stream().allMatch(above -> above.staysAbove(window));
  }

  private static List<WindowInfo> over(WindowInfo window, Rect area, List<WindowInfo> all) {
    return all.subList(all.indexOf(window) + 1, all.size()).stream()
        .filter(above -> above.isShowing() && !above.frame().intersection(area).isEmpty())
        .toList();
  }
}
