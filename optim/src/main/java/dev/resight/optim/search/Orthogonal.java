package dev.resight.optim.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gram-Schmidt on a matrix's columns, in order, leaving out those that earlier ones span. Each
 * column is kept only over the rows where it is not zero.
 */
public final class Orthogonal {
  private static final double ALIASED = 1e-9;

  /** For each vector, the original column that it came from. */
  public final List<Integer> kept = new ArrayList<>();

  /** Orthogonal vectors whose largest element is 1. */
  public final List<double[]> vectors = new ArrayList<>();

  /** Each vector as a combination of the original columns. */
  public final List<double[]> combinations = new ArrayList<>();

  private final List<Support> supports = new ArrayList<>();

  /** Overwrites the columns. */
  public Orthogonal(double[][] columns) {
    for (int j = 0; j < columns.length; j++) {
      double[] column = columns[j];
      double[] combination = new double[columns.length];
      combination[j] = 1;
      double size = Vectors.largest(column);
      // The second sweep removes what rounding left of the first.
      for (int sweep = 0; sweep < 2; sweep++) {
        for (int k = 0; k < vectors.size(); k++) {
          double share = coordinate(k, column);
          if (Math.abs(share) > 1e-17 * size) {
            Vectors.add(column, -share, vectors.get(k));
            Vectors.add(combination, -share, combinations.get(k));
          }
        }
      }
      double left = Vectors.largest(column);
      if (left > ALIASED * size) {
        keep(j, Vectors.scaled(1 / left, column), Vectors.scaled(1 / left, combination));
      }
    }
  }

  private void keep(int column, double[] vector, double[] combination) {
    int from = 0;
    int to = vector.length;
    while (vector[from] == 0) {
      from++;
    }
    while (vector[to - 1] == 0) {
      to--;
    }
    kept.add(column);
    vectors.add(vector);
    combinations.add(combination);
    supports.add(new Support(from, to, Vectors.dot(vector, vector)));
  }

  /** Returns how much of the k-th vector a least-squares fit to a target takes. */
  public double coordinate(int k, double[] target) {
    Support support = supports.get(k);
    double[] vector = vectors.get(k);
    double sum = 0;
    for (int i = support.from(); i < support.to(); i++) {
      sum += vector[i] * target[i];
    }
    return sum / support.squared();
  }

  /** Returns a note on the columns left out, if there are any. */
  public Optional<String> note(List<String> names) {
    List<String> dropped = new ArrayList<>();
    for (int j = 0; j < names.size(); j++) {
      if (!kept.contains(j)) {
        dropped.add(names.get(j));
      }
    }
    return dropped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Columns that are empty or aliased with earlier ones were dropped: "
                + String.join(", ", dropped)
                + ".");
  }

  private record Support(int from, int to, double squared) {}
}
