package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Announcing;
import dev.axle.internal.linux.tree.BareCells;
import dev.axle.internal.linux.tree.Choices;
import dev.axle.internal.linux.tree.Desk;
import dev.axle.internal.linux.tree.Edits;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.Grid;
import dev.axle.internal.linux.tree.Hearing;
import dev.axle.internal.linux.tree.Notices;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.RealInput;
import dev.axle.internal.linux.tree.Screen;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.internal.linux.window.WindowInfo;
import dev.axle.model.NotificationKind;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Qt 5 and Qt 6 widgets. What is odd about its tables and trees is in {@link QtCells}. */
final class Qt extends Widget {
  private static final Set<AtSpiRole> VIEWS =
      Set.of(AtSpiRole.TABLE, AtSpiRole.TREE, AtSpiRole.LIST);
  private static final Set<AtSpiRole> ITEMS =
      Set.of(
          AtSpiRole.TABLE_CELL,
          AtSpiRole.LIST_ITEM,
          AtSpiRole.TABLE_COLUMN_HEADER,
          AtSpiRole.PAGE_TAB);
  private static final Set<Role> CHECKABLE =
      Set.of(Role.CHECK_BOX, Role.RADIO_BUTTON, Role.TOGGLE_BUTTON);
  private static final Set<AtSpiRole> SELF_NAMED =
      Set.of(
          AtSpiRole.PUSH_BUTTON,
          AtSpiRole.CHECK_BOX,
          AtSpiRole.RADIO_BUTTON,
          AtSpiRole.LABEL,
          AtSpiRole.FRAME,
          AtSpiRole.DIALOG);
  private static final long FIRST_ID = 1L << 31;
  private static final int MOST_SCROLL_AREA_PARTS = 4;

  private static final class LastFocus {
    volatile @Nullable ObjectRef ref;
  }

  Qt(View view, RemoteObject raw) {
    super(view, raw);
  }

  /** A widget is announced when it is shown, not when it is made. */
  @Override
  public Announcing announcing() {
    return Announcing.THOSE_SHOWING;
  }

  @Override
  public void connect() {
    // There is no peer socket. Context menus, and in Qt 5 a view's focus, are known by events only.
    StrayMenus.watch(view, FIRST_ID);
    LastFocus focus = view.application().memory(LastFocus.class, LastFocus::new);
    view.application()
        .onSignal(
            signal -> {
              if (signal.is("object:state-changed", "focused") && signal.isOn()) {
                focus.ref = signal.source();
              }
            });
  }

  @Override
  public int copyTree() {
    // Its cache is always empty.
    return 0;
  }

  @Override
  public boolean reusesAddresses() {
    // Qt 5 gives the newest object's number to the next one if that has gone.
    return true;
  }

  @Override
  protected Role findRole() {
    Role role = super.findRole();
    return switch (raw.kind()) {
      // A widget of any class can be a window, and a scroll area has no role.
      case FILLER, PANEL -> {
        if (containerKind() == AtSpiRole.APPLICATION) {
          yield Role.STANDARD_WINDOW;
        }
        yield isScrollArea() ? Role.SCROLL_AREA : role;
      }
      // Every button that stays down is a check box.
      case CHECK_BOX -> containerKind() == AtSpiRole.TOOL_BAR ? Role.TOGGLE_BUTTON : role;
      case DIALOG -> isFileDialog() ? Role.FILE_CHOOSER : role;
      default -> role;
    };
  }

  @Override
  public List<Widget> ownChildren() {
    if (!raw.ref().isRoot()) {
      return super.ownChildren();
    }
    // A closed dialog stays among the application's children; a context menu is in no list.
    List<Widget> windows = new ArrayList<>(super.ownChildren());
    windows.addAll(StrayMenus.open(view));
    return view.filter(windows, window -> window.raw.is(AtSpiState.SHOWING));
  }

  @Override
  public @Nullable Widget parentWidget() {
    // A dialog or a context menu names its owner as its parent, which does not list it.
    boolean isWindow = view.root().raw.children().contains(raw.ref()) || StrayMenus.isStray(this);
    return isWindow ? view.root() : super.parentWidget();
  }

  @Override
  public boolean exists() {
    // A closed dialog lives on, and its items claim to show.
    if (raw.ref().isRoot() || (raw.is(AtSpiState.SHOWING) && !isItemOrView())) {
      return answers();
    }
    Widget window = answers() ? Family.topLevel(this) : null;
    return window != null && window.raw.is(AtSpiState.SHOWING) && !QtCells.isCollapsedAway(this);
  }

