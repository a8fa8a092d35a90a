package dev.resight.engine.design;

import dev.resight.optim.matrix.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The columns of a design that are dropped because earlier ones span them, as R drops them. */
final class Aliases {
  /** A column with less than this share in a combination is not part of it. */
  private static final double ROUNDING = 1e-7;

  private Aliases() {}

  /**
   * Finds which to drop, given some combinations that are zero, and overwrites them. Their elements
   * are in the formula's order, and on the scale of the columns.
   */
  static BitSet last(List<double[]> combinations) {
    BitSet dropped = new BitSet();
    List<double[]> left = new ArrayList<>(combinations);
    left.replaceAll(each -> Vectors.scaled(1 / Vectors.largest(each), each));
    for (int j = left.get(0).length - 1; j >= 0 && !left.isEmpty(); j--) {
      int column = j;
      left.sort(Comparator.comparingDouble(each -> -Math.abs(each[column])));
      if (Math.abs(left.get(0)[column]) > ROUNDING) {
        double[] pivot = left.remove(0);
        left.forEach(each -> Vectors.add(each, -each[column] / pivot[column], pivot));
        dropped.set(column);
      }
    }
    return dropped;
  }

  /** Returns a note on the columns that were not kept, if there are any. */
  static Optional<String> note(List<String> names, List<Integer> kept) {
    List<String> dropped = new ArrayList<>(names);
    for (int i = kept.size() - 1; i >= 0; i--) {
      dropped.remove((int) kept.get(i));
    }
    return dropped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Columns that are empty or aliased with earlier ones were dropped: "
                + String.join(", ", dropped)
                + ".");
  }
}
