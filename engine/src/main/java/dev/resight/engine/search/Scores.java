package dev.resight.engine.search;

import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.Spectrum;
import dev.resight.optim.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Sums of outer products of the records' and counts' separate gradients. */
public final class Scores {
  private static final int WORTH_SAMPLING = 1_500;
  private static final int PARTS = 4;

  private static final int MOST_REDRAWS = 8;
  private static final double ENOUGH_ANIMALS = 3_000;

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
    double[][][] parts = new double[PARTS][point.length][point.length];
    cost.inLanes(
        PARTS,
        (part, lane) -> {
          int next = part * stride;
          for (int group = 0; group < cost.groups(); group++) {
            double[] frequencies = cost.design.pooled.get(group).frequencies();
            for (; next < frequencies.length; next += PARTS * stride) {
              Vectors.addOuter(
                  parts[part],
                  stride / Math.abs(frequencies[next]),
                  new Point(cost.item(group, next, lane), point).gradient());
            }
            next -= frequencies.length;
          }
        });
    for (int part = 1; part < PARTS; part++) {
      for (int k = 0; k < point.length; k++) {
        Vectors.add(parts[0][k], 1, parts[part][k]);
      }
    }
    return Optional.of(parts[0]);
  }

  /**
   * Returns the directions that the scores lack at a generic interior point near a start: one for
   * each parameter that such data cannot tell from the others. Histories drawn from the model join
   * the observed ones, since two survival rates are not confounded merely because no animal
   * happened to die.
   *
   * @param redraw gives the same model's cost for the n-th data set drawn at a point, if it can
   */
  public static List<double[]> nullSpace(
      Cost cost, double[] start, BiFunction<double[], Integer, Optional<Cost>> redraw) {
    double distance = 0.5;
    while (distance > 1e-3 && !isInterior(cost, Starts.shaken(start, distance, 0))) {
      distance /= 3;
    }
    double[] point = Starts.shaken(start, distance, 0);
    double[][] products = products(cost, point, true);
    List<double[]> lacking = nullSpace(products);
    double animals =
        cost.design.pooled.stream()
            .flatMapToDouble(pooled -> Arrays.stream(pooled.frequencies()))
            .map(Math::abs)
            .sum();
    for (int draw = 0;
        draw < MOST_REDRAWS && draw * animals < ENOUGH_ANIMALS && !lacking.isEmpty();
        draw++) {
      Cost other = redraw.apply(point, draw).orElse(null);
      if (other != null
          && other.design.layout.columnNames().equals(cost.design.layout.columnNames())) {
        UnaryOperator<double[]> carry =
            ours -> other.design.basis.point(cost.design.basis.beta(ours));
        double[][] theirs = products(other, carry.apply(point), false);
        double[][] axes = new double[point.length][];
        Arrays.setAll(axes, k -> carry.apply(Differences.moved(new double[point.length], k, 1)));
        for (int k = 0; k < axes.length; k++) {
          Vectors.add(products[k], 1, Vectors.times(axes, Vectors.times(theirs, axes[k])));
        }
        lacking = nullSpace(products);
      }
    }
    return lacking;
  }

  private static boolean isInterior(Cost cost, double[] point) {
    double[] beta = cost.design.basis.beta(point);
    return Double.isFinite(cost.logLikelihood(point))
        && cost.design.layout.reals().stream()
            .noneMatch(
                real ->
                    !real.isFixed()
                        && real.transform.isBent()
                        && real.transform.slope(real.row.times(beta, cost.design.features.centre()))
                            < 1e-3);
  }

  private static double[][] products(Cost cost, double[] point, boolean withCounts) {
    double[][] products = new double[point.length][point.length];
    for (int group = 0; group < cost.groups(); group++) {
      int items = withCounts ? cost.group(group).items() : cost.group(group).sample.records();
      for (int item = 0; item < items; item++) {
        Point score = new Point(cost.item(group, item), point);
        if (score.isFinite()) {
          Vectors.addOuter(
              products,
              1 / Math.max(1, Vectors.dot(score.gradient(), score.gradient())),
              score.gradient());
        }
      }
    }
    return products;
  }

  private static List<double[]> nullSpace(double[][] products) {
    Spectrum spectrum = new Spectrum(products);
    double least = 1e-13 * Math.max(1, spectrum.largest());
    return IntStream.range(0, products.length)
        .filter(i -> spectrum.value(i) <= least)
        .mapToObj(spectrum::vector)
        .toList();
  }
}