  @Override
  public @Nullable Grid grid() {
    Grid grid = super.grid();
    return grid instanceof BareCells ? new QtCells(this) : grid;
  }

  @Override
  public String name() {
    // These two are named after their current item, whatever the developer said.
    if (raw.kind() == AtSpiRole.COMBO_BOX || raw.kind() == AtSpiRole.PAGE_TAB_LIST) {
      return "";
    }
    // A minimized window is named after its icon, which as a rule has no name.
    WindowInfo window =
        raw.name().isEmpty() && Desk.isTopLevel(this) ? Desk.counterpart(this) : null;
    return window != null && window.isMinimized() ? window.title() : raw.name();
  }

  @Override
  public boolean announcesTitle() {
    // A field takes its label's name, and a tab or an item its model's, without a word.
    return SELF_NAMED.contains(raw.kind()) && super.announcesTitle();
  }

  @Override
  public String chosenItem() {
    return raw.name();
  }

  @Override
  public Text wording() {
    return new Utf16Text(this);
  }

  @Override
  public boolean isShowing() {
    if (raw.ref().isRoot() || !raw.is(AtSpiState.SHOWING)) {
      return raw.ref().isRoot();
    }
    // Qt 5 gives a view no states, and items go by their place alone. A hidden view has no size.
    Widget holder = ITEMS.contains(raw.kind()) ? containerWidget() : this;
    if (isItemOrView() && holder != null) {
      Rect size = holder.raw.extents(RemoteObject.SCREEN);
      if (size == null || size.isEmpty()) {
        return false;
      }
    }
    // What is scrolled out of view still claims to show.
    return !Screen.isScrolledAway(this);
  }

  @Override
  public boolean isFocused() {
    // "Focused" marks the current item or tab, wherever the focus is.
    Widget holder = ITEMS.contains(raw.kind()) ? containerWidget() : null;
    if (holder != null) {
      return super.isFocused() && holder.isFocused();
    }
    return super.isFocused() || (VIEWS.contains(raw.kind()) && tookFocusLast());
  }

  @Override
  public @Nullable Boolean selected() {
    return raw.kind() == AtSpiRole.PAGE_TAB
        ? Boolean.valueOf(raw.is(AtSpiState.FOCUSED))
        : super.selected();
  }

  @Override
  public @Nullable Boolean checked() {
    // Before Qt 6.5 nothing says that an item can be checked.
    if (raw.kind() == AtSpiRole.MENU_ITEM && raw.childCount() == 0) {
      return raw.is(AtSpiState.CHECKED);
    }
    if (raw.kind() == AtSpiRole.TABLE_CELL && QtCells.isInCheckColumn(this)) {
      return raw.is(AtSpiState.CHECKED);
    }
    return super.checked();
  }

  @Override
  public @Nullable Rect checkBoxFrame() {
    // A cell draws its check box at its start, and a click elsewhere only selects.
    Rect cell = frame();
    int width = (int) (20 * Screen.scale(view));
    return cell == null
        ? null
        : new Rect(cell.x(), cell.y(), Math.min(width, cell.width()), cell.height());
  }

  @Override
  public boolean isPopUp() {
    return super.isPopUp()
        || (raw.kind() == AtSpiRole.LIST && containerKind() == AtSpiRole.COMBO_BOX);
  }

  @Override
  public void press() {
    boolean clickable = view.application().hasDisplay() && isShowing();
    if (is(Role.MENU_ITEM) && raw.childCount() > 0) {
      showMenu();
    } else if (is(Role.MENU_ITEM) && !is(Role.MENU_BAR_ITEM) && clickable) {
      // "Press" would leave the menu open.
      RealInput.click(this);
      await("close its menu", () -> !raw.is(AtSpiState.SHOWING));
    } else if (isAny(CHECKABLE) && clickable) {
      clickCheckable();
    } else if (is(Role.CELL) || is(Role.ROW)) {
      // "Toggle" would toggle the selection.
      RealInput.click(this);
    } else {
      super.press();
      // "Press" holds a button down for 100 ms before it clicks, and a second press restarts that.
      view.happens(() -> !raw.is(AtSpiState.PRESSED), view.patience());
    }
  }

