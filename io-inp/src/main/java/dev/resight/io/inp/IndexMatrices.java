package dev.resight.io.inp;

import dev.resight.api.IndexMatrix;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the parameter index matrices of a run file. */
final class IndexMatrices {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)group ?= ?(\\d{1,9}) (.{1,99}?)(?: session (\\d{1,9}))? rows ?= ?(\\d{1,9}) cols ?="
              + " ?(\\d{1,9}) (square|triang|striang)(?: (constant|time) ?= ?(\\d{1,9}))?");

  private final Lines lines;
  private final List<IndexMatrix> matrices = new ArrayList<>();
  private long cells;
  private int largest;

  IndexMatrices(Lines lines) {
    this.lines = lines;
  }

  int largest() {
    return largest;
  }

  void read(Statement statement) {
    Matcher header = HEADER.matcher(statement.text().replaceAll("\\s+", " "));
    if (!header.matches()) {
      lines.problem(
          statement,
          Source.quote(statement.text()) + " is not the heading of an index matrix.",
          "Write it as in: group=1 p rows=1 cols=6 Square;");
      return;
    }
    int rows = Integer.parseInt(header.group(4));
    int columns = Integer.parseInt(header.group(5));
    boolean square = header.group(6).equalsIgnoreCase("square");
    cells += Math.max(rows, (long) rows * columns / (square ? 1 : 2));
    if (cells > Limits.TABLE_FIELDS || matrices.size() == Limits.LEVELS) {
      throw Source.pastLimit(
          lines.place(statement),
          Limits.TABLE_FIELDS,
          "cells in the index matrices",
          "Pool occasions or groups.");
    }
    IntStream.Builder indices = IntStream.builder();
    for (int row = 0; row < rows && columns > 0; row++) {
      int start = square ? 0 : row % columns;
      if (header.group(7) != null) {
        int first = Integer.parseInt(header.group(8));
        int step = header.group(7).equalsIgnoreCase("time") ? 1 : 0;
        for (int column = start; column < columns; column++) {
          indices.add(first + step * column);
        }
      } else if (!row(statement, columns - start, indices)) {
        break;
      }
    }
    int session = header.group(3) == null ? 1 : Integer.parseInt(header.group(3));
    matrices.add(
        IndexMatrix.builder(header.group(2), indices.build().toArray())
            .group(Integer.parseInt(header.group(1)) - 1)
            .session(session - 1)
            .place(lines.place(statement))
            .build());
  }

  private boolean row(Statement header, int length, IntStream.Builder indices) {
    Statement ahead = lines.peek();
    Statement row = ahead == null || ahead.startsWithLetter() ? null : RunFile.next(lines);
    if (row == null) {
      lines.problem(
          header,
          "The matrix " + Source.quote(header.text()) + " has too few rows.",
          "Give each row, ended by a semicolon.");
      return false;
    }
    if (row.words().size() != length) {
      lines.problem(
          row,
          "The row has " + row.words().size() + " indices where " + length + " belong.",
          "Give one for each column.");
    }
    for (String word : row.words().subList(0, Math.min(length, row.words().size()))) {
      int index = Decimals.whole(word);
      if (index < 0) {
        lines.problem(
            row,
            Source.quote(word) + " is not an index.",
            "Give the number of a real parameter, from 1.");
      } else {
        indices.add(index);
      }
    }
    return true;
  }

  /** Returns the matrices, checked against the groups and the reals; 0 reals are any number. */
  List<IndexMatrix> finish(Statement estimate, int groups, int reals) {
    if (matrices.isEmpty()) {
      lines.problem(estimate, "The model has no index matrices.", "Give a whole run file.");
    }
    int limit = reals > 0 ? reals : Limits.CELLS;
    for (IndexMatrix matrix : matrices) {
      if (matrix.group() < 0 || matrix.group() >= groups || matrix.session() < 0) {
        lines.problems.add(
            matrix.place(),
            "The matrix is for group "
                + (matrix.group() + 1)
                + " of "
                + groups
                + ", session "
                + (matrix.session() + 1)
                + ".",
            "Number groups and sessions from 1.");
      }
      for (int index : matrix.indices()) {
        if (index < 1 || index > limit) {
          lines.problems.add(
              matrix.place(),
              "The matrix of " + matrix.parameter() + " holds the index " + index + ".",
              "Give a row of the design matrix, from 1 to " + limit + ".");
          break;
        }
        largest = Math.max(largest, index);
      }
    }
    return matrices;
  }
}
