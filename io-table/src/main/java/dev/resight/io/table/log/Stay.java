package dev.resight.io.table.log;

import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.time.Timeline;
import java.util.BitSet;

/** When an animal carried its mark, and when it was known to be on or off the study area. */
final class Stay {
  final BitSet here = new BitSet();
  final BitSet away = new BitSet();

  /** Its first occasion, and the one after its last. */
  int start = -1;

  int end;

  /** Reads an animal's rows, and reports those that contradict each other. */
  Stay(Log log, Animal animal, long[] sightings, boolean releases) {
    Frame frame = log.frame();
    Timeline timeline = log.timeline();
    end = timeline.size();
    for (int row : animal.rows) {
      int occasion = timeline.occasion(row);
      Event event = log.events().of(row);
      boolean rollCall = event == Event.PRESENT || event == Event.AWAY;
      if ((event == Event.DEAD && !log.times().hasTime(row))
          || (rollCall && !timeline.isOnOccasion(row))) {
        frame
            .problems()
            .add(
                "no survey",
                frame.place(row),
                "The row for " + log.id(row) + " is at no time that the log has a survey for.",
                "Give it the date or occasion of one.");
      }
      start = event == Event.RELEASED && start < 0 ? occasion : start;
      if (log.events().isLoss(row)) {
        end =
            Math.min(
                end, occasion + (timeline.isOnOccasion(row) && sightings[occasion] > 0 ? 1 : 0));
      }
      if (rollCall) {
        (event == Event.PRESENT ? here : away).set(occasion);
      }
    }
    if (releases && start < 0) {
      frame
          .problems()
          .add(
              "no release",
              frame.place(animal.rows[0]),
              "Animal " + Source.quote(log.id(animal.rows[0])) + " is not among those released.",
              "Mend the id, or add its release."
                  + (frame.options().per().isEmpty()
                      ? ""
                      : " Each population of --per needs its own; for marks that last from one"
                          + " session to the next, leave the sessions out of --per."));
    }
    start = Math.max(start, 0);
    for (int row : animal.rows) {
      int occasion = timeline.occasion(row);
      Event event = log.events().of(row);
      boolean there = (event == Event.SEEN && log.count(row) > 0) || event == Event.PRESENT;
      if (there && (occasion < start || occasion >= end || away.get(occasion))) {
        log.contradiction(
            row,
            occasion < start
                ? "before its release"
                : occasion >= end ? "after it is dead or gone" : "on an occasion when it is away");
      }
    }
  }
}
