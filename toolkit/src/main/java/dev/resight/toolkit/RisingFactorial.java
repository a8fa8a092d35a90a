package dev.resight.toolkit;

/**
 * The ratio Gamma(x + n) / Gamma(x). Where x is in the billions, the difference of two log-gammas
 * would keep five decimals, too few to see a likelihood level off; here Stirling's series are
 * subtracted term by term.
 */
final class RisingFactorial {
  /** From here on, the terms kept of Stirling's series are exact to rounding. */
  private static final double LARGE = 16;

  private RisingFactorial() {}

  /** Returns ln Gamma(x + n) - ln Gamma(x), for x above 0. */
  static double log(double x, double n) {
    double ratio = 1;
    double low = x;
    for (; low < LARGE; low++) {
      ratio *= low / (low + n);
    }
    double high = low + n;
    return Math.log(ratio)
        + (low - 0.5) * Math.log1p(n / low)
        + n * (Math.log(high) - 1)
        + remainder(high)
        - remainder(low);
  }

  /** Returns the derivative of {@link #log} with respect to x. */
  static double logSlope(double x, double n) {
    double sum = 0;
    double low = x;
    for (; low < LARGE; low++) {
      sum += n / (low * (low + n));
    }
    double high = low + n;
    return sum
        + Math.log1p(n / low)
        + n / (2 * low * high)
        + (remainderSlope(high) - remainderSlope(low));
  }

  private static double remainder(double x) {
    double s = 1 / (x * x);
    return (1 / 12.0 - s * (1 / 360.0 - s * (1 / 1260.0 - s * (1 / 1680.0 - s / 1188)))) / x;
  }

  private static double remainderSlope(double x) {
    double s = 1 / (x * x);
    return -s * (1 / 12.0 - s * (1 / 120.0 - s * (1 / 252.0 - s * (1 / 240.0 - s / 132))));
  }
}
