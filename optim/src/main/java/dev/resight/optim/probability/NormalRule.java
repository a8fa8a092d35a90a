package dev.resight.optim.probability;

import java.util.Arrays;

/**
 * A Gauss-Hermite rule for averages over a standard normal variable. Nodes whose weight is below
 * 1e-18 are left out, so a rule of high order has fewer nodes than its order.
 *
 * <p>The nodes are found by Newton's method on the orthonormal recurrence. Commons Math builds
 * every lower order first, which would take longer than most fits; the tests compare the two.
 */
public final class NormalRule {
  private static final double NEGLIGIBLE = 1e-18;

  private final double[] nodes;
  private final double[] weights;

  private NormalRule(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** Returns the rule of an order, which is exact for polynomials of degree below twice that. */
  public static NormalRule of(int order) {
    double[] roots = new double[order + 1];
    Arrays.setAll(roots, Math::sqrt);
    double[] nodes = new double[order];
    double[] weights = new double[order];
    int upper = order / 2;
    for (; upper < order; upper++) {
      double x = guess(order, upper);
      double slope = 0;
      for (int step = 0; step < 30; step++) {
        double value = 1;
        double previous = 0;
        for (int k = 0; k < order; k++) {
          double next = (x * value - roots[k] * previous) / roots[k + 1];
          previous = value;
          value = next;
        }
        slope = roots[order] * previous;
        // Newton's step on the Hermite function, which is better behaved than the polynomial.
        double change = value / (slope - x * value / 2);
        x -= change;
        if (Math.abs(change) < 1e-14) {
          break;
        }
      }
      double weight = 1 / (slope * slope);
      if (weight < NEGLIGIBLE) {
        break;
      }
      nodes[order - 1 - upper] = -x;
      nodes[upper] = x;
      weights[order - 1 - upper] = weight;
      weights[upper] = weight;
    }
    return new NormalRule(
        Arrays.copyOfRange(nodes, order - upper, upper),
        Arrays.copyOfRange(weights, order - upper, upper));
  }

  /** Places a root by the semicircle law, solving a + sin a = its share of pi. */
  private static double guess(int order, int root) {
    double target = Math.PI * (2 * root + 1 - order) / (order + 0.5);
    double angle = target / 2;
    for (int step = 0; step < 8; step++) {
      angle -= (angle + Math.sin(angle) - target) / (1 + Math.cos(angle));
    }
    return 2 * Math.sqrt(order + 0.5) * Math.sin(angle / 2);
  }

  /** Returns the rising nodes. */
  public double[] nodes() {
    return nodes.clone();
  }

  /** Returns the weights, which sum to 1. */
  public double[] weights() {
    return weights.clone();
  }
}
