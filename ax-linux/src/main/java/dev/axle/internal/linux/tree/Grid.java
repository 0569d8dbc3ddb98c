package dev.axle.internal.linux.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows and columns of a table or a list, counted from 0 and without headers. */
public interface Grid {
  int rowCount();

  int columnCount();

  /** Of a huge table, those on the screen. */
  List<? extends Part> rows();

  List<? extends Part> selectedRows();

  @Nullable Part cell(int row, int column);

  @Nullable Part header(int column);

  default String columnTitle(int column) {
    Part header = header(column);
    return header == null ? "" : header.title();
  }

  /** The indexes of its columns; of a huge table, of those on the screen. */
  default List<Integer> listedColumns() {
    return OnScreen.upTo(columnCount());
  }
}
