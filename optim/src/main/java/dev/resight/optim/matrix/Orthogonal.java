package dev.resight.optim.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gram-Schmidt on a matrix's columns, in order, leaving out those that earlier ones span. */
public final class Orthogonal {
  private static final double ALIASED = 1e-9;

  /** For each vector, the original column that it came from. */
  public final List<Integer> kept = new ArrayList<>();

  /** Orthogonal vectors whose largest element is 1. */
  public final List<Strip> vectors = new ArrayList<>();

  /** Each vector as a combination of the original columns. */
  public final List<Strip> combinations = new ArrayList<>();

  /** For each column left out, a combination of it and the earlier ones that is zero. */
  public final Map<Integer, Strip> aliases = new TreeMap<>();

  private final double[] squares;

  /** The furthest that any vector reaches, up to each. */
  private final int[] reaches;

  /** Overwrites the columns. */
  public Orthogonal(double[][] columns) {
    this(Arrays.stream(columns).map(column -> new Strip(0, column)).toList());
  }

  /** Overwrites the columns. Those whose runs do not overlap cost each other nothing. */
  public Orthogonal(List<Strip> columns) {
    squares = new double[columns.size()];
    reaches = new int[columns.size()];
    for (int j = 0; j < columns.size(); j++) {
      Strip column = columns.get(j);
      Strip combination = new Strip(j, 1);
      double size = column.largest();
      // The second sweep removes what rounding left of the first.
      for (int sweep = 0; sweep < 2; sweep++) {
        for (int k = firstMeeting(column); k < vectors.size(); k++) {
          double product = vectors.get(k).dot(column);
          if (Math.abs(product) > 1e-17 * size * squares[k]) {
            column.add(-product / squares[k], vectors.get(k));
            combination.add(-product / squares[k], combinations.get(k));
          }
        }
      }
      double left = column.largest();
      if (left > ALIASED * size) {
        Strip vector = column.scaled(1 / left);
        squares[kept.size()] = vector.dot(vector);
        reaches[kept.size()] =
            Math.max(vector.end(), kept.isEmpty() ? 0 : reaches[kept.size() - 1]);
        kept.add(j);
        vectors.add(vector);
        combinations.add(combination.scaled(1 / left));
      } else {
        aliases.put(j, combination);
      }
    }
  }

  private int firstMeeting(Strip column) {
    int first = vectors.size();
    while (first > 0 && reaches[first - 1] > column.from()) {
      first--;
    }
    return first;
  }

  /** Returns how much of the k-th vector a least-squares fit to a target takes. */
  public double coordinate(int k, double[] target) {
    return vectors.get(k).dot(target) / squares[k];
  }
}
