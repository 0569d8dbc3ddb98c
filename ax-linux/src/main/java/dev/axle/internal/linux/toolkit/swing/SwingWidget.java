package dev.axle.internal.linux.toolkit.swing;

import com.google.common.collect.Iterables;
import dev.axle.internal.jni.dbus.DbusReader;
import dev.axle.internal.linux.protocol.AtSpiCall;
import dev.axle.internal.linux.protocol.AtSpiInterface;
import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.toolkit.base.StandardWidget;
import dev.axle.internal.linux.tree.content.ChoiceLists;
import dev.axle.internal.linux.tree.element.AppView;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.EventMapper;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetActions;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.internal.linux.tree.geometry.ScaleDetector;
import dev.axle.model.Point;
import dev.axle.model.Rect;
import dev.axle.model.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the roles, structure, states and geometry of Swing's bridge differ from the specification.
 */
final class SwingWidget extends StandardWidget {
  private static final Set<AtSpiRole> COLLECTIONS =
      Set.of(AtSpiRole.TABLE, AtSpiRole.LIST, AtSpiRole.TREE);
  private static final Set<AtSpiRole> FIELDS = Set.of(AtSpiRole.TEXT, AtSpiRole.PASSWORD_TEXT);
  private static final int CONTENT_DEPTH = 4;
  private static final AtSpiCall<Double> NUMBER =
      AtSpiInterface.VALUE.property("CurrentValue", DbusReader::nextDouble);

  /** With any unit, or while it is being typed over. */
  private static final Pattern ZERO = Pattern.compile("[^\\d:]*0+([.,]0+)?[^\\d:]*|");

  SwingWidget(AppView view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  protected Role findRole() {
    // A cell, an item, a node and a header have the role of whatever draws them.
    if (!raw.ref().isRoot() && COLLECTIONS.contains(rawContainerRole())) {
      return SwingTable.isHeader(this) ? Role.SORT_BUTTON : Role.CELL;
    }
    return switch (raw.role()) {
      case DIALOG -> roleOfDialog();
      case ALERT -> Role.GROUP;
      case HEADER -> Role.HEADING;
      case CHECK_BOX ->
          rawContainerRole() == AtSpiRole.MENU || rawContainerRole() == AtSpiRole.POPUP_MENU
              ? Role.CHECK_MENU_ITEM
              : Role.CHECK_BOX;
      default -> super.findRole();
    };
  }

  @Override
  public List<Widget> ownChildren() {
    // The nodes under a node are rows of the tree; the children of a field are pieces of its text.
    if (FIELDS.contains(raw.role()) || COLLECTIONS.contains(rawContainerRole())) {
      return List.of();
    }
    List<Widget> children = super.ownChildren();
    // A table lists its header itself.
    return raw.role() == AtSpiRole.SCROLL_PANE ? SwingTable.withoutHeader(children) : children;
  }

  @Override
  public @Nullable Grid grid() {
    return switch (raw.role()) {
      case TABLE -> new SwingTable(this);
      case LIST, TREE -> new SwingItems(this);
      default -> null;
    };
  }

  @Override
  public String name() {
    if (raw.role() == AtSpiRole.TOOL_TIP && raw.name().isEmpty()) {
      return raw.description();
    }
    // A pop-up is named after its chosen item.
    Widget label = raw.role() == AtSpiRole.COMBO_BOX ? labelWidget() : null;
    return label != null ? label.name() : raw.name();
  }

  @Override
  public @Nullable Widget labelWidget() {
    // Only the label knows of the relation. It nearly always comes just before what it labels.
    Widget holder =
        raw.is(AtSpiState.FOCUSABLE) && raw.role() != AtSpiRole.PANEL ? containerWidget() : null;
    int index = holder == null || holder.grid() != null ? -1 : raw.indexInParent();
    Widget before =
        holder != null && index > 0 ? view.widgetOrNull(holder.raw.childAt(index - 1)) : null;
    boolean labels =
        before != null
            && before.raw.role() == AtSpiRole.LABEL
            && before.raw.relations().getOrDefault("label_for", List.of()).contains(raw.ref());
    return labels ? before : super.labelWidget();
  }

  @Override
  public WidgetText rawText() {
    Widget field = fieldWithoutNumber();
    return new SwingText(field != null ? field : this);
  }

  @Override
  public @Nullable RemoteObject valueObject() {
    return fieldWithoutNumber() != null ? null : super.valueObject();
  }

  @Override
  public @Nullable Object value() {
    Widget field = fieldWithoutNumber();
    return field != null ? field.value() : super.value();
  }

  @Override
  public @Nullable Boolean checked() {
    // A cell's check box has no other sign, and an open menu is "checked".
    if (raw.role() == AtSpiRole.CHECK_BOX) {
      return raw.is(AtSpiState.CHECKED);
    }
    return raw.role() == AtSpiRole.MENU ? null : super.checked();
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
    Point error = SwingPositionCorrector.error(this);
    double scale = ScaleDetector.scale(view);
    return super.origin()
        .plus((int) Math.round(error.x() * scale), (int) Math.round(error.y() * scale));
  }

  @Override
  public List<String> actionNames() {
    // A field lists some sixty editor commands, which is a round trip to the event thread each.
    return FIELDS.contains(raw.role()) ? List.of() : super.actionNames();
  }

  @Override
  public @Nullable Widget descendantAt(Point point) {
    // The bridge's hit test names objects that last no longer than the answer, so frames decide.
    List<Widget> onTop =
        switch (raw.role()) {
          case LAYERED_PANE -> ownChildren();
          case SCROLL_PANE -> SwingTable.headersIn(this);
          default -> List.of();
        };
    return Iterables.getFirst(
        view.filter(onTop, child -> child.isShowing() && child.covers(point)), null);
  }

  @Override
  public boolean isFocused() {
    // The focus stays with a list or a table, and its keys act on the selected row.
    Widget holder = is(Role.CELL) ? containerWidget() : null;
    return holder == null
        ? super.isFocused()
        : holder.isFocused()
            && Optional.ofNullable(container()).map(AtSpiElement::selected).orElse(false);
  }

  @Override
  public WidgetActions actions() {
    return new SwingActions(this);
  }

  @Override
  public EventMapper events() {
    return new SwingEvents(this);
  }

  /** The field of a spinner over dates or words, whose number the bridge gives as 0. */
  private @Nullable Widget fieldWithoutNumber() {
    Widget field = is(Role.STEPPER) && raw.ask(NUMBER, 0.0) == 0 ? ChoiceLists.fieldOf(this) : null;
    return field != null && !ZERO.matcher(field.rawText().string()).matches() ? field : null;
  }

  private Role roleOfDialog() {
    List<Widget> level = List.of(this);
    for (int depth = 0; depth < CONTENT_DEPTH; depth++) {
      level = view.each(level, Widget::ownChildren).stream().flatMap(List::stream).toList();
    }
    List<AtSpiRole> content = view.each(level, element -> element.raw.role());
    if (content.contains(AtSpiRole.FILE_CHOOSER)) {
      return Role.FILE_CHOOSER;
    }
    return content.contains(AtSpiRole.ALERT) || content.contains(AtSpiRole.OPTION_PANE)
        ? Role.ALERT
        : Role.DIALOG;
  }
}
