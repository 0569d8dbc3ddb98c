package dev.axle.internal.linux.window;

import static com.google.common.base.Preconditions.checkArgument;

import dev.axle.internal.jni.DisplayAddress;
import dev.axle.internal.jni.x11.NativeWindow;
import dev.axle.internal.jni.x11.NativeWindow.Area;
import dev.axle.internal.jni.x11.NativeWindow.Extents;
import dev.axle.internal.jni.x11.WindowConnection;
import dev.axle.internal.jni.x11.WindowConnection.Request;
import dev.axle.model.ElementGoneException;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Registration;
import dev.axle.model.Size;
import dev.axle.model.UnsupportedException;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.Deadline;
import dev.axle.model.internal.Failures;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The windows and pixels of one display. A change returns once it has happened. It throws {@link
 * ElementGoneException} if the window has gone, and {@link WaitTimeoutException} if it is ignored.
 */
public final class Windows implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  // A window manager may reach a place in several steps.
  private static final Duration SETTLING = Duration.ofSeconds(1);
  private static final int OUTLINE_THICKNESS = 3;
  private static final int OUTLINE_COLOUR = 0xFF00FF;

  private final WindowConnection connection;
  private final WindowWatcher watcher;

  private Windows(DisplayAddress display) {
    connection = WindowConnection.open(display, Failures::create);
    watcher = new WindowWatcher(display, this::stacking);
  }

  public static Windows open(Map<String, String> environment) {
    return new Windows(DisplayAddress.of(environment, Failures::create));
  }

  public Size screenSize() {
    Area screen = connection.screen();
    return new Size(screen.width(), screen.height());
  }

  /** All windows from the bottom up, minimized ones and showing pop-ups among them. */
  public List<WindowInfo> stacking() {
    return connection.list().stream().map(Windows::toInfo).toList();
  }

  /** The window with the keyboard focus. */
  public Optional<WindowInfo> active() {
    return stacking().stream().filter(WindowInfo::isActive).findAny();
  }

  /** The window that a click there would reach. Shadows and highlights are seen through. */
  public Optional<WindowInfo> topAt(Point point) {
    int topLevel = connection.topLevelAt(point.x(), point.y());
    return connection.list().stream()
        .filter(window -> window.topLevel() == topLevel)
        .findAny()
        .map(Windows::toInfo);
  }

  /** Restores and raises it and gives it the focus, which a modal dialog of its takes instead. */
  public void activate(int id) {
    connection.request(id, Request.ACTIVATE, 0, 0);
    awaitEffect(
        id,
        "take the focus",
        (window, all) ->
            window.isShowing()
                && ((window.isActive() && isOnTop(window, all))
                    || all.stream()
                        .anyMatch(w -> w.isActive() && w.isModal() && w.isDialogOf(window))));
  }

  /** Brings it over all windows but its own dialogs and those that always stay on top. */
  public void raise(int id) {
    List<WindowInfo> all = stacking();
    if (find(id, all).isMinimized()
        || all.stream().anyMatch(w -> w.id() != id && w.isActive() && w.isFullScreen())) {
      activate(id);
    }
    connection.request(id, Request.RAISE, 0, 0);
    awaitEffect(id, "come to the front", Windows::isOnTop);
  }

  /** Puts the top left corner of its {@link WindowInfo#frame} there. */
  public void move(int id, Point corner) {
    reframe(
        id,
        Rect::position,
        corner,
        "move to",
        window ->
            connection.request(
                id,
                Request.MOVE,
                corner.x() + window.client().x() - window.frame().x(),
                corner.y() + window.client().y() - window.frame().y()));
  }

  /** Gives its {@link WindowInfo#frame} that size, or says which size the window took instead. */
  public void resize(int id, Size size) {
    checkArgument(size.width() > 0 && size.height() > 0, "A window cannot be %s pixels.", size);
    reframe(
        id,
        Rect::size,
        size,
        "take the size",
        window ->
            connection.request(
                id,
                Request.RESIZE,
                Math.max(1, size.width() + window.client().width() - window.frame().width()),
                Math.max(1, size.height() + window.client().height() - window.frame().height())));
  }

  public void minimize(int id) {
    connection.request(id, Request.MINIMIZE, 0, 0);
    awaitEffect(id, "minimize", (window, all) -> window.isMinimized() && !window.isActive());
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
    Deadline deadline = Deadline.after(PATIENCE);
    Predicate<WindowEvent> isAnswer =
        event ->
            switch (event.kind()) {
              case GONE -> event.window().id() == id;
              case APPEARED -> event.window().pid() == window.pid() && !event.window().isPopUp();
              default -> false;
            };
    if (!awaitThat(all -> WindowEvent.between(before, all).stream().anyMatch(isAnswer), deadline)) {
      throw ignored(window, "close", deadline);
    }
  }

  /** Does what its close button does, and returns at once. */
  public void askToClose(int id) {
    connection.request(id, Request.CLOSE, 0, 0);
  }

  public Optional<String> rootProperty(String name) {
    return Optional.of(connection.rootText(name)).filter(text -> !text.isEmpty());
  }

  /** The pixels of the part of {@code area} that is on the screen. */
  public BufferedImage capture(Rect area) {
    Area visible = onScreen(area, 0);
    BufferedImage image =
        new BufferedImage(visible.width(), visible.height(), BufferedImage.TYPE_INT_RGB);
    image
        .getRaster()
        .setDataElements(0, 0, visible.width(), visible.height(), connection.capture(visible));
    return image;
  }

  /** Outlines an area until the result is closed. The outline takes no focus and no clicks. */
  public Registration highlight(Rect area) {
    int outline =
        connection.outline(onScreen(area, OUTLINE_THICKNESS), OUTLINE_THICKNESS, OUTLINE_COLOUR);
    AtomicBoolean shown = new AtomicBoolean(true);
    return () -> {
      try {
        if (shown.getAndSet(false)) {
          connection.removeOutline(outline);
        }
      } catch (NoDesktopException | IllegalStateException gone) {
        // It went with the connection.
      }
    };
  }

  /** Calls {@code listener}, on one thread for all, which it must not hold up. */
  public Registration listen(Consumer<WindowEvent> listener) {
    return watcher.listen(listener);
  }

  /** Applies {@code check} to the stacking, as it changes, until it gives a result. */
  public <T> Optional<T> await(Function<List<WindowInfo>, Optional<T>> check, Deadline deadline) {
    return watcher.await(check, deadline);
  }

  /** Waits until the stacking is as {@code condition} wants. False if the time ends first. */
  public boolean awaitThat(Predicate<List<WindowInfo>> condition, Deadline deadline) {
    return await(all -> Optional.of(all).filter(condition), deadline).isPresent();
  }

  @Override
  public void close() {
    watcher.close();
    connection.close();
  }

  private Area onScreen(Rect area, int margin) {
    Size size = screenSize();
    Rect screen = new Rect(0, 0, size.width(), size.height());
    Rect part = area.intersection(screen);
    checkArgument(!part.isEmpty(), "No part of %s is on the screen, which is %s.", area, size);
    Rect grown =
        new Rect(
                part.x() - margin,
                part.y() - margin,
                part.width() + 2 * margin,
                part.height() + 2 * margin)
            .intersection(screen);
    return new Area(grown.x(), grown.y(), grown.width(), grown.height());
  }

  private WindowInfo unmaximized(int id) {
    WindowInfo maximized = find(id, stacking());
    if (maximized.isFullScreen()) {
      connection.request(id, Request.LEAVE_FULL_SCREEN, 0, 0);
      maximized = awaitEffect(id, "leave the full screen", (window, all) -> !window.isFullScreen());
    }
    if (!maximized.isMaximized()) {
      return maximized;
    }
    connection.request(id, Request.UNMAXIMIZE, 0, 0);
    return awaitEffect(id, "leave its maximized state", (window, all) -> !window.isMaximized());
  }

  private <T> void reframe(
      int id, Function<Rect, T> part, T wanted, String verb, Consumer<WindowInfo> request) {
    Predicate<WindowInfo> fits = window -> part.apply(window.frame()).equals(wanted);
    WindowInfo now = unmaximized(id);
    // A request allows for the borders, and those change when a window stops being maximized.
    for (int attempt = 0; attempt < 2; attempt++) {
      WindowInfo before = now;
      request.accept(before);
      awaitEffect(
          id, verb + " " + wanted, (w, all) -> fits.test(w) || !w.frame().equals(before.frame()));
      if (awaitThat(all -> fits.test(find(id, all)), Deadline.after(SETTLING))) {
        return;
      }
      now = find(id, stacking());
      if (now.hasBordersOf(before)) {
        break;
      }
    }
    throw new UnsupportedException(
        "The %s cannot %s %s: that is as near as it or the window manager allows."
            .formatted(now, verb, wanted));
  }

  private WindowInfo awaitEffect(
      int id, String effect, BiPredicate<WindowInfo, List<WindowInfo>> happened) {
    Deadline deadline = Deadline.after(PATIENCE);
    return await(all -> Optional.of(find(id, all)).filter(w -> happened.test(w, all)), deadline)
        .orElseThrow(() -> ignored(find(id, stacking()), effect, deadline));
  }

  private static WaitTimeoutException ignored(WindowInfo window, String effect, Deadline deadline) {
    return new WaitTimeoutException(
        "The %s did not %s within %s. Its application or the window manager refuses, or is busy."
            .formatted(window, effect, deadline));
  }

  private static boolean isOnTop(WindowInfo window, List<WindowInfo> all) {
    return all.subList(all.indexOf(window) + 1, all.size()).stream()
        .allMatch(above -> !above.isShowing() || above.staysAbove(window));
  }

  private static WindowInfo find(int id, List<WindowInfo> all) {
    return all.stream()
        .filter(window -> window.id() == id)
        .findAny()
        .orElseThrow(() -> new ElementGoneException("The window has closed."));
  }

  private static WindowInfo toInfo(NativeWindow window) {
    Area area = window.client();
    Rect client = new Rect(area.x(), area.y(), area.width(), area.height());
    Rect content = grow(client, window.shadow(), -1);
    return new WindowInfo(
        window.id(),
        window.pid(),
        window.title(),
        client,
        content,
        grow(content, window.decoration(), 1),
        window.transientFor(),
        window.flags().stream()
            .map(flag -> WindowInfo.Flag.valueOf(flag.name()))
            .collect(Collectors.toSet()));
  }

  private static Rect grow(Rect rect, Extents border, int sign) {
    return new Rect(
        rect.x() - sign * border.left(),
        rect.y() - sign * border.top(),
        rect.width() + sign * (border.left() + border.right()),
        rect.height() + sign * (border.top() + border.bottom()));
  }
}
