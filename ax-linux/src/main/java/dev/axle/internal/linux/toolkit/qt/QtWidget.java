package dev.axle.internal.linux.toolkit.qt;

import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.pairing.WindowPairing;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardWidget;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import dev.axle.internal.linux.toolkit.base.UnlistedMenus;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.internal.linux.tree.geometry.MonitorScaling;
import dev.axle.internal.linux.tree.table.CellGrid;
import dev.axle.internal.linux.tree.text.Utf16Text;
import dev.axle.internal.linux.window.WaylandSurface;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.CellIndex;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where Qt's roles, structure and states differ from the specification. Its tables and trees are in
 * {@link QtCellGrid}.
 */
public class QtWidget extends StandardWidget {
  static final Set<AtSpiRole> VIEWS = Set.of(AtSpiRole.TABLE, AtSpiRole.TREE, AtSpiRole.LIST);
  static final Set<AtSpiRole> ITEMS =
      Set.of(
          AtSpiRole.TABLE_CELL,
          AtSpiRole.LIST_ITEM,
          AtSpiRole.TABLE_COLUMN_HEADER,
          AtSpiRole.PAGE_TAB);
  private static final Set<AtSpiRole> MENU_PARTS =
      Set.of(AtSpiRole.MENU_BAR, AtSpiRole.POPUP_MENU, AtSpiRole.MENU_ITEM);
  private static final Set<AtSpiRole> SELF_NAMED =
      Set.of(
          AtSpiRole.PUSH_BUTTON,
          AtSpiRole.CHECK_BOX,
          AtSpiRole.RADIO_BUTTON,
          AtSpiRole.LABEL,
          AtSpiRole.FRAME,
          AtSpiRole.DIALOG);
  private static final AtSpiCall<String> VERSION =
      AtSpiInterface.APPLICATION.property("Version", DbusReader::nextString);
  private static final AtSpiCall<String> LOCALE =
      AtSpiInterface.APPLICATION.method("GetLocale", DbusReader::nextString, "u", 0);

