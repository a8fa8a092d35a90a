package dev.resight.engine.inference;

import dev.resight.api.Interval;
import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.engine.design.Transform;
import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.QuasiNewton;
import dev.resight.optim.search.Vectors;
import dev.resight.spi.Intervals;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A profile-likelihood interval. The quantity is held near a target by a stiff quadratic penalty;
 * each minimum then lies exactly on the profile, at a value a little short of the target, and the
 * penalty's pull gives the profile's slope there.
 *
 * <p>Where the quantity has variance of its own, as a Horvitz-Thompson sum does, that variance
 * slackens the penalty, which then counts as part of the likelihood.
 */
final class Profile {
  private static final double EDGE = 1e-7;
  private static final double TOLERANCE = 2e-5;
  private static final int ITERATIONS = 200;

  private final Cost cost;
  private final Quantity quantity;
  private final Point optimum;
  private final double[][] inverse;
  private final double peak;
  private final double stiff;
  private final double slack;
  private final double cHat;
  private final double error;
  private final Loosening edges;
  private final Map<Double, Double> curve = new TreeMap<>();
  private double @Nullable [] better;
  private double @Nullable [] ridge;
  private boolean visited;
  private double highest;

  /**
   * Prepares a profile.
   *
   * @param inverse a safe inverse of the Hessian at the optimum, which is not changed
   * @param error the standard error on the working scale, or NaN at a boundary
   */
  Profile(
      Cost cost,
      Quantity quantity,
      Point optimum,
      double[][] inverse,
      double error,
      double cHat,
      Loosening edges) {
    this.edges = edges;
    this.cost = cost;
    this.quantity = quantity;
    this.optimum = optimum;
    this.inverse = inverse;
    this.error = error;
    this.cHat = cHat;
    peak = new Point(quantity, optimum.x()).value();
    Transform scale = quantity.scale();
    double unit = scale.scale() * (scale.link() == Link.SIN || scale.isBent() ? 0.05 : 1);
    stiff = Math.pow(0.05 * (error > 0 ? Math.min(error, scale.scale()) : unit), 2);
    slack = stiff + quantity.extraVariance();
  }

  /**
   * Returns the interval; absent if an end could not be found. {@code typical} is a value well
   * inside the range.
   */
  Optional<Interval> interval(double level, double typical, boolean plotted) {
    double z = Intervals.z(level);
    double lower = end(-1, z, typical, plotted);
    double upper = end(1, z, typical, plotted);
    return Double.isNaN(lower) || Double.isNaN(upper)
        ? Optional.empty()
        : Optional.of(Interval.of(lower, upper, "profile"));
  }

  /**
   * Returns whether the likelihood was as high wherever it was looked at, as when only a product is
   * known to be zero.
   */
  boolean isFlat() {
    return visited && highest < 1e-3;
  }

  /**
   * Returns a point better than the supposed optimum, or as good and off the edge, if one was met.
   */
  Optional<double[]> better() {
    return Optional.ofNullable(better != null ? better : ridge);
  }

  /** Returns the rise in -2 log L at each value visited. */
  Map<Double, Double> curve() {
    curve.put(quantity.scale().real(peak), 0.0);
    return curve;
  }

  private double end(int side, double z, double typical, boolean plotted) {
    Transform scale = quantity.scale();
    boolean probability = scale.range() == Range.PROBABILITY;
    double bound =
        probability
            ? Math.max(0, side)
            : side > 0 || scale.range() == Range.UNBOUNDED
                ? side * Double.POSITIVE_INFINITY
                : scale.offset();
    double excess = Math.max(scale.real(peak), typical) - scale.offset();
    double limit =
        scale.range() == Range.UNBOUNDED
            ? peak + side * 1e3 * scale.scale()
            : scale.predictor(
                Double.isFinite(bound)
                    ? bound - side * EDGE
                    : scale.offset() + 1e4 * Math.max(1, excess));
    if (side * (limit - peak) <= 0 || (!(error > 0) && Math.abs(scale.real(peak) - bound) < 0.02)) {
      return bound;
    }
    double target =
        error > 0
            ? peak + side * Math.min(z * error, 2 * scale.scale())
            : scale.predictor(
                probability ? 0.5 - side * 0.4 : scale.offset() + 0.3 * Math.min(excess, 3));
    if (side * (target - peak) <= 0) {
      target = peak + side * scale.scale();
    }
    Side search = new Side();
    if (!(error > 0) && probability) {
      // A maximum that reaches in from the edge is a ridge, whose end the search happened on.
      search.move(scale.predictor(0.5 - side * 0.48));
      ridge = search.rise < 2e-4 ? search.last : ridge;
    }
    double inside = peak;
    double outside = Double.NaN;
    for (int i = 0; i < 40 && better == null; i++) {
      target = side * Math.min(side * target, side * limit);
      search.move(target);
      // Near a boundary the rise grows exponentially on the working scale; elsewhere its root grows
      // linearly.
      double root = Math.sqrt(search.rise);
      double step =
          (error > 0 ? 2 * root * (z - root) : 2 * search.rise * Math.log(z / root)) / search.slope;
      boolean settled = Math.abs(root - z) < 0.01 && Double.isFinite(step);
      if ((settled || Math.abs(outside - inside) < 1e-3 * scale.scale())
          && search.release(target)) {
        outside = Double.NaN;
        continue;
      }
      if (settled) {
        double found = search.reached + step;
        for (int part = 1; plotted && error > 0 && part < 6; part++) {
          search.move(peak + (found - peak) * (part == 1 ? 1.2 : 1 - 0.2 * (part - 1)));
        }
        return scale.real(found);
      }
      if (root < z) {
        inside = target;
        search.keep();
      } else {
        outside = target;
      }
      if (inside == limit) {
        return side * (search.reached - peak) > 0.5 * side * (limit - peak) ? bound : Double.NaN;
      }
      if (Math.abs(outside - inside) < 1e-4 * scale.scale()) {
        return scale.real(search.keptAt);
      }
      double far =
          Double.isNaN(outside)
              ? inside
                  + side
                      * Math.max(2 * scale.scale(), Math.abs(inside - peak) / (error > 0 ? 1 : 8))
              : outside;
      double next = target + step;
      target =
          side * (next - inside) > 0 && side * (far - next) > 0 && i < 12
              ? next
              : Double.isNaN(outside)
                  ? far
                  : (Math.max(side * inside, side * outside - 6 * scale.scale()) * side + outside)
                      / 2;
    }
    return Double.NaN;
  }

