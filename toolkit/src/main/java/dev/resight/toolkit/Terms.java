package dev.resight.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A {@link Tally} bound to the steps that compute its nodes, and sorted by step. */
final class Terms {
  private final Step[] steps;

  /** Step i has entries from bounds[2i], of weight 1, and from bounds[2i + 1], of other weights. */
  private final int[] bounds;

  private final int[] lanes;
  private final double[] weights;

  /**
   * Takes the entries {@code from} up to but not {@code to}.
   *
   * @param first the tally's lane that is the steps' lane 0
   */
  Terms(Tally tally, int from, int to, int first, Function<Node, Step> stepOf) {
    List<Step> distinct = new ArrayList<>();
    int[] keys = new int[to - from];
    for (int i = from; i < to; i++) {
      Node node = tally.nodes[i];
      // A factor that has cancelled may be 0.
      if (tally.weights[i] == 0) {
        keys[i - from] = -1;
        continue;
      }
      if (node.entry >= distinct.size() || distinct.get(node.entry).node != node) {
        if (node.effect != null) {
          throw new IllegalArgumentException("A random effect was not averaged out.");
        }
        node.entry = distinct.size();
        distinct.add(stepOf.apply(node));
      }
      keys[i - from] = 2 * node.entry + (tally.weights[i] == 1 ? 0 : 1);
    }
    steps = distinct.toArray(new Step[0]);
    bounds = new int[2 * steps.length + 2];
    for (int key : keys) {
      bounds[key + 2] += key < 0 ? 0 : 1;
    }
    for (int key = 1; key < bounds.length; key++) {
      bounds[key] += bounds[key - 1];
    }
    lanes = new int[keys.length];
    weights = new double[keys.length];
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] >= 0) {
        int at = bounds[keys[i] + 1]++;
        lanes[at] = tally.lanes[from + i] - first;
        weights[at] = tally.weights[from + i];
      }
    }
  }

  /**
   * Gives the logarithm of a term that is out of range, and seeds a multiple of its derivatives.
   */
  interface Rescue {
    double log(Node node, int lane, double multiple);
  }

  /** Adds the weighted logarithms, and seeds the steps with {@code scale} times the derivatives. */
  void addLogs(LogSum sum, double scale, Rescue rescue) {
    double product = 1;
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      double[] value = step.value;
      double[] adjoint = step.adjoint;
      int at = bounds[2 * i];
      for (int end = bounds[2 * i + 1]; at < end; at++) {
        int lane = lanes[at];
        double x = value[lane];
        double next = product * x;
        if (LogSum.isSafe(next) && x > LogSum.LEAST) {
          product = next;
          adjoint[lane] += scale / x;
        } else {
          sum.add(product, 1);
          product = 1;
          addLog(step, lane, 1, scale, sum, rescue);
        }
      }
      for (int end = bounds[2 * i + 2]; at < end; at++) {
        addLog(step, lanes[at], weights[at], scale, sum, rescue);
      }
    }
    sum.add(product, 1);
  }

  private static void addLog(
      Step step, int lane, double weight, double scale, LogSum sum, Rescue rescue) {
    double x = step.value[lane];
    if (LogSum.isSafe(x)) {
      sum.add(x, weight);
      step.adjoint[lane] += scale * weight / x;
    } else {
      sum.addLog(rescue.log(step.node, lane, scale * weight), weight);
    }
  }

  Node[] nodes() {
    return Arrays.stream(steps).map(step -> step.node).toArray(Node[]::new);
  }

  int size() {
    return bounds[2 * steps.length];
  }

  /** Adds the weights of one of the {@link #nodes}, by lane. */
  void addWeights(int node, double[] byLane) {
    for (int at = bounds[2 * node]; at < bounds[2 * node + 2]; at++) {
      byLane[lanes[at]] += weights[at];
    }
  }

  /** Returns the weighted sum. */
  double sum() {
    double sum = 0;
    for (int i = 0; i < steps.length; i++) {
      for (int at = bounds[2 * i]; at < bounds[2 * i + 2]; at++) {
        sum += weights[at] * steps[i].value[lanes[at]];
      }
    }
    return sum;
  }

  /** Seeds the steps with a multiple of the weighted sum's derivatives. */
  void seed(double multiple) {
    for (int i = 0; i < steps.length; i++) {
      for (int at = bounds[2 * i]; at < bounds[2 * i + 2]; at++) {
        steps[i].adjoint[lanes[at]] += multiple * weights[at];
      }
    }
  }
}
