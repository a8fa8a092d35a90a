package dev.resight.optim.search;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/** The eigenvalues and unit eigenvectors of a symmetric matrix, in no order. */
public final class Spectrum {
  private final double[] values;
  private final double[][] vectors;

  /**
   * Decomposes a matrix, averaging it with its transpose.
   *
   * @throws ArithmeticException if it is not finite, or the iteration does not converge
   */
  public Spectrum(double[][] matrix) {
    int size = matrix.length;
    values = new double[size];
    vectors = new double[size][size];
    DMatrixRMaj symmetric = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      vectors[i][i] = 1;
      for (int j = 0; j < size; j++) {
        symmetric.data[i * size + j] = (matrix[i][j] + matrix[j][i]) / 2;
      }
    }
    double largest = Vectors.largest(symmetric.data);
    var decomposition = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    if (!Double.isFinite(largest) || (largest > 0 && !decomposition.decompose(symmetric))) {
      throw new ArithmeticException(
          "The curvature of the likelihood could not be decomposed. Try a simpler model.");
    }
    if (largest > 0) {
      for (int i = 0; i < size; i++) {
        values[i] = decomposition.getEigenvalue(i).real;
        vectors[i] = Objects.requireNonNull(decomposition.getEigenVector(i)).data;
      }
    }
  }

  public int size() {
    return values.length;
  }

  public double value(int i) {
    return values[i];
  }

  /** Returns an eigenvector, which must not be written to. */
  public double[] vector(int i) {
    return vectors[i];
  }

  /** Returns the largest absolute eigenvalue. */
  public double largest() {
    return Vectors.largest(values);
  }

  /** Returns the least eigenvalue; infinite for an empty matrix. */
  public double least() {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = Math.min(least, value);
    }
    return least;
  }

  /**
   * Returns a positive-definite inverse: each curvature is made positive, at least {@code floor},
   * and enough to keep Newton's step from this gradient within 2.
   */
  public double[][] safeInverse(double[] gradient, double floor) {
    double[][] inverse = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      double curvature =
          Math.max(
              Math.max(Math.abs(values[i]), floor),
              Math.abs(Vectors.dot(vectors[i], gradient)) / 2);
      Vectors.addOuter(inverse, 1 / curvature, vectors[i]);
    }
    return inverse;
  }
}
