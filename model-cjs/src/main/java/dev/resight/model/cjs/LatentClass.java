package dev.resight.model.cjs;

import java.util.Arrays;

/**
 * The probabilities of one cohort's histories in one mixture class, with their derivatives in
 * reverse mode.
 *
 * <p>Given the last occasion alive, survival and capture are independent, so the two random effects
 * need two integrals in one dimension. The first gives A(d), the chance of being alive on occasion
 * d, once for the cohort. With X(t, z) = A(t) - A(t + 1) + (1 - p(t, z)) X(t + 1, z), a history is
 * the integral over z of its captures and misses up to the last capture, times X there; after a
 * loss on capture, times A there.
 */
final class LatentClass {
  /** Multiplies every probability, so that the longest histories do not underflow. */
  static final double SCALE = 0x1p600;

  private final int mixture;
  private final int intervals;
  private final double[] survivalWeights;
  private final double[] recaptureWeights;

  /** By occasion and node: the weighted chance of being alive, X, and the history so far. */
  private final double[][] living;

  private final double[][] unseen;
  private final double[][] sofar;
  private final double[][] unseenAdjoint;
  private final double[] alive;
  private final double[] aliveAdjoint;
  private final double[] survivalCarry;
  private final double[] recaptureCarry;

  LatentClass(int mixture, int intervals, double[] survivalWeights, double[] recaptureWeights) {
    this.mixture = mixture;
    this.intervals = intervals;
    this.survivalWeights = survivalWeights;
    this.recaptureWeights = Arrays.stream(recaptureWeights).map(weight -> weight * SCALE).toArray();
    living = new double[intervals + 1][survivalWeights.length];
    unseen = new double[intervals + 1][recaptureWeights.length];
    sofar = new double[intervals + 1][recaptureWeights.length];
    unseenAdjoint = new double[intervals + 1][recaptureWeights.length];
    alive = new double[intervals + 1];
    aliveAdjoint = new double[intervals + 1];
    survivalCarry = new double[survivalWeights.length];
    recaptureCarry = new double[recaptureWeights.length];
  }

  /**
   * Begins a cohort.
   *
   * @param earliest the first occasion on which X is needed; past the last if it never is
   * @param reach the last occasion that any of the histories depends on
   */
  void open(Patterns.Cohort cohort, int earliest, int reach, double[] real) {
    int first = cohort.first;
    System.arraycopy(survivalWeights, 0, living[first], 0, survivalWeights.length);
    System.arraycopy(recaptureWeights, 0, sofar[first], 0, recaptureWeights.length);
    alive[first] = sum(living[first]);
    for (int t = first; t < reach; t++) {
      cohort.phi[mixture][t].load(real);
      cohort.p[mixture][t].load(real);
      multiply(living[t], cohort.phi[mixture][t].value, living[t + 1]);
      alive[t + 1] = sum(living[t + 1]);
    }
    Arrays.fill(unseen[intervals], alive[intervals]);
    for (int t = intervals - 1; t >= earliest; t--) {
      double dies = alive[t] - alive[t + 1];
      double[] missed = cohort.p[mixture][t].complement;
      double[] next = unseen[t + 1];
      double[] here = unseen[t];
      for (int z = 0; z < here.length; z++) {
        here[z] = dies + missed[z] * next[z];
      }
    }
  }

  /** Returns a pattern's probability times {@link #SCALE}. */
  double probability(Patterns.Pattern pattern) {
    History history = pattern.history;
    Effect.Chance[] p = pattern.cohort.p[mixture];
    int last = history.last();
    for (int t = history.first(); t < last; t++) {
      multiply(sofar[t], history.caught(t + 1) ? p[t].value : p[t].complement, sofar[t + 1]);
    }
    return pattern.lost ? alive[last] * sum(sofar[last]) : dot(sofar[last], unseen[last]);
  }

  /** Gathers the derivatives of the pattern last evaluated, times a seed. */
  void differentiate(Patterns.Pattern pattern, double seed) {
    History history = pattern.history;
    Effect.Chance[] p = pattern.cohort.p[mixture];
    int last = history.last();
    double[] carry = recaptureCarry;
    if (pattern.lost) {
      aliveAdjoint[last] += seed * sum(sofar[last]);
      Arrays.fill(carry, seed * alive[last]);
    } else {
      double[] before = sofar[last];
      double[] after = unseen[last];
      double[] adjoint = unseenAdjoint[last];
      for (int z = 0; z < carry.length; z++) {
        adjoint[z] += seed * before[z];
        carry[z] = seed * after[z];
      }
    }
    for (int t = last - 1; t >= history.first(); t--) {
      boolean caught = history.caught(t + 1);
      retreat(
          carry, sofar[t], caught ? p[t].value : p[t].complement, caught ? 1 : -1, p[t].adjoint);
    }
  }

  /** Ends a cohort, passing the derivatives with respect to X and A on to its chances. */
  void close(Patterns.Cohort cohort, int earliest, int reach) {
    for (int t = earliest; t < intervals; t++) {
      Effect.Chance p = cohort.p[mixture][t];
      double[] here = unseenAdjoint[t];
      double[] next = unseenAdjoint[t + 1];
      double total = sum(here);
      aliveAdjoint[t] += total;
      aliveAdjoint[t + 1] -= total;
      retreat(here, unseen[t + 1], p.complement, -1, p.adjoint);
      for (int z = 0; z < here.length; z++) {
        next[z] += here[z];
        here[z] = 0;
      }
    }
    aliveAdjoint[intervals] += sum(unseenAdjoint[intervals]);
    Arrays.fill(unseenAdjoint[intervals], 0);
    double[] carry = survivalCarry;
    Arrays.fill(carry, 0);
    for (int t = reach - 1; t >= cohort.first; t--) {
      double seed = aliveAdjoint[t + 1];
      for (int z = 0; z < carry.length; z++) {
        carry[z] += seed;
      }
      retreat(carry, living[t], cohort.phi[mixture][t].value, 1, cohort.phi[mixture][t].adjoint);
    }
    Arrays.fill(aliveAdjoint, 0);
  }

  /**
   * Takes {@code carry}, the derivative with respect to other times factor, back through that
   * product.
   */
  private static void retreat(
      double[] carry, double[] other, double[] factor, double sign, double[] adjoint) {
    for (int z = 0; z < carry.length; z++) {
      adjoint[z] += sign * carry[z] * other[z];
      carry[z] *= factor[z];
    }
  }

  private static void multiply(double[] left, double[] right, double[] product) {
    for (int z = 0; z < product.length; z++) {
      product[z] = left[z] * right[z];
    }
  }

  private static double sum(double[] values) {
    double total = 0;
    for (double value : values) {
      total += value;
    }
    return total;
  }

  private static double dot(double[] left, double[] right) {
    double total = 0;
    for (int z = 0; z < left.length; z++) {
      total += left[z] * right[z];
    }
    return total;
  }
}
