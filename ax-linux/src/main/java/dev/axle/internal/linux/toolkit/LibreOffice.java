package dev.axle.internal.linux.toolkit;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.internal.linux.protocol.AtSpiState;
import dev.axle.internal.linux.protocol.ObjectRef;
import dev.axle.internal.linux.protocol.RemoteObject;
import dev.axle.internal.linux.tree.BareCells;
import dev.axle.internal.linux.tree.Edits;
import dev.axle.internal.linux.tree.Grid;
import dev.axle.internal.linux.tree.RealInput;
import dev.axle.internal.linux.tree.Text;
import dev.axle.internal.linux.tree.View;
import dev.axle.internal.linux.tree.Widget;
import dev.axle.keyboard.Keys;
import dev.axle.model.CellIndex;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** LibreOffice: its own documents inside the windows of its GTK 3 plug-in. */
final class LibreOffice extends Gtk3 {
  private static final Pattern CELL_NAME = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,8})$");
  private static final int LETTERS = 26;

  LibreOffice(View view, RemoteObject raw) {
    super(view, raw);
  }

  @Override
  public @Nullable Widget parentWidget() {
    // A document's window may name no parent, and all that is hidden in it would count as removed.
    Widget parent = super.parentWidget();
    return (parent == null && raw.kind() == AtSpiRole.FRAME && raw.is(AtSpiState.SHOWING))
        ? view.root()
        : parent;
  }

  @Override
  public @Nullable Grid grid() {
    return isSheet() ? new Sheet(this) : super.grid();
  }

  @Override
  public Text wording() {
    // Its documents count UTF-16 units.
    return raw.kind() == AtSpiRole.PARAGRAPH || isSheetCell()
        ? new Utf16Text(this)
        : super.wording();
  }

  @Override
  public @Nullable Boolean checked() {
    return isSheetCell() ? null : super.checked();
  }

  @Override
  public boolean requestSelection(boolean selected) {
    // Selection goes by a cell's index, which overflows from row 131,073 on.
    return isSheetCell() ? selected && requestFocus() : super.requestSelection(selected);
  }

  @Override
  public @Nullable Boolean selected() {
    // The cell under the cursor counts as selected only along with others.
    return isSheetCell()
        ? Boolean.valueOf(raw.is(AtSpiState.SELECTED) || isFocused())
        : super.selected();
  }

  @Override
  public boolean requestScroll() {
    // A sheet scrolls only to follow its cursor.
    return isSheetCell() ? requestFocus() : super.requestScroll();
  }

  @Override
  public void setText(String text) {
    if (!isSheetCell()) {
      super.setText(text);
      return;
    }
    // A cell reads numbers and formulas only from keys. Delete drops what it offers to complete.
    Edits.checkTypable(this, text);
    RealInput.keys(this, text.isEmpty() ? "\\DELETE" : Keys.escape(text) + "\\DELETE\\RETURN");
  }

  private boolean isSheet() {
    return raw.kind() == AtSpiRole.TABLE && containerKind() == AtSpiRole.DOCUMENT_SPREADSHEET;
  }

  private boolean isSheetCell() {
    return raw.kind() == AtSpiRole.TABLE_CELL
        && containerWidget() instanceof LibreOffice table
        && table.isSheet();
  }

  /** A sheet of Calc: 17 billion cells, of which it admits 2,147,483,647. */
  private static final class Sheet extends BareCells {
    Sheet(Widget table) {
      super(table);
    }

    @Override
    protected boolean knowsCellsByPlace() {
      // It makes a new object for each question, and ATK drops that after 15 s.
      return true;
    }

    @Override
    protected @Nullable CellIndex findPlace(Widget cell) {
      // A cell's index overflows, but it is named after its place.
      Matcher name = CELL_NAME.matcher(cell.raw.name());
      if (!name.find()) {
        return super.findPlace(cell);
      }
      int column =
          name.group(1).chars().reduce(0, (sum, letter) -> sum * LETTERS + letter - 'A' + 1);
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
}
