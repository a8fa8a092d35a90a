package dev.resight.model.cjs;

import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.toolkit.data.Animals;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One group's starting values: some EM steps on the time-dependent model, with each interval drawn
 * toward the mean of all so that a sparse one starts somewhere sensible.
 */
final class Starts {
  private static final int STEPS = 40;
  private static final double PRIOR_ANIMALS = 5;

  /**
   * For each start of a mixture: the logit spread of p and of Phi, and the log odds toward later
   * classes.
   */
  private static final double[][] MIXTURES = {
    {1, 0.5, 0}, {1.5, -0.7, -1.5}, {1.5, 1.2, 1.5}, {0.5, -1.5, 0}
  };

  private final Occasions occasions;
  private final int classes;
  private final double[] survival;
  private final double[] recapture;

  Starts(List<Animals> group, Occasions occasions, int classes) {
    this.occasions = occasions;
    this.classes = classes;
    int intervals = occasions.count() - 1;
    double[] known = new double[intervals];
    double[] seen = new double[intervals];
    double[] ends = new double[intervals + 1];
    for (Animals animals : group) {
      History history = animals.history();
      for (int t = history.first(); t < history.last(); t++) {
        known[t] += animals.number();
        seen[t] += history.seen(t + 1) ? animals.number() : 0;
      }
      ends[history.last()] += history.isLost() ? 0 : animals.number();
    }
    survival = new double[intervals];
    recapture = new double[intervals];
    Arrays.fill(survival, 0.7);
    Arrays.fill(recapture, 0.5);
    for (int step = 0; step < STEPS; step++) {
      improve(known, seen, ends);
    }
  }

  private void improve(double[] known, double[] seen, double[] ends) {
    int intervals = known.length;
    double[] chi = new double[intervals + 1];
    chi[intervals] = 1;
    for (int t = intervals - 1; t >= 0; t--) {
      chi[t] = 1 - survival[t] + survival[t] * (1 - recapture[t]) * chi[t + 1];
    }
    double[] atRisk = new double[intervals];
    double[] survived = new double[intervals];
    double unseen = 0;
    double exposure = 0;
    double allAtRisk = 2;
    double allSurvived = 1;
    double allSeen = 0.5;
    for (int t = 0; t < intervals; t++) {
      unseen += ends[t];
      atRisk[t] = known[t] + unseen;
      unseen *= survival[t] * (1 - recapture[t]) * chi[t + 1] / chi[t];
      survived[t] = known[t] + unseen;
      exposure += (atRisk[t] + 2.0 / intervals) * occasions.interval(t);
      allAtRisk += atRisk[t];
      allSurvived += survived[t];
      allSeen += seen[t];
    }
    for (int t = 0; t < intervals; t++) {
      double mean = Math.pow(allSurvived / allAtRisk, occasions.interval(t) * allAtRisk / exposure);
      survival[t] = inside((survived[t] + PRIOR_ANIMALS * mean) / (atRisk[t] + PRIOR_ANIMALS));
      recapture[t] =
          inside((seen[t] + PRIOR_ANIMALS * allSeen / allSurvived) / (survived[t] + PRIOR_ANIMALS));
    }
  }

  private static double inside(double probability) {
    return Math.max(0.02, Math.min(0.98, probability));
  }

  Cells survival(Cells cells) {
    return triangles(cells, survival, true);
  }

  Cells recapture(Cells cells) {
    return triangles(cells, recapture, false);
  }

  Cells shares(Cells cells) {
    Cells started = cells;
    for (int k = 0; classes > 1 && k < MIXTURES.length; k++) {
      double tilt = MIXTURES[k][2] / 2;
      double total =
          IntStream.range(0, classes).mapToDouble(m -> Math.exp(tilt * position(m))).sum();
      started = started.withStart(m -> Math.exp(tilt * position(m)) / total);
    }
    return started;
  }

  private Cells triangles(Cells cells, double[] byInterval, boolean isSurvival) {
    int size = occasions.triangleSize();

    Cells started = cells;
    for (int k = 0; k < (classes == 1 ? 1 : MIXTURES.length); k++) {
      double[][] values = new double[classes][byInterval.length];
      for (int m = 0; m < classes; m++) {
        double odds = Math.exp(MIXTURES[k][isSurvival ? 1 : 0] * position(m));
        for (int t = 0; t < byInterval.length; t++) {
          double value = byInterval[t] * odds / (1 - byInterval[t] + byInterval[t] * odds);
          values[m][t] = isSurvival ? Math.pow(value, 1 / occasions.interval(t)) : value;
        }
      }
      started =
          started.withStart(cell -> values[cell / size][occasions.triangleInterval(cell % size)]);
    }
    return started;
  }

  /** Places the classes evenly from -1 to 1. */
  private double position(int mixture) {
    return classes == 1 ? 0 : 2.0 * mixture / (classes - 1) - 1;
  }
}
