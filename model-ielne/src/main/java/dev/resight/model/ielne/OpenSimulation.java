package dev.resight.model.ielne;

import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.family.logitnormal.FittedMarks;
import dev.resight.family.logitnormal.Resightings;
import dev.resight.family.logitnormal.SightingScenario;
import dev.resight.family.logitnormal.Survey;
import dev.resight.spi.Replicate;
import dev.resight.spi.Scenario;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.Redraw;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Draws studies in which each occasion finds a new random set of N of the Nstar animals on the
 * study area.
 */
final class OpenSimulation {
  private OpenSimulation() {}

  static Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("Nstar", "the superpopulation");
    settings.put("Nbar", "the mean abundance on the study area");
    settings.put(
        "alpha", "an occasion's abundance less Nbar, for all but a session's last; 0 by default");
    settings.putAll(SightingScenario.settings());
    settings.put("marks", "the marked animals in the superpopulation, once or for each session");
    return settings;
  }

  /** Draws a study from a scenario. */
  static Simulated draw(Scenario scenario, RandomGenerator random) {
    SightingScenario design = new SightingScenario(scenario);
    Sessions sessions = design.sessions();
    Survey survey = new Survey(sessions, random);
    double[] marked = new double[sessions.occasions()];
    int[] places = new int[sessions.occasions()];
    for (int s = 0; s < sessions.count(); s++) {
      int marks = design.marks(s);
      int mean = design.abundance(ImmigrationType.NBAR, s, 1);
      int superpopulation = design.abundance(ImmigrationType.NSTAR, s, Math.max(marks, mean));
      double sum = 0;
      for (int i = sessions.start(s); i < sessions.end(s); i++) {
        double alpha =
            i + 1 < sessions.end(s)
                ? scenario.find(ImmigrationType.ALPHA, sessions.atOccasion(i)).orElse(0)
                : -sum;
        sum += alpha;
        places[i] =
            SightingScenario.whole(
                "Nbar + alpha on " + sessions.describe(i), mean + alpha, 0, superpopulation);
        design.addTruth("N", Range.ABUNDANCE, sessions.atOccasion(i), places[i]);
        marked[i] = marks;
      }
      for (int animal = 0; animal < superpopulation; animal++) {
        int left = superpopulation - animal;
        Survey.Status status = animal < marks ? Survey.Status.MARKED : Survey.Status.UNMARKED;
        survey.watch(
            animal,
            s,
            design.chances(),
            i -> takesPlace(places, i, left, random) ? status : Survey.Status.AWAY);
      }
    }
    design.addSightingTruth();
    return design.result(
        survey, false, Study.builder().counts(OpenSurveys.SUPERPOPULATION, marked));
  }

  /** Draws a group's data again from fitted values. The marked superpopulation stays as it was. */
  static void redraw(
      OpenSurveys surveys,
      int group,
      FittedMarks animals,
      IntToDoubleFunction abundance,
      IntToDoubleFunction superpopulations,
      Redraw redraw) {
    RandomGenerator random = redraw.random();
    Replicate replicate = redraw.replicate();
    Sessions sessions = surveys.data().sessions();
    Survey survey = new Survey(sessions, random);
    int[] places = new int[sessions.occasions()];
    Arrays.setAll(places, i -> (int) redraw.round(abundance.applyAsDouble(i)));
    IntToDoubleFunction marked = i -> surveys.present(group, i) + surveys.away(group, i);
    for (int s = 0; s < sessions.count(); s++) {
      int marks = (int) surveys.occasions(s).mapToDouble(marked).max().orElseThrow();
      int[] all = IntStream.range(0, marks).toArray();
      int superpopulation = Math.max(marks, (int) redraw.round(superpopulations.applyAsDouble(s)));
      for (int next = 0; next < superpopulation; next++) {
        int animal = next;
        survey.watch(
            animal,
            s,
            animal < marks ? animals.chances(animal) : animals.anyOf(all, random),
            i -> {
              boolean hasMark = animal < marked.applyAsDouble(i);
              // With no count of the marked superpopulation, the marks that were present stay so.
              int rivals =
                  hasMark && Double.isNaN(surveys.superpopulation(group, i))
                      ? 1
                      : superpopulation - animal;
              if (!takesPlace(places, i, rivals, random)) {
                return Survey.Status.AWAY;
              }
              return hasMark ? Survey.Status.MARKED : Survey.Status.UNMARKED;
            });
      }
    }
    animals.write(survey, false, replicate);
    double[] unmarked = survey.unmarked();
    Arrays.setAll(
        unmarked, i -> Double.isNaN(surveys.unmarked(group, i)) ? Double.NaN : unmarked[i]);
    replicate.counts(Resightings.UNMARKED, unmarked);
  }

  /**
   * Selection sampling: gives one of an occasion's open places, or none, to the next of so many
   * animals.
   */
  private static boolean takesPlace(
      int[] places, int occasion, int animals, RandomGenerator random) {
    boolean takes = random.nextDouble() * animals < places[occasion];
    places[occasion] -= takes ? 1 : 0;
    return takes;
  }
}
