package dev.resight.engine.identifiability;

import dev.resight.engine.design.Basis;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import dev.resight.optim.search.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The directions at right angles to every vector met so far. They stay orthonormal in the search's
 * coordinates, and are also kept as changes in the betas, in which a score is cheap to find.
 */
final class NullSpace {
  private final List<double[]> directions = new ArrayList<>();
  private final List<double[]> inBetas = new ArrayList<>();

  /** Begins with every direction. */
  NullSpace(Basis basis) {
    for (int k = 0; k < basis.size(); k++) {
      directions.add(Differences.moved(new double[basis.size()], k, 1));
      inBetas.add(basis.beta(directions.get(k)));
    }
  }

  int size() {
    return directions.size();
  }

  /** Returns the parts, along each direction, of a gradient by coordinate. */
  double[] parts(double[] gradient) {
    return Vectors.times(directions.toArray(new double[0][]), gradient);
  }

  /** Returns the parts of a gradient by beta, most of whose elements are zero. */
  double[] partsOfSparse(double[] byBeta) {
    double[] parts = new double[size()];
    for (int column = 0; column < byBeta.length; column++) {
      for (int k = 0; byBeta[column] != 0 && k < parts.length; k++) {
        parts[k] += byBeta[column] * inBetas.get(k)[column];
      }
    }
    return parts;
  }

  /** Returns the parts of a function's gradient, by differences. */
  double[] partsOf(ToDoubleFunction<double[]> function, double[] beta) {
    Objective along =
        Differences.withGradient(
            steps -> {
              double[] moved = beta.clone();
              for (int k = 0; k < steps.length; k++) {
                if (steps[k] != 0) {
                  Vectors.add(moved, steps[k], inBetas.get(k));
                }
              }
              return function.applyAsDouble(moved);
            });
    return new Point(along, new double[size()]).gradient();
  }

  /** Removes the direction with these parts. */
  void remove(double[] parts) {
    Vectors.removeDirection(directions, parts);
    Vectors.removeDirection(inBetas, parts);
  }
}
