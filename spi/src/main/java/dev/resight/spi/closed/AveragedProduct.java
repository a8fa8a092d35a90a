package dev.resight.spi.closed;

import dev.resight.optim.probability.NormalRule;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The product of trials, averaged over a normal effect on their logits by Gauss-Hermite quadrature.
 * The chances at the nodes are worked out once for each distinct real, and the sums over nodes that
 * give derivatives once for each stratum.
 */
final class AveragedProduct extends TrialProduct {
  /** The trials between checks for underflow. */
  private static final int STRIDE = 12;

  /** Beyond this effect on a logit every chance is 0 or 1, and the odds would overflow. */
  private static final double LARGEST_EFFECT = 150;

  private final short[] trials;
  private final int spreadSlot;
  private final double[] nodes;
  private final double[] scales;
  private final NodeChances[] byCell;
  private final NodeChances[] distinct;
  private final double[][] before;
  private final boolean[] shifted;
  private final double[] after;
  private double spread = Double.NaN;

  AveragedProduct(short[] trials, int[] slots, int spreadSlot, NormalRule rule) {
    this.trials = trials;
    this.spreadSlot = spreadSlot;
    nodes = rule.nodes();
    scales = new double[nodes.length];
    after = new double[nodes.length];
    Map<Integer, NodeChances> bySlot = new LinkedHashMap<>();
    byCell = new NodeChances[slots.length];
    for (int cell = 0; cell < slots.length; cell++) {
      byCell[cell] =
          bySlot.computeIfAbsent(slots[cell], slot -> new NodeChances(slot, nodes.length));
    }
    distinct = bySlot.values().toArray(new NodeChances[0]);
    int occasions = (slots.length + 1) / 2;
    before = new double[occasions + 1][nodes.length];
    before[0] = rule.weights();
    shifted = new boolean[occasions];
  }

  @Override
  double evaluate(int from, int to, double[] real) {
    if (real[spreadSlot] != spread) {
      rescale(real[spreadSlot]);
    }
    shifts = 0;
    for (int i = 0; i < to - from; i++) {
      int trial = trials[from + i];
      NodeChances chances = byCell[trial >> 1];
      chances.update(real[chances.slot], spread, scales);
      shifted[i] = i > 0 && i % STRIDE == 0 && isTiny(sum(before[i]));
      if (shifted[i]) {
        multiply(before[i], HUGE);
        shifts++;
      }
      multiply(before[i], chances.outcomes[trial & 1], before[i + 1]);
    }
    return sum(before[to - from]);
  }

  private void rescale(double sigma) {
    spread = sigma;
    // The nodes are symmetric about zero.
    for (int low = 0, high = nodes.length - 1; low <= high; low++, high--) {
      scales[high] =
          Math.exp(Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, sigma * nodes[high])));
      scales[low] = 1 / scales[high];
    }
  }

  @Override
  double complement(int from, int to, double[] real) {
    double sum = 0;
    for (int i = 0; i < to - from; i++) {
      multiply(before[i], byCell[trials[from + i] >> 1].outcomes[1], after);
      sum += sum(after);
    }
    return sum;
  }

  @Override
  void differentiate(int from, int to, double weight, double[] gradient) {
    Arrays.fill(after, weight);
    for (int i = to - from - 1; i >= 0; i--) {
      int trial = trials[from + i];
      NodeChances chances = byCell[trial >> 1];
      chances.loaded = true;
      stepBack(2 * (trial & 1) - 1, before[i], chances.outcomes[trial & 1], after, chances.load);
      if (shifted[i]) {
        multiply(after, HUGE);
      }
    }
  }

  private static void stepBack(
      double sign, double[] before, double[] factors, double[] after, double[] load) {
    for (int k = 0; k < after.length; k++) {
      double rest = after[k];
      load[k] += sign * before[k] * rest;
      after[k] = rest * factors[k];
    }
  }

  @Override
  void flush(double[] gradient) {
    for (NodeChances chances : distinct) {
      if (chances.loaded) {
        chances.unload(nodes, spreadSlot, gradient);
      }
    }
  }

  private static boolean isTiny(double value) {
    return value < TINY && value > 0;
  }

  private static void multiply(double[] left, double[] right, double[] product) {
    for (int k = 0; k < product.length; k++) {
      product[k] = left[k] * right[k];
    }
  }

  private static void multiply(double[] values, double factor) {
    for (int k = 0; k < values.length; k++) {
      values[k] *= factor;
    }
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
