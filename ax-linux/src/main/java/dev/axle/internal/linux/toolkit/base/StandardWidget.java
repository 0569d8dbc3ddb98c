package dev.axle.internal.linux.toolkit.base;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.action.StandardActions;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.content.RoleMapper;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.event.StandardEventMapper;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.internal.linux.tree.geometry.ScreenCoordinates;
import dev.axle.internal.linux.tree.geometry.WindowOrigins;
import dev.axle.internal.linux.tree.structure.TreeNormalizer;
import dev.axle.internal.linux.tree.text.StandardText;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A widget that follows the AT-SPI specification. Each toolkit's widget class extends it. */
public class StandardWidget extends Widget {
  private static final Set<AtSpiRole> WITH_PARTS =
      Set.of(
          AtSpiRole.TABLE,
          AtSpiRole.TREE,
          AtSpiRole.TREE_TABLE,
          AtSpiRole.LIST,
          AtSpiRole.LIST_BOX,
          AtSpiRole.PAGE_TAB_LIST,
          AtSpiRole.MENU_BAR);

  public StandardWidget(AppView view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public @Nullable AtSpiElement parent() {
    return TreeNormalizer.parentOf(this);
  }

  @Override
  public int childCount() {
    return TreeNormalizer.childCount(this);
  }

  @Override
  public @Nullable AtSpiElement childAt(int index) {
    return TreeNormalizer.childAt(this, index);
  }

  @Override
  public List<AtSpiElement> listedAmong(List<AtSpiElement> candidates) {
    return TreeNormalizer.areAtTheirIndexes(this, candidates)
        ? candidates
        : super.listedAmong(candidates);
  }

  @Override
  public @Nullable Grid grid() {
    return TreeNormalizer.gridOf(this);
  }

  @Override
  public String title() {
    return WidgetValues.title(this);
  }

  @Override
  public @Nullable Object value() {
    return WidgetValues.value(this);
  }

  @Override
  public @Nullable WidgetText text() {
    return WidgetValues.hasText(this) ? rawText() : null;
  }

  @Override
  public @Nullable Boolean checked() {
    return WidgetValues.checked(this);
  }

  @Override
  public @Nullable Boolean expanded() {
    return WidgetValues.expanded(this);
  }

  /** The parts of a view or a menu are no widgets, so they are not disabled with it. */
  @Override
  protected boolean isInDisabledContainer() {
    Widget holder = containerWidget();
    // Qt 5 gives a view no states at all.
    return holder != null
        && WITH_PARTS.contains(holder.raw.role())
        && (holder.raw.is(AtSpiState.VISIBLE) || holder.raw.is(AtSpiState.SHOWING))
        && !holder.isSensitive();
  }

  @Override
  protected Role findRole() {
    return RoleMapper.of(this);
  }

  @Override
  protected Listing findChildren() {
    return TreeNormalizer.childrenOf(this);
  }

  @Override
  public AtSpiElement canonical() {
    return TreeNormalizer.canonical(this);
  }

  @Override
  public WidgetText rawText() {
    return new StandardText(this);
  }

  @Override
  public String chosenItem() {
    return ChoiceLists.chosenItem(this);
  }

  @Override
  public double ownScale() {
    return ScaleDetector.scale(view);
  }

  @Override
  public Point origin() {
    return WindowOrigins.of(this);
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    return view.widgetOrNull(
        raw.descendantAt(ScreenCoordinates.toToolkit(this, point), coordinates()));
  }

  @Override
  protected final @Nullable Rect findFrame() {
    return ScreenCoordinates.frameOf(this);
  }

  @Override
  public WidgetActions actions() {
    return new StandardActions(this);
  }

  @Override
  public EventMapper events() {
    return new StandardEventMapper(this);
  }
}
