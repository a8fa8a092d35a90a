package dev.resight.model.cjs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Puts mixture classes in order of rising mean recapture probability, then of rising survival. */
final class ClassOrder {
  private ClassOrder() {}

  /**
   * Reorders the classes, unless that would move a fixed value or split a shared slot.
   *
   * @return whether the reals changed
   */
  static boolean sort(Layout layout, double[] real, IntToDoubleFunction fixed) {
    int size = layout.occasions.triangleSize();
    int[] order =
        IntStream.range(0, layout.classes)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(
                        m -> sum(layout.recapture, m * size, size, real))
                    .thenComparingDouble(m -> sum(layout.survival, m * size, size, real)))
            .mapToInt(m -> m)
            .toArray();
    if (IntStream.range(0, order.length).allMatch(m -> order[m] == m)) {
      return false;
    }
    double[] sorted = new double[real.length];
    Arrays.setAll(sorted, fixed);
    for (int m = 0; m < order.length; m++) {
      if (m < layout.shares.length
          && !put(sorted, layout.shares[m], layout.share(order[m], real))) {
        return false;
      }
      for (int[] slots : List.of(layout.survival, layout.recapture)) {
        for (int cell = 0; cell < size; cell++) {
          if (!put(sorted, slots[m * size + cell], real[slots[order[m] * size + cell]])) {
            return false;
          }
        }
      }
    }
    for (int slot = 0; slot < real.length; slot++) {
      real[slot] = Double.isNaN(sorted[slot]) ? real[slot] : sorted[slot];
    }
    return true;
  }

  private static boolean put(double[] sorted, int slot, double value) {
    if (Double.isNaN(sorted[slot])) {
      sorted[slot] = value;
      return true;
    }
    return Math.abs(sorted[slot] - value) < 1e-12;
  }

  private static double sum(int[] slots, int from, int size, double[] real) {
    return Arrays.stream(slots, from, from + size)
        .mapToDouble(slot -> real[slot])
        .filter(Double::isFinite)
        .sum();
  }
}
