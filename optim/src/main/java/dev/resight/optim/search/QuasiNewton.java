package dev.resight.optim.search;

import dev.resight.optim.matrix.Metric;
import dev.resight.optim.matrix.Vectors;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The BFGS method with a line search for Wolfe's weak conditions (Nocedal and Wright 2006, chapters
 * 3 and 6). One thread at a time.
 */
public final class QuasiNewton {
  /** A longer step could leap onto the plateau where a link has saturated, and stay there. */
  private static final double LONGEST_STEP = 4;

  private final Metric inverse;

  /** Starts from an estimate of the inverse Hessian, which it goes on improving in place. */
  public QuasiNewton(Metric inverse) {
    this.inverse = inverse;
  }

  /**
   * Descends until the next step promises less than {@code tolerance}, no step gains, or the
   * iterations run out.
   */
  public Point descend(Objective objective, Point start, double tolerance, int iterations) {
    return descend(objective, start, tolerance, iterations, point -> false);
  }

  /** The same, but it also stops at a point that is far enough. */
  public Point descend(
      Objective objective, Point start, double tolerance, int iterations, Predicate<Point> enough) {
    Point at = start;
    double[] newton = inverse.times(at.gradient());
    double gained = 0;
    for (int i = 0; i < iterations && !enough.test(at); i++) {
      double promised = Vectors.dot(newton, at.gradient());
      // A large last gain shows that the promise, which rests on old curvature, is not yet to be
      // trusted.
      if (!(promised > 0) || (promised < tolerance && gained < 1e3 * tolerance)) {
        break;
      }
      Point next = search(objective, at, newton, promised);
      if (!(next.value() < at.value() + at.noise()) || Arrays.equals(next.x(), at.x())) {
        break;
      }
      newton = update(at, next, newton);
      gained = at.value() - next.value();
      at = next;
    }
    return at;
  }

  private static Point search(Objective objective, Point from, double[] newton, double promised) {
    double longest = LONGEST_STEP / Vectors.largest(newton);
    double step = Math.min(1, longest);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    Point best = from;
    for (int trial = 0; trial < 25; trial++) {
      Point tried = new Point(objective, Vectors.plus(from.x(), -step, newton));
      double rise = tried.value() - from.value();
      double slope = -Vectors.dot(tried.gradient(), newton);
      if (rise <= -1e-4 * step * promised || (rise <= from.noise() && Math.abs(slope) < promised)) {
        best = tried;
        low = step;
        if (slope > -0.7 * promised || step >= longest || trial > 8) {
          break;
        }
        step = Math.min(longest, Math.min(3 * step, (low + high) / 2));
      } else {
        high = step;
        double parabola =
            tried.isFinite() ? promised * step / (2 * (rise + promised * step)) : 0.25;
        step = low > 0 ? (low + high) / 2 : step * Math.max(0.1, Math.min(0.5, parabola));
      }
    }
    return best;
  }

  /** Updates the inverse, and returns its product with the new gradient. */
  private double[] update(Point from, Point to, double[] oldNewton) {
    double[] step = Vectors.plus(to.x(), -1, from.x());
    double[] change = Vectors.plus(to.gradient(), -1, from.gradient());
    double[] newton = inverse.times(to.gradient());
    double curvature = Vectors.dot(step, change);
    if (curvature > 1e-10 * Vectors.norm(step) * Vectors.norm(change)) {
      double[] expected = Vectors.plus(newton, -1, oldNewton);
      double weight = (1 + Vectors.dot(change, expected) / curvature) / 2;
      double[] other =
          Vectors.scaled(1 / curvature, Vectors.plus(Vectors.scaled(weight, step), -1, expected));
      if (!inverse.learn(step, other)) {
        return inverse.times(to.gradient());
      }
      Vectors.addBoth(
          newton, Vectors.dot(step, to.gradient()), other, Vectors.dot(other, to.gradient()), step);
    }
    return newton;
  }
}
