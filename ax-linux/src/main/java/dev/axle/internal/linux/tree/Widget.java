package dev.axle.internal.linux.tree;

import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.CachePrefetcher;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element that the application exposes, read and driven as AT-SPI specifies. A toolkit's class
 * extends it and overrides what that toolkit does otherwise. Methods that speak of the application
 * are called on its root.
 */
public class Widget extends Part {
  private enum Derived {
    ROLE,
    LISTING,
    FRAME
  }

  public final RemoteObject raw;
  private Address address;
  private @Nullable Part listedBy;
  private @Nullable Widget holder;

  public Widget(View view, RemoteObject raw) {
    super(view);
    this.raw = raw;
    this.address = Address.of(raw.ref());
  }

  // The application

  /** Runs once, before anything else is asked of the application. */
  public void connect() {
    view.application().link().usePeerSocket();
  }

  /**
   * Reads much of the tree in a call or two, if that is true to it and quicker than asking each
   * object. Returns how many objects it got.
   */
  public int copyTree() {
    return CachePrefetcher.load(view.scope()).items();
  }

  /** Whether listing many children costs so much that a copy should come first. */
  public boolean listsSlowly() {
    return false;
  }

  /** All objects that may have that role; empty if it takes a walk to find them. */
  public Optional<List<ObjectRef>> candidates(Role role) {
    return Optional.empty();
  }

  /** Whether a new object can get the address of one that has gone. */
  public boolean reusesAddresses() {
    return false;
  }

  /** How far its events can be relied on to repeat a search without a whole walk. */
  public Announcing announcing() {
    return Announcing.NOT_RELIABLY;
  }

  /** Why searches may find nothing in the application, with the cure. */
  public Optional<String> explainMissingTree() {
    return Optional.empty();
  }

  /** The notifications that the toolkit does not always send, so that they take a poll. */
  public Set<NotificationKind> silentKinds() {
    return Set.of();
  }

  /** Device pixels to each of the toolkit's. */
  public double scale() {
    return Screen.measuredScale(view);
  }

  // Identity and structure

  @Override
  public final Address address() {
    return address;
  }

  @Override
  public final Role role() {
    return raw.derive(Derived.ROLE, this::findRole);
  }

  protected Role findRole() {
    return Roles.of(this);
  }

  @Override
  public boolean answers() {
    return raw.kindIfPresent() != null;
  }

  @Override
  public boolean exists() {
    return answers() && !raw.is(AtSpiState.DEFUNCT) && (raw.is(AtSpiState.SHOWING) || isAttached());
  }

  /** Whether one that does not show is still in the tree. A removed widget can live on. */
  protected boolean isAttached() {
    return raw.ref().isRoot() || Family.widgetAncestors(this).contains(view.root());
  }

  /** The object that it names as its parent, whatever is made up in between. */
  public @Nullable Widget parentWidget() {
    return raw.ref().isRoot() ? null : view.widgetOrNull(raw.parent());
  }

  /** The same, without a question if this view has seen which object lists it. */
  public final @Nullable Widget containerWidget() {
    return holder != null ? holder : parentWidget();
  }

  public final AtSpiRole containerKind() {
    Widget container = containerWidget();
    return container == null ? AtSpiRole.INVALID : container.raw.kind();
  }

  @Override
  public @Nullable Part parent() {
    return Structure.parentOf(this);
  }

  @Override
  public final @Nullable Part container() {
    return listedBy != null ? listedBy : parent();
  }

  @Override
  public final Listing listing() {
    return raw.derive(Derived.LISTING, () -> Structure.adopt(this, findChildren()));
  }

  /** The children with what is made up; see {@link #ownChildren} for the rest. */
  protected Listing findChildren() {
    return Structure.childrenOf(this);
  }

  /** Whether it is a menu item whose own children are the items of its submenu, as in ATK. */
  protected boolean holdsItemsDirectly() {
    return raw.kind() == AtSpiRole.MENU && is(Role.MENU_ITEM);
  }

  /** The objects under it; none if there are too many to list. */
  public List<Widget> ownChildren() {
    int count = raw.childCount();
    return count == 0 || count > ChildList.MOST_LISTED
        ? List.of()
        : raw.children().stream().limit(ChildList.MOST_LISTED).map(view::widget).toList();
  }

  @Override
  public int childCount() {
    return Structure.childCount(this);
  }

  @Override
  public @Nullable Part childAt(int index) {
    return Structure.childAt(this, index);
  }

  @Override
  public List<Part> listedAmong(List<Part> claimants) {
    return Structure.areAtTheirIndexes(this, claimants) ? claimants : super.listedAmong(claimants);
  }

  /** The element that stands for an object which an event or a hit test has named. */
  public Part element() {
    return Structure.elementFor(this);
  }

  /** Rows and columns, for a table or a list. */
  @Override
  public @Nullable Grid grid() {
    return Structure.gridOf(this);
  }

  final void setListedBy(Part parent) {
    listedBy = parent;
    if (parent instanceof Widget widget) {
      holder = widget;
    }
  }

  final void setHolder(Widget widget) {
    holder = widget;
  }

  final void setAddress(Address byPlace) {
    address = byPlace;
  }

  // Attributes

  /** The accessible name. The title falls back on a label or on the content if this is empty. */
  public String name() {
    return raw.name();
  }

