package dev.resight.io.table.log;

import dev.resight.api.InputException;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Grouping;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.time.RowTimes;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The populations of {@code --per}, each with occasions and animals of its own. Without it there is
 * one.
 */
final class Populations {
  private final Grouping grouping;
  private final BitSet filled = new BitSet();

  Populations(Frame frame, Events events, RowTimes times) {
    List<String> names = frame.options().per();
    boolean byGap = frame.options().sessionGap().isPresent();
    if (byGap) {
      Grouping places =
          new Grouping(
              frame,
              names.stream().filter(name -> frame.meant(name) >= 0).toList(),
              events::isSurvey);
      times.splitSessions(places::find, events::isSurvey);
    }
    for (String name : names) {
      if (frame.meant(name) >= 0 && byGap && name.equalsIgnoreCase("session")) {
        throw new InputException(
            "--session-gap",
            frame.source() + " has a column of sessions for --per.",
            "Leave the option out, or rename the column.");
      }
      if (frame.meant(name) < 0) {
        times.labels(name).ifPresent(labels -> frame.derive(name, labels));
      }
    }
    grouping = new Grouping(frame, names, events::isSurvey);
    for (int row = 0; row < frame.size(); row++) {
      Event event = events.of(row);
      if (event.hasAnimal() && grouping.isGiven(row) && grouping.find(row) < 0) {
        frame.problem(
            row,
            events.ids,
            "an animal of a population that was never surveyed.",
            "Give the row the values of --per under which the animal was looked for.");
      } else if (event.hasAnimal() || event.isTally()) {
        filled.set(grouping.of(row));
      } else if (event == Event.SURVEY) {
        grouping.of(row);
      }
    }
    frame.problems().throwIfAny();
    if (filled.isEmpty()) {
      throw noAnimals(frame);
    }
    List<String> empty =
        IntStream.range(0, grouping.size())
            .filter(each -> !filled.get(each))
            .mapToObj(grouping::name)
            .toList();
    if (!empty.isEmpty()) {
      frame.warn(
          "empty-population",
          "No animal was seen in "
              + Remarks.few(empty, 10)
              + ". Though surveyed, they have no estimate.");
    }
  }

  static InputException noAnimals(Frame frame) {
    return new InputException(
        frame.source(),
        "The log names no marked animal.",
        "Give each its id; for batch marks, give counts with --count.");
  }

  /** Returns a row's population; -1 if it has none, or one with no animals. */
  int of(int row) {
    int population = grouping.find(row);
    return population >= 0 && filled.get(population) ? population : -1;
  }

  String name(int population) {
    return grouping.name(population);
  }
}
