package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Factors;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Role;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The occasions of a table whose rows give a date or an occasion, and perhaps a session. */
final class Timeline {
  private static final long SESSION = 1L << 40;
  private static final long ORIGIN = 1L << 32;
  private static final int FIRST_YEAR = 1600;

  private final Frame frame;
  private final int sessionColumn;
  private final int timeColumn;
  private final boolean dated;

  /** Each row's session and time as one number that sorts; 0 if it gives no time. */
  private final long[] moments;

  private long[] occasions = {};

  Timeline(Frame frame) {
    this.frame = frame;
    Map<String, String> named = frame.options().columns();
    boolean numbered =
        named.containsKey("occasion")
            ? !named.getOrDefault("occasion", "").isEmpty()
            : frame.candidates(Role.DATE).isEmpty()
                || (!named.containsKey("date")
                    && frame.candidates(Role.OCCASION).stream()
                        .anyMatch(
                            column -> Names.key(frame.name(column)).matches("occ.*|secondary.*")));
    int time = numbered ? frame.take(Role.OCCASION) : frame.take(Role.DATE);
    int session = frame.take(Role.SESSION);
    if (numbered && time >= 0) {
      frame.candidates(Role.DATE).forEach(frame::take);
    }
    for (String name : List.of("year", "season", "period")) {
      int column = Names.find(frame.headings(), name);
      if (numbered
          && session < 0
          && column >= 0
          && !frame.isTaken(column)
          && !named.containsKey("session")
          && Names.find(frame.options().groupBy(), name) < 0) {
        frame.warn(
            "occasions-assumed",
            "Rows of one occasion were pooled whatever their "
                + name
                + ". If the occasions start again in each, give --column session="
                + name
                + ".");
      }
    }
    timeColumn = time < 0 ? session : time;
    sessionColumn = time < 0 ? -1 : session;
    if (timeColumn < 0) {
      throw Layouts.unknown(frame.source(), frame.headings());
    }
    dated = (!numbered && time >= 0) || holdsDates(timeColumn);
    int[] times = dated ? Dates.read(frame, timeColumn) : numbers(timeColumn);
    int[] sessions =
        sessionColumn < 0
            ? new int[frame.size()]
            : dated ? sessionsByDate(times) : numbers(sessionColumn);
    moments = new long[frame.size()];
    for (int row = 0; row < moments.length; row++) {
      if (sessions[row] == Dates.NONE && times[row] != Dates.NONE) {
        frame.problem(row, sessionColumn, "which names no session.", "Give the session.");
      } else if (sessions[row] != Dates.NONE) {
        moments[row] =
            sessions[row] * SESSION + (times[row] == Dates.NONE ? 0 : ORIGIN + times[row]);
      }
    }
    frame.problems().throwIfAny();
  }

  private boolean holdsDates(int column) {
    return IntStream.range(0, frame.size())
        .mapToObj(row -> frame.cell(row, column))
        .filter(cell -> !cell.isEmpty())
        .limit(1)
        .anyMatch(
            cell ->
                cell.length() > 4
                    && Arrays.stream(ReadOptions.DateOrder.values())
                        .anyMatch(order -> Dates.parse(cell, order) != Dates.NONE));
  }

  /** Reads whole numbers, or labels such as night3 that differ only in their number. */
  private int[] numbers(int column) {
    int[] numbers = new int[frame.size()];
    Map<String, Integer> stems = new HashMap<>();
    for (int row = 0; row < Math.min(numbers.length, 1000); row++) {
      if (!Decimals.isGap(frame.cell(row, column))) {
        stems.merge(stem(frame.cell(row, column)), 1, Integer::sum);
      }
    }
    String stem =
        stems.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(null);
    for (int row = 0; row < numbers.length; row++) {
      String cell = frame.cell(row, column);
      double value = Decimals.parse(cell);
      numbers[row] =
          Double.isNaN(value)
              ? Decimals.whole(cell.substring(Names.stemLength(cell)))
              : value == Math.rint(value) ? (int) value : -1;
      String own = stem(cell);
      if (Decimals.isGap(cell)) {
        numbers[row] = Dates.NONE;
      } else if (numbers[row] < 0
          || numbers[row] > 1_000_000
          || (stem != null && !stem.equals(own))) {
        frame.problem(
            row,
            column,
            "whose place in time is not plain.",
            "Number them 1, 2, 3 and so on, or give dates.");
      } else {
        stem = own;
      }
    }
    return numbers;
  }

  private static String stem(String cell) {
    return Double.isNaN(Decimals.parse(cell))
        ? Names.key(cell.substring(0, Names.stemLength(cell)))
        : "";
  }

  /** Orders sessions by their first dates, so that they can have any names. */
  private int[] sessionsByDate(int[] days) {
    String[] names = Factors.read(frame, sessionColumn, false, Limits.OCCASIONS + 1);
    if (names.length < frame.size()) {
      throw tooMany();
    }
    Map<String, Integer> starts = new HashMap<>();
    for (int row = 0; row < days.length; row++) {
      if (days[row] != Dates.NONE) {
        starts.merge(names[row], days[row], Math::min);
      }
    }
    List<String> order =
        starts.keySet().stream()
            .filter(name -> !name.isEmpty())
            .sorted(
                Comparator.comparing((String name) -> starts.getOrDefault(name, 0))
                    .thenComparing(name -> name))
            .toList();
    Map<String, Integer> ranks =
        IntStream.range(0, order.size())
            .boxed()
            .collect(Collectors.toMap(order::get, rank -> rank));
    int[] sessions = new int[days.length];
    for (int row = 0; row < days.length; row++) {
      sessions[row] = ranks.getOrDefault(names[row], Dates.NONE);
      if (sessions[row] == Dates.NONE && !names[row].isEmpty()) {
        frame.problem(row, sessionColumn, "a session with no dates.", "Give the row its date.");
      }
    }
    return sessions;
  }

