package dev.resight.spi.logitnormal;

import dev.resight.spi.counts.TruncatedNormal;

/**
 * The truncated normal density of a count of unmarked animals. As the chance of being seen nears 1
 * the variance vanishes and that density has no bound, though a count's probability has. So a
 * variance below 1/6 is bent smoothly to a floor of 1/12, that of rounding to a whole number.
 */
public final class UnmarkedDensity {
  private static final double FLOOR = 1.0 / 12;

  private final TruncatedNormal normal = new TruncatedNormal();
  private double slope;

  /** Makes one, for one thread at a time. */
  public UnmarkedDensity() {}

  /** Returns the log density. */
  public double logDensity(double count, double mean, double variance) {
    slope = Math.max(0, Math.min(variance / (2 * FLOOR), 1));
    return normal.logDensity(count, mean, slope == 1 ? variance : FLOOR * (1 + slope * slope));
  }

  /** Returns the derivative of the last log density with respect to the mean. */
  public double byMean() {
    return normal.byMean();
  }

  /** Returns the derivative of the last log density with respect to the variance. */
  public double byVariance() {
    return slope * normal.byVariance();
  }
}
