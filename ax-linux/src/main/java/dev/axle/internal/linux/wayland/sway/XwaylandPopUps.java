package dev.axle.internal.linux.wayland.sway;

import dev.axle.internal.linux.window.DisplayConnection;
import dev.axle.internal.linux.window.OutputLayout;
import dev.axle.internal.linux.window.WaylandSurface;
import dev.axle.internal.linux.window.WindowDriver;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.NoDesktopException;
import dev.axle.model.Point;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks Xwayland for the menus and tips of X11 clients, which sway leaves out of its tree. To ask
 * would start Xwayland, so callers first see that it has a window.
 */
final class XwaylandPopUps implements AutoCloseable {
  private final Supplier<DisplayConnection> connector;
  private @Nullable DisplayConnection connection;
  private boolean closed;

  XwaylandPopUps(Supplier<DisplayConnection> connector) {
    this.connector = connector;
  }

  /** From the bottom up. Xwayland's coordinates are those of sway's layout. */
  List<WindowInfo> list(OutputLayout layout) {
    return ask(WindowDriver::stacking).orElse(List.of()).stream()
        .filter(WindowInfo::isPopUp)
        .map(popUp -> onScreen(popUp, layout))
        .toList();
  }

  /** Whether a click at that point of the screen would reach the pop-up. */
  boolean takesClick(WindowInfo popUp, Point point, OutputLayout layout) {
    Point own =
        new Point((int) Math.floor(layout.layoutX(point)), (int) Math.floor(layout.layoutY(point)));
    return ask(x11 -> x11.topAt(own).filter(top -> top.id() == popUp.id()).isPresent())
        .orElse(false);
  }

  boolean isGrabbed() {
    return ask(WindowDriver::isGrabbed).orElse(false);
  }

  @Override
  public synchronized void close() {
    closed = true;
    disconnect();
  }

  private synchronized <T> Optional<T> ask(Function<WindowDriver, T> question) {
    try {
      if (connection == null && !closed) {
        connection = connector.get();
      }
      return connection == null ? Optional.empty() : connection.windows().map(question);
    } catch (NoDesktopException unreachable) {
      // DISPLAY may be unset, or Xwayland may have ended, and sway's own windows work without it.
      disconnect();
      return Optional.empty();
    }
  }

  private void disconnect() {
    if (connection != null) {
      connection.close();
      connection = null;
    }
  }

  private static WindowInfo onScreen(WindowInfo popUp, OutputLayout layout) {
    return new WindowInfo(
        popUp.id(),
        popUp.pid(),
        popUp.title(),
        layout.toScreen(popUp.client()),
        layout.toScreen(popUp.content()),
        layout.toScreen(popUp.frame()),
        0,
        popUp.flags(),
        new WaylandSurface(true, WaylandSurface.Detail.ALL, layout.scale()));
  }
}
