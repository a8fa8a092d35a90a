package dev.resight.model.smr.design;

import dev.resight.api.InputException;
import dev.resight.model.smr.survey.Choices;
import dev.resight.model.smr.survey.Count;
import dev.resight.model.smr.survey.Survey;
import dev.resight.spi.posterior.Prior;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the posterior says of the numbers of animals apart from any sighting: the priors, and the
 * ways to choose the animals. With m marks, of which k are known without being sighted and L are
 * not listed, the ways are (m - k)! / L!. Where marking is modelled they are multiplied by N! / (m!
 * U!).
 */
public final class Census {
  private static final int MOST_ANIMALS = 1_000_000;
  private final Map<String, Prior> priors = new LinkedHashMap<>();
  private final Prior onUnmarked;
  private final Prior onMarks;
  private final Prior onAll;
  private final int listed;
  private final int sighted;
  private final int released;
  private final int ceiling;
  private final boolean markingModelled;
  private final boolean flat;

  Census(Survey survey, Priors given) {
    Choices choices = survey.choices();
    onAll = given.take("N", MOST_ANIMALS);
    onUnmarked = given.take("U", MOST_ANIMALS);
    onMarks = choices.marksKnown() ? Prior.flat() : given.take("m", MOST_ANIMALS);
    flat = onAll.isFlat() && onUnmarked.isFlat() && onMarks.isFlat();
    priors.put("U", onUnmarked);
    if (!choices.marksKnown()) {
      priors.put("m", onMarks);
    }
    if (!onAll.isFlat()) {
      priors.put("N", onAll);
    }
    listed = survey.marked().size();
    sighted =
        (int)
            survey.sightings().stream()
                .filter(count -> count.count() > 0 && survey.fixes(count.animal()).count() == 0)
                .mapToInt(Count::animal)
                .distinct()
                .count();
    released = choices.marksReleased();
    markingModelled = choices.marking() != Choices.Marking.RANDOM;
    // Far more animals than the sightings could speak for, but no more than a chain can hold with
    // every trap in reach.
    double evidence =
        (double) listed + Survey.total(survey.sightings()) + Survey.total(survey.unmarked());
    double room =
        Math.min(
            Math.max(10_000, 500 * evidence),
            Math.max(listed + 5 * evidence, 4e6 / survey.traps().size()));
    double wanted = Math.min(onAll.upper(), listed + onUnmarked.upper());
    ceiling =
        (int)
            Math.min(
                MOST_ANIMALS,
                Math.max(
                    room,
                    2
                        * (Double.isFinite(wanted)
                            ? wanted
                            : 2 * Math.max(onAll.centre(), onUnmarked.centre()))));
  }

  /** Returns the priors by name. */
  public Map<String, Prior> priors() {
    return priors;
  }

  /** Returns whether a prior keeps the number of unmarked animals finite. */
  public boolean isProper() {
    return !onAll.isFlat() || !onUnmarked.isFlat();
  }

  /** Returns the most animals that a chain holds. */
  public int ceiling() {
    return ceiling;
  }

  /** Returns whether the chance of being marked is part of the model. */
  public boolean isMarkingModelled() {
    return markingModelled;
  }

  /** Returns the fewest marks that the data and the priors allow. */
  public int fewestMarks() {
    return (int) Math.max(listed, Math.ceil(onMarks.lower()));
  }

  /**
   * Returns the number of unmarked animals nearest to a guess that the priors allow beside the
   * fewest marks.
   *
   * @throws InputException if they allow none from {@code least} up
   */
  public int unmarkedNear(double guess, int least) {
    int marks = fewestMarks();
    double lower = Math.max(least, Math.max(onUnmarked.lower(), onAll.lower() - marks));
    double upper = Math.min(ceiling / 2.0, Math.min(onUnmarked.upper(), onAll.upper() - marks));
    int unmarked = (int) Math.max(Math.ceil(lower), Math.min(upper, Math.max(1, guess)));
    if (logPrior(marks, unmarked) == Double.NEGATIVE_INFINITY) {
      throw new InputException(
          "priors " + priors,
          "They rule out the "
              + listed
              + " marked and "
              + least
              + " or more unmarked animals that were seen.",
          "Widen them.");
    }
    return unmarked;
  }

  /** Returns the log prior of these numbers of animals. */
  public double logPrior(int marks, int unmarked) {
    return marks > released || marks + unmarked > ceiling
        ? Double.NEGATIVE_INFINITY
        : flat
            ? 0
            : onMarks.logDensity(marks)
                + onUnmarked.logDensity(unmarked)
                + onAll.logDensity(marks + unmarked);
  }

  /**
   * Returns the log of the factor by which the ways grow when some animals of one kind join these.
   */
  public double logWays(boolean marked, int joining, int marks, int unmarked) {
    double sum = 0;
    for (int i = 1; i <= joining; i++) {
      if (marked) {
        sum += Math.log((double) (marks - listed + sighted + i) / (marks - listed + i));
      }
      if (markingModelled) {
        sum += Math.log((double) (marks + unmarked + i) / ((marked ? marks : unmarked) + i));
      }
    }
    return sum;
  }
}
