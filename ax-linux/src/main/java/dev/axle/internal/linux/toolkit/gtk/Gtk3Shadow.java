package dev.axle.internal.linux.toolkit.gtk;

import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.geometry.Rects;
import dev.axle.model.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the shadow that GTK 3 counts as part of a window with a title bar of its own. */
final class Gtk3Shadow {
  private Gtk3Shadow() {}

  /** The title bar and the content fill the rest. A pop-over is a child too, and lies anywhere. */
  static @Nullable Rect inside(Widget window) {
    Rect whole = window.measuredExtents();
    if (whole == null) {
      return null;
    }
    List<Widget> parts =
        window.view.filter(
            window.ownChildren(),
            child ->
                child.raw.is(AtSpiState.VISIBLE)
                    && !child.raw.relations().containsKey("popup_for"));
    return Rects.union(
        window.view.collect(parts, Widget::measuredExtents).stream()
            .filter(part -> whole.contains(part.position()))
            .toList());
  }
}
