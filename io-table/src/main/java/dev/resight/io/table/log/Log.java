package dev.resight.io.table.log;

import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.time.RowTimes;
import dev.resight.io.table.time.Timeline;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A log whose rows have been decoded and placed in time. */
record Log(
    Frame frame,
    Events events,
    IntUnaryOperator counts,
    RowTimes times,
    Populations populations,
    Timeline timeline) {
  /** Runs the steps that come before building. */
  static Log read(Frame frame) {
    Events events = new Events(frame);
    int[] counts = RowCounts.read(frame, events);
    RowTimes times = new RowTimes(frame);
    Arrays.stream(frame.rows(times::isLoss)).forEach(events::markLoss);
    events.checkPlaceholders();
    Populations populations = new Populations(frame, events, times);
    Timeline timeline =
        new Timeline(
            times, populations::of, row -> events.isSurvey(row) && populations.of(row) >= 0);
    timeline.report(populations::name);
    return new Log(frame, events, row -> counts[row], times, populations, timeline);
  }

  String id(int row) {
    return frame.cell(row, events.ids);
  }

  /** Returns how many sightings a row stands for. */
  int count(int row) {
    return counts.applyAsInt(row);
  }

  /** Returns the occasions on which a row's population was surveyed. */
  int[] surveyed(int row) {
    return timeline.surveyed(populations.of(row));
  }

  /** Reports a row at which an animal cannot have been there. */
  void contradiction(int row, String when) {
    frame
        .problems()
        .add(
            when,
            frame.place(row),
            "Animal " + Source.quote(id(row)) + " is there " + when + ".",
            "Mend the id or the time.");
  }
}