  public QtWidget(AppView view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  protected Role findRole() {
    return QtRoles.correct(this, super.findRole());
  }

  @Override
  public List<Widget> ownChildren() {
    if (!raw.ref().isRoot()) {
      return MENU_PARTS.contains(raw.role())
          ? QtMenus.withoutAbsent(this, super.ownChildren())
          : super.ownChildren();
    }
    // A closed dialog stays among the application's children; a context menu is in no list.
    List<Widget> windows = new ArrayList<>(super.ownChildren());
    windows.addAll(QtMenus.standingAlone(view));
    return view.filter(windows, window -> window.raw.is(AtSpiState.SHOWING));
  }

  /** Qt tells only the display that a dialog is modal, and not every compositor passes that on. */
  @Override
  public @Nullable Boolean claimsModal() {
    WindowInfo drawn =
        view.application().isOnWayland() && is(Role.DIALOG) && !raw.is(AtSpiState.MODAL)
            ? WindowPairing.displayWindow(this)
            : null;
    WaylandSurface surface = drawn == null ? null : drawn.surface();
    return (surface == null || surface.tellsModality()) ? super.claimsModal() : null;
  }

  @Override
  public @Nullable Widget parentWidget() {
    Widget host = QtMenus.hostOf(this);
    if (host != null) {
      return host;
    }
    // A dialog or a context menu names its owner as its parent, which does not list it.
    boolean isWindow = view.root().raw.children().contains(raw.ref()) || QtMenus.standsAlone(this);
    return isWindow ? view.root() : super.parentWidget();
  }

  @Override
  public boolean exists() {
    // A closed dialog lives on, and its items claim to show.
    if (raw.ref().isRoot() || (raw.is(AtSpiState.SHOWING) && !isItemOrView())) {
      return responds();
    }
    Widget window = responds() ? TreeWalk.topLevel(this) : null;
    return window != null && window.raw.is(AtSpiState.SHOWING) && !QtCellGrid.isCollapsedAway(this);
  }

  @Override
  public @Nullable Grid grid() {
    Grid grid = super.grid();
    return grid instanceof CellGrid ? new QtCellGrid(this) : grid;
  }

  @Override
  public String name() {
    // These two are named after their current item, whatever the developer said.
    if (raw.role() == AtSpiRole.COMBO_BOX || raw.role() == AtSpiRole.PAGE_TAB_LIST) {
      return "";
    }
    // A minimized window is named after its icon, which as a rule has no name. One without a title
    // of its own shows the application's name.
    WindowInfo window =
        raw.name().isEmpty() && isTopLevel() ? WindowPairing.displayWindow(this) : null;
    // A dialog is not known by that name, and the doctor must see that it has no title.
    return window != null && (window.isMinimized() || raw.role() != AtSpiRole.DIALOG)
        ? window.title()
        : raw.name();
  }

  @Override
  public boolean announcesTitle() {
    // A field takes its label's name, and a tab or an item its model's, without an event.
    return SELF_NAMED.contains(raw.role()) && super.announcesTitle();
  }

  @Override
  public String locale() {
    // Only the application has one.
    return view.root().raw.ask(LOCALE, "");
  }

  @Override
  public String chosenItem() {
    return raw.name();
  }

  @Override
  public WidgetText rawText() {
    return new Utf16Text(this);
  }

  @Override
  public @Nullable Rect extents() {
    HostedItem hosted = HostedItem.of(this);
    return hosted != null ? hosted.extents() : super.extents();
  }

  @Override
  public double ownScale() {
    return MonitorScaling.of(this).scale();
  }

  @Override
  public Point origin() {
    MonitorScaling scaling = MonitorScaling.of(this);
    // Qt 5 does not know the monitors that share an output.
    if (!scaling.spansMonitors()
        || !ToolkitVersion.parse(view.root().raw.ask(VERSION, "")).isAtLeast(6, 0)) {
      return scaling.origin();
    }
    // An item's place counts from the corner of the widget that draws it.
    boolean isItem = ITEMS.contains(raw.role()) || raw.role() == AtSpiRole.MENU_ITEM;
    Widget holder = isItem ? containerWidget() : null;
    return scaling.originAt(holder == null ? this : holder);
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    Widget hit = super.descendantAt(point);
    // A tree of Qt 6.8 goes on naming the cell that lay there before a row collapsed.
    if (hit != null && hit.raw.role() == AtSpiRole.TABLE_CELL && QtCellGrid.isCollapsedAway(hit)) {
      return null;
    }
    // Its hit test misses what starts on another monitor.
    return hit != null && MonitorScaling.of(this).spansMonitors() && !hit.covers(point)
        ? null
        : hit;
  }

  @Override
  public boolean isShowing() {
    HostedItem hosted = HostedItem.of(this);
    if (hosted != null) {
      return hosted.isShowing();
    }
    if (raw.ref().isRoot() || !raw.is(AtSpiState.SHOWING)) {
      return raw.ref().isRoot();
    }
    if (raw.role() == AtSpiRole.POPUP_MENU) {
      UnlistedMenus.noteOpen(this);
    }
    // Qt 5 gives a view no states, and items go by their place alone. A hidden view has no size.
    Widget holder = ITEMS.contains(raw.role()) ? containerWidget() : this;
    if (isItemOrView() && holder != null) {
      Rect size = holder.raw.extents(RemoteObject.SCREEN);
      if (size == null || size.isEmpty()) {
        return false;
      }
    }
    // What is scrolled out of view still claims to show.
    return !Clipping.isScrolledAway(this);
  }

  @Override
  public boolean isEditable() {
    // A date field never says that it is.
    boolean isDateField = raw.role() == AtSpiRole.SPIN_BUTTON && is(Role.TEXT_FIELD);
    return isDateField ? !raw.is(AtSpiState.READ_ONLY) : super.isEditable();
  }

  @Override
  public boolean isFocused() {
    // "Focused" marks the current item or tab, wherever the focus is.
    Widget holder = ITEMS.contains(raw.role()) ? containerWidget() : null;
    if (holder != null) {
      return super.isFocused() && holder.isFocused();
    }
    return super.isFocused() || (VIEWS.contains(raw.role()) && QtFocusTracker.tookFocusLast(this));
  }

  @Override
  public @Nullable Boolean selected() {
    return raw.role() == AtSpiRole.PAGE_TAB
        ? Boolean.valueOf(raw.is(AtSpiState.FOCUSED))
        : super.selected();
  }

  @Override
  public @Nullable Boolean checked() {
    // A box that is partly checked claims to be checked too.
    if (raw.is(AtSpiState.INDETERMINATE) && super.checked() != null) {
      return false;
    }
    boolean mayBeCheckable =
        switch (raw.role()) {
          case MENU_ITEM -> !reportsCheckable() && raw.childCount() == 0;
          case TABLE_CELL -> !reportsCheckable() && QtCellGrid.isInCheckColumn(this);
          default -> false;
        };
    return mayBeCheckable ? Boolean.valueOf(raw.is(AtSpiState.CHECKED)) : super.checked();
  }

  @Override
  public @Nullable Rect checkBoxFrame() {
    // A cell draws its check box at its start, and a click elsewhere only selects.
    Rect cell = frame();
    if (cell == null) {
      return null;
    }
    int width = Math.min((int) (20 * ownScale()), cell.width());
    return new Rect(
        isMirrored() ? cell.x() + cell.width() - width : cell.x(), cell.y(), width, cell.height());
  }

  @Override
  public boolean isPopUp() {
    return super.isPopUp()
        || (raw.role() == AtSpiRole.LIST && rawContainerRole() == AtSpiRole.COMBO_BOX);
  }

  @Override
  public List<String> actionNames() {
    // Only a tool button that is there to open a menu lacks "Press". It lacks "ShowMenu" too if its
    // menu is its action's, or is made at the first click, as that of KDE's hamburger is.
    List<String> names = super.actionNames();
    return names.isEmpty()
            && raw.role() == AtSpiRole.PUSH_BUTTON
            && isEnabled()
            && QtRoles.isInToolBar(this)
        ? List.of("ShowMenu")
        : names;
  }

  @Override
  public WidgetActions actions() {
    return new QtActions(this);
  }

  @Override
  public EventMapper events() {
    return new QtEvents(this);
  }

  /** Qt 6.8 says which items can be checked, and Qt 6.4 does not. */
  private boolean reportsCheckable() {
    return ToolkitVersion.parse(view.root().raw.ask(VERSION, "")).isAtLeast(6, 8);
  }

  /** Whether the columns of its table run from right to left. */
  private boolean isMirrored() {
    QtCellGrid grid = QtCellGrid.around(this);
    CellIndex place = grid == null ? null : grid.placeOf(this);
    List<Rect> frames =
        grid == null || place == null
            ? List.of()
            : view.collect(
                view.collect(List.of(0, 1), column -> grid.cell(place.row(), column)),
                Widget::frame);
    return frames.size() == 2 && frames.get(0).x() > frames.get(1).x();
  }

  private boolean isItemOrView() {
    return ITEMS.contains(raw.role()) || VIEWS.contains(raw.role());
  }
}
