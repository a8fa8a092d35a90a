package dev.resight.spi.closed;

/**
 * The probability of a run of {@link Trials} in one mixture class.
 *
 * <p>Derivatives come from the products before and after each trial, with no division, so they are
 * exact where a probability is 0 or 1. A long run would underflow, so the product is multiplied by
 * {@link #HUGE} whenever it falls below {@link #TINY}.
 */
abstract class TrialProduct {
  static final int SHIFT_BITS = 300;
  static final double HUGE = 0x1p300;
  static final double TINY = 0x1p-300;

  /** How often the last product was multiplied by HUGE. */
  int shifts;

  /** Returns the shifted probability of trials {@code from} up to but not {@code to}. */
  abstract double evaluate(int from, int to, double[] real);

  /**
   * Returns, without cancellation, one less the last product, which must be of misses and
   * unshifted.
   */
  abstract double complement(int from, int to, double[] real);

  /**
   * Adds a multiple of the derivatives of the last shifted product, at the latest in {@link
   * #flush}.
   */
  abstract void differentiate(int from, int to, double weight, double[] gradient);

  /** Adds the derivatives that were put off. It must be called before the reals change. */
  void flush(double[] gradient) {}
}
