package dev.resight.toolkit;

import dev.resight.optim.matrix.Vectors;
import java.util.Arrays;
import java.util.Objects;

/**
 * Computes one node, forward and in reverse, for a single stratum or for a block of them side by
 * side. Its arrays run by lane, which is the stratum, and within a lane by node of the quadrature.
 */
class Step {
  private static final double[] NONE = {};

  final Node node;
  final Node.Op op;
  final Step left;
  final Step right;
  final int depth;

  /** Whether it has a lane for each stratum of a block. */
  final boolean wide;

  final double[] value;

  /** The derivatives of the result by the values. Going back passes them on and clears them. */
  final double[] adjoint;

  /** A function's slopes; for a shift, 1 over its denominator. */
  private final double[] byLeft;

  private final double[] byRight;
  private final double[] slopes;

  /** The lanes that anything reads, as pairs of from and to. */
  private final int[] runs;

  /** Makes one for a single stratum. */
  Step(Node node) {
    this.node = node;
    op = node.op;
    left = node.left == node ? this : node.left.step();
    right = node.right == node ? this : node.right.step();
    depth = node.depth();
    wide = false;
    value = op == Node.Op.NORMAL ? Objects.requireNonNull(node.effect).nodes : new double[depth];
    adjoint = new double[depth];
    byLeft = op == Node.Op.FUNCTION || op == Node.Op.SHIFT ? new double[depth] : NONE;
    byRight = op == Node.Op.FUNCTION ? new double[depth] : NONE;
    slopes = op == Node.Op.FUNCTION ? new double[2] : NONE;
    runs = new int[] {0, 1};
    if (op == Node.Op.CONSTANT) {
      value[0] = node.number;
    }
  }

  /** Makes one for some runs of a block's lanes. */
  Step(Node node, Node.Op op, Step left, Step right, int lanes, int[] runs) {
    this.node = node;
    this.op = op;
    this.left = left;
    this.right = right;
    this.runs = runs;
    depth = node.depth();
    wide = true;
    Registers registers = node.graph.registers;
    int length = lanes * depth;
    value = registers.values(length);
    adjoint = registers.zeros(length);
    byLeft = op == Node.Op.FUNCTION || op == Node.Op.SHIFT ? registers.values(length) : NONE;
    byRight = op == Node.Op.FUNCTION ? registers.values(length) : NONE;
    slopes = op == Node.Op.FUNCTION ? new double[2] : NONE;
  }

