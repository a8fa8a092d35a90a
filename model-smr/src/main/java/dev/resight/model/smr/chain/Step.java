package dev.resight.model.smr.chain;

/**
 * The size and direction of a proposal. Warm-up steers the size towards an acceptance rate. The
 * direction is kept until a proposal is refused, so that the chain does not retrace its steps: a
 * guided walk. That leaves the posterior as it is, if a step in one direction is the reverse of one
 * in the other.
 */
final class Step {
  private final double target;
  private final double least;
  private final double most;
  private double size;
  private int sign = 1;
  private long tunings;
  private long trials;
  private long accepted;

  Step(double size, double least, double most, double target) {
    this.size = size;
    this.least = least;
    this.most = most;
    this.target = target;
  }

  /** Returns the direction, 1 or -1. */
  int sign() {
    return sign;
  }

  double size() {
    return size;
  }

  void record(boolean isAccepted) {
    sign = isAccepted ? sign : -sign;
    trials++;
    accepted += isAccepted ? 1 : 0;
  }

  /** Adjusts the size to the trials since it was last tuned. */
  void tune() {
    if (trials > 0) {
      double gain = Math.max(0.02, 1 / Math.sqrt((double) ++tunings));
      double excess = (double) accepted / trials - target;
      size = Math.max(least, Math.min(most, size * (1 + gain * excess)));
      trials = 0;
      accepted = 0;
    }
  }
}
