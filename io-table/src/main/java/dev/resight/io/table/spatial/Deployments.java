package dev.resight.io.table.spatial;

import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Clock;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When each camera worked, from a table of deployments or an operation matrix. */
final class Deployments {
  /** The share of each day that each trap worked. */
  final Map<String, Map<Integer, Double>> effort = new LinkedHashMap<>();

  private final Frame frame;
  private final int traps;
  private final int ids;
  private final Map<String, String> trapOfId = new HashMap<>();
  private final IntPredicate wanted;

  private final OptionalInt zone;

  /** Reads the days that pass a test, in the time zone of the records where both state theirs. */
  Deployments(Frame frame, IntPredicate wanted, OptionalInt zone) {
    this.zone = zone;
    this.frame = frame;
    this.wanted = wanted;
    frame.dropOthers();
    ids = frame.take(frame.find("deploymentID"), "deployment");
    traps = trapColumn(frame);
    for (int row = 0; row < frame.size(); row++) {
      trapOfId.put(frame.cell(row, ids), trap(row));
      effort.putIfAbsent(trap(row), new HashMap<>());
    }
    if (isMatrix(frame.headings())) {
      readMatrix();
    } else {
      readPeriods();
    }
    frame.problems().throwIfAny();
  }

  static boolean isMatrix(List<String> headings) {
    return headings.stream().filter(heading -> Dates.isDate(Dates.inHeading(heading))).count() > 1;
  }

  static boolean hasPeriods(List<String> headings, ReadOptions options) {
    return Role.START.isAmong(headings, options)
        && Role.END.isAmong(headings, options)
        && (Role.TRAP.isAmong(headings, options) || Names.find(headings, "deploymentID") >= 0);
  }

  /** Takes the column that names the places, which in a matrix may be R's row names. */
  static int trapColumn(Frame frame) {
    if (frame.find("deploymentID") >= 0 && !frame.options().columns().containsKey("trap")) {
      return frame.take(
          Stream.of("locationID", "locationName", "deploymentID")
              .map(frame::find)
              .filter(column -> column >= 0 && !frame.isEmpty(column))
              .findFirst()
              .orElse(-1),
          "trap");
    }
    List<Integer> named = Role.TRAP.candidates(frame.headings(), frame.options());
    return named.size() > 1
        ? frame.take(Role.TRAP)
        : frame.take(named.isEmpty() ? 0 : named.get(0), "trap");
  }

  private String trap(int row) {
    return frame.cell(row, frame.cell(row, traps).isEmpty() ? ids : traps);
  }

  /** Returns the column of a table of records that points to these deployments, and takes it. */
  int link(Frame records) {
    return byId(records)
        ? records.take(records.find("deploymentID"), "deployment")
        : records.take(Role.TRAP);
  }

  private boolean byId(Frame records) {
    return ids >= 0 && records.find("deploymentID") >= 0;
  }

  /**
   * Returns the trap of each value of the link, which is empty for one that the selection dropped.
   */
  Map<String, String> trapsOfLinks(Frame records) {
    Map<String, String> links = new HashMap<>();
    frame.dropped(byId(records) ? ids : traps).forEach(value -> links.put(value, ""));
    if (byId(records)) {
      links.putAll(trapOfId);
    } else {
      effort.keySet().forEach(trap -> links.put(trap, trap));
    }
    return links;
  }

  private void readMatrix() {
    int[] columns =
        Arrays.stream(frame.free())
            .filter(column -> Dates.isDate(Dates.inHeading(frame.headings().get(column))))
            .toArray();
    Frame header =
        Frame.of(
            "the header of " + frame.source(),
            List.of("date"),
            Arrays.stream(columns)
                .mapToObj(column -> List.of(Dates.inHeading(frame.headings().get(column))))
                .toList(),
            frame.options(),
            frame.remarks());
    int[] days = Dates.written(header, 0, true);
    Numbers numbers = new Numbers(frame);
    for (int i = 0; i < columns.length; i++) {
      double[] worked = numbers.read(frame.take(columns[i], "effort"));
      for (int row = 0; row < worked.length; row++) {
        if (worked[row] > 0 && wanted.test(days[i])) {
          effort
              .computeIfAbsent(trap(row), unused -> new HashMap<>())
              .merge(days[i], worked[row], Math::max);
        } else if (!(worked[row] >= 0) && !Decimals.isGap(frame.cell(row, columns[i]))) {
          frame.problem(
              row,
              columns[i],
              "which is not an effort.",
              "Give the share of the day that the camera worked, or NA.");
        }
      }
    }
  }

  private void readPeriods() {
    int first = frame.take(Role.START);
    int last = frame.take(Role.END);
    double[] starts = instants(first, 0);
    double[] ends = instants(last, 1);
    List<double[][]> outages = new ArrayList<>();
    for (int n = 1; frame.find("Problem" + n + "_from") >= 0; n++) {
      outages.add(
          new double[][] {
            instants(frame.take(frame.require("Problem" + n + "_from"), "outage"), 0),
            instants(frame.take(frame.require("Problem" + n + "_to"), "outage"), 1)
          });
    }
    long total = 0;
    for (int row = 0; row < starts.length; row++) {
      if (!(ends[row] >= starts[row])) {
        frame.problem(
            row,
            Double.isNaN(starts[row]) ? first : last,
            "so the camera's time does not run from a start to an end.",
            "Give both dates, in order.");
        continue;
      }
      total += (long) (ends[row] - starts[row]);
      if (total > Limits.CELLS) {
        throw Source.pastLimit(
            frame.source(), Limits.CELLS, "days of effort", "Keep one season with --where.");
      }
      for (int day = (int) Math.floor(starts[row]); day < ends[row]; day++) {
        double from = Math.max(day, starts[row]);
        double to = Math.min(day + 1, ends[row]);
        double worked = to - from;
        for (double[][] outage : outages) {
          // An outage with no end lasted until the camera was taken in.
          double end = Double.isNaN(outage[1][row]) ? to : Math.min(to, outage[1][row]);
          worked -=
              Double.isNaN(outage[0][row]) ? 0 : Math.max(0, end - Math.max(from, outage[0][row]));
        }
        if (worked > 1e-9 && wanted.test(day)) {
          // Cameras that watch one place together watch it once.
          effort
              .computeIfAbsent(trap(row), unused -> new HashMap<>())
              .merge(day, worked, (one, other) -> Math.min(1, one + other));
        }
      }
    }
  }

  /** Returns times in days, NaN for a gap. A date with no time is this far through its day. */
  private double[] instants(int column, int share) {
    int[] days = Dates.written(frame, column, true);
    int[] seconds = Clock.read(frame, column);
    int start = Clock.dayStart(frame.options());
    return IntStream.range(0, days.length)
        .mapToDouble(
            row ->
                days[row] == Dates.NONE
                    ? Double.NaN
                    : days[row]
                        + (seconds[row] < 0
                            ? share
                            : (seconds[row] + shift(frame.cell(row, column)) - start)
                                / (double) Clock.DAY))
        .toArray();
  }

  private int shift(String time) {
    return zone.isEmpty() ? 0 : zone.getAsInt() - Clock.zone(time).orElse(zone.getAsInt());
  }

  /** Returns the days on which some camera worked. */
  NavigableSet<Integer> days() {
    return effort.values().stream()
        .flatMap(days -> days.keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  boolean worked(String trap, int day) {
    return effort.getOrDefault(trap, Map.of()).containsKey(day);
  }
}