  /** Returns the steps of some nodes, which are in order, for a single stratum. */
  static Step[] of(Node[] nodes) {
    Step[] steps = new Step[nodes.length];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = nodes[i].step();
    }
    return steps;
  }

  static void forward(Step[] steps, double[] real) {
    for (Step step : steps) {
      step.forward(real);
    }
  }

  static void backward(Step[] steps, double[] gradient) {
    for (int i = steps.length - 1; i >= 0; i--) {
      steps[i].backward(gradient);
    }
  }

  /** Single numbers are most of a model without covariates, and need no loop. */
  private void forward(double[] real) {
    if (!wide && depth == 1) {
      switch (op) {
        case REAL -> value[0] = real[(int) node.number];
        case NOT -> value[0] = 1 - left.value[0];
        case PLUS -> value[0] = left.value[0] + right.value[0];
        case TIMES -> value[0] = left.value[0] * right.value[0];
        default -> forward(0, 1);
      }
    } else {
      for (int run = 0; run < runs.length; run += 2) {
        forward(runs[run] * depth, runs[run + 1] * depth);
      }
    }
  }

  private void backward(double[] gradient) {
    if (!wide && depth == 1) {
      double seed = adjoint[0];
      if (seed == 0 || op == Node.Op.TOTAL) {
        return;
      }
      switch (op) {
        case REAL -> gradient[(int) node.number] += seed;
        case NOT -> left.adjoint[0] -= seed;
        case PLUS -> {
          left.adjoint[0] += seed;
          right.adjoint[0] += seed;
        }
        case TIMES -> {
          left.adjoint[0] += seed * right.value[0];
          right.adjoint[0] += seed * left.value[0];
        }
        default -> backward(0, 1);
      }
      adjoint[0] = 0;
    } else {
      for (int run = 0; run < runs.length; run += 2) {
        backward(runs[run] * depth, runs[run + 1] * depth);
      }
    }
  }

  void forward(int from, int to) {
    switch (op) {
      case NOT -> Loops.not(value, left.value, from, to);
      case PLUS -> Loops.plus(value, left.value, 1, right.value, from, to);
      case MINUS -> Loops.plus(value, left.value, -1, right.value, from, to);
      case TIMES -> Loops.times(value, 0, 1, left.value, 0, 1, right.value, from, to);
      case SHIFT -> {
        for (int at = from, lane = from / depth; at < to; at += depth, lane++) {
          Loops.shift(value, byLeft, left.value[lane], right.value, at, at + depth);
        }
      }
      case FUNCTION -> apply(from, to);
      case SPREAD -> spread(from, to);
      case AVERAGE -> {
        for (int lane = from; lane < to; lane++) {
          value[lane] = Vectors.dot(weights(), 0, left.value, lane * left.depth, left.depth);
        }
      }
      default -> {}
    }
  }

  void backward(int from, int to) {
    switch (op) {
      case NOT -> Loops.drain(adjoint, -1, left.adjoint, from, to);
      case PLUS, MINUS -> {
        Loops.add(left.adjoint, 0, 1, adjoint, from, to);
        Loops.drain(adjoint, op == Node.Op.PLUS ? 1 : -1, right.adjoint, from, to);
      }
      case TIMES -> {
        Loops.addProduct(left.adjoint, adjoint, 0, 1, right.value, from, to);
        Loops.drainProduct(adjoint, 0, 1, left.value, right.adjoint, from, to);
      }
      case SHIFT -> {
        for (int at = from, lane = from / depth; at < to; at += depth, lane++) {
          left.adjoint[lane] +=
              Loops.unshift(
                  adjoint, byLeft, left.value[lane], right.value, right.adjoint, at, at + depth);
        }
      }
      case FUNCTION -> {
        for (int i = from; i < to; i++) {
          // A slope may be infinite where nothing reads the value.
          if (adjoint[i] != 0) {
            left.adjoint[i] += adjoint[i] * byLeft[i];
            right.adjoint[i] += adjoint[i] * byRight[i];
            adjoint[i] = 0;
          }
        }
      }
      case SPREAD -> gather(from, to);
      case AVERAGE -> {
        for (int lane = from; lane < to; lane++) {
          Loops.addAt(left.adjoint, lane * left.depth, adjoint[lane], weights());
          adjoint[lane] = 0;
        }
      }
      default -> {}
    }
  }

  /** Returns the weights of an average. */
  double[] weights() {
    return Objects.requireNonNull(node.left.effect).weights;
  }

  private void apply(int from, int to) {
    Primitive function = Objects.requireNonNull(node.primitive);
    for (int i = from; i < to; i++) {
      slopes[0] = 0;
      slopes[1] = 0;
      value[i] = function.at(left.value[i], right.value[i], slopes);
      byLeft[i] = slopes[0];
      byRight[i] = slopes[1];
    }
  }

  private void spread(int from, int to) {
    if (left.depth == 1 && !left.wide) {
      Arrays.fill(value, from, to, left.value[0]);
      return;
    }
    for (int at = from, lane = from / depth; at < to; at += depth, lane++) {
      if (left.wide) {
        Arrays.fill(value, at, at + depth, left.value[lane]);
      } else {
        System.arraycopy(left.value, 0, value, at, depth);
      }
    }
  }

  private void gather(int from, int to) {
    if (left.depth == 1 && !left.wide) {
      left.adjoint[0] += Vectors.sum(adjoint, from, to);
    } else {
      for (int at = from, lane = from / depth; at < to; at += depth, lane++) {
        if (left.wide) {
          left.adjoint[lane] += Vectors.sum(adjoint, at, at + depth);
        } else {
          for (int k = 0; k < depth; k++) {
            left.adjoint[k] += adjoint[at + k];
          }
        }
      }
    }
    Arrays.fill(adjoint, from, to, 0);
  }
}
