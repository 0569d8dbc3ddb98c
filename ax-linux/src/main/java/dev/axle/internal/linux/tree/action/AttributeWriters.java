package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.input.FocusLock;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.tree.content.RoleSets;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.element.WidgetText;
import dev.axle.model.Attribute;
import dev.axle.model.Point;
import dev.axle.model.Role;
import dev.axle.model.Size;
import dev.axle.model.TextRange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Says which attributes of an element can be set, by its role, and how each is set. */
public final class AttributeWriters {
  private AttributeWriters() {}

  /** The attributes of that element that can be set, each with the code that sets it. */
  public static Map<Attribute<?>, Consumer<Object>> of(AtSpiElement element) {
    Map<Attribute<?>, Consumer<Object>> writers = new LinkedHashMap<>();
    if (element.checked() != null) {
      writers.put(Attribute.CHECKED, on -> element.actions().setChecked((Boolean) on));
      if (element.value() instanceof Boolean) {
        writers.put(Attribute.VALUE, on -> element.actions().setChecked((Boolean) on));
      }
    }
    if (element.selected() != null && !element.is(Role.MENU_ITEM)) {
      writers.put(Attribute.SELECTED, on -> SelectionActions.select(element, (Boolean) on));
    }
    if (element.expanded() != null) {
      writers.put(Attribute.EXPANDED, on -> element.actions().setExpanded((Boolean) on));
    }
    if (element.is(Role.ROW)
        || element.isAny(RoleSets.POP_UPS)
        || element.isTopLevel()
        || element.isFocusable()) {
      writers.put(Attribute.FOCUSED, on -> setFocused(element, (Boolean) on));
    }
    Grid grid = element.grid();
    if (grid != null) {
      writers.put(
          Attribute.SELECTED_ROWS,
          rows -> SelectionActions.selectRows(grid, elements((List<?>) rows)));
    }
    if (element instanceof Widget widget) {
      addValueWriters(widget, writers);
      addWindowWriters(widget, writers);
    }
    return writers;
  }

  /** Whether the writer of its value sees to it that the text has arrived. */
  public static boolean checksText(Widget widget) {
    WidgetText text = widget.text();
    return widget.actions().hasOwnEditor()
        || (widget.is(Role.CELL) && (text == null || !text.isEditable()));
  }

  private static void addValueWriters(Widget widget, Map<Attribute<?>, Consumer<Object>> writers) {
    WidgetText text = widget.text();
    if (widget.actions().hasOwnEditor()) {
      writers.put(Attribute.VALUE, value -> widget.actions().setText((String) value));
    } else if (isAdjustable(widget)) {
      writers.put(Attribute.VALUE, number -> widget.actions().setNumber((Double) number));
    } else if (widget.is(Role.POP_UP_BUTTON)
        || (widget.is(Role.COMBO_BOX) && text != null && !text.isEditable())) {
      writers.put(Attribute.VALUE, title -> widget.actions().choose((String) title));
    } else if (text != null && text.isEditable()) {
      writers.put(Attribute.VALUE, value -> widget.actions().setText((String) value));
      writers.put(Attribute.SELECTED_TEXT, value -> text.replaceSelection((String) value));
    } else if (widget.is(Role.CELL) && widget.value() instanceof String) {
      Widget field = CellEditing.fieldIn(widget);
      if (field != null) {
        writers.put(Attribute.VALUE, value -> CellEditing.setField(field, (String) value));
      } else if (widget.actions().mayOpenEditor()) {
        writers.put(
            Attribute.VALUE,
            value -> FocusLock.holding(widget, () -> CellEditing.set(widget, (String) value)));
      }
    }
    if (text != null && text.selection() != null) {
      writers.put(Attribute.SELECTED_TEXT_RANGE, range -> text.select((TextRange) range));
    }
  }

  private static void addWindowWriters(Widget window, Map<Attribute<?>, Consumer<Object>> writers) {
    if (window.isTopLevel()) {
      writers.put(Attribute.POSITION, corner -> WindowActions.move(window, (Point) corner));
      writers.put(Attribute.SIZE, size -> WindowActions.resize(window, (Size) size));
      writers.put(Attribute.MINIMIZED, on -> WindowActions.setMinimized(window, (Boolean) on));
    }
  }

  private static void setFocused(AtSpiElement element, boolean focused) {
    if (focused) {
      element.actions().focus();
    } else if (element.isFocused()) {
      throw element.unsupported("give up the focus; give it to another element");
    }
  }

  private static List<AtSpiElement> elements(List<?> items) {
    return items.stream().map(AtSpiElement.class::cast).toList();
  }

  static boolean isAdjustable(Widget widget) {
    return !widget.is(Role.PROGRESS_INDICATOR)
        && widget.isAny(RoleSets.NUMERIC)
        && (widget.valueObject() != null || widget.actions().acceptsNumbers())
        && !widget.raw.is(AtSpiState.READ_ONLY);
  }
}
