package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Limits;
import dev.resight.io.source.HistoryList;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Deaths;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.time.Spells;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table with the start, end and fate of each animal's time under watch, as live-dead pairs.
 * An animal is at risk on the days after its start, up to its end.
 */
final class Telemetry {
  /**
   * The mortality that pooling hides is about this share, which is small beside the usual error.
   */
  private static final double MOST_UNWATCHED = 0.05;

  private Telemetry() {}

  static boolean is(List<String> headings, ReadOptions options) {
    // With no data type to say so, a log or a column for each occasion comes first.
    boolean wanted =
        options.type().isPresent()
            ? HistoryList.width(options) == 2
            : !Role.DATE.isAmong(headings, options) && OccasionRuns.numbered(headings).isEmpty();
    return wanted
        && Stream.of(Role.START, Role.END, Role.FATE)
            .allMatch(role -> role.isAmong(headings, options));
  }

  static void read(Frame frame, StudyBuilder study) {
    Spells spells = new Spells(frame, Role.START, Role.END);
    BitSet dead = Deaths.fates(frame, frame.take(Role.FATE));
    IntUnaryOperator step = spells.steps();
    IntUnaryOperator first = row -> spells.at(0, row) + 1;
    // A death on the day of the start is one of the first day at risk.
    IntUnaryOperator last =
        row ->
            Math.max(spells.at(1, row), dead.get(row) ? first.applyAsInt(row) : Integer.MIN_VALUE);
    for (int row : frame.rows(row -> spells.at(1, row) < spells.at(0, row))) {
      frame
          .problems()
          .add(
              frame.place(row),
              "It ends before it starts.",
              "Check the two, and the order of day and month.");
    }
    frame.problems().throwIfAny();
    int origin = step.applyAsInt(spells.first() + 1);
    int steps =
        Math.max(
            1,
            step.applyAsInt(IntStream.range(0, frame.size()).map(last).max().orElseThrow())
                - origin
                + 1);
    if (steps >= Limits.OCCASIONS || 2L * steps * frame.size() > Limits.FILE_BYTES) {
      throw new InputException(
          frame.source(),
          "It spans " + steps + " intervals, which is too many.",
          "Give dates, and --pool week or month.");
    }
    HistoryList histories = new HistoryList(frame.source(), frame.options());
    double watched = 0;
    double unwatched = 0;
    for (int row = 0; row < frame.size(); row++) {
      int from = first.applyAsInt(row);
      int to = last.applyAsInt(row);
      String history = "";
      if (from <= to) {
        history =
            "00".repeat(step.applyAsInt(from) - origin)
                + "10".repeat(step.applyAsInt(to) - step.applyAsInt(from))
                + (dead.get(row) ? "11" : "10");
        watched += to - from + 1;
        unwatched += rest(step, from, -1) + (dead.get(row) ? 0 : rest(step, to, 1));
      }
      histories.add(history + "0".repeat(2 * steps - history.length()), frame.line(row));
    }
    if (unwatched > MOST_UNWATCHED * (watched + unwatched)) {
      frame.warn(
          "partial-intervals",
          "An animal that was watched for part of a pooled interval counts as watched for all of"
              + " it. That adds "
              + Math.round(100 * unwatched / watched)
              + "% to the days at risk, so survival is overstated. Pool into shorter intervals.");
    }
    if (spells.areDates()) {
      frame
          .remarks()
          .note(
              "occasions",
              "The first of "
                  + steps
                  + " intervals holds "
                  + Dates.write(spells.first() + 1)
                  + ", and S is for one of them.");
    } else {
      study.beginTime(spells.first());
    }
    AnimalRows.read(frame, histories, study, row -> {});
  }

  /** Returns the days of a day's step that lie before it, or after it. */
  private static int rest(IntUnaryOperator step, int day, int direction) {
    int days = 0;
    while (step.applyAsInt(day + direction * (days + 1)) == step.applyAsInt(day)) {
      days++;
    }
    return days;
  }
}
