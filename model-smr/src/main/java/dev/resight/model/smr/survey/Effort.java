package dev.resight.model.smr.survey;

import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The effort at each trap on each occasion. */
final class Effort {
  private final Map<List<Integer>, Double> listed = new HashMap<>();
  private final double unlisted;
  private boolean sound = true;
  private int occasions;

  /**
   * Rows that are left out are zeros, unless the table holds nothing but zeros: it then lists the
   * times that traps were shut.
   */
  Effort(Optional<Sheet> table, Roster traps) {
    table.ifPresent(sheet -> read(sheet, traps));
    unlisted = sound && listed.values().stream().anyMatch(effort -> effort > 0) ? 0 : 1;
  }

  private void read(Sheet sheet, Roster traps) {
    if (!sheet.require("trap", "occasion", "effort")) {
      return;
    }
    for (int row = 0; row < sheet.size(); row++) {
      int trap = sheet.member(row, "trap", traps);
      int occasion = sheet.whole(row, "occasion", 1, Limits.OCCASIONS) - 1;
      double effort = sheet.number(row, "effort");
      if (effort < 0) {
        sheet.refuse(row, "The effort is " + Labels.number(effort) + ".", "Give 0 or more.");
      }
      if (trap >= 0
          && occasion >= 0
          && effort >= 0
          && sheet.isFirst(
              row, List.of(trap, occasion), "trap and occasion", "Give one effort for each.")) {
        listed.put(List.of(trap, occasion), effort);
        occasions = Math.max(occasions, occasion + 1);
      } else {
        sound = false;
      }
    }
  }

  /** Returns the last occasion that the table names. */
  int occasions() {
    return occasions;
  }

  boolean lists(int trap, int occasion) {
    return listed.containsKey(List.of(trap, occasion));
  }

  double at(int trap, int occasion) {
    return listed.getOrDefault(List.of(trap, occasion), unlisted);
  }

  /** Returns a warning if the table leaves rows out. */
  Optional<Warning> gaps(int traps, int allOccasions) {
    long gaps = (long) traps * allOccasions - listed.size();
    return listed.isEmpty() || gaps == 0
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "effort-gaps",
                "Table effort leaves out "
                    + gaps
                    + " pairs of trap and occasion; their effort was taken as "
                    + (unlisted == 0 ? "0" : "1, because it lists only zeros")
                    + ". List every pair to be sure."));
  }
}
