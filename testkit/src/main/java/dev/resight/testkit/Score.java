package dev.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.resight.api.InputException;
import dev.resight.engine.probe.Probe;
import dev.resight.optim.probability.Variates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Checks that the score, the gradient of the log-likelihood, has mean zero over data drawn from the
 * model. They are drawn at the estimates: an abundance is counted from the animals seen, so
 * elsewhere its coefficient would not mean the same in each data set.
 */
final class Score {
  private static final int DRAWS = 200;
  private static final double STEP = 1e-4;

  /** Near a boundary the score varies only through rare events, which the draws may all miss. */
  private static final double LEAST_DEVIATION = 0.3;

  private final Probe probe;
  private final String where;

  Score(Probe probe, String where) {
    this.probe = probe;
    this.where = where;
  }

  /** Returns whether the kernels could simulate. */
  boolean check(double allowedBias) {
    if (probe.simulate(probe.start(), Variates.stream(1)).isEmpty()) {
      return false;
    }
    double[] truth = probe.maximum().orElseGet(() -> fail(where + "the search found no maximum."));
    List<double[]> scores = new ArrayList<>();
    String refusal = "Their design has other columns.";
    for (int draw = 0; draw < DRAWS; draw++) {
      try {
        Probe drawn = probe.on(probe.simulate(truth, Variates.stream(1, draw)).orElseThrow());
        if (drawn.betaNames().equals(probe.betaNames())) {
          scores.add(score(drawn, truth));
        }
      } catch (InputException refused) {
        refusal = refused.toString();
      }
    }
    assertTrue(
        scores.size() >= 0.95 * DRAWS,
        where
            + (DRAWS - scores.size())
            + " of "
            + DRAWS
            + " simulated data sets could not be used. "
            + refusal);
    for (int k = 0; k < truth.length; k++) {
      int coordinate = k;
      double[] values = scores.stream().mapToDouble(score -> score[coordinate]).toArray();
      double mean = Arrays.stream(values).average().orElseThrow();
      double deviation =
          Math.sqrt(
              Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                  / (values.length - 1));
      assertTrue(
          Math.abs(mean)
              <= (4 / Math.sqrt(values.length) + allowedBias)
                  * Math.max(deviation, LEAST_DEVIATION),
          where
              + "the score along "
              + LikelihoodChecks.direction(probe, truth, k)
              + " has mean "
              + mean
              + " and standard deviation "
              + deviation
              + ". Kernel.simulate and the likelihood describe different processes.");
    }
    return true;
  }

  /** Differences along the first study's coordinates, since each study has its own. */
  private double[] score(Probe drawn, double[] truth) {
    double[] score = new double[truth.length];
    Arrays.setAll(
        score,
        k ->
            (value(drawn, LikelihoodChecks.moved(truth, k, STEP))
                    - value(drawn, LikelihoodChecks.moved(truth, k, -STEP)))
                / (2 * STEP));
    return score;
  }

  private double value(Probe drawn, double[] point) {
    return drawn.unpenalised(drawn.point(probe.beta(point)));
  }
}
