package dev.resight.model.smr.survey;

import dev.resight.api.Problems;
import dev.resight.api.text.Limits;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks that compare one table of a survey with another. */
final class SurveyChecks {
  private static final int MOST_TRAPS = 10_000;

  private SurveyChecks() {}

  static void check(Survey survey, Effort effort, Problems problems) {
    boolean tablesSound = problems.isEmpty();
    Choices choices = survey.choices();
    Roster marked = survey.marked();
    Stream.of(survey.sightings(), survey.unmarked(), survey.unidentified())
        .flatMap(List::stream)
        .filter(count -> count.count() > 0)
        .forEach(count -> checkEffort(count, survey.traps(), effort, problems));
    if (choices.bernoulli()) {
      Stream.concat(survey.sightings().stream(), survey.captures().stream())
          .filter(count -> count.count() > 1)
          .forEach(
              count ->
                  problems.add(
                      count.place(),
                      "The count is "
                          + count.count()
                          + ", but under observation=bernoulli an animal is seen at most once at a"
                          + " trap on an occasion.",
                      "Give 0 or 1, or use observation=poisson."));
    }
    if (marked.size() > choices.marksReleased()) {
      problems.add(
          "option marksReleased",
          "It is "
              + choices.marksReleased()
              + ", but table marked lists "
              + marked.size()
              + " animals.",
          "Give the number of all the marks put on.");
    }
    if (marked.size() == 0 && marked.isReadable()) {
      survey.unidentified().stream()
          .filter(count -> count.count() > 0)
          .findFirst()
          .ifPresent(
              count ->
                  problems.add(
                      count.place(),
                      "Marks were seen, but table marked lists no animal.",
                      "List the marked animals."));
      if (!choices.marksKnown() || choices.marking() != Choices.Marking.RANDOM) {
        problems.add(
            "table marked",
            "It lists no animal, so nothing can be learnt of how many marks there are or where.",
            "List the marked animals, or leave out the options marks and marking.");
      }
    }
    if (survey.traps().size() > MOST_TRAPS
        || (long) survey.traps().size() * survey.occasions() > Limits.CELLS) {
      problems.add(
          "table traps",
          "There are " + survey.traps().size() + " traps on " + survey.occasions() + " occasions.",
          "Keep to "
              + MOST_TRAPS
              + " traps and "
              + Limits.CELLS
              + " pairs of trap and occasion, by pooling occasions.");
    }
    for (int trap = 0;
        survey.markingTraps().isLocated() && trap < survey.markingTraps().size();
        trap++) {
      double x = survey.markingTraps().x(trap);
      double y = survey.markingTraps().y(trap);
      if (survey.isFarOutside(x, y)) {
        problems.add(
            survey.markingTraps().place(trap),
            "The trap at " + Regions.at(x, y) + " is nowhere near the state space.",
            "Give all coordinates in one projection and unit.");
      }
    }
    // What follows would only echo a row that could not be read.
    if (!tablesSound) {
      return;
    }
    if (choices.marking() == Choices.Marking.TRAPS) {
      Set<Integer> caught =
          survey.captures().stream()
              .filter(count -> count.count() > 0)
              .map(Count::animal)
              .collect(Collectors.toSet());
      IntStream.range(0, marked.size())
          .filter(animal -> !caught.contains(animal))
          .forEach(
              animal ->
                  problems.add(
                      marked.place(animal),
                      "Animal " + marked.name(animal) + " has no capture in table marking.",
                      "Add the capture at which it was marked."));
    }
    if (Survey.total(survey.sightings()) + Survey.total(survey.unmarked()) == 0) {
      problems.add(
          "tables sightings and unmarked",
          "No animal was seen, so nothing can be estimated.",
          "Check that the counts were read.");
    }
  }

  private static void checkEffort(Count count, Roster traps, Effort effort, Problems problems) {
    int occasion = count.occasion();
    if (count.trap() < 0) {
      if (traps.size() > 0
          && IntStream.range(0, traps.size()).allMatch(trap -> effort.at(trap, occasion) == 0)) {
        problems.add(
            count.place(),
            "The count is "
                + count.count()
                + " on occasion "
                + (occasion + 1)
                + ", when every trap had zero effort.",
            "Correct the count or table effort.");
      }
    } else if (effort.at(count.trap(), occasion) == 0) {
      problems.add(
          count.place(),
          "The count is "
              + count.count()
              + " at trap "
              + traps.name(count.trap())
              + " on occasion "
              + (occasion + 1)
              + ", which had zero effort"
              + (effort.lists(count.trap(), occasion)
                  ? "."
                  : ", since table effort has no row for it."),
          "Correct the count or table effort.");
    }
  }
}
