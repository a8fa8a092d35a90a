package dev.resight.io.table.column;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.ReadOptions;
import dev.resight.api.Warning;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Annotations;
import dev.resight.io.source.Source;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The rows of data in a grid, under their headings, with all that was found wrong so far. */
public final class Frame {
  private static final int WARNINGS = 50;

  private final Grid grid;
  private final ReadOptions options;
  private final List<String> headings;
  private final Problems problems = new Problems();
  private final List<Warning> warnings = new ArrayList<>();
  private final Annotations annotations = new Annotations();
  private final BitSet taken = new BitSet();
  private final int[] rows;
  private int size;

  /** Takes the rows below the header, which is -1 if the headings are not from the grid. */
  public Frame(Grid grid, int header, List<String> headings, ReadOptions options) {
    this.grid = grid;
    this.options = options;
    this.headings = new ArrayList<>(headings);
    rows = new int[grid.size()];
    List<String> written = header < 0 ? List.of() : grid.cells(header);
    for (int row = 0; row < grid.size(); row++) {
      if (Headers.isComment(grid, row)) {
        String comment = String.join(" ", grid.filled(row)).substring(1).strip();
        if (comment.startsWith(Annotations.PREFIX)) {
          annotations.read(comment, grid.place(row), problems);
        }
      } else if (row > header && !repeats(row, written)) {
        rows[size++] = row;
      }
    }
    if (header >= 0) {
      dropMargins();
    }
    checkWidths(header);
  }

  /** Files that were joined end to end have the header again. */
  private boolean repeats(int row, List<String> header) {
    return header.size() > 1
        && grid.width(row) == header.size()
        && header.get(header.size() - 1).equals(grid.cell(row, header.size() - 1))
        && grid.cells(row).equals(header);
  }

  private void dropMargins() {
    if (size > 1 && headings.size() > 1 && Headers.isUnits(grid.filled(rows[0]))) {
      warn("row-skipped", "The row of units at " + place(0) + " was not read.");
      System.arraycopy(rows, 1, rows, 0, --size);
    }
    if (size > 1 && Headers.isTotal(grid.filled(rows[size - 1]))) {
      warn("row-skipped", "The row of totals at " + place(size - 1) + " was not read.");
      size--;
    }
  }

  private void checkWidths(int header) {
    if (header >= 0 && size > 1 && hasRowNames()) {
      headings.add(0, "");
    }
    // A column with values and no heading is still a column, if the header row reaches it.
    int width = header < 0 ? headings.size() : Math.max(headings.size(), grid.writtenWidth(header));
    boolean told = false;
    for (int i = 0; i < size; i++) {
      int row = rows[i];
      boolean shorter = grid.writtenWidth(row) < headings.size() && grid.separator() != Grid.NONE;
      if ((grid.width(row) > width && grid.separator() != Grid.NONE)
          || (shorter && grid.separator() == ' ')) {
        problems.add(
            place(i),
            "The row has " + grid.width(row) + " cells for " + headings.size() + " columns.",
            "Give each column one cell, NA for a gap, and quote any cell that holds the separator,"
                + " such as a decimal comma.");
        continue;
      } else if (shorter && !told) {
        told = true;
        warn(
            "short-row",
            "The row at "
                + place(i)
                + " has "
                + grid.writtenWidth(row)
                + " cells for "
                + headings.size()
                + " columns. The last cells of any such row were taken as empty.");
      }
      while (headings.size() < grid.width(row)) {
        headings.add("");
      }
    }
    problems.throwIfAny();
  }

  /** R's write.table numbers the rows, in a column that its header leaves out. */
  private boolean hasRowNames() {
    int previous = 0;
    for (int i = 0; i < size; i++) {
      if (grid.writtenWidth(rows[i]) != headings.size() + 1
          || grid.width(rows[i]) <= headings.size()) {
        return false;
      }
      int number = Decimals.whole(cell(i, 0));
      if (number <= previous || cell(i, 0).startsWith("0")) {
        return false;
      }
      previous = number;
    }
    return previous <= 10 * size && grid.separator() != Grid.NONE;
  }

