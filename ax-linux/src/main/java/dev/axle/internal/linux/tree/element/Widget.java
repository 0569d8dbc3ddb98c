package dev.axle.internal.linux.tree.element;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import dev.axle.model.internal.text.Names;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element that the application exposes as an AT-SPI object.
 *
 * <p>This class holds its identity and what one call reads. {@code StandardWidget} completes it as
 * the specification says, and each toolkit's subclass overrides what that toolkit does otherwise.
 */
public abstract class Widget extends AtSpiElement {
  private enum Derived {
    ROLE,
    LISTING,
    FRAME
  }

  public final RemoteObject raw;
  private ElementAddress address;

  private @Nullable AtSpiElement listedBy;
  private @Nullable Widget holder;

  protected Widget(AppView view, RemoteObject raw) {
    super(view);
    this.raw = raw;
    this.address = ElementAddress.of(raw.ref());
  }

  // Identity and structure

  @Override
  public final ElementAddress address() {
    return address;
  }

  @Override
  public final Role role() {
    return raw.derive(Derived.ROLE, this::findRole);
  }

  @Override
  public final Widget backingWidget() {
    return this;
  }

  @Override
  public final boolean isTopLevel() {
    return is(Role.WINDOW) && view.root().equals(containerWidget());
  }

  protected abstract Role findRole();

  @Override
  public boolean responds() {
    return raw.roleIfPresent() != null;
  }

  @Override
  public boolean exists() {
    return responds()
        && !raw.is(AtSpiState.DEFUNCT)
        && (raw.is(AtSpiState.SHOWING) || isAttached());
  }

  /** Whether one that does not show is still in the tree. A removed widget can live on. */
  protected boolean isAttached() {
    return raw.ref().isRoot() || TreeWalk.widgetAncestors(this).contains(view.root());
  }

  /** The object that it names as its parent, ignoring synthetic elements in between. */
  public @Nullable Widget parentWidget() {
    return raw.ref().isRoot() ? null : view.widgetOrNull(raw.parent());
  }

  /** The parent object. It costs no call if this view has seen which object lists this one. */
  public final @Nullable Widget containerWidget() {
    return holder != null ? holder : parentWidget();
  }

  public final AtSpiRole rawContainerRole() {
    Widget container = containerWidget();
    return container == null ? AtSpiRole.INVALID : container.raw.role();
  }

  @Override
  public final @Nullable AtSpiElement container() {
    return listedBy != null ? listedBy : parent();
  }

  @Override
  public final Listing listing() {
    return raw.derive(Derived.LISTING, () -> adopt(findChildren()));
  }

  /** The children, with synthetic ones. {@link #ownChildren} gives only real objects. */
  protected abstract Listing findChildren();

  /** Whether it is a menu item whose own children are the items of its submenu, as in ATK. */
  public boolean holdsItemsDirectly() {
    return raw.role() == AtSpiRole.MENU && is(Role.MENU_ITEM);
  }

  /** The objects under it; none if there are too many to list. */
  public List<Widget> ownChildren() {
    int count = raw.childCount();
    return count == 0 || count > ChildList.MOST_LISTED
        ? List.of()
        : raw.children().stream().limit(ChildList.MOST_LISTED).map(view::widget).toList();
  }

  /** For a top-level window, the modal dialogs that are drawn inside it. The last is on top. */
  public List<Widget> innerDialogs() {
    return List.of();
  }

  /** For a top-level window, the open pop-over inside it that takes all its input. */
  public @Nullable Widget modalPopOver() {
    return null;
  }

  /** The element that stands for an object which an event or a hit test has named. */
  public abstract AtSpiElement canonical();

  final void setListedBy(AtSpiElement parent) {
    listedBy = parent;
    if (parent instanceof Widget widget) {
      holder = widget;
    }
  }

  /** Records which object contains it, where that differs from the element that lists it. */
  public final void setHolder(Widget widget) {
    holder = widget;
  }

  /** Identifies it by its place in a table, because its object does not last. */
  public final void setAddress(ElementAddress byPlace) {
    address = byPlace;
  }

  // Attributes

  /** The accessible name. The title falls back on a label or on the content if this is empty. */
  public String name() {
    return raw.name();
  }

  public String description() {
    return raw.description();
  }

  /** A title that comes from a label or from content changes with no event from its owner. */
  public boolean announcesTitle() {
    return !raw.name().isEmpty();
  }

  public @Nullable Widget labelWidget() {
    List<ObjectRef> labels = raw.relations().getOrDefault("labelled_by", List.of());
    return labels.isEmpty() ? null : view.widget(labels.get(0));
  }

  /** The name that its developer gave it for tools; empty if it has none. */
  public String accessibleId() {
    return raw.ask(AtSpiInterface.ACCESSIBLE.property("AccessibleId", DbusReader::nextString), "");
  }

  /** The toolkit's words for its role, in the user's language; empty if it has none. */
  public String localizedRoleName() {
    return raw.ask(
        AtSpiInterface.ACCESSIBLE.method("GetLocalizedRoleName", DbusReader::nextString, ""), "");
  }

