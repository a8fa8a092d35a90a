package dev.resight.io.table.spatial;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.time.RowTimes;
import dev.resight.io.table.time.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Places tables of counts and effort that have dates on numbered occasions, and sums them there.
 */
final class DatedCounts {
  private final Map<String, Frame> frames;
  private final Map<String, int[]> days = new HashMap<>();
  private final Map<Integer, Integer> occasions = new TreeMap<>();
  private final Map<List<String>, Double> effort = new LinkedHashMap<>();

  /** Takes tables by name, and whether {@code --pool} applies to them. */
  DatedCounts(Map<String, Frame> frames, boolean pooled) {
    this.frames = frames;
    Set<Integer> all = new TreeSet<>();
    frames.forEach(
        (name, frame) -> {
          int column = frame.take(column(frame), "date");
          if (column < 0 && frame.size() > 0) {
            throw new InputException(
                frame.source(),
                "It numbers its occasions, though another table has dates.",
                "Give dates in each.");
          }
          int[] own = column < 0 ? new int[0] : Dates.days(frame, column, true);
          Arrays.stream(frame.rows(row -> own[row] == Dates.NONE))
              .forEach(row -> frame.problem(row, column, "which gives no time.", "Give the date."));
          frame.problems().throwIfAny();
          days.put(name, own);
          Arrays.stream(own).forEach(all::add);
        });
    Frame first = frames.values().iterator().next();
    ReadOptions.Builder options = ReadOptions.builder().pool(pooled ? first.options().pool() : "");
    first.options().yearStarts().ifPresent(options::yearStarts);
    Timeline timeline =
        new Timeline(
            new RowTimes(
                Frame.of(
                    first.source(),
                    List.of("date"),
                    all.stream().map(day -> List.of(Dates.write(day))).toList(),
                    options.build(),
                    first.remarks())),
            row -> true);
    if (pooled) {
      timeline.report(population -> "");
    }
    all.forEach(day -> occasions.put(day, timeline.occasion(occasions.size()) + 1));
    if (pooled
        && !frames.containsKey("effort")
        && Collections.max(all) - Collections.min(all) >= all.size()) {
      first.warn(
          "occasions-assumed",
          "Only the "
              + all.size()
              + " dates that some table has were taken as surveyed. If the traps worked on others,"
              + " add a table of effort.");
    }
  }

  /** Returns a table's column of dates, which may be headed occasion; or -1. */
  static int column(Frame frame) {
    int numbered = frame.meant("occasion");
    boolean named = numbered >= 0 && Role.OCCASION.strength(frame.name(numbered)) == 2;
    if (numbered >= 0 && frame.values(numbered).limit(1).anyMatch(Dates::isDate)) {
      return numbered;
    }
    return named && frame.options().pool().isEmpty() ? -1 : frame.meant("date");
  }

  /** Returns the tables, with one of effort if occasions can differ in it. */
  List<Table> tables(List<String> traps) {
    Frame listed = frames.get("effort");
    if (listed != null) {
      listed.require("trap");
      listed.require("effort");
      sum("effort", listed, "effort", Integer::toString)
          .forEach(
              (key, value) ->
                  effort.merge(List.of(key.get(0), key.get(key.size() - 1)), value, Double::sum));
    }
    // As with numbered occasions, a table of nothing but zeros lists outages.
    boolean outages = effort.values().stream().noneMatch(value -> value > 0);
    if (outages && (listed != null || Set.copyOf(occasions.values()).size() < occasions.size())) {
      traps.forEach(
          trap ->
              occasions
                  .keySet()
                  .forEach(day -> effort.putIfAbsent(List.of(trap, Integer.toString(day)), 1.0)));
    }
    List<Table> tables = new ArrayList<>();
    frames.forEach(
        (name, frame) -> {
          if (!name.equals("effort")) {
            List<String> keys = keys(frame).keySet().stream().toList();
            tables.add(
                table(
                    name,
                    frame.source(),
                    keys,
                    "count",
                    sum(name, frame, "count", day -> String.valueOf(occasions.get(day)))));
          }
        });
    Map<List<String>, Double> pooled = new LinkedHashMap<>();
    effort.forEach(
        (key, value) ->
            pooled.merge(
                List.of(key.get(0), String.valueOf(occasions.get(Integer.parseInt(key.get(1))))),
                value,
                Double::sum));
    if (!pooled.isEmpty()) {
      tables.add(
          table(
              "effort", listed == null ? "" : listed.source(), List.of("trap"), "effort", pooled));
    }
    return tables;
  }

  /**
   * Returns the columns that keep rows apart. The data type refuses several species or sessions.
   */
  private static Map<String, Integer> keys(Frame frame) {
    Map<String, Integer> keys = new LinkedHashMap<>();
    for (Role role : List.of(Role.TRAP, Role.ID, Role.SPECIES, Role.SESSION)) {
      role.candidates(frame.headings(), frame.options()).stream()
          .findFirst()
          .ifPresent(
              column ->
                  keys.put(
                      role == Role.ID ? "animal" : role.label(), frame.take(column, role.label())));
    }
    return keys;
  }

  /** Sums a column by the keys and the time. With no such column, a row counts 1. */
  private Map<List<String>, Double> sum(
      String name, Frame frame, String what, IntFunction<String> time) {
    int column = frame.take(frame.meant(what), what);
    double[] values = column < 0 ? new double[0] : new Numbers(frame).read(column);
    Map<String, Integer> keys = keys(frame);
    int[] own = Objects.requireNonNull(days.get(name));
    Map<List<String>, Double> sums = new LinkedHashMap<>();
    for (int row : frame.rows(row -> !frame.isOther(row))) {
      List<String> key = new ArrayList<>();
      keys.values().forEach(each -> key.add(frame.cell(row, each)));
      key.add(time.apply(own[row]));
      boolean off =
          !name.equals("effort")
              && effortOn(
                      frame.cell(row, keys.getOrDefault("trap", -1)),
                      own[row],
                      keys.containsKey("trap"))
                  == 0;
      double value = column < 0 ? 1 : values[row];
      if (off && value > 0) {
        frame.problem(
            row,
            keys.getOrDefault("trap", -1),
            "which had no effort on that day.",
            "Correct the count or table effort.");
      } else if (value >= 0) {
        sums.merge(key, value, Double::sum);
      } else if (!off || !Decimals.isGap(frame.cell(row, column))) {
        frame.problem(
            row,
            column,
            "which is not a number of 0 or more.",
            "Give one; a count may be NA only where the effort is 0.");
      }
    }
    frame.problems().throwIfAny();
    return sums;
  }

  private double effortOn(String trap, int day, boolean byTrap) {
    return effort.isEmpty() || !byTrap
        ? 1
        : effort.getOrDefault(List.of(trap, Integer.toString(day)), 0.0);
  }

  private static Table table(
      String name, String source, List<String> keys, String what, Map<List<String>, Double> sums) {
    List<String> columns = new ArrayList<>(keys);
    Collections.addAll(columns, "occasion", what);
    return Table.builder(
            name,
            columns,
            sums.entrySet().stream()
                .map(
                    sum ->
                        Stream.concat(
                                sum.getKey().stream(), Stream.of(Labels.number(sum.getValue())))
                            .toArray(String[]::new))
                .toArray(String[][]::new))
        .source(source)
        .build();
  }
}
