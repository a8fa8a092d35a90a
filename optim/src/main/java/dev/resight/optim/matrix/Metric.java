package dev.resight.optim.matrix;

/** An estimate of an inverse Hessian, which a search improves in place. */
public interface Metric {
  double[] times(double[] vector);

  /** Returns v' M v, the variance of a linear function. */
  default double variance(double[] vector) {
    return Vectors.dot(vector, times(vector));
  }

  /** Adds a multiple of a vector's outer product, for good. */
  void addOuter(double multiple, double[] vector);

  /**
   * Adds a b' + b a', and keeps the arrays. It may instead forget all that it has learnt, and then
   * returns false.
   */
  boolean learn(double[] a, double[] b);

  Metric copy();
}
