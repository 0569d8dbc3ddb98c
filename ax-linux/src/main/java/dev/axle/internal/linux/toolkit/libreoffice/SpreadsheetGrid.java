package dev.axle.internal.linux.toolkit.libreoffice;

import dev.axle.internal.linux.input.RealInput;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.tree.element.Widget;
import dev.axle.internal.linux.tree.table.CellGrid;
import dev.axle.model.CellIndex;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A sheet of LibreOffice Calc. It has 17 billion cells, and reports 2,147,483,647 children. */
final class SpreadsheetGrid extends CellGrid {
  private static final Pattern CELL_NAME = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,8})$");
  private static final int LETTERS = 26;

  SpreadsheetGrid(Widget table) {
    super(table);
  }

  @Override
  protected boolean knowsCellsByPlace() {
    // It makes a new object for each call, and ATK drops that after 15 s.
    return true;
  }

  @Override
  protected @Nullable CellIndex findPlace(Widget cell) {
    // A cell's index overflows, but it is named after its place.
    Matcher name = CELL_NAME.matcher(cell.raw.name());
    if (!name.find()) {
      return super.findPlace(cell);
    }
    int column = name.group(1).chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
    return new CellIndex(column - 1, Integer.parseInt(name.group(2)) - 1);
  }

  @Override
  protected @Nullable ObjectRef headerRef(int column) {
    // The letters above the columns are no objects.
    return null;
  }

  @Override
  public String columnTitle(int column) {
    String letter = Character.toString('A' + column % LETTERS);
    return column < LETTERS ? letter : columnTitle(column / LETTERS - 1) + letter;
  }

  @Override
  public boolean requestRowSelection(int row, boolean selected) {
    // AddRowSelection does nothing; Shift+Space selects the row of the cursor.
    Widget first = cell(row, 0);
    if (first != null) {
      RealInput.keys(first, selected ? "\\SHIFT+SPACE" : "\\RIGHT\\LEFT");
    }
    return first != null;
  }
}