  /** The constrained minimum as its target moves to one side. */
  private final class Side {
    private double[] last = optimum.x();
    private double[] kept = optimum.x();
    private double[][] learnt = penalised(inverse, optimum.x());
    private double keptAt = peak;
    private double reached = peak;
    private double rise;
    private double slope;
    private int releases;

    /**
     * Adds the penalty's curvature to the Hessian, by Sherman and Morrison's formula for its
     * inverse.
     */
    private double[][] penalised(double[][] plain, double[] at) {
      double[] gradient = new Point(quantity, at).gradient();
      double[] direction = Vectors.times(plain, gradient);
      double[][] updated = Vectors.copy(plain);
      Vectors.addOuter(updated, -1 / (slack + Vectors.dot(gradient, direction)), direction);
      return updated;
    }

    void keep() {
      kept = last;
      keptAt = reached;
    }

    /**
     * Searches again with every real brought in from its edge, and returns whether that did better.
     */
    boolean release(double target) {
      if (++releases > 4 || !edges.applies(last)) {
        return false;
      }
      Objective held = held(target);
      Point start = slid(held, edges.loosened(last), edges.inverse(), target);
      double[][] fresh = penalised(edges.inverse(), start.x());
      Point other =
          start.isFinite()
              ? new QuasiNewton(fresh).descend(held, start, TOLERANCE, ITERATIONS)
              : start;
      boolean freed = other.value() < new Point(held, last).value() - 2e-3;
      if (freed) {
        last = other.x();
        learnt = fresh;
      }
      return freed;
    }

    /** Moves a point to where the quantity is about at the target, at the least cost. */
    private Point slid(Objective held, double[] from, double[][] metric, double target) {
      Point value = new Point(quantity, from);
      double[] direction = Vectors.times(metric, value.gradient());
      return new Point(
          held,
          Vectors.plus(
              from,
              (target - value.value())
                  / (Vectors.dot(direction, value.gradient()) + quantity.extraVariance()),
              direction));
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

    void move(double target) {
      Objective held = held(target);
      Point point = start(held, target);

      for (int round = 0; round < 6 && point.isFinite(); round++) {
        Point before = point;
        point = new QuasiNewton(learnt).descend(held, point, TOLERANCE, ITERATIONS);
        if (cost.tighten(point.x())) {
          point = new Point(held, point.x());
        } else if (before.value() - point.value() < 1e-3 || round > 0) {
          break;
        }
      }
      if (!point.isFinite()) {
        rise = Double.POSITIVE_INFINITY;
        highest = rise;
        learnt = penalised(inverse, optimum.x());
        return;
      }
      last = point.x();
      double pull = (target - new Point(quantity, last).value()) / slack;
      double signed = (2 * (point.value() - optimum.value()) - stiff * pull * pull) / cHat;
      if (signed < -0.01) {
        better = last;
      }
      reached = target - stiff * pull;
      rise = Math.max(0, signed);
      slope = 2 * pull / cHat;
      visited = true;
      highest = Math.max(highest, rise);
      if (rise < 10) {
        curve.put(quantity.scale().real(reached), rise);
      }
    }

    /** Returns the best of the points known, as they are or slid along to the target. */
    private Point start(Objective held, double target) {
      List<Point> points =
          List.of(
              new Point(held, last),
              slid(held, last, inverse, target),
              slid(held, kept, inverse, target));
      Point best = Collections.min(points, Comparator.comparingDouble(Point::value));
      // From an edge, a derived quantity's gradient is lost in rounding.
      if (!(Math.abs(new Point(quantity, best.x()).value() - target) < 1 + 3 * Math.sqrt(slack))
          && edges.applies(last)) {
        Point inside = slid(held, edges.loosened(last), edges.inverse(), target);
        if (inside.value() < best.value()) {
          learnt = penalised(edges.inverse(), inside.x());
          return inside;
        }
      }
      return best;
    }
  }
}
