package dev.resight.engine.design;

import dev.resight.optim.search.Vectors;
import java.util.ArrayList;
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
    List<double[]> axes = new ArrayList<>();
    for (int j = 0; j < features.length; j++) {
      double norm = Vectors.norm(columns[j]);
      if (norm <= 1e-11 * Math.abs(mean[features[j]]) || norm == 0) {
        continue;
      }
      double[] axis = new double[width + 1];
      axis[features[j]] = norm;
      for (int k = j + 1; k < features.length; k++) {
        axis[features[k]] = Vectors.dot(columns[j], columns[k]) / norm;
        Vectors.add(columns[k], -axis[features[k]] / norm, columns[j]);
      }
      axes.add(axis);
    }
    return axes;
  }
}
