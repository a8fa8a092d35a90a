package dev.resight.spi;

/** A group's real parameters, one stratum at a time, for what depends on all its animals. */
public interface Reals {
  /** Stands for an animal with the study's mean covariates. It is selected at first. */
  int MEAN = -1;

  /** Puts a stratum's reals in {@link #values()}. Slots that do not vary stay as they are. */
  void select(int stratum);

  /**
   * Returns the selected stratum's reals by slot. It is always the same array; do not write to it.
   */
  double[] values();

  /**
   * Returns the array to which derivatives with respect to the selected stratum's reals are added.
   * It is always the same array.
   */
  double[] gradient();
}
