package dev.resight.spi;

/** Takes observed and expected frequencies, for Pearson's statistic and Fletcher's c-hat. */
public interface Multinomials {
  /**
   * Begins a multinomial with this many possible outcomes, whose expected frequencies sum to its
   * observed ones.
   */
  void begin(double outcomes);

  /** Adds an outcome that was observed, once. Those never observed need not be added. */
  void add(String label, double observed, double expected);
}
