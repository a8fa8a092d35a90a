package dev.resight.family.logitnormal;

/** The totals of one group's marked animals on each occasion. */
public final class Marks {
  private final double[] present;
  private final double[] identified;
  private final double[] unidentified;
  private final boolean batch;

  Marks(double[] present, double[] identified, double[] unidentified, boolean batch) {
    this.present = present;
    this.identified = identified;
    this.unidentified = unidentified;
    this.batch = batch;
  }

  /** Returns whether they come as counts, with no histories. */
  public boolean isBatch() {
    return batch;
  }

  /** Returns the marks that could be seen. */
  public double present(int occasion) {
    return present[occasion];
  }

  /** Returns the marks identified, or for batch marks those seen; NaN if that count is missing. */
  public double identified(int occasion) {
    return identified[occasion];
  }

  /** Returns the marks seen but not identified; NaN if that count is missing. */
  public double unidentified(int occasion) {
    return unidentified[occasion];
  }

  /** Returns all the marks seen; NaN if a count is missing. */
  public double seen(int occasion) {
    return identified[occasion] + unidentified[occasion];
  }

  /** Returns the share of the marks seen but not identified; 0 where it is not known. */
  double unidentifiedShare(int occasion) {
    return unidentified[occasion] > 0 ? unidentified[occasion] / present[occasion] : 0;
  }

  /**
   * Returns the share of the marks seen over a run of occasions, drawn toward a guess as if by some
   * more marks.
   */
  double seenShare(int from, int to, double guess, double more) {
    double seen = guess * more;
    double chances = more;
    for (int i = from; i < to; i++) {
      if (!Double.isNaN(identified[i])) {
        seen += identified[i] + unidentifiedShare(i) * present[i];
        chances += present[i];
      }
    }
    return seen / chances;
  }
}
