package dev.resight.io.table.layout;

import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Factors;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.PlainTable;
import dev.resight.io.table.time.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds a table of design variables, which may give its times as the data do. */
public final class DesignTable {
  private DesignTable() {}

  /**
   * Returns the table; one with dates or occasions in place of {@code time} gets that from the
   * data's timeline.
   */
  public static Table read(Frame frame, String name, Optional<Timeline> timeline) {
    for (int column : frame.free()) {
      if (Factors.isDeclared(frame, column)
          && frame.values(column).noneMatch(cell -> Double.isNaN(Decimals.parse(cell)))) {
        frame.warn(
            column,
            "factor-ignored",
            "Column "
                + frame.name(column)
                + " of "
                + frame.source()
                + " holds numbers, even with --factors. In a formula, write factor("
                + frame.name(column)
                + ").");
      }
    }
    Map<Integer, String> keys = new HashMap<>();
    int[] occasions =
        frame.find("time") < 0 && timeline.isPresent()
            ? timeline.get().occasionsOf(frame)
            : new int[0];
    if (occasions.length > 0) {
      List<List<String>> labels = timeline.get().spacing().labels();
      List<String> names = labels.get(0).size() > 1 ? List.of("session", "time") : List.of("time");
      for (String key : names) {
        keys.put(
            frame.derive(
                key,
                row ->
                    occasions[row] < 0 ? "" : labels.get(occasions[row]).get(names.indexOf(key))),
            key);
      }
      frame.keep(row -> occasions[row] >= 0, "as on no occasion");
    }
    return PlainTable.read(frame, name, keys);
  }
}
