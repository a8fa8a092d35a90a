package dev.resight.io.table.layout;

import dev.resight.api.ReadOptions;
import dev.resight.api.Table;
import dev.resight.api.Warning;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Factors;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Headers;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.grid.Grid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a table whose meaning is left to the data type or the engine. */
public final class PlainTable {
  private PlainTable() {}

  /** Returns a grid's rows under its header, with decimal points in numbers and gaps empty. */
  public static Table read(
      Grid grid, String name, ReadOptions options, Consumer<Warning> warnings) {
    int header = Headers.of(grid);
    Frame frame = new Frame(grid, header, grid.cells(header), options);
    if ((long) frame.size() * frame.headings().size() > Limits.TABLE_FIELDS) {
      throw Source.pastLimit(
          grid.source(),
          Limits.TABLE_FIELDS,
          "cells in the table",
          "Leave out the columns that no model uses, and rows that repeat the default.");
    }
    // R's row names, in a first column with no heading, are not data.
    int[] columns =
        IntStream.range(0, frame.headings().size())
            .filter(
                column ->
                    !frame.headings().get(column).isEmpty()
                        || (column > 0 && !frame.isEmpty(column)))
            .toArray();
    List<String> names =
        Arrays.stream(columns)
            .mapToObj(
                column ->
                    frame.headings().get(column).isEmpty()
                        ? frame.name(column)
                        : heading(frame.headings().get(column)))
            .toList();
    if (Set.copyOf(names).size() < names.size()) {
      frame
          .problems()
          .add(
              grid.place(header),
              "Two columns have the same name.",
              "Give each a name of its own.");
    }
    String[][] cells = new String[frame.size()][columns.length];
    Numbers numbers = new Numbers(frame);
    Map<String, String> shared = new HashMap<>();
    for (int c = 0; c < columns.length; c++) {
      boolean verbatim = Factors.isDeclared(frame, columns[c]);
      double[] values = verbatim ? new double[frame.size()] : numbers.read(columns[c]);
      for (int row = 0; row < cells.length; row++) {
        String cell = frame.cell(row, columns[c]);
        // A number that needs no mending keeps its spelling, since it may be a tag such as 007.
        if (!verbatim) {
          cell =
              Decimals.isGap(cell)
                  ? ""
                  : Double.isNaN(values[row]) || values[row] == Decimals.parse(cell)
                      ? cell
                      : Decimals.write(values[row]);
        }
        cells[row][c] =
            shared.size() < Limits.LEVELS ? shared.computeIfAbsent(cell, same -> same) : cell;
      }
    }
    frame.problems().throwIfAny();
    frame.warnings().forEach(warnings);
    return Table.builder(name, names, cells)
        .source(grid.source())
        .lines(IntStream.range(0, frame.size()).map(frame::line).toArray())
        .build();
  }

  /** Takes off a unit in brackets, and leaves the rest for look-ups and messages. */
  private static String heading(String written) {
    int bracket = Math.max(written.lastIndexOf('('), written.lastIndexOf('['));
    return bracket > 0 && Names.of(written).equals(Names.of(written.substring(0, bracket)))
        ? written.substring(0, bracket).strip()
        : written;
  }
}
