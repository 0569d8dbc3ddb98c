package dev.axle.internal.linux.toolkit.webkit;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.WindowOrigins;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.internal.backend.ChildList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a WebKit page meets the application around it. The application's socket holds the page's
 * plug, which holds a scroll pane, which holds the document.
 */
final class WebKitView {
  private enum Derived {
    ORIGIN
  }

  private WebKitView() {}

  static boolean isPlug(Widget widget) {
    return widget.raw.ref().path().startsWith("/org/a11y/webkit/");
  }

  /** Whether it is the plug, the scroll pane or the main document, which all fill the view. */
  static boolean fillsView(Widget widget) {
    AtSpiRole role = widget.raw.role();
    Widget container =
        role == AtSpiRole.SCROLL_PANE || role == AtSpiRole.DOCUMENT_WEB
            ? widget.containerWidget()
            : null;
    return container == null
        ? isPlug(widget)
        : isPlug(container) || (role == AtSpiRole.DOCUMENT_WEB && fillsView(container));
  }

  /** The view in its own coordinates. WebKit moves it as the page scrolls. */
  static @Nullable Rect extents(Widget widget) {
    Widget plug = plugOf(widget);
    Rect own = plug == null ? null : plug.raw.extents(RemoteObject.WINDOW);
    return own == null ? null : new Rect(0, 0, own.width(), own.height());
  }

  /** Whether the application shows the view that holds it. A page in a hidden tab does not know. */
  static boolean isShown(Widget widget) {
    Widget plug = plugOf(widget);
    Widget socket = plug == null ? null : plug.containerWidget();
    return socket != null && socket.isShowing();
  }

  /** The corner of the view on the screen. WebKit's "window" coordinates count from there. */
  static Point origin(Widget widget) {
    Widget plug = plugOf(widget);
    return plug == null ? new Point(0, 0) : plug.raw.derive(Derived.ORIGIN, () -> cornerOf(plug));
  }

  /** The object that lists it as a child, found from the top. */
  static @Nullable Widget listerOf(Widget widget) {
    AppView view = widget.view;
    Set<Widget> seen = new HashSet<>();
    List<Widget> level = List.of(view.root());
    while (!level.isEmpty()) {
      List<List<Widget>> children = view.each(level, WebKitView::listedBy);
      for (int i = 0; i < level.size(); i++) {
        if (children.get(i).contains(widget)) {
          return level.get(i);
        }
      }
      level = children.stream().flatMap(List::stream).filter(seen::add).toList();
    }
    return null;
  }

  private static List<Widget> listedBy(Widget parent) {
    return parent.raw.childCount() > ChildList.MOST_LISTED
            || parent.raw.is(AtSpiState.MANAGES_DESCENDANTS)
        ? List.of()
        : parent.raw.children().stream().map(parent.view::widget).toList();
  }

  private static Point cornerOf(Widget plug) {
    Widget socket = plug.containerWidget();
    // In GTK 4 WebKit has no screen coordinates either.
    if (socket != null && socket.coordinates() != RemoteObject.SCREEN) {
      Rect frame = socket.frame();
      return frame == null ? socket.origin() : frame.position();
    }
    Rect onScreen = plug.raw.extents(RemoteObject.SCREEN);
    Rect inView = plug.raw.extents(RemoteObject.WINDOW);
    double scale = plug.ownScale();
    return onScreen == null || inView == null
        ? new Point(0, 0)
        : WindowOrigins.of(socket == null ? plug : socket)
            .plus(
                (int) Math.round((onScreen.x() - inView.x()) * scale),
                (int) Math.round((onScreen.y() - inView.y()) * scale));
  }

  private static @Nullable Widget plugOf(Widget widget) {
    return isPlug(widget)
        ? widget
        : TreeWalk.widgetAncestors(widget).stream()
            .filter(WebKitView::isPlug)
            .findFirst()
            .orElse(null);
  }
}
