package dev.resight.toolkit;

import dev.resight.spi.Reals;
import dev.resight.spi.blocks.Lanes;
import java.util.List;

/** The log-likelihood of some records, ready to be replayed. */
final class Pass {
  private final double constant;
  private final Step[] steps;
  private final Terms terms;
  private final List<Block> blocks;
  private final Underflow factors = new Underflow(1);
  private final Underflow divisors = new Underflow(-1);

  /**
   * Compiles the records' factors.
   *
   * @param shared those computed once, from the reals that a kernel is given
   * @param byStratum those computed for each stratum, which is their lane
   */
  Pass(Graph graph, Tally shared, Tally byStratum) {
    constant = Double.isFinite(shared.constant) ? shared.constant : Double.NEGATIVE_INFINITY;
    blocks = byStratum.size == 0 ? List.of() : Block.cut(graph, List.of(byStratum), shared);
    steps = Output.stepsWithoutTotals(graph, shared);
    terms = new Terms(shared, 0, shared.size, 0, Node::step);
  }

  /** Returns a multiple of the log-likelihood of one stratum, and adds its derivatives. */
  double run(double multiple, double[] real, double[] gradient, LogSum sum) {
    Step.forward(steps, real);
    return finish(multiple, gradient, sum);
  }

  /** Returns the log-likelihood of its strata, and adds its derivatives. */
  double run(Reals reals, LogSum sum) {
    Step.forward(steps, reals.values());
    Lanes lanes = Lanes.of(reals);
    for (Block block : blocks) {
      block.forward(lanes);
      block.terms[0].addLogs(
          sum, 1, (node, lane, multiple) -> alone(node, block.first + lane, multiple, reals));
      block.backward(lanes);
    }
    return finish(1, reals.gradient(), sum);
  }

  /** Gives the second derivatives, unless that would take longer than some passes. */
  boolean curvature(EdgePushing pushing, int passes) {
    return blocks.stream()
            .allMatch(block -> pushing.give(block.terms[0], block.first, block.size, passes))
        && pushing.give(terms, 0, 1, Integer.MAX_VALUE);
  }

  /** Computes a term of a block again, for its stratum alone. */
  private static double alone(Node term, int stratum, double multiple, Reals reals) {
    reals.select(stratum);
    Step[] own = Step.of(term.graph.reach(new Node[] {term}, 1, node -> node.varies));
    Step.forward(own, reals.values());
    Underflow underflow = new Underflow(multiple < 0 ? -1 : 1);
    double log = underflow.log(term, multiple);
    underflow.finish();
    Step.backward(own, reals.gradient());
    return log;
  }

  private double finish(double multiple, double[] gradient, LogSum sum) {
    terms.addLogs(
        sum, multiple, (node, lane, seed) -> (seed < 0 ? divisors : factors).log(node, seed));
    factors.finish();
    divisors.finish();
    Step.backward(steps, gradient);
    return multiple * (constant + sum.take());
  }
}
