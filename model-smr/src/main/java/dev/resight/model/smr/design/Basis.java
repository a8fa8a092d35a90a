package dev.resight.model.smr.design;

import java.util.Arrays;
import java.util.List;

/**
 * A basis of a design matrix's column space that is orthonormal when each row is weighted by its
 * information. Steps along its vectors are nearly independent in the posterior, whatever the
 * covariates' scales. It is made by Gram-Schmidt, carrying each vector's betas along.
 */
final class Basis {
  private final double[] weights;
  private final double[][] vectors;
  private final double[][] betas;

  Basis(List<double[]> rows, int columns, double[] weights) {
    this.weights = weights;
    vectors = new double[columns][];
    betas = new double[columns][columns];
    for (int column = 0; column < columns; column++) {
      int index = column;
      double[] vector = rows.stream().mapToDouble(row -> row[index]).toArray();
      betas[column][column] = 1;
      for (int earlier = 0; earlier < column; earlier++) {
        double overlap = dot(vector, vectors[earlier]);
        add(vector, -overlap, vectors[earlier]);
        add(betas[column], -overlap, betas[earlier]);
      }
      double length = Math.sqrt(dot(vector, vector));
      vectors[column] = Arrays.stream(vector).map(value -> value / length).toArray();
      betas[column] = Arrays.stream(betas[column]).map(value -> value / length).toArray();
    }
  }

  /**
   * Returns directions in which to step; where each row has a beta to itself, each moves one row.
   */
  double[][] directions() {
    if (vectors.length < weights.length) {
      return vectors;
    }
    double[][] units = new double[weights.length][weights.length];
    for (int row = 0; row < weights.length; row++) {
      units[row][row] = 1 / Math.sqrt(weights[row]);
    }
    return units;
  }

  /** Returns the nearest linear predictors that the design can give. */
  double[] project(double[] linear) {
    double[] result = new double[weights.length];
    for (double[] vector : vectors) {
      add(result, dot(linear, vector), vector);
    }
    return result;
  }

  /** Returns the weights with which the linear predictors sum to one beta. */
  double[] betaWeights(int column) {
    double[] result = new double[weights.length];
    for (int vector = 0; vector < vectors.length; vector++) {
      add(result, betas[vector][column], vectors[vector]);
    }
    Arrays.setAll(result, row -> result[row] * weights[row]);
    return result;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * a[row] * b[row];
    }
    return sum;
  }

  private static void add(double[] target, double times, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      target[i] += times * vector[i];
    }
  }
}
