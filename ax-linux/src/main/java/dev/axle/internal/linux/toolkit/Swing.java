package dev.axle.internal.linux.toolkit;

import com.google.common.collect.Iterables;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiSignal;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.Choices;
import dev.axle.internal.linux.tree.Edits;
import dev.axle.internal.linux.tree.Grid;
import dev.axle.internal.linux.tree.Notices;
import dev.axle.internal.linux.tree.Part;
import dev.axle.internal.linux.tree.RealInput;
import dev.axle.internal.linux.tree.Screen;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.Values;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.model.Attribute;
import dev.axle.model.NotificationKind;
import dev.axle.model.ParameterizedAttribute;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import dev.axle.model.internal.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Swing, through java-atk-wrapper. */
final class Swing extends Widget {
  private static final Set<AtSpiRole> COLLECTIONS =
      Set.of(AtSpiRole.TABLE, AtSpiRole.LIST, AtSpiRole.TREE);
  private static final Set<AtSpiRole> FIELDS = Set.of(AtSpiRole.TEXT, AtSpiRole.PASSWORD_TEXT);
  private static final Set<ParameterizedAttribute<?, ?>> OF_STYLE =
      Set.of(
          ParameterizedAttribute.ATTRIBUTED_STRING_FOR_RANGE,
          ParameterizedAttribute.STYLE_RANGE_FOR_INDEX);
  private static final int CONTENT_DEPTH = 4;
  private static final String SAFEGUARD = "DBUS_FATAL_WARNINGS=0";

