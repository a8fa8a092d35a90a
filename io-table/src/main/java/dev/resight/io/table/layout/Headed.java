package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Names the columns of a HEADED file: H: for the history, S: its frequency, RC: a loss, and COV: or
 * $COV: a covariate.
 */
final class Headed {
  private Headed() {}

  static boolean is(List<String> headings) {
    return headings.stream().anyMatch(heading -> has(heading, "H:"));
  }

  static Frame frame(Grid grid, int header, ReadOptions options, Remarks remarks) {
    long parts = grid.cells(header).stream().filter(heading -> has(heading, "H:")).count();
    List<String> names = new ArrayList<>();
    int occasion = 0;
    for (String heading : grid.cells(header)) {
      if (has(heading, "H:")) {
        names.add(parts == 1 ? "ch" : "H" + ++occasion);
      } else {
        names.add(
            has(heading, "S:")
                ? "freq"
                : has(heading, "RC:") ? "dead" : heading.replaceFirst("(?i)^\\$?COV:", ""));
      }
    }
    if (names.indexOf("freq") != names.lastIndexOf("freq")) {
      throw new InputException(
          grid.place(header),
          "There are several columns S:.",
          "Give one, and the group in a column $COV:group.");
    }
    Map<String, String> columns = new LinkedHashMap<>(options.columns());
    if (names.contains("dead")) {
      columns.putIfAbsent("dead", "dead");
    }
    return new Frame(
        grid,
        header,
        names,
        options.toBuilder().columns(columns).history(parts == 1 ? "" : "H1:H" + parts).build(),
        remarks);
  }

  private static boolean has(String heading, String prefix) {
    return heading.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
