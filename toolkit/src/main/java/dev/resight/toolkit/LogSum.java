package dev.resight.toolkit;

import java.util.Arrays;

/**
 * Sums terms w ln x with few logarithms: values with the same small whole weight are multiplied
 * together for as long as the product is safe from underflow.
 */
final class LogSum {
  /** Well above underflow, so that what has underflowed within a larger value is negligible. */
  static final double LEAST = 1e-250;

  private static final int LEAST_WEIGHT = -16;

  private final double[] products = new double[Long.SIZE];
  private long used;
  private double sum;

  LogSum() {
    Arrays.fill(products, 1);
  }

  static boolean isSafe(double x) {
    return x > LEAST && x < 1 / LEAST;
  }

  /** Adds a term whose value {@link #isSafe}. */
  void add(double value, double weight) {
    int at = (int) weight - LEAST_WEIGHT;
    if (at + LEAST_WEIGHT != weight || at < 0 || at >= Long.SIZE) {
      sum += weight * Math.log(value);
      return;
    }
    double product = products[at] * value;
    used |= 1L << at;
    if (isSafe(product)) {
      products[at] = product;
    } else {
      sum += weight * Math.log(products[at]);
      products[at] = value;
    }
  }

  /** Adds a term by its logarithm. One that is not finite is impossible, whatever its weight. */
  void addLog(double log, double weight) {
    sum += Double.isFinite(log) ? weight * log : Double.NEGATIVE_INFINITY;
  }

  /** Returns the sum, and begins a new one. */
  double take() {
    double total = sum;
    for (; used != 0; used &= used - 1) {
      int at = Long.numberOfTrailingZeros(used);
      total += (at + LEAST_WEIGHT) * Math.log(products[at]);
      products[at] = 1;
    }
    sum = 0;
    return total;
  }
}
