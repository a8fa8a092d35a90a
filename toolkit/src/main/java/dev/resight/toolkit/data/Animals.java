package dev.resight.toolkit.data;

/** The animals of one group that have one history, whatever their covariates. */
public final class Animals {
  private final History history;
  double number;

  Animals(History history) {
    this.history = history;
  }

  /** Returns their history. */
  public History history() {
    return history;
  }

  /** Returns how many they are, which is above 0. */
  public double number() {
    return number;
  }
}