  /** A title that comes from a label or from content changes with no event from its owner. */
  public boolean announcesTitle() {
    return !raw.name().isEmpty();
  }

  @Override
  public String title() {
    return Values.title(this);
  }

  public @Nullable Widget labelWidget() {
    List<ObjectRef> labels = raw.relations().getOrDefault("labelled_by", List.of());
    return labels.isEmpty() ? null : view.widget(labels.get(0));
  }

  @Override
  public @Nullable Object value() {
    return Values.value(this);
  }

  /** Its text, if its role has any. */
  public @Nullable Text text() {
    return Values.hasText(this) ? wording() : null;
  }

  /** What its Text interface holds, whatever its role. */
  public Text wording() {
    return new Text(this);
  }

  /** The object whose Value interface holds its number. */
  public @Nullable RemoteObject numberHolder() {
    return raw.has(AtSpiInterface.VALUE) ? raw : null;
  }

  /** The title of a pop-up's chosen item. */
  public String chosenItem() {
    return Choices.chosenItem(this);
  }

  @Override
  public boolean isEnabled() {
    return raw.ref().isRoot() || raw.is(AtSpiState.SENSITIVE) || raw.is(AtSpiState.ENABLED);
  }

  @Override
  public boolean isShowing() {
    return raw.ref().isRoot() || raw.is(AtSpiState.SHOWING);
  }

  @Override
  public boolean isFocused() {
    return raw.is(AtSpiState.FOCUSED);
  }

  public boolean isEditable() {
    return raw.is(AtSpiState.EDITABLE) && !raw.is(AtSpiState.READ_ONLY);
  }

  @Override
  public @Nullable Boolean checked() {
    return Values.checked(this);
  }

  @Override
  public @Nullable Boolean selected() {
    return (raw.is(AtSpiState.SELECTABLE) || is(Role.ROW) || is(Role.TAB))
        ? raw.is(AtSpiState.SELECTED)
        : null;
  }

  @Override
  public @Nullable Boolean expanded() {
    return Values.expanded(this);
  }

  // Geometry

  @Override
  public final @Nullable Rect frame() {
    return raw.derive(Derived.FRAME, () -> Screen.frameOf(this));
  }

  /** Its rectangle in the toolkit's own pixels and {@link #coordinates}. */
  public @Nullable Rect extents() {
    return raw.extents(coordinates());
  }

  /** Device pixels to each of those that this widget counts. */
  public double ownScale() {
    return Screen.scale(view);
  }

  /**
   * For a top-level window, the rectangle that is compared with the display's to find the scale.
   */
  public @Nullable Rect measuredExtents() {
    return raw.extents(coordinates());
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
  public Point origin() {
    return new Point(0, 0);
  }

  /** The toolkit's own hit test: a descendant at that point of the screen. */
  public @Nullable Widget descendantAt(Point point) {
    return view.widgetOrNull(raw.descendantAt(Screen.toToolkit(this, point), coordinates()));
  }

  /** Whether it is drawn in a window of its own that bypasses the window manager. */
  public boolean isPopUp() {
    return is(Role.MENU);
  }

  // Acting

  /** The toolkit's names for its actions, by index. */
  public List<String> actionNames() {
    return raw.actionNames();
  }

  /** Runs the first of these actions that it has, by name. Returns false if none, or if refused. */
  public final boolean doAction(String... names) {
    return Operations.doAction(this, List.of(names));
  }

  @Override
  public void press() {
    if (!Operations.doAction(this, Operations.pressNames(this))) {
      RealInput.click(this);
    }
  }

  @Override
  public void showMenu() {
    Choices.showMenu(this);
  }

  @Override
  public boolean requestSelection(boolean selected) {
    return Choices.requestSelection(this, selected);
  }

  /** Makes a pop-up show the item with that title. */
  public void choose(String title) {
    Choices.choose(this, title);
  }

  @Override
  public void focus() {
    Edits.focus(this);
  }

  /** Asks for the focus, in a window that is active. Returns false if there is no road. */
  public boolean requestFocus() {
    return raw.send(AtSpiInterface.COMPONENT.command("GrabFocus", ""));
  }

  @Override
  public void setExpanded(boolean expanded) {
    Edits.setExpanded(this, expanded);
  }

  /** Asks the toolkit to scroll it into view. Returns false if that has no such call. */
  public boolean requestScroll() {
    return Scrolling.request(this);
  }

  /** Whether the EditableText interface would really put that text in. If not, keys do. */
  public boolean acceptsText(String text) {
    return raw.has(AtSpiInterface.EDITABLE_TEXT);
  }

  public void setText(String text) {
    Edits.setText(this, text);
  }

  /** Whether the Value interface would really take a number. */
  public boolean acceptsNumbers() {
    return numberHolder() != null;
  }

  public void setNumber(double number) {
    Edits.setNumber(this, number);
  }

  /** Moves its number one step up, or with -1 down. */
  public void step(int direction) {
    Edits.step(this, direction);
  }

  // Notifications

  /** What an event from this object means. Only reads; {@code out} tells what is wanted. */
  public void hear(AtSpiSignal signal, Notices out) {
    Hearing.hear(this, signal, out);
  }

  /**
   * For one of the {@link #silentKinds}: a value that changes when it is due; null if never. For
   * element_created, the addresses of its children.
   */
  public @Nullable Object sample(NotificationKind kind) {
    return null;
  }
}
