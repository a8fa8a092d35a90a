package dev.resight.engine.inference;

import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.search.Edges;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.Spectrum;
import org.jspecify.annotations.Nullable;

/**
 * How the profiles of one fit bring reals in from their edges, with the curvature there, which is
 * measured once. Safe to share between threads.
 */
final class Loosening {
  private final Edges edges;
  private final Cost cost;
  private final double[] maximum;
  private double @Nullable [][] inverse;

  Loosening(Cost cost, double[] maximum) {
    this.cost = cost;
    edges = new Edges(cost.design);
    this.maximum = maximum;
  }

  boolean applies(double[] point) {
    return edges.count(point) > 0;
  }

  double[] loosened(double[] point) {
    return edges.loosened(point);
  }

  /** Returns a safe inverse Hessian at the loosened maximum. */
  synchronized double[][] inverse() {
    if (inverse == null) {
      Point inside = new Point(cost, loosened(maximum));
      inverse =
          new Spectrum(Differences.forwardHessian(cost, inside))
              .safeInverse(new double[maximum.length], 0.1);
    }
    return inverse;
  }
}
