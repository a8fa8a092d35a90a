package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.time.RowTimes;
import dev.resight.io.table.time.Timeline;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Puts the rows of a table of counts in order of time. */
final class CountTimes {
  private final Frame frame;
  private final RowTimes times;
  private final IntUnaryOperator population;
  private final Timeline timeline;

  /** Reads the times, which if they are dates must be those of the data's occasions. */
  CountTimes(Frame frame, IntUnaryOperator group, Optional<Timeline> data) {
    this.frame = frame;
    times = RowTimes.ofCounts(frame);
    population = frame.options().per().isEmpty() ? row -> 0 : group;
    times.splitSessions(population, times::hasOwnTime);
    timeline = new Timeline(times, population, times::hasOwnTime);
    int[] own = timeline.firstDays();
    int[] theirs = data.map(Timeline::firstDays).orElse(own);
    if (frame.options().pool().isEmpty()
        && own.length > 0
        && theirs.length > 0
        && !Arrays.equals(own, theirs)) {
      throw new InputException(
          frame.source(),
          "Its dates are not those of the data's occasions.",
          "Give a row for each occasion, with NA for not counted; in a log, a row with survey for"
              + " its id adds one.");
    }
  }

  /**
   * Returns a series' rows: one for each occasion, or with no occasion one for each session.
   *
   * @param padded whether to give -1 for the occasions that only other populations have
   */
  int[] ordered(List<Integer> rows, boolean padded) {
    int[] ordered =
        rows.stream()
            .sorted(Comparator.comparingInt(timeline::occasion))
            .mapToInt(row -> row)
            .toArray();
    boolean bySession = rows.stream().noneMatch(times::hasOwnTime);
    int[] sessions = timeline.sessions();
    int[] expected =
        bySession
            ? IntStream.range(0, sessions.length)
                .map(s -> Arrays.stream(sessions, 0, s).sum())
                .toArray()
            : timeline.surveyed(population.applyAsInt(ordered[0]));
    if (!Arrays.equals(Arrays.stream(ordered).map(timeline::occasion).toArray(), expected)) {
      frame
          .problems()
          .add(
              frame.place(rows.get(0)),
              "The "
                  + rows.size()
                  + " counts that start here are not one for each of the "
                  + expected.length
                  + (bySession ? " sessions." : " occasions."),
              "Give each exactly one row, with 0 for none seen or NA for not counted. If they are"
                  + " of several populations, give --per.");
      return ordered;
    }
    return bySession || !padded
        ? ordered
        : IntStream.range(0, timeline.size())
            .map(t -> Arrays.binarySearch(expected, t))
            .map(i -> i < 0 ? -1 : ordered[i])
            .toArray();
  }
}
