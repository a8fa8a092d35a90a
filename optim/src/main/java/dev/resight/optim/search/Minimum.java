package dev.resight.optim.search;

import dev.resight.optim.matrix.Blocks;
import dev.resight.optim.matrix.Metric;
import dev.resight.optim.matrix.Spectrum;
import dev.resight.optim.matrix.Vectors;

/**
 * A minimum that the true Hessian has confirmed. Quasi-Newton steps do most of the work; whenever
 * they stop, the Hessian is taken by differences, and either shows that nothing is left to gain or
 * starts them afresh, away from a saddle if need be.
 */
public final class Minimum {
  private static final double TOLERANCE = 1e-8;
  private static final int ROUNDS = 40;

  /** Curvature below this is flat: it would make a standard error of over 200 large steps. */
  static final double FLAT = 2e-5;

  /** Differences of gradients leave this share of the largest curvature in the others. */
  private static final double ROUNDING = 2e-10;

  /** Curvature above this is real however much gradient is left. */
  private static final double CURVED = 1e-2;

  private final Objective objective;
  private final Blocks blocks;
  private Point point;
  private Spectrum curvature;
  private boolean converged;
  private boolean central;

  private Minimum(Objective objective, Blocks blocks, Point start, boolean noisy) {
    this.blocks = blocks;
    this.objective = objective;
    point = start;
    central = noisy;
    curvature = measure();
  }

  /**
   * Minimises from a point where the objective is finite; the nearer it is, the fewer Hessians are
   * taken.
   *
   * @param noisy whether the gradient is itself from differences
   */
  public static Minimum from(Objective objective, Blocks blocks, Point start, boolean noisy) {
    Minimum minimum = new Minimum(objective, blocks, start, noisy);
    minimum.descend();
    if (minimum.isNearlyFlat()) {
      minimum.polish();
    }
    return minimum;
  }

  private Spectrum measure() {
    return central
        ? Differences.centralHessian(objective, blocks, point)
        : Differences.forwardHessian(objective, blocks, point);
  }

  private void descend() {
    for (int round = 0; round < ROUNDS; round++) {
      double floor = Math.max(1e-8, (central ? 1e-13 : 1e-10) * curvature.largest());
      Metric inverse = curvature.safeInverse(point.gradient(), floor);
      double promised = Vectors.dot(point.gradient(), inverse.times(point.gradient()));
      double tolerance = TOLERANCE + 10 * point.noise();
      Point next =
          promised < 10 * tolerance
              ? point
              : new QuasiNewton(inverse)
                  .descend(objective, point, tolerance / 10, 40 + 2 * blocks.probes());
      if (point.value() - next.value() < tolerance) {
        Point escaped = escape();
        if (point.value() - escaped.value() < 100 * tolerance) {
          converged = promised < 1e-4;
          return;
        }
        next = escaped;
      }
      boolean crawling = round > 8 && point.value() - next.value() < 1e-6;
      point = next;
      central |= round > 4;
      curvature = measure();
      if (crawling) {
        converged = promised < 1e-4;
        return;
      }
    }
  }

  /** Returns the best point along the direction of most negative curvature, if there is one. */
  private Point escape() {
    Point best = point;
    double least = curvature.least();
    for (int i = 0; i < curvature.size(); i++) {
      if (curvature.value(i) == least && least < -1e-5) {
        for (double step : new double[] {1, -1, 0.2, -0.2, 0.02, -0.02}) {
          Point tried =
              new Point(
                  objective,
                  Vectors.plus(point.x(), step, curvature.vector(i).dense(blocks.size())));
          best = tried.value() < best.value() ? tried : best;
        }
      }
    }
    return best;
  }

  /** Returns whether some curvature is small enough to be rounding, or left-over gradient. */
  public boolean isNearlyFlat() {
    return curvature.least() < Math.max(0.02, 10 * Vectors.largest(point.gradient()))
        || curvature.hasBelow(1e-4);
  }

  /**
   * Along a flat, curved ridge the Hessian shows as much curvature as there is gradient left, so
   * this removes the gradient and measures again.
   */
  private void polish() {
    for (int round = 0; round < 3; round++) {
      double before = Vectors.largest(point.gradient());
      Metric inverse = curvature.safeInverse(point.gradient(), Math.max(1e-4, 10 * before));
      for (int step = 0; step < 6; step++) {
        Point next =
            new Point(objective, Vectors.plus(point.x(), -1, inverse.times(point.gradient())));
        if (!(next.value() <= point.value() + point.noise()
            && Vectors.norm(next.gradient()) < Vectors.norm(point.gradient()))) {
          break;
        }
        point = next;
      }
      central = true;
      curvature = measure();
      double after = Vectors.largest(point.gradient());
      if (after < 2e-6 || after > before / 2) {
        return;
      }
    }
  }

  public Point point() {
    return point;
  }

  /** Returns the Hessian at the point. */
  public Spectrum curvature() {
    return curvature;
  }

  /** Returns whether Newton's method had nothing left to gain. */
  public boolean converged() {
    return converged;
  }

  /**
   * Returns the curvature below which a direction cannot be told from a flat one. A curved ridge
   * shows as much as there is gradient left.
   */
  public double flatness() {
    return Math.max(
        Math.max(FLAT, ROUNDING * curvature.largest()),
        Math.min(CURVED, 3 * Vectors.largest(point.gradient())));
  }
}
