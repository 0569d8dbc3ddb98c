package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Kind;
import dev.axle.internal.linux.protocol.Ref;
import dev.axle.internal.linux.protocol.Signal;
import dev.axle.internal.linux.protocol.State;
import dev.axle.internal.linux.tree.Desk;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.internal.backend.Children;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a Qt application tells only by events: its context menus, and the focus of its views. */
final class QtEvents {
  private static final String PATH = "/org/a11y/atspi/accessible/";
  private static final long FIRST_ID = 1L << 31;
  private static final int IDS_AT_ONCE = 512;
  private static final int MOST_IDS = 64 * IDS_AT_ONCE;
  private static final int MOST_SHOWN = 4_096;

  /** Objects that have been shown and not hidden, less those found to be no stray menus. */
  private final Set<Ref> shown = new LinkedHashSet<>();

  private volatile @Nullable Ref lastFocused;

  static QtEvents of(View view) {
    return view.application().memory(QtEvents.class, QtEvents::new);
  }

  static void start(View view) {
    QtEvents events = of(view);
    view.application().onSignal(events::hear);
    if (Desk.stacking(view).stream().anyMatch(window -> window.isPopUp() && !window.isTip())) {
      events.findMenusByNumber(view);
    }
  }

  static boolean isStrayMenu(Widget widget) {
    if (widget.raw.kind() != Kind.POPUP_MENU) {
      return false;
    }
    Widget owner = widget.view.widgetOrNull(widget.raw.parent());
    return owner == null
        || owner.raw.childCount() > Children.MOST_LISTED
        || !owner.raw.children().contains(widget.raw.ref());
  }

  List<Widget> strayMenus(View view) {
    List<Widget> candidates = snapshot().stream().map(view::widget).toList();
    List<Widget> menus = view.filter(candidates, QtEvents::isStrayMenu);
    candidates.stream()
        .filter(each -> !menus.contains(each))
        .forEach(each -> forget(each.raw.ref()));
    return menus;
  }

  /** Whether the focus last went to that view or to one of its items. */
  boolean hasFocus(Widget itemView) {
    Ref focused = lastFocused;
    return focused != null
        && (focused.equals(itemView.raw.ref())
            || itemView.raw.ref().equals(itemView.view.widget(focused).raw.parent()));
  }

  private void hear(Signal signal) {
    if (signal.is("object:state-changed", "focused") && signal.isOn()) {
      lastFocused = signal.source();
    } else if (signal.is("object:state-changed", "showing")) {
      if (signal.isOn()) {
        remember(signal.source());
      } else {
        forget(signal.source());
      }
    }
  }

  /** A menu that opened before we listened can still be found, since objects are numbered. */
  private void findMenusByNumber(View view) {
    String busName = view.root().raw.ref().busName();
    for (long first = FIRST_ID; first < FIRST_ID + MOST_IDS; first += IDS_AT_ONCE) {
      List<Widget> batch =
          LongStream.range(first, first + IDS_AT_ONCE)
              .mapToObj(id -> view.widget(new Ref(busName, PATH + id)))
              .toList();
      List<Widget> present = view.filter(batch, Widget::answers);
      if (present.isEmpty()) {
        return;
      }
      view.filter(present, each -> each.raw.kind() == Kind.POPUP_MENU && each.raw.is(State.SHOWING))
          .forEach(menu -> remember(menu.raw.ref()));
    }
  }

  private synchronized List<Ref> snapshot() {
    return List.copyOf(shown);
  }

  private synchronized void remember(Ref ref) {
    shown.add(ref);
    if (shown.size() > MOST_SHOWN) {
      shown.remove(shown.iterator().next());
    }
  }

  private synchronized void forget(Ref ref) {
    shown.remove(ref);
  }
}
