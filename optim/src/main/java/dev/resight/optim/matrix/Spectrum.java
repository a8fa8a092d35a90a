package dev.resight.optim.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/**
 * A symmetric matrix's curvatures along conjugate unit directions, in no order: its inverse is the
 * sum of the directions' outer products, each over its curvature.
 *
 * <p>For a dense matrix these are its eigenvectors. Otherwise they are each block's, and then the
 * moves of the border in which the blocks follow at least cost, from the Schur complement. The
 * least curvature is then within a factor of two of the least eigenvalue.
 */
public final class Spectrum {
  /** A block cannot follow along a direction this flat, where its coupling is only rounding. */
  private static final double FLAT = 1e-6;

  private final Blocks blocks;
  private final double[] values;
  private final List<Strip> vectors = new ArrayList<>();
  private final double largest;

  /** The border's part of the diagonal, where there are blocks. */
  private Strip diagonal = new Strip(0);

  /**
   * Decomposes a dense matrix, averaging it with its transpose.
   *
   * @throws ArithmeticException if it is not finite, or the iteration does not converge
   */
  public Spectrum(double[][] matrix) {
    this(Blocks.dense(matrix.length), matrix);
  }

  /** The same for a matrix that is given by its products with the {@link Blocks#probed probes}. */
  public Spectrum(Blocks blocks, double[][] products) {
    this.blocks = blocks;
    values = new double[blocks.size()];
    for (int block = 0; block < blocks.count(); block++) {
      addEigenvectors(products, blocks.start(block), blocks.start(block + 1));
    }
    if (blocks.count() == 0) {
      addEigenvectors(products, 0, size());
    } else {
      addBorder(
          Arrays.copyOfRange(
              products, products.length - (size() - blocks.border()), products.length));
    }
    largest = Math.max(diagonal.largest(), Vectors.largest(values));
  }

  private void addEigenvectors(double[][] columns, int from, int to) {
    int size = to - from;
    DMatrixRMaj symmetric = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        symmetric.data[i * size + j] = (columns[i][from + j] + columns[j][from + i]) / 2;
      }
    }
    double most = Vectors.largest(symmetric.data);
    var decomposition = new SymmetricQRAlgorithmDecomposition_DDRM(true);
    if (!Double.isFinite(most) || (most > 0 && !decomposition.decompose(symmetric))) {
      throw new ArithmeticException(
          "The curvature of the likelihood could not be decomposed. Try a simpler model.");
    }
    for (int i = 0; i < size; i++) {
      values[from + i] = most > 0 ? decomposition.getEigenvalue(i).real : 0;
      vectors.add(
          most > 0
              ? new Strip(from, Objects.requireNonNull(decomposition.getEigenVector(i)).data)
              : new Strip(from + i, 1));
    }
  }

  private void addBorder(double[][] columns) {
    int border = blocks.border();
    double[][] moves = new double[columns.length][size()];
    double[] own = new double[columns.length];
    diagonal = new Strip(border, own);
    for (int k = 0; k < columns.length; k++) {
      moves[k][border + k] = 1;
      own[k] = Math.abs(columns[k][border + k]);
      for (int i = 0; i < border; i++) {
        if (Math.abs(values[i]) > FLAT) {
          vectors.get(i).addTo(moves[k], -vectors.get(i).dot(columns[k]) / values[i]);
        }
      }
    }
    // The matrix takes a move to zero in the blocks, and to the Schur complement in the border.
    List<Strip> units = new ArrayList<>();
    for (Strip move : new Orthogonal(Vectors.copy(moves)).vectors) {
      units.add(move.scaled(1 / move.norm()));
    }
    double[][] curvatures = new double[units.size()][units.size()];
    for (int k = 0; k < units.size(); k++) {
      Strip product = new Strip(border, Vectors.times(columns, units.get(k).dense(size())));
      for (int other = 0; other < units.size(); other++) {
        curvatures[k][other] = product.dot(units.get(other));
      }
    }
    Spectrum within = new Spectrum(curvatures);
    for (int k = 0; k < units.size(); k++) {
      values[border + k] = within.value(k);
      vectors.add(Strip.combination(units, within.vector(k).dense(units.size())));
    }
    // A move that rounding cannot tell from the others counts as flat.
    for (int k = vectors.size(); k < size(); k++) {
      vectors.add(new Strip(k, 1));
    }
  }

  public Blocks blocks() {
    return blocks;
  }

  public int size() {
    return values.length;
  }

  public double value(int i) {
    return values[i];
  }

  /** Returns a direction, which must not be written to. */
  public Strip vector(int i) {
    return vectors.get(i);
  }

  /** Returns the largest absolute curvature. */
  public double largest() {
    return largest;
  }

  /**
   * Returns whether some curvature is below a share of those whose rounding it has. The border's
   * grow with the number of blocks, and reach only the directions that move it.
   */
  public boolean hasBelow(double share) {
    double common =
        blocks.count() == 0 ? largest : Vectors.largest(Arrays.copyOf(values, blocks.border()));
    for (int i = 0; i < size(); i++) {
      double own = 0;
      for (int k = blocks.border(); i >= blocks.border() && k < diagonal.end(); k++) {
        own += diagonal.at(k) * Math.abs(vector(i).at(k));
      }
      if (values[i] < share * Math.max(common, own)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the least curvature; infinite for an empty matrix. */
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
  public Metric safeInverse(double[] gradient, double floor) {
    double[] weights = new double[size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          1 / Math.max(Math.max(Math.abs(values[i]), floor), Math.abs(vector(i).dot(gradient)) / 2);
    }
    return blocks.count() == 0
        ? DenseMetric.of(vectors, weights)
        : new FactoredMetric(vectors, weights);
  }
}
