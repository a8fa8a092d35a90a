package dev.resight.toolkit;

/** The arithmetic of a {@link Step}. Each loop is small, so that the JIT vectorises it. */
final class Loops {
  private Loops() {}

  static void not(double[] result, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = 1 - x[i];
    }
  }

  static void plus(double[] result, double[] x, double sign, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = x[i] + sign * y[i];
    }
  }

  /** Finds (x0 + x1 x) (y0 + y1 y). */
  static void times(
      double[] result,
      double x0,
      double x1,
      double[] x,
      double y0,
      double y1,
      double[] y,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      result[i] = (x0 + x1 * x[i]) * (y0 + y1 * y[i]);
    }
  }

  /** Finds p e / (1 - p + p e), which is exact at 0 and 1, and keeps 1 over that denominator. */
  static void shift(double[] result, double[] inverse, double p, double[] e, int from, int to) {
    double q = 1 - p;
    for (int i = from; i < to; i++) {
      double odds = p * e[i];
      double x = 1 / (q + odds);
      inverse[i] = x;
      result[i] = odds * x;
    }
  }

  /** Takes a shift's adjoint back to e, clears it, and returns the derivative by p. */
  static double unshift(
      double[] adjoint, double[] inverse, double p, double[] e, double[] byE, int from, int to) {
    double variance = p * (1 - p);
    double byP = 0;
    for (int i = from; i < to; i++) {
      double seed = adjoint[i] * inverse[i] * inverse[i];
      adjoint[i] = 0;
      byP += seed * e[i];
      byE[i] += seed * variance;
    }
    return byP;
  }

  /** Adds x0 + x1 x to a sum. */
  static void add(double[] sum, double x0, double x1, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += x0 + x1 * x[i];
    }
  }

  /** Adds x (y0 + y1 y) to a sum. */
  static void addProduct(
      double[] sum, double[] x, double y0, double y1, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += x[i] * (y0 + y1 * y[i]);
    }
  }

  /** Adds a multiple of x to a sum, and clears x. */
  static void drain(double[] x, double multiple, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += multiple * x[i];
      x[i] = 0;
    }
  }

  /** Adds x (y0 + y1 y) to a sum, and clears x. */
  static void drainProduct(
      double[] x, double y0, double y1, double[] y, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += x[i] * (y0 + y1 * y[i]);
      x[i] = 0;
    }
  }

  static void addAt(double[] sum, int offset, double multiple, double[] x) {
    for (int k = 0; k < x.length; k++) {
      sum[offset + k] += multiple * x[k];
    }
  }
}
