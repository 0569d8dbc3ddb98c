package dev.axle.internal.linux.wayland.gnome;

import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.WindowDriver;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Rect;
import dev.axle.model.UnsupportedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The windows of X11 programs, which Xwayland knows in full and Mutter manages as any window
 * manager does. It connects only once there is such a window, since that would start Xwayland.
 */
final class XwaylandWindows implements AutoCloseable {
  private static final int WIDEST_SHADOW = 160;
  private static final int MOST_SHIFT = 16;

  /** An X window, with its id on the X server, and the screen's pixels to each of its own. */
  record XWindow(WindowInfo info, double factor) {
    Rect toScreen(Rect own) {
      return new Rect(
          (int) Math.round(own.x() * factor),
          (int) Math.round(own.y() * factor),
          (int) Math.round(own.width() * factor),
          (int) Math.round(own.height() * factor));
    }
  }

  private final Supplier<DisplayConnection> opener;
  private final Map<ObjectRef, Integer> idOfActor = new HashMap<>();
  private @Nullable DisplayConnection connection;

  XwaylandWindows(Supplier<DisplayConnection> opener) {
    this.opener = opener;
  }

  /** The X window of each X11 actor. Both lists are in stacking order, which settles ties. */
  synchronized Map<ObjectRef, XWindow> match(List<Actor> actors, OutputLayout layout) {
    idOfActor.keySet().retainAll(actors.stream().map(Actor::ref).toList());
    Map<ObjectRef, XWindow> matched = new HashMap<>();
    List<XWindow> free = actors.isEmpty() ? List.of() : list(layout);
    for (Actor actor : actors) {
      Rect buffer = layout.toScreen(actor.buffer());
      Integer known = idOfActor.get(actor.ref());
      free.stream()
          .filter(
              each ->
                  known == null
                      ? !idOfActor.containsValue(each.info().id())
                          && each.info().isShowing() == actor.isVisible()
                          && liesIn(each.toScreen(each.info().frame()), buffer, layout.scale())
                      : each.info().id() == known)
          .findFirst()
          .ifPresent(
              window -> {
                idOfActor.put(actor.ref(), window.info().id());
                matched.put(actor.ref(), window);
              });
    }
    return matched;
  }

  /** Asks the window manager for something, if that actor is an X window's. */
  synchronized boolean request(Actor actor, ObjIntConsumer<WindowDriver> request) {
    Integer id = idOfActor.get(actor.ref());
    Optional<WindowDriver> driver = connection == null ? Optional.empty() : connection.windows();
    if (id == null || driver.isEmpty()) {
      return false;
    }
    request.accept(driver.get(), id);
    return true;
  }

  @Override
  public synchronized void close() {
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }

  /** Mutter may give Xwayland more pixels than the layout has units. */
  private List<XWindow> list(OutputLayout layout) {
    List<XWindow> windows = new ArrayList<>();
    try {
      connection = connection == null ? opener.get() : connection;
      double factor = (double) layout.screenSize().width() / connection.screenSize().width();
      for (WindowInfo each : connection.windows().map(WindowDriver::stacking).orElse(List.of())) {
        windows.add(new XWindow(each, factor));
      }
    } catch (NoDesktopException | UnsupportedException unreachable) {
      // Its windows are then listed with no process. Xwayland may also end and start again.
      close();
    }
    return windows;
  }

  private static boolean liesIn(Rect frame, Rect buffer, double scale) {
    double reach = Math.max(2, scale);
    return Math.abs(frame.center().x() - buffer.center().x()) <= reach
        && Math.abs(frame.center().y() - buffer.center().y()) <= MOST_SHIFT * reach
        && buffer.width() - frame.width() >= -reach
        && buffer.width() - frame.width() <= WIDEST_SHADOW * reach;
  }
}
