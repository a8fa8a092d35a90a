package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Layout;
import dev.resight.model.smr.space.Buckets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fills footprints. The kernel is taken as 0 where it is below exp(-15), past 5.48 sigma; that
 * leaves out 3.1e-7 of an animal's use of space. Within reach it is a table of exponentials times a
 * series for the remainder, with a relative error below 1e-11.
 */
final class HalfNormal {
  static final int CUT_OFF = 15;
  private static final int STEPS = 64;
  private final double[] nodes =
      IntStream.rangeClosed(0, CUT_OFF * STEPS)
          .mapToDouble(step -> (double) step / STEPS)
          .toArray();
  private final double[] table = Arrays.stream(nodes).map(node -> Math.exp(-node)).toArray();
  private final Layout layout;
  private final double[] exponents = new double[Long.SIZE];
  private long work;

  HalfNormal(Layout layout) {
    this.layout = layout;
  }

  /** Returns the kernel, given d^2 / (2 sigma^2). */
  double of(double exponent) {
    return exponent < CUT_OFF ? withinReach(exponent) : 0;
  }

  private double withinReach(double exponent) {
    int step = (int) (exponent * STEPS);
    double rest = exponent - nodes[step];
    double square = rest * rest;
    return table[step] * (1 - rest + square * (0.5 - rest * (1.0 / 6) + square * (1.0 / 24)));
  }

  void fill(Footprint footprint, double x, double y, Rates rates, int group) {
    Buckets buckets = layout.buckets;
    double reach = rates.reach[group];
    int west = buckets.column(x - reach);
    int east = buckets.column(x + reach) + 1;
    int north = buckets.row(y + reach);
    footprint.size = 0;
    footprint.exposedIn = 0;
    for (int row = buckets.row(y - reach); row <= north; row++) {
      int end = buckets.start(row, east);
      for (int first = buckets.start(row, west); first < end; first += Long.SIZE) {
        append(
            footprint,
            first,
            scan(first, Math.min(Long.SIZE, end - first), x, y, rates.decay[group]));
      }
    }
    work += footprint.size + 10;
  }

  /**
   * Finds the exponents of a run of sites, and returns a bit for each within reach; there is no
   * branch to mispredict.
   */
  private long scan(int first, int count, double x, double y, double[] decay) {
    double[] siteX = layout.x;
    double[] siteY = layout.y;
    long near = 0;
    for (int i = 0; i < count; i++) {
      double dx = siteX[first + i] - x;
      double dy = siteY[first + i] - y;
      double exponent = (dx * dx + dy * dy) * decay[first + i];
      exponents[i] = exponent;
      near |= (Double.doubleToRawLongBits(exponent - CUT_OFF) >>> 63) << i;
    }
    return near;
  }

  private void append(Footprint footprint, int first, long near) {
    int size = footprint.size;
    int end = size + Long.bitCount(near);
    footprint.reserve(end);
    int[] sites = footprint.sites;
    double[] values = footprint.values;
    for (long rest = near; size < end; size++, rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      sites[size] = first + i;
      values[size] = withinReach(exponents[i]);
    }
    footprint.size = end;
  }

  /** Returns a measure of the work done that, unlike time, is the same on every machine. */
  long work() {
    return work;
  }
}
