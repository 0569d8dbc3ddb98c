package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.Api;
import dev.axle.internal.linux.protocol.Kind;
import dev.axle.internal.linux.protocol.Remote;
import dev.axle.internal.linux.protocol.State;
import dev.axle.internal.linux.tree.Grid;
import dev.axle.internal.linux.tree.RealInput;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Attribute;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Role;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Swing, through java-atk-wrapper. */
final class Swing extends Widget {
  private static final Map<String, Role> TITLE_BAR_BUTTONS =
      Map.of(
          "Close",
          Role.CLOSE_BUTTON,
          "Iconify",
          Role.MINIMIZE_BUTTON,
          "Maximize",
          Role.ZOOM_BUTTON,
          "Restore",
          Role.ZOOM_BUTTON);
  private static final Set<Kind> COLLECTIONS = Set.of(Kind.TABLE, Kind.LIST, Kind.TREE);
  private static final Set<Kind> FIELDS = Set.of(Kind.TEXT, Kind.PASSWORD_TEXT);
  private static final Set<ParameterizedAttribute<?, ?>> OF_STYLE =
      Set.of(
          ParameterizedAttribute.ATTRIBUTED_STRING_FOR_RANGE,
          ParameterizedAttribute.STYLE_RANGE_FOR_INDEX);
  private static final int CONTENT_DEPTH = 4;

  Swing(View view, Remote raw) {
    super(view, raw);
  }

  @Override
  public boolean copiesTreeWell() {
    // The bridge goes to the event thread for each field of each item, so a copy saves nothing.
    return false;
  }

  @Override
  protected Role findRole() {
    // A cell, an item, a node and a header have the role of whatever draws them.
    if (!raw.ref().isRoot() && COLLECTIONS.contains(containerKind())) {
      return SwingTable.isHeader(this) ? Role.SORT_BUTTON : Role.CELL;
    }
    return switch (raw.kind()) {
      case DIALOG -> roleOfDialog();
      case ALERT -> Role.GROUP;
      case HEADER -> Role.HEADING;
      case CHECK_BOX ->
          containerKind() == Kind.MENU || containerKind() == Kind.POPUP_MENU
              ? Role.CHECK_MENU_ITEM
              : Role.CHECK_BOX;
      case PUSH_BUTTON -> roleOfButton();
      default -> super.findRole();
    };
  }

  @Override
  public List<Widget> ownChildren() {
    // The nodes under a node are rows of the tree; the children of a field are pieces of its text.
    if (FIELDS.contains(raw.kind()) || COLLECTIONS.contains(containerKind())) {
      return List.of();
    }
    List<Widget> children = super.ownChildren();
    // A table lists its header itself.
    return raw.kind() == Kind.SCROLL_PANE ? SwingTable.withoutHeader(children) : children;
  }

  @Override
  public @Nullable Grid grid() {
    return switch (raw.kind()) {
      case TABLE -> new SwingTable(this);
      case LIST, TREE -> new SwingItems(this);
      default -> null;
    };
  }

  @Override
  public String name() {
    // A pop-up is named after its chosen item.
    Widget label = raw.kind() == Kind.COMBO_BOX ? labelWidget() : null;
    return label != null ? label.name() : raw.name();
  }

  @Override
  public @Nullable Widget labelWidget() {
    // Only the label knows of the relation. It nearly always comes just before what it labels.
    Widget holder = raw.is(State.FOCUSABLE) && raw.kind() != Kind.PANEL ? containerWidget() : null;
    int index = holder == null || holder.grid() != null ? -1 : raw.indexInParent();
    Widget before =
        holder != null && index > 0 ? view.widgetOrNull(holder.raw.childAt(index - 1)) : null;
    boolean labels =
        before != null
            && before.raw.kind() == Kind.LABEL
            && before.raw.relations().getOrDefault("label_for", List.of()).contains(raw.ref());
    return labels ? before : super.labelWidget();
  }

  @Override
  public @Nullable Object read(Attribute<?> attribute) {
    // The bridge tells no style, which is not the same as plain text.
    return attribute.parameterized().filter(OF_STYLE::contains).isPresent()
        ? null
        : super.read(attribute);
  }

  @Override
  public Text wording() {
    return new SwingText(this);
  }

  @Override
  public @Nullable Boolean checked() {
    return raw.kind() == Kind.CHECK_BOX ? Boolean.valueOf(raw.is(State.CHECKED)) : super.checked();
  }

  @Override
  public List<String> actionNames() {
    // A field lists some sixty editor commands, which is a round trip to the event thread each.
    return FIELDS.contains(raw.kind()) ? List.of() : super.actionNames();
  }

  @Override
  public void press() {
    // An item's action leaves its menu open.
    if (is(Role.MENU_ITEM) && isShowing()) {
      RealInput.click(this);
    } else {
      super.press();
    }
  }

  private Role roleOfDialog() {
    List<Widget> level = List.of(this);
    for (int depth = 0; depth < CONTENT_DEPTH; depth++) {
      level = view.each(level, Widget::ownChildren).stream().flatMap(List::stream).toList();
    }
    List<Kind> content = view.each(level, part -> part.raw.kind());
    if (content.contains(Kind.FILE_CHOOSER)) {
      return Role.FILE_CHOOSER;
    }
    return content.contains(Kind.ALERT) || content.contains(Kind.OPTION_PANE)
        ? Role.ALERT
        : Role.DIALOG;
  }

  /** A title bar's buttons are icons, in a pane beside the content. */
  private Role roleOfButton() {
    Role ofTitleBar = TITLE_BAR_BUTTONS.get(raw.name());
    Widget holder = ofTitleBar == null ? null : containerWidget();
    return ofTitleBar != null
            && holder != null
            && holder.containerKind() == Kind.LAYERED_PANE
            && raw.has(Api.IMAGE)
        ? ofTitleBar
        : Role.BUTTON;
  }
}
