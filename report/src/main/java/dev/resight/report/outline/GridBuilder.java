package dev.resight.report.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds a table a column at a time, leaving out columns that would be empty. */
final class GridBuilder<T> {
  private final List<T> rows;
  private final List<Block.Column> columns = new ArrayList<>();

  GridBuilder(List<T> rows) {
    this.rows = rows;
  }

  GridBuilder<T> text(String name, Function<T, String> cell) {
    return add(name, false, cell);
  }

  GridBuilder<T> number(String name, Function<T, String> cell) {
    return add(name, true, cell);
  }

  private GridBuilder<T> add(String name, boolean numeric, Function<T, String> cell) {
    List<String> cells = new ArrayList<>();
    boolean filled = false;
    for (T row : rows) {
      String text = cell.apply(row);
      cells.add(text);
      filled |= !text.isEmpty();
    }
    if (filled) {
      columns.add(new Block.Column(name, numeric, cells));
    }
    return this;
  }

  Block.Grid build() {
    return new Block.Grid(columns);
  }
}
