package dev.resight.io.table.log;

import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Entries;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads how many sightings each row of a log stands for. */
final class RowCounts {
  /** The count of a tally that is missing. */
  static final int MISSING = -1;

  private static final String COUNTING = "count counts sightings n freq";

  private RowCounts() {}

  static int[] read(Frame frame, Events events) {
    int column = column(frame);
    int[] counts = new int[frame.size()];
    if (column < 0) {
      Arrays.fill(counts, 1);
      return counts;
    }
    double[] numbers = new Numbers(frame).read(column);
    IntPredicate seen = row -> events.of(row) == Event.SEEN;
    for (int row : frame.rows(row -> seen.test(row) || events.of(row).isTally())) {
      String cell = frame.cell(row, column);
      counts[row] = Entries.count(Double.isNaN(numbers[row]) ? cell : Decimals.write(numbers[row]));
      if (counts[row] < 0 && !(seen.test(row) ? cell.isEmpty() : Decimals.isGap(cell))) {
        frame.problem(
            row,
            column,
            "which is not a number of sightings.",
            "Give a whole number; or give --column count= with no name if the column is something"
                + " else.");
      }
    }
    int[] blanks =
        frame.rows(row -> seen.test(row) && counts[row] == MISSING && !events.isSpelt(row));
    int[] filled =
        IntStream.range(0, counts.length)
            .filter(seen)
            .map(row -> counts[row])
            .filter(count -> count != MISSING)
            .distinct()
            .toArray();
    // A column such as seen is ticked where the animal was; one such as count is filled in where it
    // is not 1.
    boolean ticked = filled.length > 0 && !Names.isAmong(Names.key(frame.name(column)), COUNTING);
    if (ticked) {
      Arrays.stream(blanks).forEach(row -> counts[row] = 0);
    }
    Arrays.stream(frame.rows(row -> seen.test(row) && counts[row] == MISSING))
        .forEach(row -> counts[row] = 1);
    if (blanks.length > 0 && !(ticked && Arrays.equals(filled, new int[] {1}))) {
      frame.warn(
          "count-assumed",
          "Column "
              + frame.name(column)
              + " is empty in "
              + frame.where(blanks)
              + ", read as "
              + (ticked
                  ? "not seen. If they were seen, write 1."
                  : "one sighting. If they were not seen, write 0."));
    }
    int[] missing = frame.rows(row -> events.of(row).isTally() && counts[row] == MISSING);
    if (missing.length > 0) {
      frame.warn(
          "count-missing",
          "Column "
              + frame.name(column)
              + " has a gap in "
              + frame.where(missing)
              + ", so the tally of each such occasion is missing. If the row is one animal, write"
              + " 1.");
    }
    return counts;
  }

  private static int column(Frame frame) {
    int column = frame.take(Role.COUNT);
    boolean freq =
        column < 0
            && !frame.options().columns().containsKey("count")
            && frame.candidates(Role.FREQ).stream()
                .anyMatch(other -> Names.key(frame.name(other)).equals("freq"));
    return freq ? frame.take(Role.FREQ) : column;
  }
}