  Swing(View view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public int copyTree() {
    // The bridge goes to the event thread for each field of each item, so a copy saves nothing.
    return 0;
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
          containerKind() == AtSpiRole.MENU || containerKind() == AtSpiRole.POPUP_MENU
              ? Role.CHECK_MENU_ITEM
              : Role.CHECK_BOX;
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
    return raw.kind() == AtSpiRole.SCROLL_PANE ? SwingTable.withoutHeader(children) : children;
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
    Widget label = raw.kind() == AtSpiRole.COMBO_BOX ? labelWidget() : null;
    return label != null ? label.name() : raw.name();
  }

  @Override
  public @Nullable Widget labelWidget() {
    // Only the label knows of the relation. It nearly always comes just before what it labels.
    Widget holder =
        raw.is(AtSpiState.FOCUSABLE) && raw.kind() != AtSpiRole.PANEL ? containerWidget() : null;
    int index = holder == null || holder.grid() != null ? -1 : raw.indexInParent();
    Widget before =
        holder != null && index > 0 ? view.widgetOrNull(holder.raw.childAt(index - 1)) : null;
    boolean labels =
        before != null
            && before.raw.kind() == AtSpiRole.LABEL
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
    // A cell's check box has no other sign, and an open menu is "checked".
    if (raw.kind() == AtSpiRole.CHECK_BOX) {
      return raw.is(AtSpiState.CHECKED);
    }
    return raw.kind() == AtSpiRole.MENU ? null : super.checked();
  }

  @Override
  public @Nullable Rect extents() {
    // A column's header has no height of its own.
    Rect own = super.extents();
    Widget header = SwingTable.isHeader(this) ? parentWidget() : null;
    Rect strip = header == null ? null : header.extents();
    return own == null || strip == null
        ? own
        : new Rect(own.x(), strip.y(), own.width(), strip.height());
  }

  @Override
  public @Nullable Rect measuredExtents() {
    // A window's own size mixes its content's logical pixels with its border's device pixels.
    List<Widget> rootPanes = ownChildren();
    return rootPanes.isEmpty()
        ? super.measuredExtents()
        : rootPanes.get(0).raw.extents(coordinates());
  }

  @Override
  public Point origin() {
    Point error = SwingOrigins.error(this);
    double scale = Screen.scale(view);
    return new Point((int) Math.round(error.x() * scale), (int) Math.round(error.y() * scale));
  }

  @Override
  public boolean acceptsNumbers() {
    // The bridge agrees to set a number, and does not.
    return false;
  }

  @Override
  public void setNumber(double number) {
    Widget field = is(Role.STEPPER) ? Choices.fieldOf(this) : null;
    if (field != null) {
      Edits.typeNumber(this, field, number, "\\RETURN");
      return;
    }
    double direction = Math.signum(number - number());
    for (double now = number(); (number - now) * direction > 0; now = number()) {
      if (!doAction(direction > 0 ? "increment" : "decrement") || number() == now) {
        throw unsupported("be set to " + Texts.number(number));
      }
    }
  }

  @Override
  public Set<NotificationKind> silentKinds() {
    return SwingEvents.SILENT;
  }

  @Override
  public @Nullable Object sample(NotificationKind kind) {
    return SwingEvents.sample(this, kind);
  }

  @Override
  public void hear(AtSpiSignal signal, Notices out) {
    super.hear(signal, out);
    SwingEvents.hear(this, signal, out);
  }

  @Override
  public List<String> actionNames() {
    // A field lists some sixty editor commands, which is a round trip to the event thread each.
    return FIELDS.contains(raw.kind()) ? List.of() : super.actionNames();
  }

  @Override
  public boolean acceptsText(String text) {
    // The bridge garbles what does not fit in 16 bits.
    return super.acceptsText(text) && text.codePoints().allMatch(Character::isBmpCodePoint);
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    // The bridge's hit test names objects that last no longer than the answer, so frames decide.
    List<Widget> onTop =
        switch (raw.kind()) {
          case LAYERED_PANE -> ownChildren();
          case SCROLL_PANE -> SwingTable.headersIn(this);
          default -> List.of();
        };
    return Iterables.getFirst(
        view.filter(onTop, child -> child.isShowing() && child.covers(point)), null);
  }

  @Override
  public void setText(String text) {
    if (!text.codePoints().allMatch(Character::isBmpCodePoint) && !survivesEmojiKeys()) {
      throw unsupported("be given an emoji: its bridge would abort. Start it with " + SAFEGUARD);
    }
    // A combo box knows nothing of its field's text until that is confirmed.
    if (is(Role.COMBO_BOX) && Choices.item(this, text) != null) {
      choose(text);
    } else {
      super.setText(text);
    }
  }

  @Override
  public boolean isFocused() {
    // The focus stays with a list or a table, and its keys act on the selected row.
    Widget holder = is(Role.CELL) ? containerWidget() : null;
    return holder == null
        ? super.isFocused()
        : holder.isFocused() && Optional.ofNullable(container()).map(Part::selected).orElse(false);
  }

  @Override
  public boolean requestFocus() {
    Widget holder = is(Role.CELL) ? containerWidget() : null;
    Part row = container();
    if (holder == null || row == null) {
      return super.requestFocus();
    }
    row.pick();
    return holder.requestFocus();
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

  /**
   * The bridge passes on each key as text, and libdbus aborts on half an emoji unless told not to.
   */
  private boolean survivesEmojiKeys() {
    try {
      Path environment = Path.of("/proc", String.valueOf(view.application().pid()), "environ");
      return Files.readString(environment, StandardCharsets.ISO_8859_1).contains(SAFEGUARD + "\0");
    } catch (IOException unknown) {
      return false;
    }
  }

  private double number() {
    return Objects.requireNonNullElse(Values.number(this), 0.0);
  }

  private Role roleOfDialog() {
    List<Widget> level = List.of(this);
    for (int depth = 0; depth < CONTENT_DEPTH; depth++) {
      level = view.each(level, Widget::ownChildren).stream().flatMap(List::stream).toList();
    }
    List<AtSpiRole> content = view.each(level, part -> part.raw.kind());
    if (content.contains(AtSpiRole.FILE_CHOOSER)) {
      return Role.FILE_CHOOSER;
    }
    return content.contains(AtSpiRole.ALERT) || content.contains(AtSpiRole.OPTION_PANE)
        ? Role.ALERT
        : Role.DIALOG;
  }
}
