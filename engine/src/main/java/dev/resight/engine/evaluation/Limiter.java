package dev.resight.engine.evaluation;

import dev.resight.optim.matrix.Vectors;
import dev.resight.spi.Reals;
import java.util.Arrays;

/**
 * Keeps a search within the kernels' limits by an augmented Lagrangian (Nocedal and Wright 2006,
 * section 17.4).
 */
final class Limiter {
  private static final double STIFFNESS = 3e4;

  /** By group and limit; above zero where the limit binds. */
  final double[][] multipliers;

  /** Whether crossing a limit is impossible, as a sampler needs, rather than costly. */
  boolean rigid;

  Limiter(double[][] multipliers) {
    this.multipliers = multipliers;
  }

  /** Returns the cost in log-likelihood, and adds the derivatives of its negative. */
  double cost(GroupLikelihood group, Reals reals) {
    double[] own = multipliers[group.sample.group()];
    double[] bySlot = own.length == 0 ? own : new double[reals.values().length];
    double cost = 0;
    for (int limit = 0; limit < own.length; limit++) {
      Arrays.fill(bySlot, 0);
      double slack = group.kernel.slack(limit, reals.values(), bySlot);
      if (rigid) {
        cost += slack < 0 ? Double.POSITIVE_INFINITY : 0;
      } else {
        double force = Math.max(0, own[limit] - STIFFNESS * slack);
        cost += (force * force - own[limit] * own[limit]) / (2 * STIFFNESS);
        Vectors.add(reals.gradient(), force, bySlot);
      }
    }
    return cost;
  }

  /** Updates one multiplier, and returns whether it moved enough to matter. */
  boolean update(int group, int limit, double slack) {
    double before = multipliers[group][limit];
    multipliers[group][limit] = Math.max(0, before - STIFFNESS * slack);
    return Math.abs(multipliers[group][limit] - before) > 1e-6 * STIFFNESS;
  }
}
