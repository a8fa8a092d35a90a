package dev.resight.engine.profile;

import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.engine.design.Transform;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.search.Margins;
import dev.resight.optim.search.Point;
import dev.resight.spi.Intervals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One quantity's profile likelihood. Each end of its interval is the root of rise = z^2, found by
 * Newton's method within a bracket, and counts only once a refit there has risen by that much.
 */
public final class Profile {
  /** How near z^2 the rise at an end must be; it moves the end by under 0.001 standard errors. */
  static final double CONFIRMED = 1e-3;

  /** A rise below this is none; it is a thousand times what a careful refit leaves. */
  static final double FLAT = 2e-4;

  /** A refit that lowers -2 log L by this much shows that the search missed the maximum. */
  static final double BETTER = 0.01;

  /** An end that is not reached at this many times the estimate is unbounded. */
  static final double UNBOUNDED = 1e4;

  /** An end that is not reached at this share of the way from an edge to the margin is the edge. */
  private static final double AT_EDGE = 1e-7;

  /**
   * Shares of an interval from an edge, at which to look for a ridge. A parabola rises by 0.0015 at
   * the first.
   */
  private static final double[] PROBES = {0.02, 0.1, 0.3, 0.6};

  private static final int MOST_REFITS = 50;
  private static final int PATIENCE = 6;

  private final Cost cost;
  private final Quantity quantity;
  private final Transform scale;
  private final Surface surface;
  private final Margins margins;
  private final Refit peak;
  private final double error;
  private final double critical;
  private final int edge;
  private final List<Refit> visited = new ArrayList<>();
  private final Optional<Refit> lower;
  private final Optional<Refit> upper;
  private final Optional<double[]> ridge;

  /**
   * Finds both ends.
   *
   * @param error the standard error on the working scale, or NaN if the quantity seems to be at an
   *     edge
   */
  public Profile(
      Cost cost, Quantity quantity, Surface surface, Margins margins, double error, double level) {
    this.cost = cost;
    this.quantity = quantity;
    this.surface = surface;
    this.margins = margins;
    this.error = error;
    scale = quantity.scale();
    critical = Math.pow(Intervals.z(level), 2);
    double at = new Point(quantity, surface.optimum.x()).value();
    peak = new Refit(surface.optimum.x(), at, at, 0, 0);
    edge = error > 0 ? 0 : margins.side(scale.real(at));
    lower = end(-1);
    upper = end(1);

    ridge = reachesEdge() ? findRidge() : Optional.empty();
  }

  /** Returns the interval; absent if an end could not be confirmed. */
  public Optional<Interval> interval() {
    return lower.flatMap(
        low -> upper.map(high -> Interval.of(value(low, -1), value(high, 1), "profile")));
  }

  private double value(Refit end, int side) {
    return isRoot(end) ? scale.real(end.at()) : margins.edge(side);
  }

  private boolean isRoot(Refit refit) {
    return Math.abs(refit.rise() - critical) < CONFIRMED;
  }

  /** Returns where all the parameters are at each end that was found. */
  public List<double[]> ends() {
    return Stream.concat(lower.stream(), upper.stream()).map(Refit::point).toList();
  }

  /** Returns a point better than the supposed maximum, if one was met. */
  public Optional<double[]> better() {
    return visited.stream()
        .filter(refit -> refit.rise() * surface.cHat < -BETTER)
        .map(Refit::point)
        .findFirst();
  }

  private Optional<Refit> end(int side) {
    double limit = limit(side);
    if (side * (limit - peak.at()) <= 0) {
      return Optional.of(peak);
    }
    double target = firstTarget(side, limit);
    Refitter refitter = refitter(target);
    Refit inside = peak;
    Refit outside = null;
    for (int round = 1; round <= MOST_REFITS && better().isEmpty(); round++) {
      // Newton's method needs few rounds, unless the refit outside stopped at a false maximum.
      boolean doubted = outside != null && round % PATIENCE == 0;
      Refit refit = outside != null && doubted ? outside : refitter.at(target, inside.point());
      if (doubted || isRoot(refit) || (target == limit && side != edge && cost.integrates())) {
        double before = refit.rise();
        refit = refitter.confirm(refit, inside.point());
        outside = refit.rise() < before - CONFIRMED ? null : outside;
        inside = refit.rise() > before + CONFIRMED ? peak : inside;
      }
      visited.add(refit);
      if (isRoot(refit)) {
        return Optional.of(refit);
      }
      if (refit.rise() > critical) {
        outside = refit;
      } else if (refit.target() == limit) {
        return Optional.of(refit).filter(last -> hasReached(last, side));
      } else {
        inside = refit;
      }
      target = side * Math.min(side * limit, side * next(refitter, refit, inside, outside, side));
    }
    return Optional.empty();
  }

  /** Returns the working value beyond which an end counts as the edge of the range. */
  private double limit(int side) {
    if (scale.range() == Range.UNBOUNDED) {
      return peak.at() + side * UNBOUNDED * scale.scale();
    }
    double bound = margins.edge(side);
    double excess = Math.max(scale.real(peak.at()), margins.typical()) - margins.least();
    return scale.predictor(
        Double.isFinite(bound)
            ? bound + AT_EDGE * (margins.inside(side) - bound)
            : margins.least() + UNBOUNDED * Math.max(1, excess));
  }

