package dev.axle.internal.linux.toolkit.quick;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardWidget;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.MonitorScaling;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.backend.ChildList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where the structure and the states of a Qt Quick item differ from the specification. */
final class QuickWidget extends StandardWidget {
  private static final Set<AtSpiRole> VIEWS =
      Set.of(AtSpiRole.LIST, AtSpiRole.TABLE, AtSpiRole.TREE);

  private final QuickScenes scenes;

  QuickWidget(AppView view, RemoteObject raw, QuickScenes scenes) {
    super(view, raw);
    this.scenes = scenes;
  }

  /** The items that Qt lists under it, which leaves pop-ups under the window. */
  List<QuickWidget> items() {
    if (raw.childCount() > 0 && raw.childCount() <= ChildList.MOST_LISTED) {
      scenes.addChildrenOf(raw);
    }
    return super.ownChildren().stream()
        .filter(QuickWidget.class::isInstance)
        .map(QuickWidget.class::cast)
        .toList();
  }

  /**
   * Its items, less the leftovers in a view. Qt hides a delegate that waits for reuse, but lists
   * what is in it where it was last drawn. That is known by a twin in the delegate now lying there.
   */
  List<QuickWidget> drawnItems() {
    List<QuickWidget> items = items();
    if (!VIEWS.contains(raw.role())) {
      return items;
    }
    List<QuickWidget> delegates = view.filter(items, QuickWidget::isDelegate);
    return view.filter(
        items,
        item ->
            item.isDelegate() || view.filter(delegates, each -> each.holdsTwinOf(item)).isEmpty());
  }

  boolean isDelegate() {
    return is(Role.ROW) || is(Role.CELL);
  }

  /** The object that Qt names as its parent. */
  @Nullable Widget itemParent() {
    return super.parentWidget();
  }

  /** Its rectangle in Qt's own pixels; empty if it is hidden. */
  Rect place() {
    return Objects.requireNonNullElse(raw.extents(RemoteObject.SCREEN), new Rect(0, 0, 0, 0));
  }

  boolean isWindow() {
    return raw.role() == AtSpiRole.FRAME;
  }

  @Override
  protected Role findRole() {
    Role corrected = QuickRoles.of(this);
    return corrected != null ? corrected : super.findRole();
  }

  @Override
  public List<Widget> ownChildren() {
    List<Widget> children =
        new ArrayList<>(raw.role() == AtSpiRole.LIST ? inReadingOrder() : items());
    if (isWindow()) {
      children.removeAll(view.filter(items(), item -> QuickPopups.ownerOf(item) != null));
    } else if (QuickPopups.canOwn(this)) {
      children.addAll(QuickPopups.ownedBy(this));
    }
    return children;
  }

  @Override
  public @Nullable Widget parentWidget() {
    Widget owner = QuickPopups.ownerOf(this);
    return owner != null ? owner : itemParent();
  }

  @Override
  public boolean exists() {
    // A closed window lives on, and so does a closed pop-up, without a parent.
    Widget window = responds() ? TreeWalk.topLevel(this) : null;
    return window != null && window.raw.is(AtSpiState.SHOWING);
  }

  @Override
  public @Nullable Grid grid() {
    return QuickCellGrid.fits(this) ? new QuickCellGrid(this) : super.grid();
  }

  @Override
  public String name() {
    return QuickNames.of(this);
  }

  @Override
  public @Nullable Widget labelWidget() {
    Widget related = super.labelWidget();
    return related != null ? related : QuickNames.labelOf(this);
  }

  @Override
  public String locale() {
    return view.root().locale();
  }

  @Override
  public List<Widget> innerDialogs() {
    return List.copyOf(QuickDialogs.modalOnesIn(this));
  }

  @Override
  public WidgetText rawText() {
    return new QuickText(this);
  }

  @Override
  public @Nullable RemoteObject valueObject() {
    // A stock scroll bar has a position, and reports 0 in the place of the value that it lacks.
    return is(Role.SCROLL_BAR) && !reportsRange() ? null : super.valueObject();
  }

  @Override
  public boolean makesRowsOnDemand() {
    return VIEWS.contains(raw.role());
  }

