package dev.resight.engine.search;

import dev.resight.api.Warning;
import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.matrix.Blocks;
import dev.resight.optim.matrix.Spectrum;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Minimum;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.QuasiNewton;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Goes down from one start to a minimum, keeping within the limits and making the quadrature fine
 * enough.
 */
final class Descents {
  static final double ROUGH = 1e-5;
  private static final double FINE = 1e-9;

  /** Log-likelihoods this near are of one maximum: AICc is printed to a hundredth. */
  static final double DISTINCT = 0.005;

  /** An error above this could show in AICc, so it is warned of. */
  static final double NOTICEABLE = 2e-3;

  /**
   * Within about two standard errors and a small step, a parabola to a tenth has no room for a
   * second minimum.
   */
  private static final double BOWL_HEIGHT = 2;

  private static final double BOWL_WIDTH = 0.15;
  private static final double BOWL_SHAPE = 0.1;

  private final Cost cost;

  private double checkedAt = Double.NaN;

  Descents(Cost cost) {
    this.cost = cost;
  }

  Descent explore(double[] start) {
    return explore(new Point(cost, start), null);
  }

  /**
   * Descends, and returns one that has gone before as soon as it is plainly bound for that one's
   * minimum.
   */
  Descent explore(Point point, @Nullable Descent before) {
    double[] start = point.x();
    Blocks blocks = cost.design.basis.blocks();
    Spectrum curvature =
        !point.isFinite()
            ? new Spectrum(blocks, new double[blocks.probes()][start.length])
            : Scores.information(cost, start)
                .map(Spectrum::new)
                .orElseGet(() -> Differences.forwardHessian(cost, blocks, point));
    Descent descent =
        new Descent(point, new QuasiNewton(curvature.safeInverse(point.gradient(), 0.1)));
    if (point.isFinite() && before != null && !cost.isPenalised()) {
      Predicate<Point> bound = at -> isInBowl(at, before.point);
      descent.point = descent.steps.descend(cost, point, ROUGH, iterations(), bound);
      if (bound.test(descent.point)) {
        return before;
      }
    }
    if (point.isFinite()) {
      settle(descent, cost.isPenalised() ? FINE : ROUGH);
    }
    return descent;
  }

  private int iterations() {
    return 100 + 3 * cost.design.basis.blocks().probes();
  }

  /**
   * Returns whether a point is near a minimum, and has the height that a parabola with its slope
   * would.
   */
  static boolean isInBowl(Point point, Point minimum) {
    double[] away = Vectors.plus(point.x(), -1, minimum.x());
    double height = point.value() - minimum.value();
    return height < BOWL_HEIGHT
        && Vectors.largest(away) < BOWL_WIDTH
        && Math.abs(Vectors.dot(point.gradient(), away) / 2 - height) < BOWL_SHAPE * height;
  }

  /** Descends until neither the limits nor the quadrature ask for more. */
  private void settle(Descent descent, double tolerance) {
    for (int round = 0; round < 40; round++) {
      descent.point = descent.steps.descend(cost, descent.point, tolerance, iterations());
      if (!adjusted(descent.point)) {
        return;
      }
      descent.point = new Point(cost, descent.point.x());
    }
  }

  private boolean adjusted(Point point) {
    if (cost.tighten(point.x())) {
      return true;
    }
    if (Math.abs(point.value() - checkedAt) < DISTINCT || !cost.integrates()) {
      return false;
    }
    boolean refined = cost.refineFor(point.x(), logLikelihood(point));
    checkedAt = refined ? checkedAt : point.value();
    return refined;
  }

  Minimum confirm(Descent descent) {
    settle(descent, FINE);
    Minimum minimum = minimum(descent.point);
    for (int round = 0; round < 8 && adjusted(minimum.point()); round++) {
      minimum = minimum(new Point(cost, minimum.point().x()));
    }
    return minimum;
  }

  private Minimum minimum(Point start) {
    return Minimum.from(
        cost, cost.design.basis.blocks(), start, !cost.design.likelihood.hasGradient());
  }

  double logLikelihood(Point point) {
    return cost.isPenalised() ? cost.logLikelihood(point.x()) : -point.value();
  }

  /** Returns a warning if the finest quadrature was not fine enough. */
  Optional<Warning> warning() {
    return warning(cost.quadratureError());
  }

  static Optional<Warning> warning(double quadratureError) {
    if (quadratureError > NOTICEABLE) {
      return Optional.of(
          Warning.of(
              "quadrature",
              String.format(
                  Locale.ROOT,
                  "A random effect is too wide to integrate accurately: -2 log L may be off by"
                      + " %.3f. Treat its standard deviation with suspicion.",
                  2 * quadratureError)));
    }
    return Optional.empty();
  }

  /** A search in progress, with the curvature that it has learnt. */
  static final class Descent {
    final QuasiNewton steps;
    Point point;

    Descent(Point point, QuasiNewton steps) {
      this.point = point;
      this.steps = steps;
    }
  }
}