  private double firstTarget(int side, double limit) {
    double target =
        error > 0
            ? peak.at() + side * Math.min(Math.sqrt(critical) * error, 2 * scale.scale())
            : side == edge ? limit : scale.predictor(margins.inside(-side));
    return side
        * Math.min(
            side * limit,
            side * (target - peak.at()) > 0 ? side * target : side * peak.at() + scale.scale());
  }

  private Refitter refitter(double target) {
    double span = Math.max(1e-4 * scale.scale(), Math.abs(target - peak.at()));
    return new Refitter(cost, quantity, surface, 0.03 * Math.min(scale.scale(), span));
  }

  /** The penalty gives way where the quantity can go no further, which is short of the edge. */
  private boolean hasReached(Refit last, int side) {
    return Double.isFinite(margins.edge(side))
        ? margins.side(scale.real(last.at())) == side
        : Math.abs(last.at() - peak.at()) > Math.abs(last.target() - peak.at()) / 2;
  }

  /**
   * Takes Newton's step if it stays in the bracket, and otherwise halves or widens that. From an
   * edge the logarithm of the rise is nearly linear on the working scale; elsewhere its root is.
   */
  private double next(
      Refitter refitter, Refit from, Refit inside, @Nullable Refit outside, int side) {
    double ratio = critical / from.rise();
    double newton =
        from.at()
            + from.rise()
                / from.slope()
                * (error > 0 ? 2 * (Math.sqrt(ratio) - 1) : Math.log(ratio));
    double stride =
        Math.max(2 * scale.scale(), Math.abs(inside.target() - peak.at()) / (error > 0 ? 1 : 8));
    double far = outside == null ? inside.target() + side * stride : outside.at();
    if (side * (newton - inside.at()) > 0 && side * (far - newton) > 0) {
      return refitter.target(newton, from.slope() * Math.sqrt(ratio));
    }
    return outside == null
        ? far
        : refitter.target(
            far - side * Math.min(Math.abs(far - inside.at()) / 2, 3 * scale.scale()),
            inside.slope());
  }

  /** Returns whether the likelihood is as high at the edge that the quantity seemed to be at. */
  public boolean reachesEdge() {
    return edge != 0 && (edge > 0 ? upper : lower).filter(end -> end.rise() > 10 * FLAT).isEmpty();
  }

  /** Returns whether the likelihood is as high however large the quantity grows. */
  public boolean isLevelAbove() {
    return upper.filter(end -> !isRoot(end) && end.rise() < 10 * FLAT).isPresent();
  }

  /**
   * Returns the point furthest from the edge at which the likelihood was found as high. There is
   * one where the maximum is a ridge, whose end the search happened on.
   */
  public Optional<double[]> ridge() {
    return ridge;
  }

  private Optional<double[]> findRidge() {
    // A ridge that ends in a kink can itself be why the far end was not found.
    Refit end = (edge > 0 ? lower : upper).orElse(peak);
    Optional<double[]> furthest = Optional.empty();
    for (int i = 0; i < PROBES.length; i++) {
      double target = scale.predictor(probe(end, PROBES[i]));
      Refitter refitter = refitter(target);
      Refit refit = refitter.at(target, furthest.orElse(peak.point()));
      refit =
          refit.rise() < critical * PROBES[0] / 2 ? refitter.confirm(refit, peak.point()) : refit;
      visited.add(refit);
      if (refit.rise() * surface.cHat > FLAT
          || !(Math.abs(refit.at() - target) < Math.abs(target - peak.at()) / 2)) {
        break;
      }
      furthest = Optional.of(refit.point());
    }
    return furthest;
  }

  /**
   * Returns the value at which a rise in proportion to the distance would be a share of an end's.
   */
  private double probe(Refit end, double share) {
    boolean root = isRoot(end);
    double value = root ? scale.real(end.at()) : margins.inside(edge);
    if (edge > 0) {
      return Math.pow(value, root ? share : Math.min(10, share / PROBES[0]));
    }
    // A probability may enter the likelihood raised to a length of time, which the slope shows.
    double power =
        root && scale.range() == Range.PROBABILITY
            ? end.rise() * scale.slope(end.at()) / (end.slope() * value)
            : 1;
    double most = Math.max(1, Math.abs(Math.log(margins.typical())));
    return root
        ? margins.least()
            + (value - margins.least()) * Math.pow(share, power > 0 ? Math.min(power, most) : 1)
        : margins.least() + (value - margins.least()) * (1 + share);
  }

  /** Refits at some more values between the ends and just beyond them, for a plot. */
  public void fill() {
    for (Refit end : Stream.concat(lower.stream(), upper.stream()).filter(this::isRoot).toList()) {
      Refitter refitter = refitter(end.target());
      for (double share : error > 0 ? new double[] {0.2, 0.4, 0.6, 0.8, 1.2} : new double[0]) {
        visited.add(refitter.at(peak.at() + share * (end.at() - peak.at()), end.point()));
      }
    }
  }

  /** Returns the rise at each value visited, as far as a plot would show it. */
  public Map<Double, Double> curve() {
    Map<Double, Double> curve =
        new TreeMap<>(Map.of(edge == 0 ? scale.real(peak.at()) : margins.edge(edge), 0.0));
    for (Refit refit : visited) {
      if (refit.rise() < 3 * critical) {
        curve.merge(scale.real(refit.at()), Math.max(0, refit.rise()), Math::min);
      }
    }
    return curve;
  }
}
