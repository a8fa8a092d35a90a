package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;

/** Reads a column that says, with yes or no, whether the animal died on capture. */
public final class Deaths {
  private Deaths() {}

  /**
   * Returns the rows that say yes. A column with a looser name than dead must hold nothing else.
   */
  public static BitSet read(Frame frame) {
    BitSet dead = new BitSet();
    for (int column : frame.candidates(Role.DEAD)) {
      int[] odd = frame.rows(row -> !frame.isOther(row) && answer(frame.cell(row, column)) < 0);
      if (odd.length > 0
          && !frame.options().columns().containsKey("dead")
          && Role.DEAD.strength(frame.name(column)) < 2) {
        continue;
      }
      frame.take(column, "dead");
      for (int row : odd) {
        frame.problem(
            row,
            column,
            "which is neither yes nor no.",
            "Write yes or no, 1 or 0; or give --column dead= with no name if the column is"
                + " something else.");
      }
      Arrays.stream(frame.rows(row -> answer(frame.cell(row, column)) > 0)).forEach(dead::set);
    }
    return dead;
  }

  private static int answer(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "dead", "died", "d", "t", "-1" -> 1;
      case "alive", "live", "f" -> 0;
      default -> Decimals.isGap(cell) ? 0 : Entries.count(cell) > 1 ? -1 : Entries.count(cell);
    };
  }
}
