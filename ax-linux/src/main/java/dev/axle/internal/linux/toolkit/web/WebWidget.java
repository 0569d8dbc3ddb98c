package dev.axle.internal.linux.toolkit.web;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardWidget;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.synthetic.SyntheticText;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the browsers' widgets share: a page that follows HTML and ARIA, inside a window of the
 * browser's own.
 */
public abstract class WebWidget extends StandardWidget {
  private static final Set<String> IDLE_ACTIONS = Set.of("doDefault", "clickAncestor");

  /** These say nothing themselves, so that the words in them are children. */
  static final Set<Role> CONTAINERS =
      Set.of(
          Role.GROUP,
          Role.SCROLL_AREA,
          Role.DIALOG,
          Role.WEB_AREA,
          Role.ROW,
          Role.CELL,
          Role.STATUS_BAR);

  protected WebWidget(AppView view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public boolean announcesTitle() {
    // A browser names a button after its label or its content by itself.
    return super.announcesTitle() || (is(Role.BUTTON) && title().isEmpty());
  }

  @Override
  protected Role findRole() {
    return switch (raw.role()) {
      // These are a tab's panel and the holder of a page.
      case SCROLL_PANE, INTERNAL_FRAME -> Role.GROUP;
      case PANEL, SECTION, LANDMARK -> scrolls() ? Role.SCROLL_AREA : Role.GROUP;
      // ARIA's "alert" is a message in the page; its "alertdialog" is the window.
      case ALERT, DIALOG ->
          rawContainerRole() == AtSpiRole.APPLICATION ? super.findRole() : roleOfMessage();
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
  protected final List<Widget> listedChildren() {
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
    return title.isEmpty() && is(Role.STATIC_TEXT) ? WidgetValues.ownText(this) : title;
  }

  @Override
  public @Nullable Object value() {
    DateInput date = DateInput.of(this);
    return date != null ? date.value() : super.value();
  }

  @Override
  public boolean makesRowsOnDemand() {
    return VirtualLists.lacksRows(this);
  }

  @Override
  public boolean holdsMoreRows() {
    return makesRowsOnDemand();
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
    return view.widgetOrNull(raw.descendantAt(fromOrigin(point), RemoteObject.SCREEN));
  }

  /** A point on the screen, in device pixels from the zero of the browser's coordinates. */
  final Point fromOrigin(Point point) {
    Point origin = origin();
    return point.plus(-origin.x(), -origin.y());
  }

  @Override
  public List<String> actionNames() {
    // These two are on everything, and do nothing or act on something else.
    return super.actionNames().stream()
        .map(name -> IDLE_ACTIONS.contains(name) ? "" : name)
        .toList();
  }

  @Override
  public WidgetActions actions() {
    return new WebActions(this);
  }

  @Override
  public EventMapper events() {
    return new WebEvents(this);
  }

  /** Adds the words that stand directly in a container, for a browser that gives them no object. */
  protected final Listing withOwnWords(Listing listing) {
    boolean hasContent = is(Role.CELL) && ownChildren().isEmpty();
    if (hasContent || !isAny(CONTAINERS) || new SyntheticText(this).title().isEmpty()) {
      return listing;
    }
    List<AtSpiElement> children = new ArrayList<>(listing.elements());
    children.add(0, new SyntheticText(this));
    return new Listing(children, listing.partial());
  }

  final String ariaRole() {
    return raw.attributes().getOrDefault("xml-roles", "");
  }

  private Role roleOfMessage() {
    if (ariaRole().equals("alertdialog")) {
      return Role.ALERT;
    }
    return raw.role() == AtSpiRole.DIALOG ? Role.DIALOG : Role.GROUP;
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

  /** The pop-up whose list this is or is in, by the browser's own account. */
  private @Nullable Widget listOwner() {
    Widget list = raw.role() == AtSpiRole.MENU ? this : parentWidget();
    return list == null ? null : list.parentWidget();
  }

  /** The pop-up that it is the list or an item of. */
  public final @Nullable Widget popUpAround() {
    Widget list = raw.role() == AtSpiRole.MENU_ITEM ? containerWidget() : this;
    return list != null
            && list.raw.role() == AtSpiRole.MENU
            && list.rawContainerRole() == AtSpiRole.COMBO_BOX
        ? list.containerWidget()
        : null;
  }
}
