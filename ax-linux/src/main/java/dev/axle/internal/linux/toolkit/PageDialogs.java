package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Ref;
import dev.axle.internal.linux.protocol.Signal;
import dev.axle.internal.linux.protocol.State;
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
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page's dialogs lie deep in its tree, but count among the browser's windows. */
final class PageDialogs {
  /** Once a dialog has gone, it can no longer be asked whether it was one. */
  private final Set<Ref> seen = ConcurrentHashMap.newKeySet();

  private PageDialogs() {}

  static Role remember(Widget dialog, Role role) {
    of(dialog.view).seen.add(dialog.raw.ref());
    return role;
  }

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

  static void hear(Widget source, Signal signal, Notices out) {
    Widget child =
        signal.type().equals("object:children-changed")
            ? source.view.widgetOrNull(signal.subject())
            : null;
    if (child == null || source.raw.ref().isRoot()) {
      return;
    }
    if (!signal.detail().equals("add")) {
      if (of(source.view).seen.contains(child.raw.ref())) {
        out.add(NotificationKind.WINDOW_CLOSED, child);
      }
    } else if (wantsWindows(out) && child.is(Role.DIALOG)) {
      out.add(NotificationKind.WINDOW_CREATED, child);
      out.add(NotificationKind.FOCUSED_WINDOW_CHANGED, child.raw.is(State.MODAL) ? child : null);
    }
  }

  private static boolean wantsWindows(Notices out) {
    return Stream.of(
            NotificationKind.WINDOW_CREATED,
            NotificationKind.WINDOW_CLOSED,
            NotificationKind.FOCUSED_WINDOW_CHANGED)
        .anyMatch(out::wants);
  }

  private static PageDialogs of(View view) {
    return view.application().memory(PageDialogs.class, PageDialogs::new);
  }
}
