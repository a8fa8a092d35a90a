package dev.resight.spi.counts;

import dev.resight.optim.probability.Distributions;

/**
 * The log density of a normal variable truncated to positive values, with its derivatives. Holds
 * the last result; one thread at a time.
 */
public final class TruncatedNormal {
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private double byMean;
  private double byVariance;

  /**
   * Returns ln TN(x; mean, variance) with all its constants, or negative infinity unless the mean
   * and the variance are positive.
   */
  public double logDensity(double x, double mean, double variance) {
    if (!(mean > 0 && variance > 0)) {
      byMean = 0;
      byVariance = 0;
      return Double.NEGATIVE_INFINITY;
    }
    double deviation = Math.sqrt(variance);
    double residual = (x - mean) / deviation;
    double depth = mean / deviation;
    double kept = Distributions.normal(depth);
    double hazard = Math.exp(-depth * depth / 2 - LOG_ROOT_TWO_PI) / kept;
    byMean = (residual - hazard) / deviation;
    byVariance = (residual * residual - 1 + hazard * depth) / (2 * variance);
    return -residual * residual / 2 - LOG_ROOT_TWO_PI - Math.log(deviation * kept);
  }

  /** Returns the derivative of the last log density with respect to the mean. */
  public double byMean() {
    return byMean;
  }

  /** Returns the derivative of the last log density with respect to the variance. */
  public double byVariance() {
    return byVariance;
  }
}
