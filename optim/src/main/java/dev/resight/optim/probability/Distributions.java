package dev.resight.optim.probability;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The special functions that Resight needs, from Commons Math, which is loaded only when one is
 * called.
 */
public final class Distributions {
  private Distributions() {}

  /** Returns ln Gamma(x). */
  public static double logGamma(double x) {
    return Gamma.logGamma(x);
  }

  /** Returns the standard normal distribution function. */
  public static double normal(double x) {
    return x > 8.3 ? 1 : Erf.erfc(-x / Math.sqrt(2)) / 2;
  }

  /** Returns the standard normal quantile. */
  public static double normalQuantile(double probability) {
    return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
  }

  /** Returns the quantile of Student's t. */
  public static double studentQuantile(double probability, double degreesOfFreedom) {
    return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(probability);
  }

  /** Returns the chance that a chi-square variable exceeds a statistic. */
  public static double chiSquareTail(double statistic, double degreesOfFreedom) {
    return statistic <= 0 ? 1 : Gamma.regularizedGammaQ(degreesOfFreedom / 2, statistic / 2);
  }
}
