package dev.resight.engine.design;

import dev.resight.optim.matrix.Orthogonal;
import dev.resight.optim.matrix.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The mean and the spread of the features over one group's animals. */
final class Spread {
  private final Pooled pooled;
  private final int width;
  private final double[] weights;
  private final double[] shift;
  private final double[] mean;
  private final Map<BitSet, List<double[]>> known = new HashMap<>();

  Spread(Pooled pooled, Features features) {
    this.pooled = pooled;
    width = features.size() - 1;
    weights = new double[pooled.strata()];
    double total = 0;
    for (int stratum = 0; stratum < weights.length; stratum++) {
      for (int i = pooled.starts()[stratum]; i < pooled.starts()[stratum + 1]; i++) {
        weights[stratum] += Math.abs(pooled.frequencies()[i]);
      }
      total += weights[stratum];
    }
    shift = new double[width + 1];
    for (int stratum = 0; stratum < weights.length; stratum++) {
      weights[stratum] /= total;
      for (int feature = 0; feature < width; feature++) {
        shift[feature + 1] += weights[stratum] * pooled.features()[stratum * width + feature];
      }
      weights[stratum] = Math.sqrt(weights[stratum]);
    }
    mean = Vectors.plus(features.centre(), 1, shift);
  }

  double[] mean() {
    return mean;
  }

  /**
   * Returns changes in the features whose outer products sum to the covariance of those that a row
   * uses.
   */
  List<double[]> axes(Row row) {
    BitSet used = new BitSet();
    for (int feature : row.features) {
      used.set(feature);
    }
    return known.computeIfAbsent(used, this::factor);
  }

  /** The R of a QR decomposition, which keeps twice the digits that the covariance itself would. */
  private List<double[]> factor(BitSet used) {
    int[] features = used.stream().toArray();
    double[][] columns = new double[features.length][weights.length];
    for (int j = 0; j < features.length; j++) {
      for (int i = 0; i < weights.length; i++) {
        columns[j][i] =
            weights[i] * (pooled.features()[i * width + features[j] - 1] - shift[features[j]]);
      }
    }
    double[][] varying = new double[features.length][];
    Arrays.setAll(
        varying,
        j ->
            Vectors.scaled(
                Vectors.norm(columns[j]) <= 1e-11 * Math.abs(mean[features[j]]) ? 0 : 1,
                columns[j]));
    Orthogonal orthogonal = new Orthogonal(varying);
    List<double[]> axes = new ArrayList<>();
    for (int k = 0; k < orthogonal.kept.size(); k++) {
      double[] axis = new double[width + 1];
      double norm = orthogonal.vectors.get(k).norm();
      for (int j = orthogonal.kept.get(k); j < features.length; j++) {
        axis[features[j]] = norm * orthogonal.coordinate(k, columns[j]);
      }
      axes.add(axis);
    }
    return axes;
  }
}
