package dev.resight.io.table.log;

import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds places that were surveyed on occasions of their own, and yet are one population. */
final class Places {

  /** A place with fewer rows than this may well miss another's occasions by chance. */
  private static final int FEWEST_ROWS = 5;

  private Places() {}

  /** Warns of each column of places, with no role, in which some never meet the largest in time. */
  static void check(Log log) {
    Frame frame = log.frame();
    for (int column : frame.free()) {
      if (Names.isPlace(frame.name(column))) {
        check(log, frame, column);
      }
    }
  }

  private static void check(Log log, Frame frame, int column) {
    Map<Integer, Map<String, Place>> populations = new HashMap<>();
    for (int row :
        frame.rows(row -> log.events().isSurvey(row) && !Decimals.isGap(frame.cell(row, column)))) {
      Place place =
          populations
              .computeIfAbsent(log.populations().of(row), unused -> new LinkedHashMap<>())
              .computeIfAbsent(frame.cell(row, column), Place::new);
      place.rows++;
      place.occasions.set(log.timeline().occasion(row));
    }
    for (Map<String, Place> places : populations.values()) {
      Place largest =
          Collections.max(places.values(), Comparator.comparingInt(place -> place.rows));
      List<Place> apart =
          places.values().stream()
              .filter(
                  place ->
                      place.rows >= FEWEST_ROWS && !place.occasions.intersects(largest.occasions))
              .toList();
      if (!apart.isEmpty()) {
        String name = frame.name(column);
        frame.warn(
            "group-not-sampled",
            "In column "
                + name
                + ", "
                + apart.get(0).name
                + " and "
                + largest.name
                + " have no occasion in common, and each was taken as sampled with nothing seen on"
                + " the other's. If each has occasions of its own, give --per "
                + Stream.concat(frame.options().per().stream(), Stream.of(name))
                    .collect(Collectors.joining(","))
                + ".");
        return;
      }
    }
  }

  private static final class Place {
    final String name;
    final BitSet occasions = new BitSet();
    int rows;

    Place(String name) {
      this.name = name;
    }
  }
}
