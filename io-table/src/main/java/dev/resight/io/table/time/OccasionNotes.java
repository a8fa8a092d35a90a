package dev.resight.io.table.time;

import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Remarks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Tells the user what the occasions are, and what was assumed of numbers that no row has. */
final class OccasionNotes {
  private static final int LISTED = 100;

  private OccasionNotes() {}

  static void write(RowTimes times, Map<Integer, Schedule> schedules, IntFunction<String> names) {
    Frame frame = times.frame;
    List<String> skipped = new ArrayList<>();
    schedules.forEach(
        (population, schedule) -> {
          String name = frame.options().per().isEmpty() ? "" : names.apply(population);
          schedule.skipped.forEach(
              number -> skipped.add(number + (name.isEmpty() ? "" : " in " + name)));
          Map<String, List<String>> lines = new LinkedHashMap<>();
          for (Occasion occasion : schedule.occasions) {
            boolean inSession =
                times.sessions.length > 0
                    && !times.pool.isSession()
                    && Names.find(frame.options().per(), "session") < 0;
            lines
                .computeIfAbsent(
                    (name
                            + (inSession
                                ? " session " + times.sessionName.apply(occasion.session())
                                : ""))
                        .strip(),
                    unused -> new ArrayList<>())
                .add(schedule.name(occasion));
          }
          lines.forEach(
              (owner, own) ->
                  frame
                      .remarks()
                      .note(
                          "occasions",
                          (owner.isEmpty() ? "" : owner + ": ") + Remarks.few(own, LISTED)));
        });
    String skips =
        "There is no "
            + frame.name(times.column)
            + " "
            + Remarks.few(skipped, 5)
            + " in "
            + frame.source()
            + ". ";
    if (!skipped.isEmpty() && schedules.values().iterator().next().years) {
      frame.warn(
          "occasions-assumed",
          skips
              + "They were taken as years with no survey. If there was one and nothing was seen,"
              + " count it in --occasions.");
    } else if (!skipped.isEmpty()) {
      frame.warn(
          "occasions-assumed",
          skips
              + "They were taken as surveyed with nothing seen. If there was no survey, list only"
              + " the surveyed ones in --order.");
    }
    int first = Arrays.stream(times.times).filter(time -> time != Dates.NONE).min().orElse(1);
    if (!times.dated
        && first > 1
        && !Sequence.isYear(first)
        && frame.options().occasions().isEmpty()
        && frame.options().sessions().isEmpty()
        && frame.options().order().isEmpty()) {
      frame.warn(
          "occasions-assumed",
          "The occasions start at "
              + times.timeName.apply(first)
              + ", the first in column "
              + frame.name(times.column)
              + ". If they started at 1 with nothing seen, give their number with --occasions.");
    }
  }
}
