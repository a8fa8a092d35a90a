package dev.resight.engine.search;

import dev.resight.api.Range;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;
import dev.resight.engine.evaluation.Cost;
import dev.resight.optim.matrix.Metric;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Minimum;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.QuasiNewton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tries each probability that lies near an edge on it. In a model with many reals and few animals,
 * a dip often parts such a maximum from the one inside, and no descent crosses it. The real is held
 * there while the others adapt, since it may get there only by the steep effect of a covariate.
 */
final class EdgeTrials {
  /** An edge is worth trying within this many standard errors. */
  private static final double REACH = 2.5;

  /** The nearest edges only are tried, to bound the cost in a very wide model. */
  private static final int MOST = 40;

  private static final int MOST_PAIRED = 4;

  /** A maximum that is this far below the best, 2 in AICc, is no rival. */
  private static final double HOPELESS = 1;

  /**
   * The share of its margin that is left of a real that is put on an edge, and of one just off it.
   */
  private static final double ON = 1e-6;

  private static final double OFF = 1e-2;

  private static final int SHORT = 25;
  private static final int LONG = 200;

  private final Cost cost;
  private final Edges edges;
  private final Minimum minimum;
  private final Metric inverse;

  /** How far above the best lies the nearest other maximum that was met; infinite for none. */
  double rival = Double.POSITIVE_INFINITY;

  EdgeTrials(Cost cost, Edges edges, Minimum minimum) {
    this.cost = cost;
    this.edges = edges;
    this.minimum = minimum;
    inverse = minimum.curvature().safeInverse(minimum.point().gradient(), 0.1);
  }

  /** Returns a point that is better than the minimum, if a trial finds one. */
  Optional<double[]> better() {
    Map<Candidate, Point> hopeful = new LinkedHashMap<>();
    for (Candidate candidate : candidates()) {
      Point held = held(candidate, minimum.point().x(), ON);
      if (excess(held) < HOPELESS) {
        Point point = released(held);
        if (isBetter(point)) {
          return Optional.of(point.x());
        }
        if (excess(point) > Search.RIVAL && excess(point) < rival && stays(candidate, point)) {
          rival = excess(point);
        }
        hopeful.put(candidate, held);
      }
    }
    // Two may gain together what neither gains alone. The first stays put, since its link is flat.
    List<Candidate> paired =
        hopeful.entrySet().stream()
            .sorted(Comparator.comparingDouble(entry -> entry.getValue().value()))
            .limit(MOST_PAIRED)
            .map(Map.Entry::getKey)
            .toList();
    for (int i = 0; i < paired.size(); i++) {
      for (Candidate second : paired.subList(i + 1, paired.size())) {
        Point point = held(second, Objects.requireNonNull(hopeful.get(paired.get(i))).x(), ON);
        if (isBetter(point)) {
          return Optional.of(point.x());
        }
      }
    }
    return Optional.empty();
  }

  private Point released(Point held) {
    return new QuasiNewton(inverse.copy()).descend(cost, held, Descents.ROUGH, LONG);
  }

  private boolean isBetter(Point point) {
    return excess(point) < -Descents.DISTINCT / 10;
  }

  /** Descends with a real held at some share of its margin from the edge. */
  private Point held(Candidate candidate, double[] from, double share) {
    Real real = candidate.real();
    Design design = cost.design;
    Margins margins = edges.margins(real);
    double edge = margins.edge(candidate.side());
    double[] row = design.row(real, design.features.centre());
    double target =
        real.transform.predictor(edge + share * (margins.inside(candidate.side()) - edge));
    double[] moved =
        design.basis.nearest(
            design.basis.beta(from), other -> other.id() == real.id() ? target : Double.NaN);
    // Steps in a metric from which the row is taken out leave the real where it is.
    Metric metric = inverse.copy();
    double[] direction = inverse.times(row);
    metric.addOuter(-1 / Vectors.dot(row, direction), direction);
    Point start =
        Stream.of(from, moved)
            .map(
                x ->
                    new Point(
                        cost,
                        Vectors.plus(
                            x,
                            (target - Vectors.dot(row, x)) / Vectors.dot(row, direction),
                            direction)))
            .min(Comparator.comparingDouble(Point::value))
            .orElseThrow();
    if (!start.isFinite()) {
      return start;
    }
    QuasiNewton steps = new QuasiNewton(metric);
    Point point = steps.descend(cost, start, Descents.ROUGH, SHORT);
    return excess(point) < 3 * HOPELESS ? steps.descend(cost, point, Descents.ROUGH, LONG) : point;
  }

  private double excess(Point point) {
    return point.value() - minimum.point().value();
  }

  /** Returns whether the real stayed on the edge, and would lose by leaving it. */
  private boolean stays(Candidate candidate, Point point) {
    double value = cost.design.value(candidate.real(), cost.design.basis.beta(point.x()));
    return edges.hasReached(candidate.real(), value)
        && held(candidate, point.x(), OFF).value() > point.value();
  }

  private List<Candidate> candidates() {
    Design design = cost.design;
    double[] beta = design.basis.beta(minimum.point().x());
    List<Candidate> candidates = new ArrayList<>();
    for (Real real : design.layout.reals()) {
      double value = design.value(real, beta);
      if (real.isFixed()
          || real.transform.range() != Range.PROBABILITY
          || !real.set.isEmpty()
          || edges.hasReached(real, value)) {
        continue;
      }
      double[] row = design.row(real, design.features.centre());
      double error =
          Math.sqrt(inverse.variance(row))
              * Math.abs(real.transform.slope(real.row.times(beta, design.features.centre())));
      int side = value > 0.5 ? 1 : -1;
      double distance = Math.min(value, 1 - value) / error;
      if (distance < REACH) {
        candidates.add(new Candidate(real, side, distance));
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::distance));
    return candidates.subList(0, Math.min(MOST, candidates.size()));
  }

  private record Candidate(Real real, int side, double distance) {}
}
