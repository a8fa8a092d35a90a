package dev.resight.engine.search;

import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Point;
import java.util.Optional;

/** The sum of the outer products of the records' separate gradients. */
final class Scores {
  private static final int WORTH_SAMPLING = 1_500;
  private static final int PARTS = 4;

  private Scores() {}

  /**
   * Estimates the information from a sample of the records, for far less than a Hessian costs;
   * absent where there are too few, where there are count terms, and where blocks make a Hessian
   * cheap.
   */
  static Optional<double[][]> information(Cost cost, double[] point) {
    int records = 0;
    for (int group = 0; group < cost.groups(); group++) {
      if (cost.group(group).kernel.countTerms() > 0) {
        return Optional.empty();
      }
      records += cost.group(group).items();
    }
    if (records < WORTH_SAMPLING || point.length < 6 || cost.design.basis.blocks().count() > 0) {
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
}
