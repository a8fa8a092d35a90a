package dev.resight.io.table.column;

import dev.resight.api.ReadOptions;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Builds a table whose meaning is left to the data type or the engine. */
public final class PlainTable {
  private PlainTable() {}

  /** Names the columns of a grid that could hold any table. */
  public static Frame open(Grid grid, ReadOptions options, Remarks remarks) {
    List<String> comment = Headers.inComment(grid, options);
    int header = comment.isEmpty() ? Headers.of(grid) : -1;
    return new Frame(grid, header, header < 0 ? comment : grid.cells(header), options, remarks);
  }

  /** Returns a table of which every column may be read, so that every warning counts. */
  public static Table whole(Frame frame, String name) {
    Map<Integer, String> names = new HashMap<>();
    for (int column : Covariates.usable(frame)) {
      if (!isRowNames(frame, column)) {
        names.put(frame.take(column, "read by the data type"), heading(frame, column));
      }
    }
    return read(frame, name, names);
  }

  /**
   * Returns some columns under new names, and those with no role, with decimal points in numbers
   * and gaps empty.
   */
  public static Table read(Frame frame, String name, Map<Integer, String> renamed) {
    frame.dropOthers();
    if ((long) frame.size() * frame.headings().size() > Limits.TABLE_FIELDS) {
      throw Source.pastLimit(
          frame.source(),
          Limits.TABLE_FIELDS,
          "cells in the table",
          "Leave out the columns that no model uses, and rows that repeat the default.");
    }
    Map<Integer, String> columns = new TreeMap<>(renamed);
    for (int column : Covariates.usable(frame)) {
      if (!isRowNames(frame, column)
          && Names.find(List.copyOf(renamed.values()), frame.name(column)) < 0) {
        columns.put(column, heading(frame, column));
      }
    }
    Numbers numbers = new Numbers(frame);
    List<String[]> values = new ArrayList<>();
    columns.forEach((column, heading) -> values.add(values(frame, column, heading, numbers)));
    frame.problems().throwIfAny();
    String[][] cells = new String[frame.size()][];
    Arrays.setAll(cells, row -> values.stream().map(column -> column[row]).toArray(String[]::new));
    return Table.builder(name, List.copyOf(columns.values()), cells)
        .source(frame.source())
        .lines(IntStream.range(0, frame.size()).map(frame::line).toArray())
        .build();
  }

  private static String[] values(Frame frame, int column, String heading, Numbers reader) {
    boolean verbatim = Factors.isDeclared(frame, column);
    boolean ids = Role.ID.strength(heading) == 2 || Role.TRAP.strength(heading) == 2;
    if (ids) {
      Spellings.check(frame, column);
    }
    double[] numbers = verbatim ? new double[0] : reader.read(column);
    String[] levels = Factors.read(frame, column, verbatim || ids, Limits.LEVELS);
    String[] cells = new String[frame.size()];
    for (int row = 0; row < cells.length; row++) {
      String cell = levels.length > 0 ? levels[row] : frame.cell(row, column);
      // A number that needs no mending keeps its spelling, since it may be a tag such as 007.
      cells[row] =
          verbatim
              ? cell
              : Decimals.isGap(cell)
                  ? ""
                  : Double.isNaN(numbers[row]) || numbers[row] == Decimals.parse(cell)
                      ? cell
                      : Decimals.write(numbers[row]);
    }
    return cells;
  }

  /** R's row names, in a first column with no heading, are not data. */
  private static boolean isRowNames(Frame frame, int column) {
    return column == 0 && frame.headings().get(0).isEmpty();
  }

  /** Takes off a unit in brackets, and leaves the rest for look-ups and messages. */
  private static String heading(Frame frame, int column) {
    String written = frame.headings().get(column);
    int bracket = Math.max(written.lastIndexOf('('), written.lastIndexOf('['));
    return written.isEmpty()
        ? frame.name(column)
        : bracket > 0 && Names.of(written).equals(Names.of(written.substring(0, bracket)))
            ? written.substring(0, bracket).strip()
            : written;
  }
}
