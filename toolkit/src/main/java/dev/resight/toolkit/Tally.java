package dev.resight.toolkit;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;

/**
 * Weighted nodes, each in a lane, with repeats merged. As the logarithm of a product it is the
 * constant plus each weight times the logarithm of its node, so summing histories' tallies gives
 * their sufficient statistics.
 */
final class Tally implements ObjDoubleConsumer<Num> {
  Node[] nodes = new Node[8];
  int[] lanes = new int[8];
  double[] weights = new double[8];
  int size;
  double constant;

  /** Returns the factors of a product. */
  static Tally of(Num product) {
    Tally tally = new Tally();
    product.factors(1, tally);
    return tally;
  }

  /** Takes a factor and its exponent. */
  @Override
  public void accept(Num factor, double exponent) {
    if (factor.isConstant()) {
      constant += exponent * Math.log(factor.constant());
    } else {
      add(factor.node(), 0, exponent);
    }
  }

  /** Adds to a node's weight. Lanes must come in rising order. */
  void add(Node node, int lane, double weight) {
    int last = node.entry;
    if (last < size && nodes[last] == node && lanes[last] == lane) {
      weights[last] += weight;
      return;
    }
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      lanes = Arrays.copyOf(lanes, 2 * size);
      weights = Arrays.copyOf(weights, 2 * size);
    }
    node.entry = size;
    nodes[size] = node;
    lanes[size] = lane;
    weights[size++] = weight;
  }
}
