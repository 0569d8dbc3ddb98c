package dev.axle.internal.linux.toolkit;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.CachePrefetcher;
import dev.axle.internal.linux.protocol.CollectionQueries;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Announcing;
import dev.axle.internal.linux.tree.Desk;
import dev.axle.internal.linux.tree.Edits;
import dev.axle.internal.linux.tree.Notices;
import dev.axle.internal.linux.tree.Values;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the browsers share: a page after HTML and ARIA, inside a window of the browser's own. */
abstract class Web extends Widget {
  private static final Set<String> IDLE_ACTIONS = Set.of("doDefault", "clickAncestor");

  /** These say nothing themselves, so that the words in them are children. */
  static final Set<Role> CONTAINERS =
      Set.of(Role.GROUP, Role.SCROLL_AREA, Role.DIALOG, Role.WEB_AREA, Role.ROW, Role.CELL);

  Web(View view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public Announcing announcing() {
    return Announcing.ALL;
  }

  @Override
  public int copyTree() {
    // The cache lacks a page that was loaded after the first client came.
    CachePrefetcher.Extent copy = CachePrefetcher.load(view.scope());
    return copy.isWhole() ? copy.items() : CollectionQueries.loadOutline(view.scope());
  }

  @Override
  public Optional<List<ObjectRef>> candidates(Role role) {
    return WebRoles.kindsOf(role).flatMap(kinds -> CollectionQueries.ofKinds(view.scope(), kinds));
  }

  @Override
  public boolean announcesTitle() {
    // A browser names a button after its label or its content by itself.
    return super.announcesTitle() || (is(Role.BUTTON) && title().isEmpty());
  }

  @Override
  protected Role findRole() {
    return switch (raw.kind()) {
      // These are a tab's panel and the holder of a page.
      case SCROLL_PANE, INTERNAL_FRAME -> Role.GROUP;
      case PANEL, SECTION, LANDMARK -> scrolls() ? Role.SCROLL_AREA : Role.GROUP;
      // ARIA's "alert" is a message in the page; its "alertdialog" is the window.
      case ALERT, DIALOG ->
          containerKind() == AtSpiRole.APPLICATION ? super.findRole() : roleOfMessage();
      // Only in Firefox's own menus is an item one object with its submenu.
      case MENU ->
          "menu".equals(raw.attributes().get("tag")) && ariaRole().isEmpty()
              ? super.findRole()
              : Role.MENU;
      case ENTRY -> searches() ? Role.SEARCH_FIELD : super.findRole();
      default -> super.findRole();
    };
  }

  @Override
  public List<Widget> ownChildren() {
    return WebMenus.children(this);
  }

  /** The children as the browser lists them. */
  final List<Widget> listedChildren() {
    return super.ownChildren();
  }

  @Override
  public @Nullable Widget parentWidget() {
    return WebMenus.parent(this, super.parentWidget());
  }

  @Override
  public String title() {
    // A label's and a paragraph's words are their text, not their name.
    String title = super.title();
    return title.isEmpty() && is(Role.STATIC_TEXT) ? Values.ownText(this) : title;
  }

  @Override
  public @Nullable Object read(Attribute<?> attribute) {
    if (raw.ref().isRoot() && attribute.equals(Attribute.WINDOWS)) {
      return PageDialogs.withWindows(view);
    }
    if (raw.ref().isRoot() && attribute.equals(Attribute.FOCUSED_WINDOW)) {
      return PageDialogs.focusedWindow(view);
    }
    return super.read(attribute);
  }

  @Override
  public boolean isShowing() {
    // A closed pop-up's list, and its chosen item, claim to show.
    Widget popUp = popUpAround();
    return super.isShowing()
        && (popUp == null || popUp.raw.is(AtSpiState.EXPANDED) || !popUp.equals(listOwner()));
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    // The hit test takes device pixels, even where the extents are logical ones.
    return view.widgetOrNull(raw.descendantAt(point, RemoteObject.SCREEN));
  }

  @Override
  public List<String> actionNames() {
    // These two are on everything, and do nothing or act on something else.
    return super.actionNames().stream()
        .map(name -> IDLE_ACTIONS.contains(name) ? "" : name)
        .toList();
  }

  @Override
  public void press() {
    if (WebMenus.isChoice(this)) {
      WebMenus.choose(this, super::press);
    } else {
      super.press();
    }
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // The Selection interface changes aria-selected behind the page's back.
    return selected && doAction("select", "click", "press", "switch");
  }

  @Override
  public void setExpanded(boolean expanded) {
    // The arrow keys would go to a row inside it, if that has the focus.
    if (is(Role.ROW) && !isFocused() && Edits.hasFocusWithin(this) && requestFocus()) {
      await("take the focus", this::isFocused);
    }
    super.setExpanded(expanded);
  }

  @Override
  public Set<NotificationKind> silentKinds() {
    // When a dialog closes, the page's whole tree is rebuilt and no event need name the dialog.
    return Set.of(NotificationKind.WINDOW_CLOSED);
  }

  @Override
  public @Nullable Object sample(NotificationKind kind) {
    return (is(Role.DIALOG) && !Desk.isTopLevel(this) && exists()) ? true : null;
  }

  @Override
  public void hear(AtSpiSignal signal, Notices out) {
    super.hear(signal, out);
    // A pop-up's choice is told by its list.
    if (signal.type().equals("object:selection-changed")
        && out.wants(NotificationKind.VALUE_CHANGED)) {
      out.add(NotificationKind.VALUE_CHANGED, popUpAround());
    }
    PageDialogs.hear(this, signal, out);
    // A page announces by changing a live region.
    if (out.wants(NotificationKind.ANNOUNCEMENT)
        && signal.is("object:text-changed", "insert")
        && isLive()) {
      out.add(NotificationKind.ANNOUNCEMENT, this, wording().withEmbeddedText().strip());
    }
  }

  final String ariaRole() {
    return raw.attributes().getOrDefault("xml-roles", "");
  }

  private Role roleOfMessage() {
    if (ariaRole().equals("alertdialog")) {
      return Role.ALERT;
    }
    return raw.kind() == AtSpiRole.DIALOG ? Role.DIALOG : Role.GROUP;
  }

  private boolean searches() {
    return ariaRole().equals("searchbox")
        || "search".equals(raw.attributes().get("text-input-type"));
  }

  /** Nothing marks an element that scrolls, but it takes the focus and its content overflows. */
  private boolean scrolls() {
    List<Widget> children = raw.is(AtSpiState.FOCUSABLE) ? listedChildren() : List.of();
    Rect own = children.isEmpty() ? null : raw.extents(RemoteObject.SCREEN);
    if (own == null) {
      return false;
    }
    Predicate<Widget> overflows =
        child -> {
          Rect frame = child.raw.extents(RemoteObject.SCREEN);
          return frame != null && !frame.isEmpty() && !frame.intersection(own).equals(frame);
        };
    return !view.filter(List.of(children.get(0), Iterables.getLast(children)), overflows).isEmpty();
  }

  private boolean isLive() {
    String politeness =
        raw.attributes()
            .getOrDefault("container-live", raw.attributes().getOrDefault("live", "off"));
    return !politeness.equals("off")
        && !raw.is(AtSpiState.EDITABLE)
        && raw.kind() != AtSpiRole.STATIC;
  }

  /** The pop-up whose list this is or is in, by the browser's own account. */
  private @Nullable Widget listOwner() {
    Widget list = raw.kind() == AtSpiRole.MENU ? this : parentWidget();
    return list == null ? null : list.parentWidget();
  }

  private @Nullable Widget popUpAround() {
    Widget list = raw.kind() == AtSpiRole.MENU_ITEM ? containerWidget() : this;
    return list != null
            && list.raw.kind() == AtSpiRole.MENU
            && list.containerKind() == AtSpiRole.COMBO_BOX
        ? list.containerWidget()
        : null;
  }
}
