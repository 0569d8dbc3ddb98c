package dev.axle.internal.linux.tree.action;

import dev.axle.internal.linux.input.FieldTyping;
import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.tree.element.AtSpiElement;
import dev.axle.internal.linux.tree.element.Grid;
import dev.axle.internal.linux.tree.element.TreeWalk;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.model.CellIndex;
import dev.axle.model.Role;
import dev.axle.model.WaitTimeoutException;
import dev.axle.model.internal.text.FormattedValues;
import dev.axle.model.internal.text.Texts;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Sets a table's cell through its editor, as a user would. */
final class CellEditing {
  private static final int FIELD_DEPTH = 3;

  private CellEditing() {}

  /** The field that a cell always shows; null if it has none. */
  static @Nullable Widget fieldIn(Widget cell) {
    return TreeWalk.descendant(
                cell,
                FIELD_DEPTH,
                part -> part instanceof Widget own && own.is(Role.TEXT_FIELD) && own.isEditable())
            instanceof Widget field
        ? field
        : null;
  }

  static void setField(Widget field, String text) {
    field.actions().setText(text);
    field.await("take that text", () -> FormattedValues.shows(String.valueOf(field.value()), text));
  }

  /** No toolkit lists the editor, but it takes the focus from the table while it is open. */
  static void set(Widget cell, String text) {
    FieldTyping.checkTypable(cell, text);
    Widget table = cell.containerWidget();
    Grid grid = table == null ? null : table.grid();
    CellIndex place = grid == null ? null : grid.placeOf(cell);
    if (table == null || place == null || !cell.actions().openEditor() || isFocusElsewhere(table)) {
      throw cell.unsupported("be edited: it opened no editor, as for a read-only cell");
    }
    String label = cell.label();
    String before = String.valueOf(cell.value());
    BooleanSupplier closed = () -> table.isFocused() || !table.exists();
    FieldTyping.replaceAndConfirm(cell, text);
    BooleanSupplier taken = () -> closed.getAsBoolean() && shows(table, place, text, before);
    if (!cell.view.awaitEffect(taken, cell.view.effectDeadline())) {
      boolean open = !closed.getAsBoolean();
      if (open && RealInput.isInActiveWindow(table)) {
        RealInput.keyboard(cell).type("\\ESCAPE");
      }
      throw new WaitTimeoutException(
          "%s did not take %s within %s: %s."
              .formatted(
                  label,
                  Texts.quoteBriefly(text),
                  cell.view.effectDeadline(),
                  open
                      ? "the focus did not return from its editor"
                      : "it shows " + Texts.quoteBriefly(textAt(table, place))));
    }
  }

  /** An application may answer a click on a cell by moving the focus to some other control. */
  private static boolean isFocusElsewhere(Widget table) {
    Widget window = TreeWalk.topLevel(table);
    return window == null
        || !RealInput.isInActiveWindow(table)
        || !table
            .view
            .filter(
                TreeWalk.descendants(window, part -> !part.equals(table) && part.isShowing()),
                part -> part.isFocused() && !part.is(Role.TAB))
            .isEmpty();
  }

  /** A table that is sorted by this column moves the row. */
  private static boolean shows(Widget table, CellIndex place, String text, String before) {
    String shown = textAt(table, place);
    if (FormattedValues.shows(shown, text)) {
      return true;
    }
    Grid grid = table.grid();
    if (shown.equals(before) || grid == null) {
      return false;
    }
    List<AtSpiElement> column = table.view.collect(grid.rows(), row -> row.childAt(place.column()));
    return !table
        .view
        .filter(column, cell -> FormattedValues.shows(String.valueOf(cell.value()), text))
        .isEmpty();
  }

  private static String textAt(Widget table, CellIndex place) {
    Grid grid = table.grid();
    AtSpiElement cell = grid == null ? null : grid.cell(place.row(), place.column());
    return cell == null ? "" : String.valueOf(cell.value());
  }
}
