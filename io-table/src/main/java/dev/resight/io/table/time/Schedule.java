package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.api.text.Limits;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The occasions of one population, from the rows at whose times its animals were looked for. */
final class Schedule {
  final List<Occasion> occasions;

  private final RowTimes times;
  private final Frame frame;
  private final int origin;

  /** Whether the steps are years as the table numbers them, among which a gap is no survey. */
  final boolean years;

  /** The numbers that no row has, though they lie among those that rows have. */
  final List<String> skipped = new ArrayList<>();

  Schedule(RowTimes times, int[] rows) {
    this.times = times;
    frame = times.frame;
    origin = Arrays.stream(rows).map(row -> times.times[row]).min().orElse(0);
    years = !times.dated && !times.pool.isSession() && Sequence.isYear(origin);
    Map<Occasion, Occasion> seen = new TreeMap<>();
    for (int row : rows) {
      Occasion occasion = of(row);
      seen.merge(occasion, occasion, Occasion::with);
      if (seen.size() > Limits.OCCASIONS) {
        throw Timeline.tooMany(frame);
      }
    }
    int stated = times.stated;
    occasions = filled(List.copyOf(seen.values()), stated);
    if (stated > 0 && stated != occasions.size()) {
      throw new InputException(
          frame.source(),
          "It has " + occasions.size() + " occasions, but the options say " + stated + ".",
          "Make the two agree; a row with survey for its id adds an occasion on which nothing was"
              + " seen.");
    }
  }

  /** Returns a row's place in time, which sorts before every occasion that the row leaves open. */
  Occasion of(int row) {
    int time = times.times[row];
    int step =
        time == Dates.NONE
            ? time
            : times.pool.isSession() && times.sessions.length > 0 ? 0 : step(time);
    return Occasion.of(
        times.session(row), step, times.days.length == 0 ? Dates.NONE : times.days[row]);
  }

  int step(int time) {
    return times.dated && times.pool.isCalendar() ? times.pool.step(time, origin) : time;
  }

  /**
   * Adds the occasions on which nothing was seen: those that numbers skip, or that the options
   * count.
   */
  private List<Occasion> filled(List<Occasion> seen, int stated) {
    boolean single = times.sessions.length == 0;
    int last = seen.get(seen.size() - 1).step();
    int span = last - seen.get(0).step() + 1;
    boolean counted = stated > seen.size() && single && (years || span == stated);
    for (int i = 1; years && stated == 0 && i < seen.size(); i++) {
      IntStream.range(seen.get(i - 1).step() + 1, seen.get(i).step())
          .forEach(year -> skipped.add(Integer.toString(year)));
    }
    if (((times.dated || years) && !counted) || (times.pool.isSession() && !single)) {
      return seen;
    }
    boolean restarts =
        IntStream.range(1, seen.size()).anyMatch(i -> seen.get(i).step() <= seen.get(i - 1).step());
    int start = !times.dated && origin > 1 && stated >= last && stated > span ? 1 : step(origin);
    List<Occasion> all = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      Occasion next = seen.get(i);
      boolean opens = i == 0 || next.session() != seen.get(i - 1).session();
      for (int step =
              !opens ? seen.get(i - 1).step() + 1 : i == 0 || restarts ? start : next.step();
          step < next.step();
          step++) {
        add(all, Occasion.of(next.session(), step, Dates.NONE));
        if (stated == 0) {
          skipped.add(times.timeName.apply(step));
        }
      }
      add(all, next);
    }
    while (single && all.size() < stated) {
      add(all, Occasion.of(0, ++last, Dates.NONE));
    }
    return all;
  }

  private void add(List<Occasion> all, Occasion occasion) {
    if (all.size() == Limits.OCCASIONS) {
      throw Timeline.tooMany(frame);
    }
    all.add(occasion);
  }

  /** Returns an occasion's name and dates. */
  String name(Occasion occasion) {
    if (times.pool.isSession() && times.sessions.length > 0) {
      return times.sessionName.apply(occasion.session())
          + (occasion.hasDays() ? " (" + occasion.days() + ")" : "");
    }
    if (times.dated) {
      return occasion.hasDays() ? occasion.days() : "no date";
    }
    return times.timeName.apply(occasion.step())
        + (occasion.hasDays() ? " (" + occasion.days() + ")" : "");
  }
}
