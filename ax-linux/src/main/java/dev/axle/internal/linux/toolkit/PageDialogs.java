package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.Desk;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.Notices;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page's dialogs lie deep in its tree, but count among the browser's windows. */
final class PageDialogs {

  private PageDialogs() {}

  static List<Part> withWindows(View view) {
    List<Part> showing =
        Family.descendants(view.root(), part -> Desk.isTopLevel(part) || part.isShowing());
    return view.filter(showing, part -> part.is(Role.WINDOW));
  }

  static @Nullable Part focusedWindow(View view) {
    Part window = Desk.focusedWindow(view);
    if (window == null || !(view.root().read(Attribute.FOCUSED_ELEMENT) instanceof Part focused)) {
      return window;
    }
    return focused.is(Role.WINDOW)
        ? focused
        : Family.ancestor(focused, part -> part.is(Role.WINDOW));
  }

  static void hear(Widget source, AtSpiSignal signal, Notices out) {
    Widget child =
        signal.is("object:children-changed", "add")
            ? source.view.widgetOrNull(signal.subject())
            : null;
    if (child != null && !source.raw.ref().isRoot() && wantsWindows(out) && child.is(Role.DIALOG)) {
      out.add(NotificationKind.WINDOW_CREATED, child);
      out.add(
          NotificationKind.FOCUSED_WINDOW_CHANGED, child.raw.is(AtSpiState.MODAL) ? child : null);
    }
  }

  private static boolean wantsWindows(Notices out) {
    return out.wants(NotificationKind.WINDOW_CREATED)
        || out.wants(NotificationKind.FOCUSED_WINDOW_CHANGED);
  }
}
