package dev.resight.engine.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One sparse row of the design: the sum over its entries of beta, times a coefficient, times a
 * feature of the animal. Feature 0 is the constant 1.
 */
public final class Row {
  static final Row EMPTY = new Row(new int[0], new double[0], new int[0]);

  public final int[] columns;
  public final double[] coefficients;
  public final int[] features;
  private final int hash;

  Row(int[] columns, double[] coefficients, int[] features) {
    this.columns = columns;
    this.coefficients = coefficients;
    this.features = features;
    hash =
        31 * (31 * Arrays.hashCode(columns) + Arrays.hashCode(coefficients))
            + Arrays.hashCode(features);
  }

  /** Returns the entries that depend on the animal. */
  public Row slopes() {
    Builder slopes = new Builder();
    for (int i = 0; i < columns.length; i++) {
      if (features[i] != 0) {
        slopes.add(columns[i], coefficients[i], features[i]);
      }
    }
    return slopes.build();
  }

  public boolean isEmpty() {
    return columns.length == 0;
  }

  /** Returns the linear predictor for an animal with these features. */
  public double times(double[] beta, double[] featureValues) {
    double sum = 0;
    for (int i = 0; i < columns.length; i++) {
      sum += beta[columns[i]] * coefficients[i] * featureValues[features[i]];
    }
    return sum;
  }

  /** Adds a multiple of the row, for an animal with these features, to a dense one. */
  public void addTo(double[] dense, double multiple, double[] featureValues) {
    for (int i = 0; i < columns.length; i++) {
      dense[columns[i]] += multiple * coefficients[i] * featureValues[features[i]];
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Row that
            && Arrays.equals(columns, that.columns)
            && Arrays.equals(coefficients, that.coefficients)
            && Arrays.equals(features, that.features));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  static final class Builder {
    private int[] columns = new int[4];
    private double[] coefficients = new double[4];
    private int[] features = new int[4];
    private int size;

    void add(int column, double coefficient, int feature) {
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
        features = Arrays.copyOf(features, 2 * size);
      }
      columns[size] = column;
      coefficients[size] = coefficient;
      features[size++] = feature;
    }

    Row build() {
      return new Row(
          Arrays.copyOf(columns, size),
          Arrays.copyOf(coefficients, size),
          Arrays.copyOf(features, size));
    }
  }
}
