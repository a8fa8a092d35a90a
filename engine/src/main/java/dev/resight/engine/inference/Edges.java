package dev.resight.engine.inference;

import dev.resight.api.Range;
import dev.resight.engine.design.Transform;
import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The reals that are at an edge at the maximum. A link is flat there, so a search along a profile
 * would never move them by itself, and the interval would be too narrow.
 */
final class Edges {
  /**
   * Distances from the edge to try in turn, for a probability; for a positive real, which may act
   * through its square, their roots.
   */
  private static final List<Double> STEPS = List.of(1e-3, 1e-2, 0.05, 0.25);

  private final List<Quantity> reals;

  /** For each, the move that raises its working scale by 1 at the least cost. */
  private final List<double[]> directions = new ArrayList<>();

  Edges(List<Quantity> reals, double[][] inverse, double[] maximum) {
    this.reals = reals;
    for (Quantity real : reals) {
      double[] gradient = new Point(real, maximum).gradient();
      double[] direction = Vectors.times(inverse, gradient);
      directions.add(Vectors.scaled(1 / Vectors.dot(direction, gradient), direction));
    }
  }

  /**
   * Brings each real in from its edge for as long as that lowers an objective; {@code amend}
   * adjusts each trial.
   */
  Point release(Objective objective, Point from, UnaryOperator<double[]> amend) {
    Point best = from;
    for (int i = 0; i < reals.size(); i++) {
      Transform scale = reals.get(i).scale();
      for (double step : STEPS) {
        double working = new Point(reals.get(i), best.x()).value();
        double value = scale.real(working) - scale.offset();
        boolean probability = scale.range() == Range.PROBABILITY;
        double room = probability ? step : Math.sqrt(step);
        if ((probability ? Math.min(value, 1 - value) : value) < room / 2) {
          double inside =
              scale.predictor(scale.offset() + (probability && value > 0.5 ? 1 - room : room));
          Point tried =
              new Point(
                  objective,
                  amend.apply(Vectors.plus(best.x(), inside - working, directions.get(i))));
          if (!(tried.value() < best.value() - 1e-4)) {
            break;
          }
          best = tried;
        }
      }
    }
    return best;
  }
}
