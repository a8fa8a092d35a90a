package dev.resight.optim.search;

import java.util.Optional;

/** A smooth function to minimise, of variables scaled so that 1 is a large step. */
@FunctionalInterface
public interface Objective {
  /**
   * Returns the value and overwrites {@code gradient}. Outside the domain the value is infinite or
   * NaN.
   */
  double value(double[] x, double[] gradient);

  /** Returns the Hessian, if it can be had for less than differences of gradients cost. */
  default Optional<double[][]> hessian(double[] x) {
    return Optional.empty();
  }
}