  /** Its locale, such as {@code en_US.UTF-8}; empty if it names none. */
  public String locale() {
    return raw.ask(AtSpiInterface.ACCESSIBLE.property("Locale", DbusReader::nextString), "");
  }

  /** What its Text interface holds, whatever its role. */
  public abstract WidgetText rawText();

  /** The object whose Value interface holds its number. */
  public @Nullable RemoteObject valueObject() {
    return raw.has(AtSpiInterface.VALUE) ? raw : null;
  }

  /** Whether the least and the greatest number that it reports mean anything. */
  public boolean reportsRange() {
    return true;
  }

  /** Whether a window says that it is modal. Null if its toolkit never tells. */
  public @Nullable Boolean claimsModal() {
    return raw.is(AtSpiState.MODAL);
  }

  /** Whether it is a list that may have objects only for the rows near the visible ones. */
  public boolean makesRowsOnDemand() {
    return false;
  }

  /** Whether such a list shows, without a scroll bar that tells, that it has more. */
  public boolean holdsMoreRows() {
    return false;
  }

  /** The title of a pop-up's chosen item. */
  public abstract String chosenItem();

  @Override
  public boolean isEnabled() {
    return raw.ref().isRoot() || (isSensitive() && !isInDisabledContainer());
  }

  /** Whether it says itself that it is enabled. */
  public final boolean isSensitive() {
    return raw.is(AtSpiState.SENSITIVE) || raw.is(AtSpiState.ENABLED);
  }

  /** Whether something around it is disabled, which its own states do not show. */
  protected abstract boolean isInDisabledContainer();

  @Override
  public boolean isShowing() {
    return raw.ref().isRoot() || raw.is(AtSpiState.SHOWING);
  }

  @Override
  public boolean isFocused() {
    return raw.is(AtSpiState.FOCUSED);
  }

  @Override
  public boolean isFocusable() {
    return raw.is(AtSpiState.FOCUSABLE);
  }

  public boolean isEditable() {
    return raw.is(AtSpiState.EDITABLE) && !raw.is(AtSpiState.READ_ONLY);
  }

  @Override
  public @Nullable Boolean selected() {
    return (raw.is(AtSpiState.SELECTABLE) || is(Role.ROW) || is(Role.TAB))
        ? raw.is(AtSpiState.SELECTED)
        : null;
  }

  // Geometry

  @Override
  public final @Nullable Rect frame() {
    return raw.derive(Derived.FRAME, this::findFrame);
  }

  /** Works out the {@link #frame}, which is then kept until the view forgets its replies. */
  protected abstract @Nullable Rect findFrame();

  /** Its rectangle in the toolkit's own pixels and {@link #coordinates}. */
  public @Nullable Rect extents() {
    return raw.extents(coordinates());
  }

  /** How many device pixels one pixel of its extents covers. */
  public abstract double ownScale();

  /**
   * For a top-level window, the rectangle that is compared with the display's to find the scale.
   */
  public @Nullable Rect measuredExtents() {
    return raw.extents(coordinates());
  }

  /**
   * For a top-level window whose {@link #measuredExtents} may include a shadow, the part of them
   * that its contents fill. Null if they never do, or if it cannot be told.
   */
  public @Nullable Rect extentsInsideShadow() {
    return null;
  }

  /** Where a cell draws its check box. */
  public @Nullable Rect checkBoxFrame() {
    return frame();
  }

  /**
   * What the toolkit's coordinates count from: {@link RemoteObject#SCREEN} or {@link
   * RemoteObject#WINDOW}.
   */
  public int coordinates() {
    return RemoteObject.SCREEN;
  }

  /** Where on the screen, in device pixels, this widget's coordinates have their zero. */
  public abstract Point origin();

  /** False while its {@link #origin} is unknown although that of its window may be known. */
  public boolean knowsItsOrigin() {
    return true;
  }

  /** The toolkit's own hit test: a descendant at that point of the screen. */
  public abstract @Nullable Widget descendantAt(Point point);

  // Actions and events

  /** The toolkit's names for its actions, by index. */
  public List<String> actionNames() {
    return raw.actionNames();
  }

  /** Whether the toolkit offers an action with one of these names. */
  public final boolean hasAction(String... names) {
    return indexOfAction(names) >= 0;
  }

  /** Runs the first of these actions that it has. Returns false if it has none, or refuses. */
  public final boolean doAction(String... names) {
    int index = indexOfAction(names);
    boolean done = index >= 0 && raw.send(AtSpiInterface.ACTION.command("DoAction", "i", index));
    if (done) {
      view.markActed();
    }
    return done;
  }

  @Override
  public abstract WidgetActions actions();

  /** How its changes become notifications. */
  public abstract EventMapper events();

  private int indexOfAction(String... names) {
    List<String> offered = actionNames().stream().map(Names::key).toList();
    return Arrays.stream(names)
        .mapToInt(name -> offered.indexOf(Names.key(name)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }
}
