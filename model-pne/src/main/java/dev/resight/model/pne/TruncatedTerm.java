package dev.resight.model.pne;

/**
 * The published probability of a positive count, y! E[Poisson(y; x) / (1 - exp(-x))] at the
 * animal's rate x (McClintock et al. 2009). It is integrated as x^(y - 1) exp(-x) F, where F = x /
 * (1 - exp(-x)) is the mean of a positive count.
 */
final class TruncatedTerm extends Term implements Quadrature.Factor {
  private final Quadrature quadrature;
  private final Rate rate;
  private final int count;
  private double median;
  private double residual;
  private double shiftedResidual;

  TruncatedTerm(Quadrature quadrature, Rate rate, int count) {
    this.quadrature = quadrature;
    this.rate = rate;
    this.count = count;
  }

  @Override
  double evaluate(double[] real, double weight, double[] gradient) {
    median = rate.median(real);
    residual = 0;
    shiftedResidual = 0;
    double log = quadrature.integrate(real[rate.sigma], count - 1, median, this);
    double scale = weight / quadrature.total;
    rate.add(scale * residual / median, scale * shiftedResidual, real, gradient);
    return log + (count - 1) * Math.log(median);
  }

  @Override
  public double weigh(double z, double[] growth, double density) {
    double x = median * growth[0];
    double mean = x > 0 ? -x / Math.expm1(-x) : 1;
    double weight = density * mean;
    residual += weight * (count - mean);
    shiftedResidual += weight * (count - mean) * z;
    return weight;
  }
}
