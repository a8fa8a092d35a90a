package dev.resight.io.table.spatial;

import dev.resight.api.InputException;
import dev.resight.api.Table;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.PlainTable;
import dev.resight.io.table.column.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The marked animals of a camera study, and the days between which each counts as marked. */
final class Marks {
  /** The columns of the table of marks that describe them. */
  final List<String> classes = new ArrayList<>();

  /** The marks that count on some day of the study. */
  final Map<String, Mark> byId = new LinkedHashMap<>();

  /** Whether a table lists them, so that those never seen are known. */
  final boolean listed;

  private final Set<String> known = new HashSet<>();

  /** A mark's first and last day, which are the least and the greatest int where they are open. */
  record Mark(int first, int last, List<String> classes) {}

  Marks(Optional<Frame> table, NavigableSet<Integer> days) {
    listed = table.isPresent();
    table.ifPresent(frame -> read(frame, days));
  }

  private void read(Frame frame, NavigableSet<Integer> days) {
    frame.dropOthers();
    int ids = frame.take(Role.ID);
    if (ids < 0) {
      throw new InputException(
          frame.source(),
          "No column names the marked animals.",
          "Name it animal, or give --column id=NAME.");
    }
    int[] first = dates(frame, Role.START, Integer.MIN_VALUE);
    int[] last = dates(frame, Role.END, Integer.MAX_VALUE);
    Table table = PlainTable.read(frame, "marked", Map.of());
    classes.addAll(table.columns());
    String[][] cells = table.cells();
    for (int row = 0; row < frame.size(); row++) {
      if (!known.add(frame.cell(row, ids)) || first[row] > last[row]) {
        frame.problem(
            row,
            ids,
            "which is listed twice, or ends before it starts.",
            "Give each mark one row, with its dates in order.");
      } else if (!days.subSet(first[row], true, last[row], true).isEmpty()) {
        byId.put(frame.cell(row, ids), new Mark(first[row], last[row], List.of(cells[row])));
      }
    }
    frame.problems().throwIfAny();
    frame.setAside(frame.size() - byId.size(), "as marked on no day of the study");
  }

  private static int[] dates(Frame frame, Role role, int open) {
    int column = frame.take(role);
    return column < 0
        ? IntStream.range(0, frame.size()).map(row -> open).toArray()
        : Arrays.stream(Dates.written(frame, column, true))
            .map(day -> day == Dates.NONE ? open : day)
            .toArray();
  }

  /**
   * Returns the sightings with each animal unmarked outside its dates. With no table, those seen
   * are the marks.
   */
  List<Sighting> apply(List<Sighting> sightings, Frame records) {
    List<Sighting> counted = new ArrayList<>();
    IntStream.Builder early = IntStream.builder();
    for (Sighting sighting : sightings) {
      String id = sighting.animal();
      if (!id.isEmpty() && !listed) {
        byId.putIfAbsent(id, new Mark(Integer.MIN_VALUE, Integer.MAX_VALUE, List.of()));
      } else if (!id.isEmpty() && !known.contains(id)) {
        records
            .problems()
            .add(
                "unlisted",
                records.place(sighting.row()),
                "Animal " + Source.quote(id) + " is not in table marked.",
                "Add it there; or say what it is with --code 'unmarked="
                    + id
                    + "' or --code 'unidentified="
                    + id
                    + "'.");
      }
      Mark mark = byId.get(id);
      boolean outside =
          !id.isEmpty()
              && (mark == null || sighting.day() < mark.first() || sighting.day() > mark.last());
      counted.add(outside ? sighting.asUnmarked() : sighting);
      if (outside) {
        early.add(sighting.row());
      }
    }
    records.problems().throwIfAny();
    int[] rows = early.build().sorted().toArray();
    if (rows.length > 0) {
      records.warn(
          "outside-marking",
          "The animal is outside the dates of its mark in "
              + records.where(rows)
              + ", and was counted as unmarked.");
    }
    return counted;
  }
}
