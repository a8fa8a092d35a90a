package dev.resight.model.smr.chain;

/** The sites within reach of one centre, and the kernel exp(-d^2 / (2 sigma^2)) at each. */
final class Footprint {
  int[] sites = new int[0];
  double[] values = new double[0];
  int size;

  /** The exposure, as a {@link Ledger} last found it, and in which of its runs; 0 if it has not. */
  double exposure;

  long exposedIn;

  /** Makes room for a new filling. */
  void reserve(int capacity) {
    if (sites.length < capacity) {
      sites = new int[capacity + capacity / 4];
      values = new double[sites.length];
    }
  }
}
