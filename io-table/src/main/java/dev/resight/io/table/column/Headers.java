package dev.resight.io.table.column;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells a table's header from the titles, comments and totals around it. */
public final class Headers {
  /** How many rows are searched for the header. */
  public static final int SAMPLE = 60;

  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal");
  static final Set<String> UNITS = Set.of("g", "kg", "mg", "mm", "cm", "m", "km", "unit", "units");

  private Headers() {}

  /** Returns the first rows that are not comments. */
  public static List<Integer> firstRows(Grid grid) {
    List<Integer> rows = new ArrayList<>();
    for (int row = 0; row < grid.size() && rows.size() < SAMPLE; row++) {
      if (!isComment(grid, row)) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Returns the names of a table's columns, whatever they are; none if it has only comments. */
  public static List<String> names(Grid grid, ReadOptions options) {
    List<String> comment = inComment(grid, options);
    return !comment.isEmpty() || firstRows(grid).isEmpty() ? comment : grid.cells(of(grid));
  }

  /** Returns the header of a table whose columns could have any names: the first full row. */
  public static int of(Grid grid) {
    List<Integer> rows = firstRows(grid);
    if (rows.isEmpty()) {
      throw new InputException(
          grid.source(),
          "It holds no table.",
          "Give a row of column names, and the data below it.");
    }
    int[] filled = new int[rows.size()];
    for (int i = 0; i < filled.length; i++) {
      filled[i] = grid.filled(rows.get(i)).size();
    }
    int[] sorted = filled.clone();
    Arrays.sort(sorted);
    int usual = sorted[sorted.length / 2];
    for (int i = 0; i + 1 < filled.length; i++) {
      int row = rows.get(i);
      boolean apart = grid.line(rows.get(i + 1)) > grid.line(row) + 1;
      boolean title =
          i < 3
              && apart
              && (filled[i] == 1 || grid.separator() == ' ')
              && Double.isNaN(Decimals.parse(grid.filled(rows.get(i + 1)).get(0)));
      // Row names leave the header one short.
      boolean full =
          filled[i] >= usual
              || (filled[i] == usual - 1 && !apart && hasNumber(grid.filled(rows.get(i + 1))));
      if (full && !title) {
        return row;
      }
    }
    return rows.get(rows.size() - 1);
  }

  /**
   * Returns the names in the last comment above the data, where secr's capture and trap files have
   * their header; none if that is no such header.
   */
  public static List<String> inComment(Grid grid, ReadOptions options) {
    List<Integer> rows = firstRows(grid);
    if (rows.isEmpty() || rows.get(0) == 0 || !hasNumber(grid.filled(rows.get(0)))) {
      return List.of();
    }
    List<String> names =
        new ArrayList<>(
            List.of(
                String.join(" ", grid.filled(rows.get(0) - 1))
                    .substring(1)
                    .strip()
                    .split("[\\s,;]+", -1)));
    boolean header =
        Stream.of(List.of(Role.ID, Role.OCCASION), List.of(Role.X, Role.Y))
            .anyMatch(roles -> roles.stream().allMatch(role -> role.isAmong(names, options)));
    while (names.size() < grid.width(rows.get(0))) {
      names.add("");
    }
    return header ? names : List.of();
  }

  private static boolean hasNumber(List<String> cells) {
    return cells.stream().anyMatch(cell -> !Double.isNaN(Decimals.parse(cell)));
  }

  /** Returns whether a row is a comment. A tag such as #12, or a column named #, is not. */
  static boolean isComment(Grid grid, int row) {
    char initial = grid.initial(row);
    if (initial == '/') {
      return String.join(" ", grid.filled(row)).matches("(?s)/\\*.*\\*/");
    }
    if (initial != '#' && initial != '`') {
      return false;
    }
    List<String> filled = grid.filled(row);
    String first = filled.get(0);
    boolean word =
        first.length() > 1
            && Character.isLetter(first.charAt(1))
            && filled.size() == 1
            && !first.startsWith("#N")
            && (grid.width(Math.max(0, row - 1)) > 1
                || grid.width(Math.min(grid.size() - 1, row + 1)) > 1);
    return first.startsWith("```")
        || word
        || (first.startsWith("# ") && first.length() > 2 && !Character.isDigit(first.charAt(2)))
        || (first.equals("#") && (filled.size() == 1 || grid.separator() == ' '));
  }

  static boolean isUnits(List<String> cells) {
    for (String cell : cells) {
      boolean bracketed =
          (cell.startsWith("(") && cell.endsWith(")"))
              || (cell.startsWith("[") && cell.endsWith("]"));
      if (!bracketed && !UNITS.contains(cell) && !cell.equals("-")) {
        return false;
      }
    }
    return true;
  }

  static boolean isTotal(List<String> cells) {
    for (String cell : cells) {
      if (TOTALS.contains(Names.key(cell))) {
        return true;
      }
    }
    return false;
  }
}
