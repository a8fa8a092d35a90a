package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.HistoryList;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Headers;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Names the columns of a table of histories that has no header, as RMark's text files may not. */
final class Headless {
  private Headless() {}

  /** Returns the first column that has histories in all these rows; or -1. */
  static int historyColumn(Grid grid, List<Integer> rows) {
    for (int column = 0;
        !rows.isEmpty() && column < Math.min(2, grid.width(rows.get(0)));
        column++) {
      boolean binary = true;
      boolean even = column == 0;
      int longest = 0;
      for (int row : rows) {
        String cell = grid.cell(row, column);
        binary &= !cell.isEmpty() && cell.chars().allMatch(c -> c == '0' || c == '1' || c == '.');
        even &=
            HistoryList.isUsual(cell) && cell.length() == grid.cell(rows.get(0), column).length();
        longest = Math.max(longest, cell.length());
      }
      int at = column;
      // Counts of sightings show by a zero or a sign in front, which a tag or a year lacks.
      boolean counts =
          even
              && rows.stream().anyMatch(row -> "0+-.".indexOf(grid.cell(row, at).charAt(0)) >= 0)
              && !rows.stream().allMatch(row -> grid.cell(row, at + 1).matches("[01.]{3,}"));
      if (longest > 1 && (binary || counts)) {
        return column;
      }
    }
    return -1;
  }

  /** Returns whether the rows are nothing but ones, zeros and gaps, in two columns or more. */
  private static boolean isMatrix(Grid grid, List<Integer> rows) {
    return grid.writtenWidth(rows.get(0)) > 1
        && rows.stream()
            .flatMap(row -> grid.cells(row).stream())
            .allMatch(cell -> cell.matches("[01](\\.0)?") || Decimals.isGap(cell));
  }

  static Frame frame(Grid grid, ReadOptions options, Remarks remarks) {
    List<Integer> rows = Headers.firstRows(grid);
    if (options.history().isEmpty() && isMatrix(grid, rows)) {
      int width =
          IntStream.range(0, grid.size())
              .filter(row -> row >= rows.get(0))
              .map(grid::width)
              .max()
              .orElse(0);
      remarks.warn(
          "occasions-assumed",
          grid.source()
              + " has no header, and each of its "
              + width
              + " columns was read as an occasion. If one is something else, add a header.");
      return new Frame(
          grid,
          -1,
          IntStream.rangeClosed(1, width).mapToObj(column -> "V" + column).toList(),
          options.toBuilder().history("V1:V" + width).build(),
          remarks);
    }
    int histories =
        options.history().isEmpty() && options.columns().isEmpty() ? historyColumn(grid, rows) : -1;
    if (histories < 0) {
      List<String> headings = grid.cells(Headers.of(grid));
      Frame frame = new Frame(grid, grid.size(), headings, options, remarks);
      options.columns().values().stream().filter(name -> !name.isEmpty()).forEach(frame::require);
      throw options.history().isEmpty()
          ? Layouts.unknown(grid.source(), headings)
          : OccasionRuns.notFound(grid.source(), headings, options.history());
    }
    int width = rows.stream().mapToInt(grid::width).max().orElse(0);
    List<String> names = new ArrayList<>(histories == 1 ? List.of("id", "ch") : List.of("ch"));
    int unnamed = width - names.size() - options.covariates().size();
    int second = names.size();
    boolean counted =
        unnamed > 0 && rows.stream().allMatch(row -> grid.cell(row, second).matches("-?\\d+"));
    if (counted && unnamed == 1 && !options.covariates().contains("freq")) {
      names.add("freq");
    } else if (counted && options.covariates().isEmpty()) {
      throw new InputException(
          grid.place(rows.get(0)),
          "There is no header, and the numbers after the history may be frequencies or a"
              + " covariate.",
          "Add a header, or name the columns after the history with --covariates, calling the"
              + " frequency freq.");
    }
    names.addAll(options.covariates());
    if (!options.groups().isEmpty() || (!options.covariates().isEmpty() && names.size() != width)) {
      throw new InputException(
          grid.source(),
          "There is no header, and the options do not name the "
              + (width - second)
              + " columns after the history.",
          "Name them all with --covariates, calling any frequency freq, and choose groups with"
              + " --group-by.");
    }
    int named = names.size();
    while (names.size() < width) {
      names.add("V" + (names.size() + 1));
    }
    Frame frame = new Frame(grid, -1, names, options, remarks);
    if (named < width || names.contains("freq") != options.covariates().contains("freq")) {
      frame.warn(
          "unnamed-columns",
          "There is no header, so the columns were named "
              + String.join(", ", names)
              + ". Name those after the history with --covariates.");
    }
    return frame;
  }
}
