package dev.resight.toolkit;

import dev.resight.spi.Reals;
import dev.resight.spi.blocks.Lanes;
import java.util.ArrayList;
import java.util.List;

/**
 * Formulas that belong to a whole group, such as count terms and derived quantities, ready to be
 * replayed. They read the reals of the mean animal, and totals over the strata.
 */
final class Output {
  private final Step[] results;
  private final Step[] steps;
  private final List<Step> totals = new ArrayList<>();
  private final List<Block> blocks;
  private final Step[] shared;

  Output(Graph graph, List<Num> formulas) {
    Node[] roots = new Node[formulas.size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = formulas.get(i).node(graph);
      if (roots[i].effect != null) {
        throw new IllegalArgumentException("A random effect was not averaged out.");
      }
    }
    steps = Step.of(graph.reach(roots, roots.length, node -> true));
    results = Step.of(roots);
    List<Tally> summands = new ArrayList<>();
    for (Step step : steps) {
      if (step.node.summands != null) {
        totals.add(step);
        summands.add(step.node.summands);
      }
    }
    Tally read = new Tally();
    blocks = Block.cut(graph, summands, read);
    shared = stepsWithoutTotals(graph, read);
  }

  /** Returns the steps of what belongs to single animals. */
  static Step[] stepsWithoutTotals(Graph graph, Tally roots) {
    Node[] nodes = graph.reach(roots.nodes, roots.size, node -> true);
    for (Node node : nodes) {
      if (node.op == Node.Op.TOTAL) {
        throw new IllegalArgumentException(
            "A total over the animals cannot be part of one animal's formula.");
      }
    }
    return Step.of(nodes);
  }

  /** Computes the formulas. */
  Output forward(Reals reals) {
    totals.forEach(total -> total.value[0] = 0);
    Step.forward(shared, reals.values());
    Lanes lanes = Lanes.of(reals);
    for (Block block : blocks) {
      block.forward(lanes);
      for (int i = 0; i < totals.size(); i++) {
        totals.get(i).value[0] += block.terms[i].sum();
      }
    }
    reals.select(Reals.MEAN);
    Step.forward(steps, reals.values());
    return this;
  }

  double value(int formula) {
    return results[formula].value[0];
  }

  /** Returns the sum of the formulas, and adds its derivatives. */
  double differentiate(Reals reals) {
    forward(reals);
    double sum = backward(reals.gradient());
    Lanes lanes = Lanes.of(reals);
    for (Block block : blocks) {
      // The blocks share their arrays, so only a single one still has its values.
      if (blocks.size() > 1) {
        block.forward(lanes);
      }
      for (int i = 0; i < totals.size(); i++) {
        block.terms[i].seed(totals.get(i).adjoint[0]);
      }
      block.backward(lanes);
    }
    totals.forEach(total -> total.adjoint[0] = 0);
    reals.select(Reals.MEAN);

    Step.backward(shared, reals.gradient());
    return sum;
  }

  /** The same, for formulas that hold no total of anything that varies. */
  double differentiate(double[] real, double[] gradient) {
    if (!totals.isEmpty()) {
      throw new IllegalArgumentException("A limit cannot depend on individual covariates.");
    }
    Step.forward(steps, real);
    return backward(gradient);
  }

  private double backward(double[] gradient) {
    double sum = 0;
    for (Step result : results) {
      sum += result.value[0];
      result.adjoint[0] += 1;
    }
    Step.backward(steps, gradient);
    return sum;
  }
}
