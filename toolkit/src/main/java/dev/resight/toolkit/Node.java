package dev.resight.toolkit;

import org.jspecify.annotations.Nullable;

/** One recorded operation. An operand that it lacks is itself. */
final class Node {
  enum Op {
    CONSTANT,
    REAL,
    /** The nodes of an effect's quadrature. */
    NORMAL,
    /** A weighted sum over strata. */
    TOTAL,
    NOT,
    PLUS,
    MINUS,
    TIMES,
    /** The left probability with its odds multiplied by the right, which alone has the effect. */
    SHIFT,
    FUNCTION,
    /** A copy for each node of an effect, or for each stratum of a block. */
    SPREAD,
    AVERAGE
  }

  final Graph graph;
  final int id;
  final Op op;
  final @Nullable Primitive primitive;
  final Node left;
  final Node right;

  /** A constant's value, or a real's slot. */
  final double number;

  /** The random effect that it depends on and that has not been averaged out. */
  final @Nullable Effect effect;

  /** Whether it differs between strata. */
  final boolean varies;

  final Num num;

  /** A hash of its formula. Unlike its id, it is the same whatever else the tape has recorded. */
  final long signature;

  /** The longest way down to a leaf. */
  final int height;

  /** A total's terms, whose lanes are strata. */
  @Nullable Tally summands;

  /** Scratch: its last entry in a {@link Tally}, and its place in the list being compiled. */
  int entry;

  int place;

  /** The last walk that reached it, and the last reals at which {@link Values} computed it. */
  int walk;

  int epoch;

  private @Nullable Node complement;
  private @Nullable Step step;

  Node(Graph graph, int id, Op op, double number, @Nullable Effect effect, boolean varies) {
    this.graph = graph;
    this.id = id;
    this.op = op;
    this.number = number;
    this.effect = effect;
    this.varies = varies;
    primitive = null;
    signature = mix(op.name().hashCode(), Double.doubleToLongBits(number));
    height = 0;
    left = this;
    right = this;
    num = op == Op.CONSTANT ? new Num(graph, number) : new Num(graph, this);
  }

  Node(int id, Op op, @Nullable Primitive primitive, Node left, Node right) {
    graph = left.graph;
    this.id = id;
    this.op = op;
    this.primitive = primitive;
    this.left = left;
    this.right = right;
    number = 0;
    long kind =
        primitive instanceof Elementary elementary
            ? elementary.name().hashCode()
            : op.name().hashCode();
    signature = mix(mix(kind, left.signature), right.signature);
    height = 1 + Math.max(left.height, right.height);
    effect = op == Op.AVERAGE ? null : right.effect;
    varies = left.varies || right.varies;
    num = new Num(graph, this);
  }

  private static long mix(long first, long second) {
    long mixed = (first * 0x9E3779B97F4A7C15L + second) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 29);
  }

  /** Orders nodes operands first, and alike on every thread's tape, so that sums round alike. */
  static int compare(Node a, Node b) {
    int order = a.height == b.height ? Long.compare(a.signature, b.signature) : a.height - b.height;
    return order != 0 ? order : a.id - b.id;
  }

  Node not() {
    if (complement == null) {
      complement = op == Op.NOT ? left : graph.node(Op.NOT, null, this, this);
    }
    return complement;
  }

  /** Returns how many values it has in each stratum. */
  int depth() {
    return effect == null ? 1 : effect.weights.length;
  }

  boolean hasStep() {
    return step != null;
  }

  /** Returns what computes it for a single stratum. Ask for its operands' first. */
  Step step() {
    if (step == null) {
      step = new Step(this);
    }
    return step;
  }
}
