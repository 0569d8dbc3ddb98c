package dev.axle.internal.linux.toolkit.base;

import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.internal.backend.ChildList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * Finds the open context menus that no object lists as its child. Only their events reveal them.
 */
public final class UnlistedMenus {
  private static final String PATH = "/org/a11y/atspi/accessible/";
  private static final int IDS_AT_ONCE = 512;
  private static final int MOST_IDS = 64 * IDS_AT_ONCE;
  private static final int MOST_SHOWN = 4_096;

  private enum Derived {
    OPEN_POP_UPS
  }

  /**
   * Objects that have been shown or focused and not hidden, less those found to be of no interest.
   */
  private final Set<ObjectRef> shown = new LinkedHashSet<>();

  /** Starts to look out for them, in a toolkit that numbers its objects from {@code firstId}. */
  public static void watch(AppView view, long firstId) {
    UnlistedMenus menus = of(view);
    view.application().onSignal(menus::onSignal);
    if (WindowPairing.hidesPopUps(view)
        || WindowPairing.stacking(view).stream()
            .anyMatch(window -> window.isPopUp() && !window.isTip())) {
      menus.findByNumber(view, firstId);
    }
  }

  /** Those that are open now. */
  public static List<Widget> open(AppView view) {
    UnlistedMenus menus = of(view);
    List<Widget> candidates = menus.snapshot().stream().map(view::widget).toList();
    List<Widget> unlisted = view.filter(candidates, UnlistedMenus::isUnlisted);
    candidates.stream()
        .filter(each -> !unlisted.contains(each))
        .forEach(each -> menus.forget(each.raw.ref()));
    return view.filter(unlisted, menu -> menu.raw.is(AtSpiState.SHOWING));
  }

  /**
   * All open menus, listed or not, in a toolkit that calls them pop-up menus. The oldest is first.
   */
  public static List<Widget> openPopUps(AppView view) {
    return view.root().raw.derive(Derived.OPEN_POP_UPS, () -> of(view).findPopUps(view));
  }

  /** Takes note of a menu that was seen open, since its event may still be on the way. */
  public static void noteOpen(Widget menu) {
    of(menu.view).remember(menu.raw.ref());
  }

  public static boolean isUnlisted(Widget widget) {
    if (!isMenu(widget)) {
      return false;
    }
    Widget owner = widget.view.widgetOrNull(widget.raw.parent());
    // ATK lists a submenu's items, and not the submenu, under the item that opens it.
    return owner == null
        || (owner.raw.role() != AtSpiRole.MENU
            && (owner.raw.childCount() > ChildList.MOST_LISTED
                || !owner.raw.children().contains(widget.raw.ref())));
  }

  private static UnlistedMenus of(AppView view) {
    return view.application().state(UnlistedMenus.class, UnlistedMenus::new);
  }

  private static boolean isMenu(Widget widget) {
    return widget.raw.role() == AtSpiRole.POPUP_MENU || widget.raw.role() == AtSpiRole.MENU;
  }

  private List<Widget> findPopUps(AppView view) {
    List<Widget> candidates = snapshot().stream().map(view::widget).toList();
    List<Widget> popUps = view.filter(candidates, each -> each.raw.role() == AtSpiRole.POPUP_MENU);
    candidates.stream()
        .filter(each -> !popUps.contains(each))
        .forEach(each -> forget(each.raw.ref()));
    return view.filter(popUps, menu -> menu.raw.is(AtSpiState.SHOWING));
  }

  private void onSignal(AtSpiSignal signal) {
    if (signal.is("object:state-changed", "showing")) {
      if (signal.isOn()) {
        remember(signal.source());
      } else {
        forget(signal.source());
      }
    } else if (signal.is("object:state-changed", "focused") && signal.isOn()) {
      // GTK 3 makes a menu's object only when it takes the focus, too late to report that it shows.
      remember(signal.source());
    }
  }

  /** For a menu that opened before we listened, as it does between two runs of a command. */
  private void findByNumber(AppView view, long firstId) {
    String busName = view.root().raw.ref().busName();
    for (long first = firstId; first < firstId + MOST_IDS; first += IDS_AT_ONCE) {
      List<Widget> batch =
          LongStream.range(first, first + IDS_AT_ONCE)
              .mapToObj(id -> view.widget(new ObjectRef(busName, PATH + id)))
              .toList();
      List<Widget> present = view.filter(batch, Widget::responds);
      if (present.isEmpty()) {
        return;
      }
      view.filter(present, each -> isMenu(each) && each.raw.is(AtSpiState.SHOWING))
          .forEach(menu -> remember(menu.raw.ref()));
    }
  }

  private synchronized List<ObjectRef> snapshot() {
    return List.copyOf(shown);
  }

  private synchronized void remember(ObjectRef ref) {
    shown.add(ref);
    if (shown.size() > MOST_SHOWN) {
      shown.remove(shown.iterator().next());
    }
  }

  private synchronized void forget(ObjectRef ref) {
    shown.remove(ref);
  }
}
