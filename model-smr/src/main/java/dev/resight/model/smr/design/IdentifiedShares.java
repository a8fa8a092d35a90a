package dev.resight.model.smr.design;

import dev.resight.api.Problems;
import dev.resight.model.smr.survey.Count;
import dev.resight.model.smr.survey.Survey;
import java.util.List;

/**
 * The Beta(1 + identified, 1 + unidentified) distribution of each free value of c under {@code
 * identification=binomial}.
 */
public final class IdentifiedShares {
  private final double[] identified;
  private final double[] unidentified;

  IdentifiedShares(Survey survey, Predictor c, Problems problems) {
    if (c.rows() > c.design().columns().size()) {
      problems.add(
          "formula of c",
          "Under identification=binomial each value of c is estimated alone, which this formula"
              + " does not allow.",
          "Use c(~1) or c(~time), or leave out identification=binomial.");
    }
    identified = totals(survey.sightings(), c);
    unidentified = totals(survey.unidentified(), c);
  }

  private static double[] totals(List<Count> counts, Predictor c) {
    double[] totals = new double[c.rows()];
    for (Count count : counts) {
      if (count.count() > 0) {
        int row = c.row(c.variables().cellOfOccasion(count.occasion()));
        if (row >= 0) {
          totals[row] += count.count();
        }
      }
    }
    return totals;
  }

  /** Returns the first shape of a row's distribution. */
  public double successes(int row) {
    return 1 + identified[row];
  }

  /** Returns the second shape of a row's distribution. */
  public double failures(int row) {
    return 1 + unidentified[row];
  }
}
