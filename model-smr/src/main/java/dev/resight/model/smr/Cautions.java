package dev.resight.model.smr;

import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Parameters;
import dev.resight.model.smr.design.Predictor;
import dev.resight.model.smr.survey.Choices.Marking;
import dev.resight.model.smr.survey.Count;
import dev.resight.model.smr.survey.Roster;
import dev.resight.model.smr.survey.Survey;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The warnings that follow from the data and the model, whatever is drawn. */
final class Cautions {
  private static final int FEW = 10;

  /** A trap strays if its nearest is this many times further than is usual in the array. */
  private static final int STRAY = 10;

  private final Survey survey;
  private final List<Warning> warnings = new ArrayList<>();

  private Cautions(Survey survey) {
    this.survey = survey;
  }

  static List<Warning> about(Study study, Model model) {
    Cautions cautions = new Cautions(model.survey);
    cautions.checkInformation(model);
    cautions.checkMarks();
    cautions.checkTables(study);
    cautions.checkCoordinates();
    cautions.checkStrays();
    return cautions.warnings;
  }

  private void warn(String code, String message) {
    warnings.add(Warning.of(code, message));
  }

  private void checkInformation(Model model) {
    long identified = Survey.total(survey.sightings());
    Predictor sigma = model.predictor(Parameters.SIGMA);
    if (identified < FEW
        && !model.census.isProper()
        && model.predictor(Parameters.BASELINE).rows() > 0) {
      warn(
          "weak-information",
          "With "
              + identified
              + " identified sightings the data hardly bound abundance, and under a flat prior on U"
              + " the posterior may have no mean or be improper. Prefer the median, and try proper"
              + " priors on U and sigma.");
    }
    boolean moved =
        IntStream.range(0, survey.marked().size())
                .anyMatch(animal -> survey.fixes(animal).squares() > 0)
            || Stream.concat(
                    places(survey.sightings(), survey.traps()),
                    places(survey.captures(), survey.markingTraps()))
                .distinct()
                .collect(Collectors.groupingBy(place -> place.get(0), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> count > 1);
    if (!moved && sigma.rows() > 0 && sigma.prior().isFlat()) {
      warn(
          "weak-information",
          "No mark was found in two places, so sigma rests on how alike the counts of nearby traps"
              + " are. Add telemetry, or give sigma a prior.");
    }
  }

  private static Stream<List<Double>> places(List<Count> counts, Roster traps) {
    return counts.stream()
        .filter(count -> count.count() > 0)
        .map(
            count ->
                List.of((double) count.animal(), traps.x(count.trap()), traps.y(count.trap())));
  }

  private void checkMarks() {
    if (survey.choices().marking() == Marking.RANDOM && survey.marked().size() > 0) {
      warn(
          "marks-assumed-random",
          "The marks are taken for a random sample of the whole state space, so D depends on how"
              + " large that is. If animals were marked in only part of it, use marking=traps,"
              + " marking=area or marking=normal.");
    }
    Set<Integer> seen =
        survey.sightings().stream()
            .filter(count -> count.count() > 0)
            .map(Count::animal)
            .collect(Collectors.toSet());
    long unseen =
        IntStream.range(0, survey.marked().size())
            .filter(animal -> !seen.contains(animal) && survey.fixes(animal).count() == 0)
            .count();
    if (!survey.choices().marksKnown() && unseen > 0) {
      warn(
          "unseen-marks-present",
          "Table marked lists "
              + unseen
              + " animals with no sighting or fix, and they are taken to be present. Under"
              + " marks=unknown, leave out those that may have gone.");
    }
  }

  private void checkTables(Study study) {
    survey.effortGaps().ifPresent(warnings::add);
    Marking marking = survey.choices().marking();
    Stream.of(
            marking == Marking.TRAPS ? "" : "marking",
            marking == Marking.TRAPS || marking == Marking.NORMAL ? "" : "marking-traps",
            marking == Marking.AREA ? "" : "marking-area")
        .filter(name -> study.table(name).isPresent())
        .forEach(
            name ->
                warn(
                    "unused-table",
                    "Table "
                        + name
                        + " is not used under marking="
                        + marking.name().toLowerCase(Locale.ROOT)
                        + "."));
    if (study.area().isPresent() || study.beginTime() != 1 || study.sessions().size() > 1) {
      warn(
          "unused-setting",
          "An area, a begin time and sessions have no effect here: the area is the state space's,"
              + " and the tables number the occasions of one closed population.");
    }
    Set<Integer> named =
        Stream.of(survey.sightings(), survey.unmarked(), survey.unidentified())
            .flatMap(List::stream)
            .map(Count::occasion)
            .collect(Collectors.toSet());
    if (study.table("effort").isEmpty() && named.size() < survey.occasions()) {
      warn(
          "empty-occasion",
          (survey.occasions() - named.size())
              + " of the occasions from 1 to "
              + survey.occasions()
              + " are in no table, and are taken as surveyed with nothing seen. Add a count of 0 to"
              + " confirm that, or a table of effort.");
    }
  }

  /**
   * Degrees show as an array less than a unit across that lies many times its own width from the
   * origin.
   */
  private void checkCoordinates() {
    Roster traps = survey.traps();
    DoubleSummaryStatistics x =
        IntStream.range(0, traps.size()).mapToDouble(traps::x).summaryStatistics();
    DoubleSummaryStatistics y =
        IntStream.range(0, traps.size()).mapToDouble(traps::y).summaryStatistics();
    double width = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    double further = Math.max(Math.abs(x.getAverage()), Math.abs(y.getAverage()));
    if (width > 0
        && width < 2
        && further > 10 * width
        && further <= 180
        && Math.min(Math.abs(x.getAverage()), Math.abs(y.getAverage())) <= 90) {
      warn(
          "coordinates-like-degrees",
          "The traps' x and y look like longitude and latitude. If they are, every distance and"
              + " density is wrong: give --unit degrees.");
    }
  }

  private void checkStrays() {
    Roster traps = survey.traps();
    double[] nearest = traps.nearest();
    double usual = traps.spacing();
    List<String> strays =
        IntStream.range(0, traps.size())
            .filter(trap -> nearest[trap] > STRAY * usual)
            .mapToObj(trap -> traps.name(trap) + " at " + traps.place(trap))
            .toList();
    if (!strays.isEmpty()) {
      warn(
          "stray-trap",
          "Far from all other traps ("
              + strays.size()
              + " in all): "
              + String.join(", ", strays.subList(0, Math.min(3, strays.size())))
              + ". A slip in its coordinates stretches the state space, and changes N and D. Mend"
              + " them, or leave it out with --where 'trap!=NAME'.");
    }
  }
}
