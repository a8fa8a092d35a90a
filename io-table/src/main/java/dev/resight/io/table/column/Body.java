package dev.resight.io.table.column;

import dev.resight.api.Problems;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.Annotations;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the rows of data in a grid: those below its header, less comments, units, totals and notes.
 */
final class Body {
  private static final Pattern NOTE =
      Pattern.compile("(?i)(\\*+ ?\\p{L}|(notes?|sources?|comments?|nb)\\b ?[:.]).*");

  final List<String> headings;
  final int[] rows;
  int size;

  private final Grid grid;
  private final Remarks remarks;

  /** The header is -1 if the headings are not from the grid. */
  Body(Grid grid, int header, List<String> headings, Annotations annotations, Remarks remarks) {
    this.grid = grid;
    this.headings = new ArrayList<>(headings);
    this.remarks = remarks;
    Problems problems = new Problems();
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
    checkWidths(header, problems);
    problems.throwIfAny();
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
      remarks.warn("row-skipped", "The row of units at " + grid.place(rows[0]) + " was not read.");
      System.arraycopy(rows, 1, rows, 0, --size);
    }
    while (size > 1 && headings.size() > 1 && isNote(rows[size - 1])) {
      remarks.note("rows", "The note at " + grid.place(rows[--size]) + " was passed over.");
    }
    if (size > 1 && Headers.isTotal(grid.filled(rows[size - 1]))) {
      remarks.warn(
          "row-skipped", "The row of totals at " + grid.place(rows[--size]) + " was not read.");
    }
  }

  /**
   * A note says that it is one, or stands alone in its row with two words more than its column has
   * above.
   */
  private boolean isNote(int row) {
    List<String> filled = grid.filled(row);
    String text = grid.separator() == ' ' ? String.join(" ", filled) : filled.get(0);
    if (NOTE.matcher(text).matches()) {
      return true;
    }
    int column = grid.width(row) - 1;
    String above = grid.cell(rows[0], column);
    boolean remark =
        column >= headings.size()
            || Names.key(headings.get(column)).matches("(note|comment|remark)s?|");
    return filled.size() == 1
        && Character.isLetter(text.charAt(0))
        && ((column > 0 && remark) || words(text) > words(above) + 1);
  }

  private static int words(String text) {
    return text.split(" +", -1).length;
  }

  private void checkWidths(int header, Problems problems) {
    if (header >= 0 && size > 1 && hasRowNames()) {
      headings.add(0, "");
    }
    // A column with values and no heading is still a column, if the header row reaches it.
    int width = header < 0 ? headings.size() : Math.max(headings.size(), grid.writtenWidth(header));
    boolean text = grid.separator() != Grid.NONE;
    List<Integer> shorter = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int row = rows[i];
      boolean isShort = text && grid.writtenWidth(row) < headings.size();
      if ((text && grid.width(row) > width) || (isShort && grid.separator() == ' ')) {
        problems.add(
            "width",
            grid.place(row),
            "The row has " + grid.width(row) + " cells for " + headings.size() + " columns.",
            "Give each column one cell, NA for a gap, and quote any cell that holds the separator,"
                + " such as a decimal comma; or name the separator with --separator.");
        continue;
      } else if (isShort) {
        shorter.add(grid.line(row));
      }
      while (headings.size() < grid.width(row)) {
        headings.add("");
      }
    }
    if (!shorter.isEmpty()) {
      remarks.warn(
          "short-row",
          "There are fewer cells than the "
              + headings.size()
              + " columns at "
              + grid.source()
              + " line "
              + Remarks.few(shorter, 3)
              + ". The last ones were taken as empty.");
    }
  }

  /** R's write.table names the rows, in a column that its header leaves out. */
  private boolean hasRowNames() {
    int previous = 0;
    for (int i = 0; i < size; i++) {
      if (grid.writtenWidth(rows[i]) != headings.size() + 1
          || grid.width(rows[i]) <= headings.size()) {
        return false;
      }
      String name = grid.cell(rows[i], 0);
      if (Decimals.whole(name) <= previous || name.startsWith("0")) {
        return false;
      }
      previous = Decimals.whole(name);
    }
    return previous <= 10 * size && grid.separator() != Grid.NONE;
  }
}
