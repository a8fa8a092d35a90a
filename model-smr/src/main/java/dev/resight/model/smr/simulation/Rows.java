package dev.resight.model.smr.simulation;

import dev.resight.api.Table;
import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table being written. */
final class Rows {
  private final String name;
  private final List<String> columns;
  private final List<String[]> rows = new ArrayList<>();

  Rows(String name, String... columns) {
    this.name = name;
    this.columns = List.of(columns);
  }

  void add(double... numbers) {
    add(Arrays.stream(numbers).mapToObj(Labels::number).toArray(String[]::new));
  }

  void add(String[] cells) {
    rows.add(cells);
  }

  Table table() {
    return Table.builder(name, columns, rows.toArray(String[][]::new)).build();
  }

  /** Returns a polygon table of a square. */
  static Table square(String name, double low, double high) {
    Rows corners = new Rows(name, "x", "y");
    corners.add(low, low);
    corners.add(high, low);
    corners.add(high, high);
    corners.add(low, high);
    return corners.table();
  }
}
