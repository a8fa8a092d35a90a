package dev.resight.optim.sampling;

import dev.resight.optim.probability.Distributions;
import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Rank-normalised split R-hat and bulk effective sample size, after Vehtari, Gelman, Simpson,
 * Carpenter and Buerkner (2021), Bayesian Analysis 16:667-718. Chains are of one length. Both are
 * NaN if the draws never vary or a chain has fewer than eight.
 */
public final class Convergence {
  private static final int SHORTEST = 8;

  private Convergence() {}

  /**
   * Returns the greater of the R-hats of the ranks and of the ranks of distances from the median,
   * which sees unequal spreads.
   */
  public static double rHat(double[][] chains) {
    if (chains[0].length < SHORTEST) {
      return Double.NaN;
    }
    double[][] halves = split(chains);
    double median = Marginal.of(halves).quantile(0.5);
    double[][] folded =
        Arrays.stream(halves)
            .map(half -> Arrays.stream(half).map(draw -> Math.abs(draw - median)).toArray())
            .toArray(double[][]::new);
    double bulk = plainRHat(normalScores(halves));
    double tail = plainRHat(normalScores(folded));
    return tail > bulk ? tail : bulk;
  }

  /**
   * Returns the number of independent draws that would locate the distribution as well;
   * autocorrelations are summed by Geyer's initial monotone sequence.
   */
  public static double effectiveSize(double[][] chains) {
    if (chains[0].length < SHORTEST) {
      return Double.NaN;
    }
    double[][] scores = normalScores(split(chains));
    int length = scores[0].length;
    double within = within(scores);
    double total = total(scores);
    if (!(total > 0)) {
      return Double.NaN;
    }
    double[] covariance = meanAutocovariance(scores);
    double time = -1;
    double previous = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < length; lag += 2) {
      double even = lag == 0 ? 1 : 1 - (within - covariance[lag]) / total;
      double pair = even + 1 - (within - covariance[lag + 1]) / total;
      if (pair <= 0) {
        break;
      }
      previous = Math.min(previous, pair);
      time += 2 * previous;
    }
    double draws = (double) scores.length * length;
    return draws / Math.max(time, 1 / Math.log10(draws));
  }

  private static double[][] split(double[][] chains) {
    int length = chains[0].length;
    double[][] halves = new double[2 * chains.length][];
    for (int chain = 0; chain < chains.length; chain++) {
      halves[2 * chain] = Arrays.copyOf(chains[chain], length / 2);
      halves[2 * chain + 1] = Arrays.copyOfRange(chains[chain], length - length / 2, length);
    }
    return halves;
  }

  /**
   * Replaces each draw by the normal quantile of (rank - 3/8) / (n + 1/4); ties share their mean
   * rank.
   */
  private static double[][] normalScores(double[][] chains) {
    double[] sorted =
        Arrays.stream(chains).flatMapToDouble(Arrays::stream).map(draw -> draw + 0.0).toArray();
    Arrays.sort(sorted);
    double[] scores = new double[sorted.length];
    int first = 0;
    while (first < sorted.length) {
      int end = first + 1;
      while (end < sorted.length && sorted[end] == sorted[first]) {
        end++;
      }
      double rank = (first + 1.0 + end) / 2;
      Arrays.fill(
          scores,
          first,
          end,
          Distributions.normalQuantile((rank - 0.375) / (sorted.length + 0.25)));
      first = end;
    }
    return Arrays.stream(chains)
        .map(
            chain ->
                Arrays.stream(chain)
                    .map(draw -> scores[Arrays.binarySearch(sorted, draw + 0.0)])
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double plainRHat(double[][] chains) {
    return Math.sqrt(total(chains) / within(chains));
  }

  private static double within(double[][] chains) {
    return mean(Arrays.stream(chains).mapToDouble(Convergence::variance).toArray());
  }

  private static double total(double[][] chains) {
    int length = chains[0].length;
    return within(chains) * (length - 1) / length
        + variance(Arrays.stream(chains).mapToDouble(Convergence::mean).toArray());
  }

  private static double[] meanAutocovariance(double[][] chains) {
    int length = chains[0].length;
    int padded = 4 * Integer.highestOneBit(length - 1);
    double[][] power = new double[2][padded];
    for (double[] chain : chains) {
      double mean = mean(chain);
      double[][] parts = new double[2][padded];
      for (int i = 0; i < length; i++) {
        parts[0][i] = chain[i] - mean;
      }
      FastFourierTransformer.transformInPlace(
          parts, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int i = 0; i < padded; i++) {
        power[0][i] +=
            (parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i]) / length / chains.length;
      }
    }
    FastFourierTransformer.transformInPlace(
        power, DftNormalization.STANDARD, TransformType.INVERSE);
    return power[0];
  }

  /** Sums differences from the first value, so that equal values have exactly their own mean. */
  static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }

  static double variance(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum / Math.max(1, values.length - 1);
  }
}
