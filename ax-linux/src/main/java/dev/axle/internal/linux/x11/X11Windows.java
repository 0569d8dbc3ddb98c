package dev.axle.internal.linux.x11;

import dev.axle.internal.jni.X11Address;
import dev.axle.internal.jni.x11.NativeWindow;
import dev.axle.internal.jni.x11.NativeWindow.Area;
import dev.axle.internal.jni.x11.NativeWindow.Extents;
import dev.axle.internal.jni.x11.WindowConnection;
import dev.axle.internal.jni.x11.WindowConnection.Request;
import dev.axle.internal.jni.x11.WindowWatch;
import dev.axle.internal.linux.window.WindowDriver;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.internal.linux.window.WindowMover;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Size;
import dev.axle.model.internal.Failures;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Lists an X server's windows, and sends requests to its window manager. */
final class X11Windows implements WindowDriver, WindowMover {
  private final X11Address address;
  private final WindowConnection connection;

  X11Windows(X11Address address, WindowConnection connection) {
    this.address = address;
    this.connection = connection;
  }

  @Override
  public List<WindowInfo> stacking() {
    return connection.list().stream().map(X11Windows::toInfo).toList();
  }

  @Override
  public Optional<WindowInfo> topAt(Point point) {
    int topLevel = connection.topLevelAt(point.x(), point.y());
    return connection.list().stream()
        .filter(window -> window.topLevel() == topLevel)
        .findAny()
        .map(X11Windows::toInfo);
  }

  @Override
  public boolean isGrabbed() {
    return connection.isGrabbed();
  }

  @Override
  public void activate(int id) {
    connection.request(id, Request.ACTIVATE, 0, 0);
  }

  @Override
  public void raise(int id) {
    connection.request(id, Request.RAISE, 0, 0);
  }

  @Override
  public void minimize(int id) {
    connection.request(id, Request.MINIMIZE, 0, 0);
  }

  @Override
  public void askToClose(int id) {
    connection.request(id, Request.CLOSE, 0, 0);
  }

  @Override
  public void unmaximize(int id) {
    connection.request(id, Request.UNMAXIMIZE, 0, 0);
  }

  @Override
  public void leaveFullScreen(int id) {
    connection.request(id, Request.LEAVE_FULL_SCREEN, 0, 0);
  }

  // The request places the client rectangle, so it allows for the borders.
  @Override
  public void move(WindowInfo window, Point corner) {
    connection.request(
        window.id(),
        Request.MOVE,
        corner.x() + window.client().x() - window.frame().x(),
        corner.y() + window.client().y() - window.frame().y());
  }

  @Override
  public void resize(WindowInfo window, Size size) {
    connection.request(
        window.id(),
        Request.RESIZE,
        Math.max(1, size.width() + window.client().width() - window.frame().width()),
        Math.max(1, size.height() + window.client().height() - window.frame().height()));
  }

  @Override
  public ChangeSignal watch() {
    WindowWatch watch = WindowWatch.open(address, Failures::create);
    return new ChangeSignal() {
      @Override
      public boolean awaitChange() {
        return watch.awaitChange();
      }

      @Override
      public void close() {
        watch.close();
      }
    };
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
