package dev.resight.api;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;

/** An unmodifiable row of a design matrix that stores only the cells other than 0. */
final class SparseRow extends AbstractList<String> implements RandomAccess {
  private static final String ZERO = "0";

  private final int size;
  private final int[] columns;
  private final List<String> cells = new ArrayList<>();

  static List<String> of(List<String> row) {
    return row instanceof SparseRow ? row : new SparseRow(row);
  }

  private SparseRow(List<String> row) {
    IntStream.Builder kept = IntStream.builder();
    int column = 0;
    for (String cell : row) {
      if (!cell.equals(ZERO)) {
        kept.add(column);
        cells.add(cell);
      }
      column++;
    }
    size = column;
    columns = kept.build().toArray();
  }

  @Override
  public String get(int column) {
    int found = Arrays.binarySearch(columns, Objects.checkIndex(column, size));
    return found < 0 ? ZERO : cells.get(found);
  }

  @Override
  public int size() {
    return size;
  }
}
