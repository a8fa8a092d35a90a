package dev.resight.optim.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A metric that is held as a sum of outer products, so that its cost is linear in its size. */
final class FactoredMetric implements Metric {
  /** More updates than this would cost more to apply than a pass over the data does. */
  static final int MOST_LEARNT = 150;

  private final List<Strip> vectors;
  private @Nullable Strips indexed;
  private double[] weights;
  private final List<double[][]> learnt = new ArrayList<>();

  /** Makes the weighted sum of some vectors' outer products. */
  FactoredMetric(List<Strip> vectors, double[] weights) {
    this.vectors = new ArrayList<>(vectors);
    this.weights = weights.clone();
  }

  @Override
  public double[] times(double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < weights.length; i++) {
      vectors.get(i).addTo(product, weights[i] * vectors.get(i).dot(vector));
    }
    for (double[][] pair : learnt) {
      Vectors.addBoth(
          product, Vectors.dot(pair[0], vector), pair[1], Vectors.dot(pair[1], vector), pair[0]);
    }
    return product;
  }

  @Override
  public double variance(double[] vector) {
    if (!learnt.isEmpty()) {
      return Metric.super.variance(vector);
    }
    Strips strips = indexed == null ? new Strips(vectors) : indexed;
    indexed = strips;
    double[] parts = strips.times(vector);
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += weights[i] * parts[i] * parts[i];
    }
    return sum;
  }

  @Override
  public void addOuter(double multiple, double[] vector) {
    weights = Arrays.copyOf(weights, weights.length + 1);
    weights[vectors.size()] = multiple;
    vectors.add(new Strip(0, vector.clone()));
    indexed = null;
  }

  @Override
  public boolean learn(double[] a, double[] b) {
    if (learnt.size() == MOST_LEARNT) {
      learnt.clear();
      return false;
    }
    learnt.add(new double[][] {a, b});
    return true;
  }

  @Override
  public Metric copy() {
    FactoredMetric copy = new FactoredMetric(vectors, weights);
    copy.learnt.addAll(learnt);
    return copy;
  }
}
