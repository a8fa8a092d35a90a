package dev.resight.optim.matrix;

import java.util.List;

/** A metric that is held as a matrix. */
final class DenseMetric implements Metric {
  private final double[][] matrix;

  private DenseMetric(double[][] matrix) {
    this.matrix = matrix;
  }

  /** Returns the weighted sum of some vectors' outer products. */
  static Metric of(List<Strip> vectors, double[] weights) {
    Metric metric = new DenseMetric(new double[weights.length][weights.length]);
    for (int i = 0; i < weights.length; i++) {
      metric.addOuter(weights[i], vectors.get(i).dense(weights.length));
    }
    return metric;
  }

  @Override
  public double[] times(double[] vector) {
    return Vectors.times(matrix, vector);
  }

  @Override
  public void addOuter(double multiple, double[] vector) {
    Vectors.addOuter(matrix, multiple, vector);
  }

  @Override
  public boolean learn(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      Vectors.addBoth(matrix[i], a[i], b, b[i], a);
    }
    return true;
  }

  @Override
  public Metric copy() {
    return new DenseMetric(Vectors.copy(matrix));
  }
}
