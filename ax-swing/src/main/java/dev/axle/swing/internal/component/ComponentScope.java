package dev.axle.swing.internal.component;

import com.google.common.primitives.Ints;
import dev.axle.model.Rect;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;

/**
 * The components that one back end can see, and their geometry. These are this JVM's visible
 * windows, and the tree that the back end was created for. If that tree is not on the screen, this
 * class lays it out, and it counts as showing at (0, 0).
 */
public final class ComponentScope {
  private @Nullable Component offScreen;
  private boolean sizedHere;
  private boolean laidOut;

  /** Adds the tree that holds {@code component} to the scope. */
  public void enter(Component component) {
    Component top = ComponentHierarchy.top(component);
    offScreen = top.isShowing() ? null : top;
  }

  /** A tree off the screen may have changed since the last batch, and nobody else lays it out. */
  public void startBatch() {
    laidOut = false;
    if (offScreen != null && offScreen.isShowing()) {
      offScreen = null;
    }
  }

  /** The application's children, oldest first. */
  public List<Component> topLevels() {
    List<Component> topLevels = new ArrayList<>();
    for (Window window : Window.getWindows()) {
      if (window.isVisible() && !ComponentHierarchy.holdsMenu(window)) {
        topLevels.add(window);
      }
    }
    if (offScreen != null && !offScreen.isShowing()) {
      topLevels.add(ComponentHierarchy.top(offScreen));
    }
    return topLevels;
  }

  public boolean holds(Component component) {
    for (Component each = component; each != null; each = ComponentHierarchy.above(each)) {
      if (each == offScreen || (each instanceof Window && each.isVisible())) {
        return true;
      }
    }
    return false;
  }

  public boolean isShowing(Component component) {
    if (offScreen == null || component.isShowing()) {
      return component.isShowing();
    }
    Component each = component;
    while (each != null && each != offScreen && each.isVisible()) {
      each = each.getParent();
    }
    return each == offScreen && (each instanceof Window || offScreen.isVisible());
  }

  /** Gives a tree off the screen its geometry. */
  public void layOut() {
    if (offScreen != null && !laidOut) {
      laidOut = true;
      Component top = ComponentHierarchy.top(offScreen);
      invalidate(top);
      sizedHere |= top.getWidth() == 0 && top.getHeight() == 0;
      if (sizedHere) {
        top.setSize(top.getPreferredSize());
      }
      layOut(top);
    }
  }

  /** From a component's coordinates to the screen's device pixels. */
  public Rect toScreen(Component component, Rectangle area) {
    Point origin = origin(component);
    double scale = scale(component);
    return new Rect(
        scaled((double) origin.x + area.x, scale),
        scaled((double) origin.y + area.y, scale),
        scaled(area.width, scale),
        scaled(area.height, scale));
  }

  public Point fromScreen(Component component, dev.axle.model.Point point) {
    Point origin = origin(component);
    double scale = scale(component);
    return new Point(
        (int) Math.floor(point.x() / scale) - origin.x,
        (int) Math.floor(point.y() / scale) - origin.y);
  }

  public static double scale(Component component) {
    GraphicsConfiguration screen = component.getGraphicsConfiguration();
    return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
  }

  public static int scaled(double length, double scale) {
    return Ints.saturatedCast(Math.round(length * scale));
  }

  // Adding up is far cheaper than getLocationOnScreen, which may ask the display server.
  private Point origin(Component component) {
    layOut();
    Point origin = new Point();
    for (Component each = component;
        each != null;
        each = each instanceof Window ? null : each.getParent()) {
      origin.translate(each.getX(), each.getY());
    }
    return origin;
  }

  // Without a peer a change invalidates nothing, so layouts would keep stale sizes.
  private static void invalidate(Component component) {
    // A table puts up its header only when it gets a peer.
    if (component instanceof JScrollPane pane
        && pane.getColumnHeader() == null
        && pane.getViewport().getView() instanceof JTable table
        && table.getTableHeader() != null) {
      pane.setColumnHeaderView(table.getTableHeader());
    }
    if (component instanceof Container container && container.getComponentCount() > 0) {
      container.invalidate();
      Stream.of(container.getComponents()).forEach(ComponentScope::invalidate);
    }
  }

  private static void layOut(Component component) {
    if (component instanceof Container container) {
      container.doLayout();
      Stream.of(container.getComponents()).forEach(ComponentScope::layOut);
    }
  }
}
