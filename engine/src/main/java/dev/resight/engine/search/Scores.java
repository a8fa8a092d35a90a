package dev.resight.engine.search;

import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.Spectrum;
import dev.resight.optim.search.Vectors;
import dev.resight.spi.Sample;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sums of outer products of the records' and counts' separate gradients. */
public final class Scores {
  private static final int WORTH_SAMPLING = 1_500;

  private Scores() {}

  /**
   * Estimates the information from a sample of the records, for far less than a Hessian costs;
   * absent where there are too few, or there are count terms.
   */
  static Optional<double[][]> information(Cost cost, double[] point) {
    int records = 0;
    for (int group = 0; group < cost.groups(); group++) {
      if (cost.group(group).kernel.countTerms() > 0) {
        return Optional.empty();
      }
      records += cost.group(group).items();
    }
    if (records < WORTH_SAMPLING || point.length < 6) {
      return Optional.empty();
    }
    int stride = Math.max(1, Math.min(50, records / (30 * point.length)));
    double[][] information = new double[point.length][point.length];
    int next = 0;
    for (int group = 0; group < cost.groups(); group++) {
      Sample sample = cost.group(group).sample;
      for (; next < sample.records(); next += stride) {
        Vectors.addOuter(
            information,
            stride / Math.abs(sample.frequency(next)),
            new Point(cost.item(group, next), point).gradient());
      }
      next -= sample.records();
    }
    return Optional.of(information);
  }

  /**
   * Returns the rank of the scores at a generic interior point near a start: the number of
   * parameters that the data can tell apart anywhere.
   */
  public static int rank(Cost cost, double[] start) {
    double distance = 0.5;
    while (distance > 1e-3
        && !Double.isFinite(cost.logLikelihood(Starts.shaken(start, distance, 0)))) {
      distance /= 3;
    }
    double[] point = Starts.shaken(start, distance, 0);
    double[][] products = new double[point.length][point.length];
    for (int group = 0; group < cost.groups(); group++) {
      for (int item = 0; item < cost.group(group).items(); item++) {
        Point score = new Point(cost.item(group, item), point);
        if (score.isFinite()) {
          Vectors.addOuter(
              products,
              1 / Math.max(1, Vectors.dot(score.gradient(), score.gradient())),
              score.gradient());
        }
      }
    }
    Spectrum spectrum = new Spectrum(products);
    return (int)
        IntStream.range(0, point.length)
            .filter(i -> spectrum.value(i) > 1e-13 * Math.max(1, spectrum.largest()))
            .count();
  }
}
