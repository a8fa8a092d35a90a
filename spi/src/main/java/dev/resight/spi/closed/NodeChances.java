package dev.resight.spi.closed;

/**
 * One capture probability p at each node z of a quadrature. With u = exp(sigma z) it becomes p u /
 * (1 - p + p u): the odds are scaled, so one exponential for each node serves every occasion.
 */
final class NodeChances {
  /** By outcome, 0 for a miss and 1 for a capture, and then by node. */
  final double[][] outcomes;

  /** The derivative of the log-likelihood with respect to the chance of capture at each node. */
  final double[] load;

  final int slot;
  boolean loaded;

  private final double[] slope;
  private double probability = Double.NaN;
  private double spread = Double.NaN;

  NodeChances(int slot, int nodes) {
    this.slot = slot;
    outcomes = new double[2][nodes];
    load = new double[nodes];
    slope = new double[nodes];
  }

  /** Brings the chances up to date; {@code scales} holds u for this spread. */
  void update(double p, double sigma, double[] scales) {
    if (p == probability && sigma == spread) {
      return;
    }
    probability = p;
    spread = sigma;
    double q = 1 - p;
    double[] miss = outcomes[0];
    double[] hit = outcomes[1];
    for (int k = 0; k < scales.length; k++) {
      double inverse = 1 / (q + p * scales[k]);
      double scaled = scales[k] * inverse;
      miss[k] = q * inverse;
      hit[k] = p * scaled;
      slope[k] = scaled * inverse;
    }
  }

  /** Turns the load into derivatives with respect to p and sigma, and clears it. */
  void unload(double[] nodes, int spreadSlot, double[] gradient) {
    double sum = 0;
    double moment = 0;
    for (int k = 0; k < nodes.length; k++) {
      double term = load[k] * slope[k];
      sum += term;
      moment += term * nodes[k];
      load[k] = 0;
    }
    gradient[slot] += sum;
    gradient[spreadSlot] += moment * probability * (1 - probability);
    loaded = false;
  }
}
