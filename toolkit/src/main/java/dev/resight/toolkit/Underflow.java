package dev.resight.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Computes again, in logarithms, a term that has underflowed, such as a mixture of long products.
 * It takes just the sums and products that are out of range; their other operands keep the values
 * that they have, and get their derivatives as usual.
 */
final class Underflow {
  /** The derivative by an operand that is exactly 0 can be beyond any double. */
  private static final double LARGEST_LOG = 600;

  private static final Comparator<Logs> OPERANDS_FIRST =
      (a, b) -> Node.compare(a.step.node, b.step.node);

  private final Map<Step, Logs> reached = new HashMap<>();
  private final List<Logs> order = new ArrayList<>();

  /** The logarithms of one step's values, and of the derivatives by them. */
  private static final class Logs {
    final Step step;

    final boolean opened;
    final double[] value;
    final double[] adjoint;

    Logs(Step step) {
      this.step = step;

      value = new double[step.depth];
      adjoint = new double[step.depth];
      Arrays.fill(adjoint, Double.NEGATIVE_INFINITY);
      opened =
          switch (step.op) {
            case PLUS, TIMES, SPREAD, AVERAGE ->
                !Arrays.stream(step.value).allMatch(LogSum::isSafe);
            default -> false;
          };
    }

    boolean isExponential() {
      return step.op == Node.Op.FUNCTION && step.node.primitive == Elementary.EXP;
    }

    void seed(int k, double log) {
      adjoint[k] = plus(adjoint[k], log);
    }
  }

  private final double sign;

  /** Takes terms whose multiples have one sign. They share the parts that they have in common. */
  Underflow(double sign) {
    this.sign = sign;
  }

  /** Returns the logarithm of a node's value, and notes a multiple of it for {@link #finish}. */
  double log(Node term, double multiple) {
    int known = order.size();
    Logs top = of(term.step());
    for (int next = known; next < order.size(); next++) {
      Logs logs = order.get(next);
      if (logs.opened) {
        of(logs.step.left);
        of(logs.step.op == Node.Op.SPREAD ? logs.step.left : logs.step.right);
      }
    }
    List<Logs> added = order.subList(known, order.size());
    added.sort(OPERANDS_FIRST);
    added.forEach(this::forward);
    if (Double.isFinite(top.value[0]) && multiple != 0) {
      top.seed(0, Math.log(sign * multiple) - top.value[0]);
    }
    return top.value[0];
  }

  /** Seeds the steps with the derivatives of the terms noted, and forgets them. */
  void finish() {
    if (order.isEmpty()) {
      return;
    }
    order.sort(OPERANDS_FIRST);
    for (int i = order.size() - 1; i >= 0; i--) {
      backward(order.get(i));
    }
    order.clear();
    reached.clear();
  }

  private Logs of(Step step) {
    Logs logs = reached.get(step);
    if (logs == null) {
      logs = new Logs(step);
      reached.put(step, logs);
      order.add(logs);
    }
    return logs;
  }

  private void forward(Logs logs) {
    Step step = logs.step;
    for (int k = 0; k < step.depth; k++) {
      if (!logs.opened) {

        logs.value[k] = logs.isExponential() ? step.left.value[k] : Math.log(step.value[k]);
        continue;
      }
      double[] left = of(step.left).value;
      logs.value[k] =
          switch (step.op) {
            case PLUS -> plus(left[k], of(step.right).value[k]);
            case TIMES -> left[k] + of(step.right).value[k];
            case SPREAD -> left[k % left.length];
            default ->
                IntStream.range(0, left.length)
                    .mapToDouble(z -> Math.log(step.weights()[z]) + left[z])
                    .reduce(Double.NEGATIVE_INFINITY, Underflow::plus);
          };
    }
  }

  private void backward(Logs logs) {
    Step step = logs.step;
    for (int k = 0; k < step.depth; k++) {
      double seed = logs.adjoint[k];
      if (logs.isExponential()) {
        step.left.adjoint[k] += sign * Math.exp(seed + logs.value[k]);
      } else if (!logs.opened) {
        step.adjoint[k] += sign * Math.exp(Math.min(seed, LARGEST_LOG));
      } else if (step.op == Node.Op.AVERAGE) {
        for (int z = 0; z < step.left.depth; z++) {
          of(step.left).seed(z, seed + Math.log(step.weights()[z]));
        }
      } else if (step.op == Node.Op.SPREAD) {
        of(step.left).seed(k % step.left.depth, seed);
      } else {
        boolean product = step.op == Node.Op.TIMES;
        of(step.left).seed(k, seed + (product ? of(step.right).value[k] : 0));
        of(step.right).seed(k, seed + (product ? of(step.left).value[k] : 0));
      }
    }
  }

  private static double plus(double a, double b) {
    double high = Math.max(a, b);
    return high == Double.NEGATIVE_INFINITY
        ? high
        : high + Math.log1p(Math.exp(Math.min(a, b) - high));
  }
}
