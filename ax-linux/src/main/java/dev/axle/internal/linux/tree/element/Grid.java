package dev.axle.internal.linux.tree.element;

import dev.axle.model.CellIndex;
import dev.axle.model.internal.backend.ChildList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a table or a list, counted from 0 and without headers. */
public interface Grid {
  int rowCount();

  int columnCount();

  /** Of a huge table, those on the screen. */
  List<? extends AtSpiElement> rows();

  /** Those that are in view. */
  List<AtSpiElement> showingRows();

  List<? extends AtSpiElement> selectedRows();

  @Nullable AtSpiElement cell(int row, int column);

  /** Null for a header or a cell that has left, and in a table whose rows are objects. */
  default @Nullable CellIndex placeOf(Widget cell) {
    return null;
  }

  /** Where one of its rows is; -1 if it is none of them. */
  default int indexOf(AtSpiElement row) {
    return rows().indexOf(row);
  }

  @Nullable AtSpiElement header(int column);

  default String columnTitle(int column) {
    AtSpiElement header = header(column);
    return header == null ? "" : header.title();
  }

  /** The indexes of its columns; of a huge table, of those on the screen. */
  default List<Integer> listedColumns() {
    return Grid.indexes(columnCount());
  }

  /** The indexes from 0 to below {@code count}, but no more than can be listed. */
  static List<Integer> indexes(int count) {
    return IntStream.range(0, Math.min(count, ChildList.MOST_LISTED)).boxed().toList();
  }
}
