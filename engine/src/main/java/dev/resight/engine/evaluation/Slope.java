package dev.resight.engine.evaluation;

import dev.resight.engine.design.Row;
import dev.resight.engine.design.Slots;
import java.util.Arrays;

/**
 * How one run of slots shifts with an animal's features, with one weight for each feature however
 * many betas share it.
 */
final class Slope {
  final int from;
  final int to;
  final Slots.Kind kind;
  private final Row row;
  private final int[] offsets;
  private final int[] termOfEntry;
  private final double[] weights;
  private final double[] byWeight;

  Slope(Slots.Run run) {
    from = run.from();
    to = run.to();
    kind = run.kind();
    row = run.slopes();
    offsets = Arrays.stream(row.features).distinct().sorted().map(feature -> feature - 1).toArray();
    termOfEntry =
        Arrays.stream(row.features)
            .map(feature -> Arrays.binarySearch(offsets, feature - 1))
            .toArray();
    weights = new double[offsets.length];
    byWeight = new double[offsets.length];
  }

  void begin(double[] beta) {
    Arrays.fill(weights, 0);
    Arrays.fill(byWeight, 0);
    for (int i = 0; i < termOfEntry.length; i++) {
      weights[termOfEntry[i]] += row.coefficients[i] * beta[row.columns[i]];
    }
  }

  double shift(double[] features, int first) {
    double shift = 0;
    for (int term = 0; term < offsets.length; term++) {
      shift += weights[term] * features[first + offsets[term]];
    }
    return shift;
  }

  /** Finds those of a run of strata, whose features are {@code stride} apart. */
  void shifts(double[] shifts, int size, double[] features, int first, int stride) {
    Arrays.fill(shifts, 0, size, 0);
    for (int term = 0; term < offsets.length; term++) {
      double weight = weights[term];
      for (int i = 0, at = first + offsets[term]; i < size; i++, at += stride) {
        shifts[i] += weight * features[at];
      }
    }
  }

  void addDerivative(double byShift, double[] features, int first) {
    for (int term = 0; term < offsets.length; term++) {
      byWeight[term] += byShift * features[first + offsets[term]];
    }
  }

  /** Adds those of a run of strata, whose features are {@code stride} apart. */
  void addDerivatives(double[] byShift, int size, double[] features, int first, int stride) {
    for (int term = 0; term < offsets.length; term++) {
      double sum = 0;
      for (int i = 0, at = first + offsets[term]; i < size; i++, at += stride) {
        sum += byShift[i] * features[at];
      }
      byWeight[term] += sum;
    }
  }

  /** Returns the number of features that it weighs. */
  int terms() {
    return offsets.length;
  }

  /** Returns one of them for a run of strata. */
  double[] feature(int term, int size, double[] features, int first, int stride) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = features[first + i * stride + offsets[term]];
    }
    return values;
  }

  /** Adds the derivatives of one's weight. */
  void addWeight(int term, double[] byBeta) {
    for (int i = 0; i < termOfEntry.length; i++) {
      byBeta[row.columns[i]] += termOfEntry[i] == term ? row.coefficients[i] : 0;
    }
  }

  void end(double[] byBeta) {
    for (int i = 0; i < termOfEntry.length; i++) {
      byBeta[row.columns[i]] += row.coefficients[i] * byWeight[termOfEntry[i]];
    }
  }
}
