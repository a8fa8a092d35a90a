package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Places rows on a study's occasions, which count from 0. Each population has its own from the
 * start of each session, so one with fewer than another was not surveyed on the last ones.
 */
public final class Timeline {
  private final RowTimes times;
  private final Frame frame;
  private final IntUnaryOperator population;
  private final Map<Integer, Schedule> schedules = new TreeMap<>();

  /** The study's occasion for each of a population's own. */
  private final Map<Integer, int[]> positions = new HashMap<>();

  private final List<Occasion> occasions = new ArrayList<>();
  private final int[] sessions;
  private final int[] occasionOfRow;
  private final BitSet onOccasion = new BitSet();

  /** Places the rows of one population. */
  public Timeline(RowTimes times, IntPredicate looked) {
    this(times, row -> 0, looked);
  }

  /** Settles the occasions from the rows at whose times animals were looked for. */
  public Timeline(RowTimes times, IntUnaryOperator population, IntPredicate looked) {
    this.times = times;
    this.population = population;
    frame = times.frame;
    Map<Integer, IntStream.Builder> rows = new HashMap<>();
    for (int row : frame.rows(looked)) {
      if (!times.hasOwnTime(row)) {
        frame.problem(row, times.column, "which gives no time.", "Give the date or occasion.");
      }
      rows.computeIfAbsent(population.applyAsInt(row), unused -> IntStream.builder()).add(row);
    }
    frame.problems().throwIfAny();
    if (rows.isEmpty()) {
      throw new InputException(
          frame.source(), "It has no captures or sightings.", "Add a row for each.");
    }
    rows.forEach((each, own) -> schedules.put(each, new Schedule(times, own.build().toArray())));
    sessions = align();
    occasionOfRow = new int[frame.size()];
    Arrays.setAll(occasionOfRow, this::place);
  }

  static InputException tooMany(Frame frame) {
    return Source.pastLimit(
        frame.source(),
        Limits.OCCASIONS,
        "occasions",
        "Join them with --pool, or split the study with --per or --where.");
  }

  /** Lays the populations' sessions side by side, and returns their lengths. */
  private int[] align() {
    boolean single =
        schedules.values().stream()
            .allMatch(
                schedule ->
                    schedule.occasions.stream().map(Occasion::session).distinct().count() == 1);
    boolean flat = times.pool.isSession() || (single && !frame.options().per().isEmpty());
    NavigableMap<Integer, Integer> lengths = new TreeMap<>();
    for (Schedule schedule : schedules.values()) {
      schedule.occasions.stream()
          .collect(
              Collectors.groupingBy(
                  occasion -> flat ? 0 : occasion.session(), Collectors.counting()))
          .forEach((session, length) -> lengths.merge(session, length.intValue(), Math::max));
    }
    Map<Integer, Integer> starts = new HashMap<>();
    lengths.forEach(
        (session, length) -> {
          starts.put(session, occasions.size());
          occasions.addAll(
              Collections.nCopies(length, Occasion.of(session, Dates.NONE, Dates.NONE)));
        });
    if (size() > Limits.OCCASIONS) {
      throw tooMany(frame);
    }
    schedules.forEach(
        (each, schedule) -> {
          Map<Integer, Integer> next = new HashMap<>(starts);
          int[] own = new int[schedule.occasions.size()];
          for (int i = 0; i < own.length; i++) {
            Occasion occasion = schedule.occasions.get(i);
            own[i] = next.merge(flat ? 0 : occasion.session(), 1, Integer::sum) - 1;
            occasions.set(own[i], occasion.with(occasions.get(own[i])));
          }
          positions.put(each, own);
        });
    return flat || times.sessions.length == 0
        ? new int[0]
        : lengths.values().stream().mapToInt(length -> length).toArray();
  }

  private int place(int row) {
    Schedule schedule = schedules.get(population.applyAsInt(row));
    if (schedule == null) {
      return size();
    }
    int found = Collections.binarySearch(schedule.occasions, schedule.of(row));
    onOccasion.set(row, found >= 0);
    int[] own = surveyed(population.applyAsInt(row));
    int next = found < 0 ? -found - 1 : found;
    return next < own.length ? own[next] : size();
  }

  /** Returns the number of occasions. */
  public int size() {
    return occasions.size();
  }

  /** Returns the first occasion at or after a row's time; {@link #size()} if none is. */
  public int occasion(int row) {
    return occasionOfRow[row];
  }

  /** Returns whether a row's time is that of an occasion. */
  public boolean isOnOccasion(int row) {
    return onOccasion.get(row);
  }

  /** Returns the occasions on which a population was surveyed. */
  public int[] surveyed(int each) {
    return positions.getOrDefault(each, new int[0]);
  }

  /** Returns the occasions in each session; none if the table has no sessions. */
  public int[] sessions() {
    return sessions.clone();
  }

  /** Returns each occasion's first day; none unless one population has dates. */
  public int[] firstDays() {
    return times.dated && schedules.size() == 1
        ? occasions.stream().mapToInt(Occasion::first).toArray()
        : new int[0];
  }

  /**
   * Returns the occasion of each row of another table that is timed as this one is, or -1; none if
   * it is not.
   */
  public int[] occasionsOf(Frame other) {
    Schedule schedule = schedules.values().iterator().next();
    int column =
        times.dated
            ? other.meant("date")
            : other.find(frame.headings().get(times.column), "occasion");
    if (column < 0 || schedules.size() > 1 || (!times.dated && times.sessions.length > 0)) {
      return new int[0];
    }
    other.take(column, times.dated ? "date" : "occasion");
    int[] days = times.dated ? Dates.days(other, column, true) : new int[0];
    return IntStream.range(0, other.size())
        .map(
            row ->
                IntStream.range(0, size())
                    .filter(
                        t -> {
                          Occasion occasion = occasions.get(t);
                          return !times.dated
                              ? times
                                  .timeName
                                  .apply(occasion.step())
                                  .equalsIgnoreCase(other.cell(row, column))
                              : days[row] != Dates.NONE
                                  && (times.pool.isCalendar()
                                      ? schedule.step(days[row]) == occasion.step()
                                      : occasion.first() <= days[row]
                                          && days[row] <= occasion.last());
                        })
                    .findFirst()
                    .orElse(-1))
        .toArray();
  }

  /** Says what the occasions are and what was assumed of them, given the populations' names. */
  public void report(IntFunction<String> names) {
    OccasionNotes.write(times, schedules, names);
  }

  /** Returns the sessions and intervals. */
  public Spacing spacing() {
    return new Spacing(
        frame,
        size(),
        sessions,
        lengths -> {
          Intervals intervals =
              new Intervals(
                  times, schedules.values().stream().allMatch(schedule -> schedule.years));
          return lengths.length > 1
              ? intervals.ofSessions(occasions, lengths)
              : intervals.ofOccasions(
                  schedules.values().stream().map(schedule -> schedule.occasions).toList());
        });
  }
}
