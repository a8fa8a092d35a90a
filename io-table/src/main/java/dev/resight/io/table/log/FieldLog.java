package dev.resight.io.table.log;

import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Grouping;
import dev.resight.io.table.time.Spacing;
import dev.resight.io.table.time.Timeline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * The step that builds histories and counts from a log with a row for each capture, sighting or
 * release.
 */
public final class FieldLog {
  private FieldLog() {}

  /** Adds a log's animals and counts to a study, and returns its occasions. */
  public static Timeline read(Frame frame, StudyBuilder study) {
    Log log = Log.read(frame);
    IntPredicate counted =
        row -> log.events().of(row).hasAnimal() || log.events().of(row).isTally();
    Grouping grouping = Grouping.of(frame, counted);
    Places.check(log);
    frame.blank(counted.negate());
    List<Animal> animals = Animal.gather(log, grouping);
    if (animals.isEmpty()) {
      throw Populations.noAnimals(frame);
    }
    if ((long) animals.size() * log.timeline().size() > Limits.FILE_BYTES / 2) {
      throw Source.pastLimit(
          frame.source(),
          Limits.FILE_BYTES / 2,
          "entries in the histories",
          "Join occasions with --pool.");
    }
    grouping.define(study);
    Coverage coverage = new Coverage(log, grouping, animals);
    coverage.checkSampled();
    if (log.events().areCaptures()) {
      Captures captures = new Captures(log);
      captures.check(add(log, animals, captures::history, grouping, study), animals.size());
    } else {
      MarkedAnimals marked = new MarkedAnimals(log, animals, grouping.size());
      add(log, animals, marked::history, grouping, study);
      coverage.tally(study, Event.UNMARKED, "Unmarked Seen");
      coverage.tally(study, Event.UNIDENTIFIED, "Marked Unidentified");
      marked.addCounts(study);
    }
    return log.timeline();
  }

  /** Adds a record for each animal, and returns the first of the different histories. */
  private static Set<String> add(
      Log log,
      List<Animal> animals,
      Function<Animal, String> histories,
      Grouping grouping,
      StudyBuilder study) {
    Spacing spacing = log.timeline().spacing();
    spacing.addTo(study);
    AnimalCovariates covariates = new AnimalCovariates(log, spacing);
    Map<String, String> shared = new HashMap<>();
    for (Animal animal : animals) {
      String history = histories.apply(animal);
      boolean lost =
          log.events().areCaptures() && Arrays.stream(animal.rows).anyMatch(log.events()::isLoss);
      study
          .animal(
              shared.size() < Limits.LEVELS
                  ? shared.computeIfAbsent(history, same -> same)
                  : history)
          .id(log.id(animal.rows[0]))
          .line(log.frame().line(animal.rows[0]))
          .frequency(lost ? -1 : 1);
      grouping.set(study, animal.group);
      covariates.set(study, animal);
    }
    covariates.check();
    return shared.keySet();
  }
}
