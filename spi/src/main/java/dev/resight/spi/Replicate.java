package dev.resight.spi;

/** Takes one group's simulated data. Count series that are not given again stay as in the study. */
public interface Replicate {
  /**
   * Adds animals with the covariates of a pooled record of the {@link Sample}, or with none if
   * {@code like} is negative.
   */
  void animal(String history, double frequency, int like);

  /** Replaces a count series. */
  void counts(String name, double... values);
}
