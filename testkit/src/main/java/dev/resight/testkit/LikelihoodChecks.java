package dev.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.resight.api.Study;
import dev.resight.engine.probe.Probe;
import dev.resight.optim.probability.Variates;
import dev.resight.spi.LikelihoodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Checks on one model's log-likelihood as a function of its coefficients. */
final class LikelihoodChecks {
  private static final int POINTS = 4;
  private static final int ROUNDS = 50;
  private static final double STEP = 1e-4;

  private final LikelihoodType type;
  private final Study study;
  private final String model;
  private final String where;
  private final Probe probe;

  LikelihoodChecks(LikelihoodType type, Study study, String model) {
    this.type = type;
    this.study = study;
    this.model = model;
    where = "Model '" + model + "': ";
    probe = Probe.of(type, study, model, true);
  }

  boolean hasGradient() {
    return probe.hasGradient();
  }

  Score score() {
    return new Score(probe, where);
  }

  void checkFinite() {
    double[] start = probe.start();
    double[] gradient = new double[start.length];
    double value = probe.logLikelihood(start, gradient);
    assertTrue(
        Double.isFinite(value),
        where + "the log-likelihood is " + value + " at the starting values.");
    assertTrue(
        Arrays.stream(gradient).allMatch(Double::isFinite),
        where + "the gradient is " + Arrays.toString(gradient) + " at the starting values.");
  }

  /**
   * Returns points near the start, where no two coefficients are alike and so no mistake cancels.
   */
  private List<double[]> points() {
    checkFinite();
    RandomGenerator random = Variates.stream(1);
    List<double[]> points = new ArrayList<>();
    double[] start = probe.start();
    for (double spread = 0.3; points.size() < POINTS; ) {
      double[] point = start.clone();
      for (int k = 0; k < point.length; k++) {
        point[k] += spread * Variates.normal(random);
      }
      if (Double.isFinite(probe.unpenalised(point))) {
        points.add(point);
      } else {
        spread /= 2;
        assertTrue(
            spread > 1e-3, where + "the log-likelihood is not finite near the starting values.");
      }
    }
    return points;
  }

  void checkGradient() {
    for (double[] point : points()) {
      double[] gradient = new double[point.length];
      double value = probe.logLikelihood(point, gradient);
      for (int k = 0; k < point.length; k++) {
        double coarse = difference(point, k, 2 * STEP);
        double fine = difference(point, k, STEP);
        // The two steps differ by three times the finer one's error.
        double tolerance =
            1e-5 * (1 + Math.abs(fine)) + 1e-10 * Math.abs(value) + Math.abs(fine - coarse);
        assertEquals(
            fine,
            gradient[k],
            tolerance,
            where
                + "the gradient is not the differences along "
                + direction(probe, point, k)
                + ". A kernel adds derivatives with respect to the reals, weighted by frequency.");
      }
    }
  }

  private double difference(double[] point, int k, double step) {
    double[] unused = new double[point.length];
    return (probe.logLikelihood(moved(point, k, step), unused)
            - probe.logLikelihood(moved(point, k, -step), unused))
        / (2 * step);
  }

  static double[] moved(double[] point, int k, double step) {
    double[] moved = point.clone();
    moved[k] += step;
    return moved;
  }

  /** Names the beta that moves most with a coordinate. */
  static String direction(Probe probe, double[] point, int k) {
    double[] here = probe.beta(point);
    double[] there = probe.beta(moved(point, k, 1));
    return probe
        .betaNames()
        .get(
            IntStream.range(0, here.length)
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.abs(there[j] - here[j])))
                .orElseThrow());
  }

  void checkPooling() {
    Probe unpooled = Probe.of(type, study, model, false);
    for (double[] point : points()) {
      double pooled = probe.unpenalised(point);
      double tolerance = 1e-8 * (1 + Math.abs(pooled));
      assertEquals(
          pooled,
          unpooled.unpenalised(unpooled.point(probe.beta(point))),
          tolerance,
          where
              + "pooling records changes the log-likelihood. Weight each record by"
              + " Sample.frequency.");
      assertEquals(
          pooled,
          probe.sumOfParts(point),
          tolerance,
          where
              + "the records and count terms, one at a time, do not sum to the whole. Take only"
              + " those from 'from' up to 'to'.");
    }
  }

  void checkThreads() {
    List<Supplier<List<Double>>> tasks = new ArrayList<>();
    for (double[] point : points()) {
      tasks.add(
          () -> {
            Probe own = probe.copy();
            List<Double> results = new ArrayList<>();
            double[] gradient = new double[point.length];
            for (int round = 0; round < ROUNDS; round++) {
              results.add(own.logLikelihood(point, gradient));
              Arrays.stream(gradient).forEach(results::add);
            }
            return results;
          });
    }
    Race.check(
        tasks,
        where
            + "kernels on several threads disturb each other. Keep scratch space in the kernel, not"
            + " in the likelihood or the type.");
  }
}
