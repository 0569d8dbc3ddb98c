package dev.axle.internal.linux.toolkit;

import com.google.common.collect.Iterables;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Announcing;
import dev.axle.internal.linux.tree.Choices;
import dev.axle.internal.linux.tree.Edits;
import dev.axle.internal.linux.tree.Family;
import dev.axle.internal.linux.tree.Grid;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.RealInput;
import dev.axle.internal.linux.tree.Screen;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.Values;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.TextRange;
import dev.axle.model.internal.Deadline;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GTK 4, which speaks AT-SPI itself. */
final class Gtk4 extends Widget {
  private static final Pattern CLASS_NAME = Pattern.compile("(Gtk|Adw|Gjs_|__main__\\+)[A-Z]\\w*");

  private static final Set<Role> SILENT_VALUES =
      Set.of(Role.SLIDER, Role.PROGRESS_INDICATOR, Role.SCROLL_BAR, Role.POP_UP_BUTTON);
  private static final Set<Role> CONTAINERS =
      Set.of(
          Role.GROUP,
          Role.WINDOW,
          Role.TOOLBAR,
          Role.LIST,
          Role.TABLE,
          Role.TAB_GROUP,
          Role.SCROLL_AREA);
  private static final Set<AtSpiRole> DELAYED =
      Set.of(AtSpiRole.PUSH_BUTTON, AtSpiRole.TOGGLE_BUTTON, AtSpiRole.LINK);
  private static final AtSpiCall<String> ROLE_NAME =
      AtSpiInterface.ACCESSIBLE.method("GetRoleName", DbusReader::nextString, "");

  /** GtkButton's ACTIVATE_TIMEOUT. */
  private static final Duration BUTTON_DELAY = Duration.ofMillis(250);

  private static final int MOST_TAB_STOPS = 500;

  Gtk4(View view, RemoteObject raw) {
    super(view, raw);
  }

  /** No event tells of a new widget until a client has visited it. */
  @Override
  public Announcing announcing() {
    return Announcing.NOT_RELIABLY;
  }

  @Override
  public void connect() {
    // There is no peer socket.
  }

  @Override
  protected Role findRole() {
    Role role = super.findRole();
    return switch (raw.kind()) {
      // Plain entries are "text".
      case ENTRY -> Role.SEARCH_FIELD;
      case DIALOG -> kindOfDialog();
      case PUSH_BUTTON -> Objects.requireNonNullElse(titleBarRole(), role);
      // A column view is a tree table that holds a row of fillers and a list of the other rows.
      case TREE_TABLE -> Role.TABLE;
      case LIST -> containerKind() == AtSpiRole.TREE_TABLE ? Role.GROUP : role;
      case TABLE_ROW -> containerKind() == AtSpiRole.TREE_TABLE ? Role.GROUP : role;
      case FILLER ->
          switch (containerKind()) {
            case TABLE_ROW -> Role.SORT_BUTTON;
            // A window of a class that names no role.
            case APPLICATION ->
                raw.is(AtSpiState.MODAL) || isFileChooser() ? kindOfDialog() : Role.STANDARD_WINDOW;
            default -> role;
          };
      default -> role;
    };
  }

  @Override
  public @Nullable Grid grid() {
    return is(Role.GROUP) ? null : super.grid();
  }

  @Override
  public List<Widget> ownChildren() {
    return switch (raw.kind()) {
      // Its only child is the range that has its value.
      case SCROLL_BAR -> List.of();
      case MENU -> Gtk4Menus.items(this);
      case MENU_ITEM -> holdsItemsDirectly() ? Gtk4Menus.pageOf(this) : super.ownChildren();
      default -> super.ownChildren();
    };
  }

  @Override
  public @Nullable Widget parentWidget() {
    Widget parent = super.parentWidget();
    // A stack lists its pages' children, and they name the page, which is no widget.
    if (parent != null
        && parent.raw.kind() == AtSpiRole.PANEL
        && !parent.raw.has(AtSpiInterface.COMPONENT)) {
      parent = view.widgetOrNull(parent.raw.parent());
    }
    Widget holder = Gtk4Menus.holderOf(this);
    return holder != null ? holder : parent;
  }

  @Override
  protected boolean holdsItemsDirectly() {
    return !Gtk4Menus.pageOf(this).isEmpty();
  }

  @Override
  public boolean exists() {
    // A widget leaves the bus with the tree, but a window that is only hidden does not.
    return answers() && (!is(Role.WINDOW) || view.root().ownChildren().contains(this));
  }

