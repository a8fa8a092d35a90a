package dev.resight.engine.profile;

import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.matrix.Metric;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.QuasiNewton;
import java.util.ArrayList;
import java.util.List;

/**
 * Maximises the likelihood with one quantity held near a target by a stiff quadratic penalty. Each
 * maximum lies exactly on the profile, a little short of its target, and the penalty's pull is the
 * profile's slope there.
 *
 * <p>Where the quantity has variance of its own, as a Horvitz-Thompson sum does, that variance
 * slackens the penalty, which then counts as part of the likelihood.
 */
final class Refitter {
  private static final double QUICK = 1e-5;
  private static final double CAREFUL = 1e-7;
  private static final int ITERATIONS = 300;
  private static final int ROUNDS = 6;
  private static final double STUCK = 3;

  private final Cost cost;
  private final Quantity quantity;
  private final Surface surface;
  private final double stiff;
  private final double slack;
  private double[] last;
  private Metric learnt;

  /** {@code give} is how far short of its target a pull of one standard deviation leaves it. */
  Refitter(Cost cost, Quantity quantity, Surface surface, double give) {
    this.cost = cost;
    this.quantity = quantity;
    this.surface = surface;
    stiff = give * give;
    slack = stiff + quantity.extraVariance();
    last = surface.optimum.x();
    learnt = penalised(surface.inverse, last);
  }

  /** Refits from the last refit or from a point of the profile, whichever starts better. */
  Refit at(double target, double[] from) {
    Point start = lower(slid(last, surface.inverse, target), slid(from, surface.inverse, target));
    Refit refit = descend(start, learnt, target, QUICK);
    // So hard a pull shows that a real which should give way is stuck at its edge.
    return Double.isFinite(refit.rise()) && Math.abs(refit.at() - target) < STUCK * Math.sqrt(stiff)
        ? refit
        : confirm(refit, from);
  }

  /**
   * Refits again, more finely, with fresh curvature and a quadrature that is fine enough there:
   * from where the refit ended, and from another point of the profile. If any real is at an edge,
   * it also starts with those brought in, and from where the search began. Returns the best.
   */
  Refit confirm(Refit rough, double[] from) {
    double target = rough.target();
    Refit refit = rough;
    while (cost.integrates() && cost.refineFor(refit.point(), cost.logLikelihood(refit.point()))) {
      refit = descend(new Point(held(target), refit.point()), learnt, target, QUICK);
    }
    Metric metric = surface.loosenedInverse();
    List<Point> starts = new ArrayList<>(List.of(new Point(held(target), refit.point())));
    starts.add(slid(from, metric, target));
    if (surface.edges.count(refit.point()) > 0 || !starts.get(0).isFinite()) {
      starts.add(slid(surface.edges.loosened(refit.point()), metric, target));
      starts.add(slid(surface.start, metric, target));
    }
    Refit best = refit;
    for (Point start : starts) {
      Metric fresh = penalised(metric, start.x());
      Refit other = descend(start, fresh, target, CAREFUL);
      if (penalisedRise(other) < penalisedRise(best)) {
        best = other;
        learnt = fresh;
      }
    }
    last = best.point();
    return best;
  }

  private double penalisedRise(Refit refit) {
    return refit.rise() + Math.pow(refit.at() - refit.target(), 2) / stiff / surface.cHat;
  }

  /** Returns the target that would be reached at a value where the profile has a slope. */
  double target(double at, double slope) {
    return at + stiff * slope * surface.cHat / 2;
  }

  private Refit descend(Point start, Metric metric, double target, double tolerance) {
    Objective held = held(target);
    Point point = start;
    for (int round = 0; round < ROUNDS && point.isFinite(); round++) {
      Point before = point;
      point = new QuasiNewton(metric).descend(held, point, tolerance, ITERATIONS);
      if (cost.tighten(point.x())) {
        point = new Point(held, point.x());
      } else if (before.value() - point.value() < 100 * tolerance) {
        break;
      }
    }
    if (!point.isFinite()) {
      return new Refit(last, target, target, Double.POSITIVE_INFINITY, Double.NaN);
    }
    last = point.x();
    double pull = (target - new Point(quantity, last).value()) / slack;
    double rise = 2 * (point.value() - surface.optimum.value()) - stiff * pull * pull;
    return new Refit(
        last, target, target - stiff * pull, rise / surface.cHat, 2 * pull / surface.cHat);
  }

  private Objective held(double target) {
    double[] byQuantity = new double[last.length];
    return (point, gradient) -> {
      double value = cost.value(point, gradient);
      double gap = quantity.value(point, byQuantity) - target;
      Vectors.add(gradient, gap / slack, byQuantity);
      return value + gap * gap / (2 * slack);
    };
  }

  /**
   * Moves a point to where the quantity is about at the target, at the least cost, if that gains.
   */
  private Point slid(double[] from, Metric metric, double target) {
    Point value = new Point(quantity, from);
    double[] direction = metric.times(value.gradient());
    double reach = Vectors.dot(direction, value.gradient()) + quantity.extraVariance();
    Point unmoved = new Point(held(target), from);
    return reach > 0
        ? lower(
            unmoved,
            new Point(
                held(target), Vectors.plus(from, (target - value.value()) / reach, direction)))
        : unmoved;
  }

  private static Point lower(Point first, Point second) {
    return second.value() < first.value() ? second : first;
  }

  /** Adds the penalty's curvature to an inverse Hessian, by Sherman and Morrison's formula. */
  private Metric penalised(Metric inverse, double[] at) {
    double[] gradient = new Point(quantity, at).gradient();
    double[] direction = inverse.times(gradient);
    Metric updated = inverse.copy();
    updated.addOuter(-1 / (slack + Vectors.dot(gradient, direction)), direction);
    return updated;
  }
}
