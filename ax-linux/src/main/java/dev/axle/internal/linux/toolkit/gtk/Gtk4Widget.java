package dev.axle.internal.linux.toolkit.gtk;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardWidget;
import dev.axle.internal.linux.toolkit.base.ToolkitVersion;
import dev.axle.internal.linux.tree.content.WidgetValues;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.Clipping;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where GTK 4's roles, structure, states and geometry differ from the specification. */
public class Gtk4Widget extends StandardWidget {
  private static final Pattern CLASS_NAME = Pattern.compile("(Gtk|Adw|Gjs_|__main__\\+)[A-Z]\\w*");

  protected final ToolkitVersion version;

  protected Gtk4Widget(AppView view, RemoteObject raw, ToolkitVersion version) {
    super(view, raw);
    this.version = version;
  }

  @Override
  protected Role findRole() {
    if (Gtk4WindowLocator.isToolTip(this)) {
      return Role.TOOL_TIP;
    }
    Role role = super.findRole();
    return switch (raw.role()) {
      // Plain entries are "text".
      case ENTRY -> Role.SEARCH_FIELD;
      case TEXT ->
          role.equals(Role.TEXT_FIELD) && Gtk4Text.isMasked(this) ? Role.SECURE_TEXT_FIELD : role;
      case DIALOG -> dialogRole();
      case PUSH_BUTTON -> Objects.requireNonNullElse(titleBarRole(), role);
      // A column view is a tree table that holds a row of fillers and a list of the other rows.
      case TREE_TABLE -> Role.TABLE;
      case LIST -> rawContainerRole() == AtSpiRole.TREE_TABLE ? Role.GROUP : role;
      case TABLE_ROW -> rawContainerRole() == AtSpiRole.TREE_TABLE ? Role.GROUP : role;
      case FILLER ->
          switch (rawContainerRole()) {
            case TABLE_ROW -> Role.SORT_BUTTON;
            // A window of a class that names no role.
            case APPLICATION ->
                raw.is(AtSpiState.MODAL) || isFileChooser() ? dialogRole() : Role.STANDARD_WINDOW;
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
    return switch (raw.role()) {
      // Its only child is the range that has its value.
      case SCROLL_BAR -> List.of();
      case MENU -> Gtk4Menus.items(this);
      case MENU_ITEM, CHECK_MENU_ITEM, RADIO_MENU_ITEM -> Gtk4Menus.childrenOf(this);
      default -> super.ownChildren();
    };
  }

  @Override
  public @Nullable Widget parentWidget() {
    Widget parent = super.parentWidget();
    // A stack lists its pages' children, and they name the page, which is no widget.
    if (parent != null
        && parent.raw.role() == AtSpiRole.PANEL
        && !parent.raw.has(AtSpiInterface.COMPONENT)) {
      parent = view.widgetOrNull(parent.raw.parent());
    }
    Widget holder = Gtk4Menus.holderOf(this);
    return holder != null ? holder : parent;
  }

  @Override
  public boolean holdsItemsDirectly() {
    return !Gtk4Menus.pageOf(this).isEmpty();
  }

  @Override
  public boolean exists() {
    // A widget leaves the bus with the tree, but a window that is only hidden does not.
    return responds()
        && (!is(Role.WINDOW)
            || view.root().ownChildren().contains(this)
            // A dialog of libadwaita lies inside its window.
            || (!isTopLevel() && Gtk4Visibility.isListed(this)));
  }

  @Override
  public String name() {
    String name = raw.name();
    if (name.isEmpty() && Gtk4Menus.isItem(this)) {
      return Gtk4Menus.nameOf(this);
    }
    // Before 4.10 a widget without a name has that of its class, and every tab is "Tab".
    if (raw.role() != AtSpiRole.LABEL && CLASS_NAME.matcher(name).matches()) {
      return "";
    }
    if (raw.role() == AtSpiRole.PAGE_TAB
        && !ownChildren().isEmpty()
        && !WidgetValues.contentText(this).isEmpty()) {
      return WidgetValues.contentText(this);
    }
    // Since 4.12 the name of a table's row joins those of all its cells.
    if (raw.role() == AtSpiRole.TABLE_ROW && isJoinedFromCells(name)) {
      // A row of headers is a group, and no row of data.
      return is(Role.ROW) ? cellNames().get(0) : "";
    }
    String plain = name.replace("_", "");
    if (!plain.equals(name) && drawsText(plain)) {
      // In 4.14 a name keeps the mark of its mnemonic.
      return plain;
    }
    // The name, with its mnemonic, and the label's text are joined: "_OK OK".
    String half = plain.substring(0, plain.length() / 2);
    Widget label = plain.equals(half + " " + half) ? labelWidget() : null;
    return label != null && name.endsWith(" " + label.raw.name()) ? label.raw.name() : name;
  }

  @Override
  public WidgetText rawText() {
    return new Gtk4Text(this, version);
  }

  @Override
  public @Nullable RemoteObject valueObject() {
    ObjectRef range =
        raw.role() == AtSpiRole.SCROLL_BAR && !raw.has(AtSpiInterface.VALUE)
            ? raw.childAt(0)
            : null;
    return range != null ? view.widget(range).valueObject() : super.valueObject();
  }

  @Override
  public @Nullable Object value() {
    return hidesItsItems() ? null : super.value();
  }

  @Override
  public String chosenItem() {
    // A drop-down has no selection. Its button holds a placeholder and then the item.
    List<AtSpiElement> labels =
        ownChildren().isEmpty()
            ? List.of()
            : TreeWalk.collect(ownChildren().get(0), Role.STATIC_TEXT, Set.of(Role.GROUP));
    List<AtSpiElement> showing = view.filter(labels, AtSpiElement::isShowing);
    AtSpiElement label = Iterables.getLast(showing.isEmpty() ? labels : showing, null);
    return label == null ? super.chosenItem() : label.title();
  }

  @Override
  public boolean isShowing() {
    if (raw.ref().isRoot() || isTopLevel()) {
      return true;
    }
    // An item stands for the page that has slid in over it.
    if (holdsItemsDirectly() && children().get(0).isShowing()) {
      return true;
    }
    return Gtk4Visibility.isMapped(this, version)
        && !Clipping.isScrolledAway(this)
        && !Gtk4WindowLocator.awaitsSurface(this);
  }

  @Override
  protected boolean isInDisabledContainer() {
    // A widget has its own sensitivity for a state, and not the one that it inherits.
    raw.wantAncestors();
    return !view.filter(
            TreeWalk.widgetAncestors(this),
            above -> !above.raw.ref().isRoot() && above.responds() && !above.isSensitive())
        .isEmpty();
  }

  @Override
  public boolean makesRowsOnDemand() {
    // A column view holds a list view.
    return actionNames().contains("list.select-all") || raw.role() == AtSpiRole.TREE_TABLE;
  }

  @Override
  public @Nullable Boolean checked() {
    if (Gtk4Menus.isItem(this)) {
      return Gtk4Menus.checked(this);
    }
    // A toggle button is a push button that is "pressed" while it is on.
    return (raw.role() == AtSpiRole.PUSH_BUTTON && raw.is(AtSpiState.PRESSED))
        ? Boolean.TRUE
        : super.checked();
  }

  @Override
  public @Nullable Boolean expanded() {
    Widget expander = expander();
    if (expander != null) {
      return expander.expanded();
    }
    // Only its button shows that a combo box is open.
    if (raw.role() == AtSpiRole.COMBO_BOX
        && TreeWalk.descendant(this, 2, element -> Boolean.TRUE.equals(element.checked()))
            != null) {
      return true;
    }
    return Gtk4Menus.opensOrIsItem(this) ? Gtk4Menus.expanded(this) : super.expanded();
  }

  @Override
  public int coordinates() {
    // There are no screen coordinates.
    return RemoteObject.WINDOW;
  }

  @Override
  public @Nullable Rect extents() {
    return Gtk4Geometry.extents(this, version);
  }

  @Override
  public Point origin() {
    return Objects.requireNonNullElse(Gtk4WindowLocator.origin(this), new Point(0, 0));
  }

  @Override
  public boolean knowsItsOrigin() {
    return Gtk4WindowLocator.origin(this) != null;
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    // Its hit test names inner widgets that are not in the tree.
    return null;
  }

  @Override
  public boolean isPopUp() {
    return Gtk4WindowLocator.hasOwnSurface(this);
  }

  @Override
  public List<String> actionNames() {
    // Every label lists the commands of a text's context menu, and fails to if it is disabled.
    return raw.role() == AtSpiRole.LABEL || raw.role() == AtSpiRole.HEADING
        ? List.of()
        : super.actionNames();
  }

  @Override
  public WidgetActions actions() {
    return new Gtk4Actions(this);
  }

  @Override
  public EventMapper events() {
    return new Gtk4Events(this, version);
  }

  /** A GtkComboBox, unlike a drop-down, has a selection, and draws its items without any text. */
  boolean hidesItsItems() {
    return is(Role.POP_UP_BUTTON) && raw.has(AtSpiInterface.SELECTION) && chosenItem().isEmpty();
  }

  /** A row of a tree holds an expander, which has the state. */
  @Nullable Widget expander() {
    return is(Role.ROW)
            && TreeWalk.descendant(
                    this,
                    2,
                    element -> element instanceof Widget box && box.raw.is(AtSpiState.EXPANDABLE))
                instanceof Widget expander
        ? expander
        : null;
  }

  /** Whether it, or the label that names it, is a label with that text. */
  private boolean drawsText(String text) {
    Widget label = raw.role() == AtSpiRole.LABEL ? this : labelWidget();
    return label != null
        && label.raw.has(AtSpiInterface.TEXT)
        && label.rawText().string().equals(text);
  }

  private boolean isJoinedFromCells(String name) {
    return !name.isEmpty() && String.join(" ", cellNames()).equals(name);
  }

  private List<String> cellNames() {
    return view.each(ownChildren(), cell -> cell.raw.name()).stream()
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private Role dialogRole() {
    if (raw.ask(Gtk4Visibility.ROLE_NAME, "").equals("alert dialog")) {
      return Role.ALERT;
    }
    return isFileChooser() ? Role.FILE_CHOOSER : Role.DIALOG;
  }

  private boolean isFileChooser() {
    List<Widget> level = List.of(this);
    for (int depth = 0; depth < 3; depth++) {
      level = view.each(level, Widget::ownChildren).stream().flatMap(List::stream).toList();
      if (!view.filter(level, child -> isFileChooserWidget(child)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Older versions name it after its class. Newer ones show it only by its actions. */
  private static boolean isFileChooserWidget(Widget widget) {
    return widget.raw.name().equals("GtkFileChooserWidget")
        || (Gtk4Boxes.isPlain(widget) && widget.actionNames().contains("item.toggle-show-hidden"));
  }

  private @Nullable Role titleBarRole() {
    Role role = Gtk3Widget.TITLE_BAR_BUTTONS.get(raw.name());
    return role != null && raw.description().endsWith(" the window") ? role : null;
  }
}