  @Override
  public void setChecked(boolean checked) {
    if (ITEMS.contains(raw.kind()) && raw.is(AtSpiState.CHECKED) != checked) {
      // No action checks an item, and a second click would count as a double click.
      focus();
      if (raw.is(AtSpiState.CHECKED) != checked) {
        RealInput.keys(this, " ");
      }
      await(
          checked ? "become checked" : "become unchecked",
          () -> raw.is(AtSpiState.CHECKED) == checked);
    } else {
      super.setChecked(checked);
    }
  }

  @Override
  public void choose(String title) {
    // Selecting an item does not make it the box's.
    if (!title.equals(value())) {
      Choices.chooseInOpenList(this, title);
    }
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // Accessibility selects an item without making it current, which is what applications watch.
    if (raw.kind() == AtSpiRole.PAGE_TAB) {
      return selected && doAction("Press");
    }
    return !(selected && view.application().hasDisplay()) && doAction("Toggle");
  }

  @Override
  public boolean requestFocus() {
    if (ITEMS.contains(raw.kind())) {
      RealInput.click(this);
      return true;
    }
    // A view has no "SetFocus"; a click on its current item changes least.
    if (VIEWS.contains(raw.kind())) {
      Part item = Family.descendant(this, 2, part -> Boolean.TRUE.equals(part.selected()));
      RealInput.click(item != null ? item : this);
      return true;
    }
    return super.requestFocus();
  }

  @Override
  public void step(int direction) {
    // A spin box's "Increase" goes by a tenth of its range, whatever its step.
    if (is(Role.STEPPER) && view.application().hasDisplay()) {
      Edits.stepByKey(this, direction);
    } else {
      super.step(direction);
    }
  }

  @Override
  public boolean requestScroll() {
    // There is no ScrollTo, and asking makes the application log a warning.
    return false;
  }

  @Override
  public Set<NotificationKind> silentKinds() {
    return Set.of(NotificationKind.ROW_COUNT_CHANGED, NotificationKind.ELEMENT_DESTROYED);
  }

  @Override
  public @Nullable Object sample(NotificationKind kind) {
    if (kind.equals(NotificationKind.ELEMENT_DESTROYED)) {
      return exists() ? true : null;
    }
    Grid grid = grid();
    return grid == null ? null : grid.rowCount();
  }

  @Override
  public void hear(AtSpiSignal signal, Notices out) {
    if (signal.is("object:property-change", "accessible-name") && name().isEmpty()) {
      return;
    }
    super.hear(signal, out);
    // Widgets come without a word, but they tell when they are shown and hidden.
    if (signal.is("object:state-changed", "showing") && !is(Role.MENU)) {
      if (signal.isOn()) {
        Hearing.childAdded(parent(), this, out);
      } else if (exists()) {
        out.add(NotificationKind.LAYOUT_CHANGED, parent());
      } else {
        out.add(NotificationKind.ELEMENT_DESTROYED, this);
      }
    }
  }

  /** "Toggle" changes the state without a click, which applications and their actions miss. */
  private void clickCheckable() {
    boolean before = raw.is(AtSpiState.CHECKED);
    RealInput.click(this);
    if (!(before && is(Role.RADIO_BUTTON))) {
      await(
          "change its state",
          () ->
              raw.is(AtSpiState.CHECKED) != before
                  || raw.is(AtSpiState.INDETERMINATE)
                  || !answers());
    }
  }

  private boolean tookFocusLast() {
    ObjectRef last = view.application().memory(LastFocus.class, LastFocus::new).ref;
    return last != null
        && (last.equals(raw.ref()) || raw.ref().equals(view.widget(last).raw.parent()));
  }

  private boolean isItemOrView() {
    return ITEMS.contains(raw.kind()) || VIEWS.contains(raw.kind());
  }

  /** Its viewport and the holders of its scroll bars are all fillers, and it takes the focus. */
  private boolean isScrollArea() {
    return raw.kind() == AtSpiRole.FILLER
        && raw.childCount() > 0
        && raw.childCount() <= MOST_SCROLL_AREA_PARTS
        && view.filter(ownChildren(), part -> part.raw.kind() != AtSpiRole.FILLER).isEmpty()
        && raw.is(AtSpiState.FOCUSABLE);
  }

  /** It is a plain dialog with a splitter, a name field, and boxes for the folder and the type. */
  private boolean isFileDialog() {
    List<AtSpiRole> kinds = view.each(ownChildren(), child -> child.raw.kind());
    return kinds.containsAll(List.of(AtSpiRole.SPLIT_PANE, AtSpiRole.TEXT))
        && Collections.frequency(kinds, AtSpiRole.COMBO_BOX) >= 2;
  }
}
