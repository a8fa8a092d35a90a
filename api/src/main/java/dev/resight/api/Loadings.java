package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An estimate's loadings, without their zeros, which in a wide model are nearly all of them. */
final class Loadings {
  static final Loadings NONE = new Loadings(new double[0]);

  private final int size;
  private final int[] positions;
  private final double[] values;

  Loadings(double[] dense) {
    size = dense.length;
    int count = 0;
    for (double loading : dense) {
      count += loading == 0 ? 0 : 1;
    }
    positions = new int[count];
    values = new double[count];
    for (int i = 0, next = 0; next < count; i++) {
      if (dense[i] != 0) {
        positions[next] = i;
        values[next++] = dense[i];
      }
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  double[] dense() {
    double[] dense = new double[size];
    for (int i = 0; i < positions.length; i++) {
      dense[positions[i]] = values[i];
    }
    return dense;
  }

  /** Returns the covariance of some estimates; NaN for those that have no value. */
  static double[][] covariance(List<Estimate> estimates) {
    double[][] covariance = new double[estimates.size()][estimates.size()];
    for (int i = 0; i < covariance.length; i++) {
      double[] own = estimates.get(i).loadings();
      for (int j = 0; j <= i; j++) {
        Estimate other = estimates.get(j);
        covariance[i][j] =
            estimates.get(i).value().isPresent() && other.value().isPresent()
                ? other.loadings.dot(own)
                : Double.NaN;
        covariance[j][i] = covariance[i][j];
      }
    }
    return covariance;
  }

  private double dot(double[] dense) {
    double sum = 0;
    for (int i = 0; i < positions.length && positions[i] < dense.length; i++) {
      sum += values[i] * dense[positions[i]];
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Loadings that
        && size == that.size
        && Arrays.equals(positions, that.positions)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
