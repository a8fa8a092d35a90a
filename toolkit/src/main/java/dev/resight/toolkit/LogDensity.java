package dev.resight.toolkit;

import dev.resight.optim.probability.Distributions;

/** The logarithms of the usual probabilities and densities of counts, for {@link Model#counts}. */
public final class LogDensity {
  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  private LogDensity() {}

  /** Returns ln n!, for any n of 0 or more. */
  public static double factorial(double n) {
    return n < 2 && n == Math.rint(n) ? 0 : Distributions.logGamma(n + 1);
  }

  /** Returns y ln p + n ln(1 - p): the binomial without its coefficient. */
  public static Num trials(double successes, double failures, Num chance) {
    return chance.pow(successes).times(chance.not().pow(failures)).log();
  }

  /**
   * Returns n ln q, for n animals that were all missed with the chance q. None is always missed.
   */
  public static Num allMissed(Num animals, Num chance) {
    return animals.apply(
        (n, q, slopes) -> {
          if (!(q > 0)) {
            return n == 0 ? 0 : Double.NEGATIVE_INFINITY;
          }
          slopes[0] = Math.log(q);
          slopes[1] = n / q;
          return n * slopes[0];
        },
        chance);
  }

  /** Returns the log of a Poisson probability. */
  public static Num poisson(double count, Num mean) {
    return mean.pow(count).log().minus(mean).plus(-factorial(count));
  }

  /**
   * Returns ln((missed + caught)! / missed!), the ways in which the animals caught can be drawn
   * from a population. It keeps its digits however many were missed.
   */
  public static Num orderings(Num missed, double caught) {
    return missed.apply(
        (x, unused, slopes) -> {
          if (!(x >= 0)) {
            return Double.NEGATIVE_INFINITY;
          }
          slopes[0] = RisingFactorial.logSlope(x + 1, caught);
          return RisingFactorial.log(x + 1, caught);
        },
        Num.ZERO);
  }

  /** Returns the log density of a normal variable that is truncated to positive values. */
  public static Num truncatedNormal(double count, Num mean, Num variance) {
    return mean.apply((m, v, slopes) -> truncatedNormal(count, m, v, slopes), variance);
  }

  private static double truncatedNormal(double x, double mean, double variance, double[] slopes) {
    if (!(mean > 0 && variance > 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    double deviation = Math.sqrt(variance);
    double residual = (x - mean) / deviation;
    double depth = mean / deviation;
    double kept = Distributions.normal(depth);
    double hazard = Math.exp(-depth * depth / 2 - LOG_ROOT_TWO_PI) / kept;
    slopes[0] = (residual - hazard) / deviation;
    slopes[1] = (residual * residual - 1 + hazard * depth) / (2 * variance);
    return -residual * residual / 2 - LOG_ROOT_TWO_PI - Math.log(deviation * kept);
  }
}
