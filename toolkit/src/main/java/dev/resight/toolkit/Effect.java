package dev.resight.toolkit;

import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.probability.NormalRule;
import dev.resight.spi.Parameter;
import java.util.Arrays;
import java.util.List;

/**
 * A random effect: a standard normal variable z of each animal, averaged out by Gauss-Hermite
 * quadrature. The engine adds nodes until more would not change the likelihood. A formula may
 * depend on one effect at a time, so average one out before you combine it with another.
 */
public final class Effect {
  /** By refinement. Each has up to twice the nodes of the last, once negligible ones are gone. */
  private static final int[] ORDERS = {24, 48, 160, 720, 3500, 14000};

  /** The rules that every fit with an effect needs, made when the first does. */
  private static final class Usual {
    static final List<NormalRule> RULES =
        List.of(NormalRule.of(ORDERS[0]), NormalRule.of(ORDERS[1]));
  }

  final double[] nodes;
  final double[] weights;
  final Node normal;
  private final Tape tape;
  private final Parameter sigma;
  private final boolean on;

  Effect(Tape tape, Parameter sigma) {
    this.tape = tape;
    this.sigma = sigma;
    on = !tape.sample().isOffOr(sigma, 0);
    int level = Math.min(tape.sample().refinement(), ORDERS.length - 1);
    NormalRule rule =
        !on
            ? NormalRule.of(1)
            : level < Usual.RULES.size() ? Usual.RULES.get(level) : NormalRule.of(ORDERS[level]);
    nodes = rule.nodes();
    weights = rule.weights();
    // Rounding must not take the mean of a certainty above 1.
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    for (double excess; (excess = Vectors.dot(weights, 0, ones, 0, ones.length) - 1) > 0; ) {
      weights[weights.length / 2] -= excess;
    }
    normal = tape.graph.leaf(Node.Op.NORMAL, 0, this, false);
  }

  /** Returns false if its standard deviation is off or fixed at 0, so that it changes nothing. */
  public boolean isOn() {
    return on;
  }

  /** Returns z, or 0 if the effect is not on. */
  public Num z() {
    return on ? normal.num : Num.ZERO;
  }

  /** Returns a probability with sigma z added to its logit, for the cell of sigma at a position. */
  public Num shift(Num probability, int... position) {
    if (!on || probability.isZero() || probability.isOne()) {
      return probability;
    }
    if (!probability.isConstant() && probability.node().effect != null) {
      throw new IllegalArgumentException(
          "A chance that depends on a random effect cannot be shifted again.");
    }
    Num deviation = tape.at(sigma, position);
    return deviation.isZero()
        ? probability
        : probability.record(Node.Op.SHIFT, null, deviation.apply(Elementary.ODDS, normal.num));
  }

  /** Returns the mean of a formula over z. */
  public Num average(Num formula) {
    if (!on) {
      return formula;
    }
    // Factors are put in order, so that histories which differ only in that have one average.
    Tally inside = new Tally();
    Num[] outside = {Num.ONE};
    formula.factors(
        1,
        (factor, exponent) -> {
          if (!factor.isConstant() && factor.node().effect == this) {
            inside.add(factor.node(), 0, exponent);
          } else {
            outside[0] = outside[0].times(factor.pow(exponent));
          }
        });
    long[] order = new long[inside.size];
    for (int i = 0; i < order.length; i++) {
      order[i] = (long) inside.nodes[i].id << 32 | i;
    }
    Arrays.sort(order);
    Num product = Num.ONE;
    for (long key : order) {
      product = product.times(inside.nodes[(int) key].num.pow(inside.weights[(int) key]));
    }
    return product.isOne()
        ? outside[0]
        : outside[0].times(product.record(Node.Op.AVERAGE, null, product));
  }
}
