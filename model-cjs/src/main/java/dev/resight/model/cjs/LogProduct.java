package dev.resight.model.cjs;

import java.util.Arrays;

/**
 * Sums terms w ln x with few logarithms: values with the same small whole weight are multiplied
 * together for as long as the product is safe from underflow.
 */
final class LogProduct {
  private final double[] products = new double[Long.SIZE];
  private long used;
  private double sum;

  LogProduct() {
    Arrays.fill(products, 1);
  }

  /**
   * Adds a term with a positive weight; a value that is not positive makes the sum minus infinity.
   */
  void add(double value, double weight) {
    int whole = (int) weight;
    if (whole == weight && whole < Long.SIZE) {
      double product = products[whole] * value;
      used |= 1L << whole;
      if (product > 1e-250 && product < 1e250) {
        products[whole] = product;
        return;
      }
      sum += weight * Math.log(products[whole]);
      products[whole] = 1;
    }
    sum += value <= 0 ? Double.NEGATIVE_INFINITY : weight * Math.log(value);
  }

  /** Returns the sum, and begins a new one. */
  double take() {
    double total = sum;
    for (; used != 0; used &= used - 1) {
      int whole = Long.numberOfTrailingZeros(used);
      total += whole * Math.log(products[whole]);
      products[whole] = 1;
    }
    sum = 0;
    return total;
  }
}
