package dev.resight.model.pne;

/**
 * The chance of no sightings, P(0) = E exp(-m exp(sigma z)), and its complement p*. The published
 * form puts the mean inside: P(0) = exp(-m exp(sigma^2 / 2)). Holds its last result, which many
 * terms read.
 */
final class Unseen implements Quadrature.Factor {
  /** Below this, 1 - P(0) has lost too many digits. */
  private static final double RARE = 0.01;

  final boolean published;
  double chance;
  double seen;
  double log;
  double logByMedian;
  double logBySigma;
  private final Quadrature quadrature;
  private double median = Double.NaN;
  private double sigma = Double.NaN;

  Unseen(Quadrature quadrature, boolean published) {
    this.quadrature = quadrature;
    this.published = published;
  }

  /** Moves to a median rate m and a sigma, and returns itself. */
  Unseen at(double newMedian, double newSigma) {
    if (newMedian != median || newSigma != sigma) {
      median = newMedian;
      sigma = newSigma;
      if (published || sigma == 0 || median == 0) {
        useMeanRate();
      } else {
        integrate();
      }
    }
    return this;
  }

  private void useMeanRate() {
    logByMedian = -Math.exp(sigma * sigma / 2);
    log = median * logByMedian;
    logBySigma = sigma * log;
    chance = Math.exp(log);
    seen = -Math.expm1(log);
  }

  private void integrate() {
    log = quadrature.integrate(sigma, 0, median, null);
    logByMedian = -quadrature.meanGrowth[0];
    logBySigma = -median * quadrature.meanShift[0];
    chance = Math.exp(log);
    seen = 1 - chance;
    if (seen < RARE) {
      seen = median * Math.exp(quadrature.integrate(sigma, 1, 0, this));
      log = Math.log1p(-seen);
      chance = 1 - seen;
    }
  }

  /** Weighs by (1 - exp(-x)) / x at the animal's rate x. */
  @Override
  public double weigh(double z, double[] growth, double density) {
    double rate = median * growth[0];
    return rate > 0 ? -density * Math.expm1(-rate) / rate : density;
  }
}
