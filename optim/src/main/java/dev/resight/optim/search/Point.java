package dev.resight.optim.search;

import dev.resight.optim.matrix.Vectors;

/** A place with the objective's value and gradient there. The arrays are never written to. */
public final class Point {
  private final double[] x;
  private final double[] gradient;
  private final double value;

  /** Evaluates an objective; the value is infinite wherever it or its gradient is not finite. */
  public Point(Objective objective, double[] x) {
    this.x = x;
    gradient = new double[x.length];
    double found = objective.value(x, gradient);
    value =
        Double.isFinite(found) && Double.isFinite(Vectors.dot(gradient, gradient))
            ? found
            : Double.POSITIVE_INFINITY;
  }

  public double[] x() {
    return x;
  }

  public double[] gradient() {
    return gradient;
  }

  public double value() {
    return value;
  }

  public boolean isFinite() {
    return value < Double.POSITIVE_INFINITY;
  }

  /** Returns the change in value that rounding can hide. */
  public double noise() {
    return 1e-13 * (10 + Math.abs(value));
  }
}