  /** Returns the column that plays a role, and takes it; or -1. */
  public int take(Role role) {
    List<Integer> candidates = candidates(role);
    String named = options.columns().getOrDefault(role.label(), "");
    if (!named.isEmpty()) {
      return take(require(named));
    }
    if (candidates.size() > 1) {
      throw new InputException(
          source(),
          "The columns "
              + candidates.stream().map(headings::get).limit(10).toList()
              + " could each be the "
              + role.label()
              + ".",
          "Name the right one with --column " + role.label() + "=NAME.");
    }
    return candidates.isEmpty() ? -1 : take(candidates.get(0));
  }

  /** Keeps a column from becoming a covariate, and returns it. */
  public int take(int column) {
    taken.set(column);
    return column;
  }

  /** Returns the columns that could play a role, and are not spoken for. */
  public List<Integer> candidates(Role role) {
    List<String> free = new ArrayList<>(headings);
    for (int i = 0; i < free.size(); i++) {
      if (isTaken(i)
          || annotations.covariates().containsKey(free.get(i))
          || Names.find(options.groupBy(), free.get(i)) >= 0) {
        free.set(i, "");
      }
    }
    return role.candidates(free, options);
  }

  /** Returns the column of a name that the user gave. */
  public int require(String name) {
    int column = Names.find(headings, name);
    if (column < 0) {
      throw new InputException(
          source(), "It has no column " + Source.quote(name) + ".", Labels.suggest(name, headings));
    }
    return column;
  }

  /** Returns whether a column has a role. */
  public boolean isTaken(int column) {
    return taken.get(column);
  }

  /** Returns whether a column has no values. */
  public boolean isEmpty(int column) {
    for (int row = 0; row < size; row++) {
      if (!cell(row, column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the headings as written, empty for a column without one. */
  public List<String> headings() {
    return Collections.unmodifiableList(headings);
  }

  /** Returns a column's name for formulas; one with no heading is named as R would name it. */
  public String name(int column) {
    String heading = headings.get(column);
    return heading.isEmpty()
        ? "V" + (column + 1)
        : annotations.covariates().containsKey(heading) ? heading : Names.of(heading);
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns a cell, which is empty for column -1. */
  public String cell(int row, int column) {
    return column < 0 ? "" : grid.cell(rows[row], column);
  }

  boolean isNumber(int row, int column) {
    return grid.isNumber(rows[row], column);
  }

  /** Returns a row's line. */
  public int line(int row) {
    return grid.line(rows[row]);
  }

  /** Returns a row's place, for messages. */
  public String place(int row) {
    return grid.place(rows[row]);
  }

  /** Returns the name of the file or sheet. */
  public String source() {
    return grid.source();
  }

  /** Returns the character between cells. */
  public char separator() {
    return grid.separator();
  }

  /** Returns the user's options. */
  public ReadOptions options() {
    return options;
  }

  /** Returns the file's annotations. */
  public Annotations annotations() {
    return annotations;
  }

  /** Returns the problems so far. */
  public Problems problems() {
    return problems;
  }

  /** Reports a fault in one cell; the message goes on from the column's name and the value. */
  public void problem(int row, int column, String message, String remedy) {
    problems.add(
        place(row),
        "Column " + name(column) + " holds " + Source.quote(cell(row, column)) + ", " + message,
        remedy);
  }

  /** Returns the warnings so far. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Adds a warning. Past fifty, only those with a new code are kept. */
  public void warn(String code, String message) {
    if (warnings.size() < WARNINGS
        || warnings.stream().noneMatch(warning -> warning.code().equals(code))) {
      warnings.add(Warning.of(code, message));
    }
  }
}