  @Override
  public boolean holdsMoreRows() {
    Predicate<QuickWidget> sticksOut =
        item ->
            item.isDelegate()
                && item.place().intersection(place()).height() < item.place().height();
    return makesRowsOnDemand() && !view.filter(items(), sticksOut).isEmpty();
  }

  @Override
  public boolean reportsRange() {
    return QuickNumbers.hasRange(raw);
  }

  @Override
  public @Nullable Boolean claimsModal() {
    return isWindow() ? Boolean.FALSE : null;
  }

  @Override
  public @Nullable Object value() {
    return is(Role.COMBO_BOX) ? chosenItem() : super.value();
  }

  @Override
  public boolean isEditable() {
    // A box that cannot be edited shows its item in a field that claims it can.
    Widget box = rawContainerRole() == AtSpiRole.COMBO_BOX ? containerWidget() : null;
    return super.isEditable() && (box == null || box.isEditable());
  }

  @Override
  public String chosenItem() {
    // Without a name from the author, a box is named after its item.
    Widget field = ChoiceLists.fieldOf(this);
    if (field != null) {
      return field.rawText().string();
    }
    List<QuickWidget> labels = view.filter(items(), item -> item.raw.role() == AtSpiRole.LABEL);
    return labels.isEmpty() ? raw.name() : labels.get(0).name();
  }

  @Override
  public double ownScale() {
    return MonitorScaling.of(this).scale();
  }

  @Override
  public Point origin() {
    MonitorScaling scaling = MonitorScaling.of(this);
    return scaling.spansMonitors() ? scaling.originAt(this) : scaling.origin();
  }

  @Override
  public boolean isShowing() {
    // What is scrolled out of view claims to show as long as it is within the window.
    return isInWindow() && !Clipping.isScrolledAway(this);
  }

  /** In a scaled window that spans monitors, Qt takes some items for being outside it. */
  boolean isInWindow() {
    return raw.is(AtSpiState.SHOWING)
        || (MonitorScaling.of(this).spansMonitors() && !Clipping.withinWindow(this).isEmpty());
  }

  @Override
  public boolean isFocusable() {
    // Every label claims it, so that a screen reader can rest there.
    return super.isFocusable() && !is(Role.STATIC_TEXT);
  }

  @Override
  public @Nullable Boolean selected() {
    if (is(Role.TAB)) {
      return raw.is(AtSpiState.SELECTED) || raw.is(AtSpiState.CHECKED);
    }
    // A delegate tells only if its author has bound the state.
    boolean tells = raw.is(AtSpiState.SELECTABLE) || raw.is(AtSpiState.SELECTED);
    return (tells && !is(Role.LINK)) ? raw.is(AtSpiState.SELECTED) : null;
  }

  @Override
  public @Nullable Boolean expanded() {
    if (is(Role.MENU_ITEM)) {
      // Nothing tells an item with a closed submenu from a plain one.
      return raw.is(AtSpiState.CHECKABLE) ? null : !QuickPopups.ownedBy(this).isEmpty();
    }
    QuickCellGrid tree = QuickCellGrid.treeOf(this);
    if (tree != null) {
      return tree.isExpanded(tree.indexOf(this));
    }
    return super.expanded();
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    return QuickHitTest.at(this, point);
  }

  @Override
  public WidgetActions actions() {
    return new QuickActions(this);
  }

  @Override
  public EventMapper events() {
    return new QuickEvents(this);
  }

  private boolean holdsTwinOf(QuickWidget other) {
    return place().contains(other.place().center()) && hasItemLike(other);
  }

  private boolean hasItemLike(QuickWidget other) {
    return !view.filter(
            items(),
            item ->
                (item.raw.role() == other.raw.role()
                        && item.place().height() == other.place().height())
                    || item.hasItemLike(other))
        .isEmpty();
  }

  /** A list holds its delegates as they were made, with the hidden ones that it keeps for reuse. */
  private List<QuickWidget> inReadingOrder() {
    if (place().isEmpty()) {
      return items();
    }
    return view.filter(drawnItems(), item -> !item.place().isEmpty() || !item.is(Role.ROW)).stream()
        .sorted(
            Comparator.comparingInt((QuickWidget item) -> item.place().y())
                .thenComparingInt(item -> item.place().x()))
        .toList();
  }
}
