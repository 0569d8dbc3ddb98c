package dev.axle.internal.linux.toolkit.web;

import dev.axle.internal.linux.pairing.WindowStates;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.attribute.ApplicationAttributes;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.NotificationCollector;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.NotificationKind;
import dev.axle.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts a page's dialogs among the browser's windows, although they lie deep in its tree. */
final class PageDialogs {

  private PageDialogs() {}

  static List<AtSpiElement> withWindows(AppView view) {
    List<AtSpiElement> showing =
        TreeWalk.descendants(view.root(), element -> element.isTopLevel() || element.isShowing());
    return view.filter(showing, element -> element.is(Role.WINDOW));
  }

  static @Nullable AtSpiElement focusedWindow(AppView view) {
    AtSpiElement window = WindowStates.focusedWindow(view);
    AtSpiElement focused = window == null ? null : ApplicationAttributes.focusedElement(view);
    if (focused == null) {
      return window;
    }
    return focused.is(Role.WINDOW)
        ? focused
        : TreeWalk.ancestor(focused, element -> element.is(Role.WINDOW));
  }

  static void map(Widget source, AtSpiSignal signal, NotificationCollector out) {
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

  private static boolean wantsWindows(NotificationCollector out) {
    return out.wants(NotificationKind.WINDOW_CREATED)
        || out.wants(NotificationKind.FOCUSED_WINDOW_CHANGED);
  }
}
