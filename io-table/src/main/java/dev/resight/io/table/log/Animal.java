package dev.resight.io.table.log;

import dev.resight.api.text.Decimals;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Grouping;
import dev.resight.io.table.column.Spellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One animal of one population. */
final class Animal {
  /** Its rows, in order of time. */
  final int[] rows;

  final int group;

  private Animal(int[] rows, int group) {
    this.rows = rows;
    this.group = group;
  }

  /** Gathers a log's rows by animal, with the animals in order of appearance. */
  static List<Animal> gather(Log log, Grouping grouping) {
    Frame frame = log.frame();
    Map<Integer, Map<String, Integer>> numbers = new HashMap<>();
    Spellings spellings = new Spellings(frame, log.events().ids);
    long[] keys = new long[frame.size()];
    int size = 0;
    int found = 0;
    for (int row = 0; row < keys.length; row++) {
      if (!log.events().of(row).hasAnimal()) {
        continue;
      }
      String id = log.id(row);
      Integer known =
          numbers
              .computeIfAbsent(log.populations().of(row), unused -> new HashMap<>())
              .putIfAbsent(id, found);
      if (known == null) {
        known = found++;
        spellings.add(row);
        checkRounded(log, row);
      }

      keys[size++] = (long) known << 40 | (long) log.timeline().occasion(row) << 24 | row;
    }
    spellings.warn();
    Arrays.sort(keys, 0, size);
    List<Animal> animals = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= size; i++) {
      if (i == size || keys[i] >> 40 != keys[start] >> 40) {
        int[] rows = new int[i - start];
        for (int r = 0; r < rows.length; r++) {
          rows[r] = (int) (keys[start + r] & 0xFFFFFF);
        }
        rows = frame.options().pool().isEmpty() ? rows : byDate(log, rows);
        animals.add(new Animal(rows, group(log, grouping, rows)));
        start = i;
      }
    }
    return animals;
  }

  /** A pooled occasion has several dates, and the earliest must come first. */
  private static int[] byDate(Log log, int[] rows) {
    return Arrays.stream(rows)
        .boxed()
        .sorted(
            Comparator.comparingInt(log.timeline()::occasion).thenComparingInt(log.times()::moment))
        .mapToInt(row -> row)
        .toArray();
  }

  private static void checkRounded(Log log, int row) {
    if (log.id(row).contains("E+")
        && !Double.isNaN(Decimals.parse(log.id(row).replace(',', '.')))) {
      log.frame()
          .problem(
              row,
              log.events().ids,
              "a tag that a spreadsheet rounded to a number.",
              "Format the column as text, and enter or import the tags again.");
    }
  }

  private static int group(Log log, Grouping grouping, int[] rows) {
    int first = rows[0];
    for (int row : rows) {
      first = grouping.isGiven(first) ? first : row;
      if (grouping.isGiven(row) && grouping.of(row) != grouping.of(first)) {
        log.frame()
            .problems()
            .add(
                "two groups",
                log.frame().place(row),
                "Animal "
                    + Source.quote(log.id(row))
                    + " is in another group at line "
                    + log.frame().line(first)
                    + ".",
                "Give each animal one group. If the groups are populations that share ids or"
                    + " animals, give --per in place of --group-by.");
      }
    }
    return grouping.of(first);
  }
}
