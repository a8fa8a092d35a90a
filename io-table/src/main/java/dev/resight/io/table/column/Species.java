package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds a column that holds several species, which would be pooled into one population. */
public final class Species {
  private Species() {}

  /** Returns the column of species; or -1. It stays free to be a covariate. */
  public static int column(Frame frame) {
    List<Integer> columns = Role.SPECIES.candidates(frame.headings(), frame.options());
    return columns.isEmpty() ? -1 : columns.get(0);
  }

  /**
   * Returns the different values of a column, whatever their case, in the rows that were selected.
   */
  public static List<String> in(Frame frame, int column) {
    Map<String, String> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int row = 0; row < frame.size() && column >= 0 && found.size() < Limits.GROUPS; row++) {
      String cell = frame.cell(row, column);
      if (!frame.isOther(row) && !Decimals.isGap(cell)) {
        found.putIfAbsent(cell, cell);
      }
    }
    return List.copyOf(found.values());
  }

  /** Warns unless the groups, or the model, tell the species apart. */
  public static void check(Frame frame) {
    int column = column(frame);
    List<String> species = in(frame, column);
    if (species.size() > 1 && !frame.isTaken(column)) {
      String name = frame.name(column);
      frame
          .remarks()
          .warnUnlessRead(
              name,
              "several-species",
              "Column "
                  + name
                  + " holds "
                  + Remarks.few(species, 5)
                  + ", which were pooled into one population. Choose one with --only '"
                  + name
                  + "="
                  + species.get(0)
                  + "', or give --per "
                  + name
                  + ".");
    }
  }
}
