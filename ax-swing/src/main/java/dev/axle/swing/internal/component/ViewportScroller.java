package dev.axle.swing.internal.component;

import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;

/** Brings an area into view by scrolling every viewport around it. */
public final class ViewportScroller {
  private ViewportScroller() {}

  // JViewport does not pass scrollRectToVisible on, and a text field takes it for its own text.
  public static void reveal(ComponentScope scope, Component component, Rectangle area) {
    scope.layOut();
    for (Container each = component.getParent();
        each != null && !(each instanceof Window);
        each = each.getParent()) {
      if (each instanceof JViewport viewport) {
        Rectangle wanted = SwingUtilities.convertRectangle(component, area, viewport);
        Point position = viewport.getViewPosition();
        Dimension content = viewport.getViewSize();
        if (wanted.width > viewport.getWidth()
            && !component.getComponentOrientation().isLeftToRight()) {
          wanted = startOfRightToLeft(wanted, viewport.getWidth());
        }
        position.x =
            shifted(position.x, wanted.x, wanted.width, viewport.getWidth(), content.width);
        position.y =
            shifted(position.y, wanted.y, wanted.height, viewport.getHeight(), content.height);
        viewport.setViewPosition(position);
      }
    }
  }

  /** Of an area that is too wide, the part to show. One that fills the viewport stays put. */
  private static Rectangle startOfRightToLeft(Rectangle area, int extent) {
    int last = area.x + area.width - extent;
    int x = area.x <= 0 ? Math.min(last, 0) : last;
    return new Rectangle(x, area.y, extent, area.height);
  }

  private static int shifted(int position, int start, int length, int extent, int content) {
    // From right to left, content that is narrower than its viewport has a negative position.
    if (content <= extent || (start <= 0 && start + length >= extent)) {
      return position;
    }
    int shift = start < 0 ? start : Math.min(start, Math.max(0, start + length - extent));
    return Math.max(0, Math.min(position + shift, content - extent));
  }
}
