package dev.resight.engine.search;

import dev.resight.api.Range;

/**
 * The stretches beside the edges of a quantity's range. They are measured from a typical value, and
 * for a probability in powers of it, so they hold the same survival whatever the unit of time.
 *
 * @param least the lower edge
 */
public record Margins(Range range, double least, double typical) {
  /** A probability is near 1 with this share of the typical hazard. */
  static final double LITTLE_HAZARD = 0.01;

  /** It is near 0 with this many times the typical hazard. */
  static final double MUCH_HAZARD = 8;

  /** Anything is near its lower edge below this share of the typical value, or of 1 if less. */
  static final double SMALL = 0.02;

  /** Returns -1 for a value near the lower edge, 1 for one near the upper, and otherwise 0. */
  public int side(double value) {
    if (range == Range.UNBOUNDED) {
      return 0;
    }
    if (value - least < SMALL * Math.min(1, typical - least)) {
      return -1;
    }
    if (range != Range.PROBABILITY) {
      return 0;
    }
    return value > Math.pow(typical, LITTLE_HAZARD)
        ? 1
        : value < Math.pow(typical, MUCH_HAZARD) ? -1 : 0;
  }

  /** Returns the edge on a side, which may be infinite. */
  public double edge(int side) {
    if (range == Range.UNBOUNDED || (side > 0 && range != Range.PROBABILITY)) {
      return side * Double.POSITIVE_INFINITY;
    }
    return side > 0 ? 1 : least;
  }

  /** Returns a value just clear of a margin, where the link is not yet flat. */
  public double inside(int side) {
    if (range != Range.PROBABILITY) {
      return least + Math.min(1, 0.3 * (typical - least));
    }
    return side > 0 ? Math.pow(typical, 0.1) : Math.max(Math.pow(typical, 4), 0.1 * typical);
  }
}