  /** Settles the occasions, from the rows at whose times animals were looked for. */
  void settle(IntPredicate looked) {
    for (int row = 0; row < moments.length; row++) {
      if (looked.test(row) && moments[row] % SESSION == 0) {
        frame.problem(row, timeColumn, "which gives no time.", "Give the date or occasion.");
      }
    }
    frame.problems().throwIfAny();
    long[] seen =
        IntStream.range(0, moments.length)
            .filter(looked)
            .mapToLong(row -> moments[row])
            .sorted()
            .distinct()
            .toArray();
    if (seen.length == 0) {
      throw new InputException(
          frame.source(), "The log has no captures or sightings.", "Add a row for each.");
    }
    if (seen.length > Limits.OCCASIONS) {
      throw tooMany();
    }
    int stated =
        frame
            .options()
            .occasions()
            .orElse(frame.options().sessions().stream().mapToInt(Integer::intValue).sum());
    boolean daily =
        dated
            && sessionColumn < 0
            && stated > seen.length
            && seen[seen.length - 1] - seen[0] + 1 == stated;
    occasions = dated && !daily ? seen : filled(seen, stated);
    if (stated > 0 && stated != occasions.length) {
      throw new InputException(
          frame.source(),
          "The log has " + occasions.length + " occasions, but the options say " + stated + ".",
          "Make the two agree; a row with survey for its id adds an occasion on which nothing was"
              + " seen.");
    }
    if (occasions.length > seen.length && stated == 0) {
      frame.warn(
          "occasions-assumed",
          "The numbers in "
              + frame.name(timeColumn)
              + " skip "
              + (occasions.length - seen.length)
              + " occasions, which were taken as surveyed with nothing seen. If there was no"
              + " survey, number the occasions without gaps.");
    }
    if (dated && sessionColumn < 0 && frame.options().sessions().isEmpty()) {
      checkSpacing();
    }
  }

  /** Adds the occasions on which nothing was seen, which the numbers skip. */
  private long[] filled(long[] seen, int stated) {
    List<Long> all = new ArrayList<>();
    boolean restarts =
        IntStream.range(1, seen.length).anyMatch(i -> seen[i] % SESSION <= seen[i - 1] % SESSION);
    for (int i = 0; i < seen.length; i++) {
      boolean opens = i == 0 || seen[i] / SESSION != seen[i - 1] / SESSION;
      long time = seen[i] % SESSION - ORIGIN;
      boolean fromOne = !dated && time > 1 && time < FIRST_YEAR && (i == 0 || restarts);
      for (long moment = !opens ? seen[i - 1] + 1 : fromOne ? seen[i] - time + 1 : seen[i];
          moment <= seen[i];
          moment++) {
        all.add(moment);
        if (all.size() > Limits.OCCASIONS) {
          throw tooMany();
        }
      }
    }
    while (sessionColumn < 0 && all.size() < Math.min(stated, Limits.OCCASIONS)) {
      all.add(all.get(all.size() - 1) + 1);
    }
    return all.stream().mapToLong(Long::longValue).toArray();
  }

  private void checkSpacing() {
    long[] gaps =
        IntStream.range(1, occasions.length)
            .mapToLong(i -> occasions[i] - occasions[i - 1])
            .toArray();
    if (Arrays.stream(gaps).distinct().count() > 1) {
      frame.warn(
          "uneven-dates",
          "Each date in the log is an occasion, from "
              + LocalDate.ofEpochDay(occasions[0] - ORIGIN)
              + " on, and the days between them differ: "
              + Arrays.stream(gaps).mapToObj(Long::toString).collect(Collectors.joining(","))
              + ". Survival needs these as --intervals; to pool dates, add a column named"
              + " occasion.");
    }
  }

  private InputException tooMany() {
    return Source.pastLimit(
        frame.source(),
        Limits.OCCASIONS,
        "occasions",
        "Add a column named occasion that pools them, numbered from 1.");
  }

  int size() {
    return occasions.length;
  }

  /** Returns the first occasion at or after a row's time, from 0; {@link #size()} if none is. */
  int occasion(int row) {
    int found = Arrays.binarySearch(occasions, moments[row]);
    return found < 0 ? -found - 1 : found;
  }

  boolean isOnOccasion(int row) {
    return Arrays.binarySearch(occasions, moments[row]) >= 0;
  }

  boolean hasTime(int row) {
    return moments[row] != 0;
  }

  /** Returns whether a row gives a date or an occasion, not only a session. */
  boolean hasOwnTime(int row) {
    return moments[row] % SESSION != 0;
  }

  /** Returns the occasions in each session; none if the table has no sessions. */
  int[] sessions() {
    return sessionColumn < 0
        ? new int[0]
        : Arrays.stream(occasions)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    moment -> moment / SESSION, TreeMap::new, Collectors.counting()))
            .values()
            .stream()
            .mapToInt(Long::intValue)
            .toArray();
  }
}