  @Override
  public String name() {
    String name = raw.name();
    // Before 4.10 a widget without a name has that of its class, and every tab is "Tab".
    if (raw.kind() != AtSpiRole.LABEL && CLASS_NAME.matcher(name).matches()) {
      return "";
    }
    if (raw.kind() == AtSpiRole.PAGE_TAB && !Values.contentText(this).isEmpty()) {
      return Values.contentText(this);
    }
    // The name, with its mnemonic, and the label's text are joined: "_OK OK".
    String plain = name.replace("_", "");
    String half = plain.substring(0, plain.length() / 2);
    Widget label = plain.equals(half + " " + half) ? labelWidget() : null;
    return label != null && name.endsWith(" " + label.raw.name()) ? label.raw.name() : name;
  }

  @Override
  public Text wording() {
    return new Gtk4Text(this);
  }

  @Override
  public @Nullable RemoteObject numberHolder() {
    ObjectRef range =
        raw.kind() == AtSpiRole.SCROLL_BAR && !raw.has(AtSpiInterface.VALUE)
            ? raw.childAt(0)
            : null;
    return range != null ? view.widget(range).numberHolder() : super.numberHolder();
  }

  @Override
  public @Nullable Object value() {
    return hidesItsItems() ? null : super.value();
  }

  @Override
  public String chosenItem() {
    // A drop-down has no selection. Its button holds a placeholder and then the item.
    List<Part> labels =
        ownChildren().isEmpty()
            ? List.of()
            : Family.collect(ownChildren().get(0), Role.STATIC_TEXT, Set.of(Role.GROUP));
    List<Part> showing = view.filter(labels, Part::isShowing);
    Part label = Iterables.getLast(showing.isEmpty() ? labels : showing, null);
    return label == null ? super.chosenItem() : label.title();
  }

  @Override
  public boolean isShowing() {
    if (raw.ref().isRoot() || is(Role.WINDOW)) {
      return true;
    }
    // An item stands for the page that has slid in over it.
    if (holdsItemsDirectly() && children().get(0).isShowing()) {
      return true;
    }
    // Only windows have the state, but a widget contains a point only while it is mapped.
    Rect own = raw.extents(RemoteObject.WINDOW);
    if (own == null || own.isEmpty()) {
      return false;
    }
    AtSpiCall<Boolean> contains =
        AtSpiInterface.COMPONENT.method(
            "Contains",
            DbusReader::nextBoolean,
            "iiu",
            own.center().x(),
            own.center().y(),
            RemoteObject.WINDOW);
    return raw.ask(contains, false) && !Screen.isScrolledAway(this);
  }

  @Override
  public @Nullable Boolean checked() {
    if (Gtk4Menus.hasLeadingIcon(this)) {
      return raw.is(AtSpiState.CHECKED);
    }
    // A toggle button is a push button that is "pressed" while it is on.
    return (raw.kind() == AtSpiRole.PUSH_BUTTON && raw.is(AtSpiState.PRESSED))
        ? Boolean.TRUE
        : super.checked();
  }

  @Override
  public @Nullable Boolean expanded() {
    Widget expander = expander();
    if (expander != null) {
      return expander.expanded();
    }
    // Only its button tells that a combo box is open.
    if (raw.kind() == AtSpiRole.COMBO_BOX
        && Family.descendant(this, 2, part -> Boolean.TRUE.equals(part.checked())) != null) {
      return true;
    }
    // A closed menu is not in the tree.
    Boolean expanded = super.expanded();
    return (expanded == null && (is(Role.MENU_BAR_ITEM) || Gtk4Menus.hasArrow(this)))
        ? Boolean.FALSE
        : expanded;
  }

  @Override
  public int coordinates() {
    // There are no screen coordinates.
    return RemoteObject.WINDOW;
  }

  @Override
  public Point origin() {
    return Gtk4Surfaces.origin(this);
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    // Its hit test names inner widgets that are not in the tree.
    return null;
  }

  @Override
  public boolean isPopUp() {
    return Gtk4Surfaces.isPopOver(this);
  }

  @Override
  public List<String> actionNames() {
    // Every label lists the commands of a text's context menu, and fails to if it is disabled.
    return raw.kind() == AtSpiRole.LABEL || raw.kind() == AtSpiRole.HEADING
        ? List.of()
        : super.actionNames();
  }

