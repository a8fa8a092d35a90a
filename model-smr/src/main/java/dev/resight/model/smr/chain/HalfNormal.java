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
  private static final double[] NODES =
      IntStream.rangeClosed(0, CUT_OFF * STEPS)
          .mapToDouble(step -> (double) step / STEPS)
          .toArray();
  private static final double[] TABLE = Arrays.stream(NODES).map(node -> Math.exp(-node)).toArray();
  private final Layout layout;
  private final int[] near;
  private final double[] exponents;
  private long work;

  HalfNormal(Layout layout) {
    this.layout = layout;
    near = new int[layout.sites()];
    exponents = new double[layout.sites()];
  }

  /** Returns the kernel, given d^2 / (2 sigma^2). */
  static double of(double exponent) {
    return exponent < CUT_OFF ? withinReach(exponent) : 0;
  }

  private static double withinReach(double exponent) {
    int step = (int) (exponent * STEPS);
    double rest = exponent - NODES[step];
    double square = rest * rest;
    return TABLE[step] * (1 - rest + square * (0.5 - rest * (1.0 / 6) + square * (1.0 / 24)));
  }

  void fill(Footprint footprint, double x, double y, Rates rates, int group) {
    Buckets buckets = layout.buckets;
    double reach = rates.reach[group];
    int west = buckets.column(x - reach);
    int east = buckets.column(x + reach) + 1;
    int north = buckets.row(y + reach);
    double[] siteX = layout.x;
    double[] siteY = layout.y;
    double[] decay = rates.decay[group];
    int size = 0;
    for (int row = buckets.row(y - reach); row <= north; row++) {
      int end = buckets.start(row, east);
      for (int site = buckets.start(row, west); site < end; site++) {
        double dx = siteX[site] - x;
        double dy = siteY[site] - y;
        double exponent = (dx * dx + dy * dy) * decay[site];
        // Only a site within reach is kept, with no branch to mispredict.
        near[size] = site;
        exponents[size] = exponent;
        size += (int) (Double.doubleToRawLongBits(exponent - CUT_OFF) >>> 63);
      }
    }
    footprint.reserve(size);
    int[] sites = footprint.sites;
    double[] values = footprint.values;
    for (int i = 0; i < size; i++) {
      sites[i] = near[i];
      values[i] = withinReach(exponents[i]);
    }
    footprint.size = size;
    footprint.exposedIn = 0;
    work += size + 10;
  }

  /** Returns a measure of the work done that, unlike time, is the same on every machine. */
  long work() {
    return work;
  }
}
