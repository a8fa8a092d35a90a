package dev.resight.engine.search;

import dev.resight.api.Range;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;

/**
 * Reals at an edge of their range. Most links are flat there, so no search brings one back by
 * itself, even when the likelihood would gain.
 */
public final class Edges {
  private static final double NEAR = 1e-3;

  private final Design design;

  public Edges(Design design) {
    this.design = design;
  }

  /** Counts the probabilities at 0 or 1, and the positive reals at 0. */
  public int count(double[] point) {
    double[] beta = design.basis.beta(point);
    int count = 0;
    for (Real real : design.layout.reals()) {
      count += isAtEdge(real, beta) ? 1 : 0;
    }
    return count;
  }

  private double excess(Real real, double[] beta) {
    return real.transform.real(real.row.times(beta, design.features.centre()))
        - real.transform.offset();
  }

  private boolean isAtEdge(Real real, double[] beta) {
    if (real.isFixed() || real.transform.range() == Range.UNBOUNDED) {
      return false;
    }
    double value = excess(real, beta);
    if (!real.set.isEmpty()) {
      return value < NEAR || value > 1 / NEAR;
    }
    return value < NEAR || (real.transform.range() == Range.PROBABILITY && value > 1 - NEAR / 10);
  }

  /** Returns a point with those reals brought a little way in, and the others as they are. */
  public double[] loosened(double[] point) {
    double[] beta = design.basis.beta(point);
    return design.basis.nearest(
        beta,
        real -> {
          if (!isAtEdge(real, beta)) {
            return Double.NaN;
          }
          boolean probability = real.transform.range() == Range.PROBABILITY;
          double inside =
              !probability
                  ? 0.3
                  : excess(real, beta) < NEAR ? 0.03 : real.set.isEmpty() ? 0.97 : 30;
          return real.transform.predictor(real.transform.offset() + inside);
        });
  }
}
