package dev.resight.model.smr.chain;

/**
 * The size of a proposal, steered towards an acceptance rate during warm-up and left alone after
 * it.
 */
final class Step {
  private final double target;
  private final double least;
  private final double most;
  private double size;
  private long trials;

  Step(double size, double least, double most, double target) {
    this.size = size;
    this.least = least;
    this.most = most;
    this.target = target;
  }

  double size() {
    return size;
  }

  void record(boolean accepted, State state) {
    if (state.warming) {
      double gain = Math.max(0.02, 1 / Math.sqrt((double) ++trials));
      size = Math.max(least, Math.min(most, size * (1 + gain * ((accepted ? 1 : 0) - target))));
    }
  }
}