  @Override
  public void press() {
    if (!DELAYED.contains(raw.kind())) {
      super.press();
    } else if (doAction("click")) {
      // A button clicks after a fixed delay, drops presses until then, and shows nothing of it.
      view.happens(() -> false, Deadline.after(BUTTON_DELAY));
      view.application().link().catchUp();
    } else {
      RealInput.click(this);
    }
  }

  @Override
  public void setExpanded(boolean expanded) {
    Widget expander = expander();
    if (expander == null) {
      super.setExpanded(expanded);
    } else if (expander.doAction(expanded ? "listitem.expand" : "listitem.collapse")) {
      await(expanded ? "expand" : "collapse", () -> Objects.equals(expanded(), expanded));
    } else {
      throw unsupported(expanded ? "expand" : "collapse");
    }
  }

  @Override
  public void choose(String title) {
    if (hidesItsItems()) {
      throw unsupported("be chosen from by title: it exposes none. Use the arrow keys");
    }
    if (!title.equals(value())) {
      Choices.chooseInOpenList(this, title);
    }
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // A list view selects by place in its model, and has widgets for only a part of that.
    Widget list = containerWidget();
    boolean recycles = list != null && list.actionNames().contains("list.select-all");
    return !(recycles && view.application().hasDisplay()) && super.requestSelection(selected);
  }

  @Override
  public boolean requestFocus() {
    // GrabFocus is refused. A click would operate most controls, but Control+Tab only moves on.
    if (is(Role.ROW) || is(Role.TEXT_FIELD) || is(Role.TEXT_AREA)) {
      clickKeepingSelection();
      return true;
    }
    for (int stop = 0; stop < MOST_TAB_STOPS && !Edits.hasFocusWithin(this); stop++) {
      RealInput.keyboard(this).type("\\CTRL+TAB");
      view.scope().forget();
    }
    return Edits.hasFocusWithin(this);
  }

  @Override
  public boolean requestScroll() {
    return false;
  }

  @Override
  public Set<NotificationKind> silentKinds() {
    return Set.of(
        NotificationKind.VALUE_CHANGED,
        NotificationKind.ROW_COUNT_CHANGED,
        NotificationKind.ELEMENT_CREATED,
        NotificationKind.LAYOUT_CHANGED);
  }

  @Override
  public @Nullable Object sample(NotificationKind kind) {
    // Before 4.10 a number changes without a word, and a drop-down always does.
    if (kind.equals(NotificationKind.VALUE_CHANGED)) {
      return isAny(SILENT_VALUES) ? value() : null;
    }
    // A new widget is not announced until a client has asked for it.
    if (kind.equals(NotificationKind.ROW_COUNT_CHANGED)) {
      return read(Attribute.ROW_COUNT);
    }
    return isAny(CONTAINERS) ? children().stream().map(Part::address).toList() : null;
  }

  /** A GtkComboBox, unlike a drop-down, has a selection, and draws its items without any text. */
  private boolean hidesItsItems() {
    return is(Role.POP_UP_BUTTON) && raw.has(AtSpiInterface.SELECTION) && chosenItem().isEmpty();
  }

  private void clickKeepingSelection() {
    Text text = text();
    TextRange before = text == null ? null : text.selection();
    RealInput.click(this);
    await("take the focus", () -> Edits.hasFocusWithin(this));
    if (text != null && before != null && !before.equals(text.selection())) {
      text.select(before);
    }
  }

  /** A row of a tree holds an expander, which has the state. */
  private @Nullable Widget expander() {
    return is(Role.ROW)
            && Family.descendant(
                    this,
                    2,
                    part -> part instanceof Widget box && box.raw.is(AtSpiState.EXPANDABLE))
                instanceof Widget expander
        ? expander
        : null;
  }

  private Role kindOfDialog() {
    if (raw.ask(ROLE_NAME, "").equals("alert dialog")) {
      return Role.ALERT;
    }
    return isFileChooser() ? Role.FILE_CHOOSER : Role.DIALOG;
  }

  private boolean isFileChooser() {
    List<Widget> level = List.of(this);
    for (int depth = 0; depth < 3; depth++) {
      level = view.each(level, Widget::ownChildren).stream().flatMap(List::stream).toList();
      if (!view.filter(level, child -> child.raw.name().equals("GtkFileChooserWidget")).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Role titleBarRole() {
    Role role = Gtk3.TITLE_BAR_BUTTONS.get(raw.name());
    return role != null && raw.description().endsWith(" the window") ? role : null;
  }
}
