package dev.resight.toolkit;

import dev.resight.spi.Reals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes formulas as they are asked for, without derivatives, each node once for the same reals.
 * It serves what is asked only once, and is not worth compiling.
 */
final class Values {
  private final Graph graph;
  private final LogSum sum = new LogSum();
  private @Nullable Reals reals;
  private int stratum = Reals.MEAN;
  private int epoch;

  Values(Graph graph) {
    this.graph = graph;
  }

  /** Takes the reals of the calls that follow, with the mean animal selected. */
  void open(Reals given) {
    reals = given;
    select(Reals.MEAN);
  }

  void close() {
    reals = null;
  }

  void select(int chosen) {
    stratum = chosen;
    reals().select(chosen);
    epoch++;
  }

  private Reals reals() {
    if (reals == null) {
      throw new IllegalStateException(
          "A formula has a value only in a model's review or simulation.");
    }
    return reals;
  }

  double of(Num formula) {
    if (formula.isConstant()) {
      return formula.constant();
    }
    Node node = formula.node();
    if (node.effect != null) {
      throw new IllegalArgumentException("A random effect was not averaged out.");
    }
    compute(new Node[] {node}, 1);
    return node.step().value[0];
  }

  /** Returns the logarithm of a product; negative infinity unless it is positive. */
  double log(Tally factors) {
    compute(factors.nodes, factors.size);
    sum.addLog(factors.constant, 1);
    for (int i = 0; i < factors.size; i++) {
      Step step = factors.nodes[i].step();
      if (LogSum.isSafe(step.value[0])) {
        sum.add(step.value[0], factors.weights[i]);
      } else if (factors.weights[i] != 0) {
        sum.addLog(new Underflow(1).log(step.node, 0), factors.weights[i]);
      }
    }
    return sum.take();
  }

  private void compute(Node[] roots, int count) {
    Reals given = reals();
    Node[] stale = graph.reach(roots, count, node -> node.epoch != epoch);
    for (Node node : stale) {
      node.epoch = epoch;
      if (node.op == Node.Op.TOTAL) {
        // This writes only to nodes that do not vary, which it leaves with the values they had.
        new Output(graph, List.of(node.num)).forward(given);
        given.select(stratum);
      }
    }
    Step.forward(Step.of(stale), given.values());
  }
}
