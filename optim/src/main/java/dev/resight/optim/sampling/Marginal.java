package dev.resight.optim.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The draws of one quantity, pooled over chains. */
public final class Marginal {
  private static final int BINS = 512;
  private final double[] sorted;

  private Marginal(double[] sorted) {
    this.sorted = sorted;
  }

  /** Pools chains, which must hold at least one draw. */
  public static Marginal of(double[][] chains) {
    double[] draws = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    Arrays.sort(draws);
    return new Marginal(draws);
  }

  /** Returns the mean. */
  public double mean() {
    return Convergence.mean(sorted);
  }

  /** Returns the standard deviation. */
  public double standardDeviation() {
    return Math.sqrt(Convergence.variance(sorted));
  }

  /** Returns a quantile, interpolated between order statistics as R's default is. */
  public double quantile(double probability) {
    double position = probability * (sorted.length - 1);
    int below = (int) position;
    int above = Math.min(below + 1, sorted.length - 1);
    return sorted[below] == sorted[above]
        ? sorted[below]
        : sorted[below] + (position - below) * (sorted[above] - sorted[below]);
  }

  /** Returns the ends of the interval that leaves equal shares in both tails. */
  public double[] central(double level) {
    return new double[] {quantile((1 - level) / 2), quantile((1 + level) / 2)};
  }

  /** Returns the ends of the shortest interval that holds this share of the draws. */
  public double[] highestDensity(double level) {
    int span = Math.max(0, (int) Math.ceil(level * sorted.length) - 1);
    int best = 0;
    for (int first = 1; first + span < sorted.length; first++) {
      if (sorted[first + span] - sorted[first] < sorted[best + span] - sorted[best]) {
        best = first;
      }
    }
    return new double[] {sorted[best], sorted[best + span]};
  }

  /**
   * Returns the peak of a normal kernel density, rounded if every draw is a whole number. The
   * bandwidth shrinks as n^(-1/7), the rate for a mode, and the density is reflected at the ends of
   * the draws, so that a mode on a boundary is found there.
   */
  public double mode() {
    double spread = Math.min(standardDeviation(), (quantile(0.75) - quantile(0.25)) / 1.34);
    if (!(spread > 0 && Double.isFinite(spread))) {
      return quantile(0.5);
    }
    boolean whole = Arrays.stream(sorted).allMatch(draw -> draw == Math.rint(draw));
    double lowest = Math.max(sorted[0], quantile(0.25) - 6 * spread);
    double highest = Math.min(sorted[sorted.length - 1], quantile(0.75) + 6 * spread);
    double width =
        whole ? Math.ceil((highest - lowest + 1) / BINS) : (highest - lowest) / (BINS - 1e-6);
    double left = whole ? Math.ceil(lowest) - 0.5 : lowest;
    int bins = (int) ((highest - left) / width) + 1;
    double[] counts = new double[bins];
    for (double draw : sorted) {
      if (draw >= lowest && draw <= highest) {
        counts[(int) ((draw - left) / width)]++;
      }
    }
    double bandwidth = 0.9 * spread * Math.pow(sorted.length, -1.0 / 7) / width;
    int reach = Math.min(bins, (int) (4 * bandwidth) + 1);
    double[] kernel =
        IntStream.rangeClosed(0, reach)
            .mapToDouble(step -> Math.exp(-0.5 * Math.pow(step / bandwidth, 2)))
            .toArray();
    int best = 0;
    double peak = 0;
    for (int bin = 0; bin < bins; bin++) {
      double density = 0;
      for (int other = bin - reach; other <= bin + reach; other++) {
        density +=
            kernel[Math.abs(other - bin)]
                * counts[other < 0 ? -1 - other : other < bins ? other : 2 * bins - 1 - other];
      }
      if (density > peak) {
        peak = density;
        best = bin;
      }
    }
    double mode = left + (best + 0.5) * width;
    return whole ? Math.rint(mode) : mode;
  }
}
