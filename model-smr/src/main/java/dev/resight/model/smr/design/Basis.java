package dev.resight.model.smr.design;

import dev.resight.optim.matrix.Orthogonal;
import dev.resight.optim.matrix.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A basis of a design matrix's column space that is orthonormal when each row is weighted by its
 * information. Steps along its vectors are nearly independent in the posterior, whatever the
 * covariates' scales.
 */
final class Basis {
  private final double[] weights;
  private final double[][] vectors;
  private final double[][] betas;

  Basis(List<double[]> rows, int columns, double[] weights) {
    this.weights = weights;
    double[][] weighted = new double[columns][weights.length];
    for (int row = 0; row < weights.length; row++) {
      for (int column = 0; column < columns; column++) {
        weighted[column][row] = Math.sqrt(weights[row]) * rows.get(row)[column];
      }
    }
    Orthogonal orthogonal = new Orthogonal(weighted);
    betas = new double[orthogonal.kept.size()][];
    Arrays.setAll(
        betas,
        k ->
            orthogonal
                .combinations
                .get(k)
                .scaled(1 / orthogonal.vectors.get(k).norm())
                .dense(columns));
    vectors =
        Stream.of(betas)
            .map(beta -> rows.stream().mapToDouble(row -> Vectors.dot(row, beta)).toArray())
            .toArray(double[][]::new);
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
      Vectors.add(result, dot(linear, vector), vector);
    }
    return result;
  }

  /** Returns the weights with which the linear predictors sum to one beta. */
  double[] betaWeights(int column) {
    double[] result = new double[weights.length];
    for (int vector = 0; vector < vectors.length; vector++) {
      Vectors.add(result, betas[vector][column], vectors[vector]);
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
}
