package dev.resight.toolkit;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The operations of one tape, with a single node for each distinct one. */
final class Graph {
  /** Up to this a whole power is repeated squaring, which is faster than Math.pow. */
  private static final int MOST_SQUARED = 1 << 20;

  final Registers registers = new Registers();

  /** The most values that any node has in one stratum. */
  int deepest = 1;

  private @Nullable Node[] table = new Node[256];
  private int size;
  private int walks;
  private Node[] path = new Node[64];
  private Node[] found = new Node[64];

  Node leaf(Node.Op op, double number, @Nullable Effect effect, boolean varies) {
    Node leaf = add(new Node(this, size, op, number, effect, varies));
    deepest = Math.max(deepest, leaf.depth());
    return leaf;
  }

  Node constant(double value) {
    int at = bucket(Double.hashCode(value));
    for (Node known; (known = table[at]) != null; at = (at + 1) & (table.length - 1)) {
      if (known.op == Node.Op.CONSTANT && Double.compare(known.number, value) == 0) {
        return known;
      }
    }
    return enter(at, new Node(this, size, Node.Op.CONSTANT, value, null, false));
  }

  /** Records an operation, unless it is x + (1 - x). */
  Num combine(Node.Op op, @Nullable Primitive primitive, Node left, Node right) {
    boolean whole =
        op == Node.Op.PLUS
            && ((left.op == Node.Op.NOT && left.left == right)
                || (right.op == Node.Op.NOT && right.left == left));
    return whole ? Num.ONE : node(op, primitive, left, right).num;
  }

  Node node(Node.Op op, @Nullable Primitive primitive, Node first, Node second) {
    if (first.graph != this || second.graph != this) {
      throw new IllegalArgumentException(
          "A formula mixes two tapes. Keep formulas in the model, not in the likelihood.");
    }
    Node left = first;
    Node right = second;
    if (left.effect != right.effect && op != Node.Op.SHIFT) {
      if (left.effect == null) {
        left = find(Node.Op.SPREAD, null, left, normal(right));
      } else if (right.effect == null) {
        right = find(Node.Op.SPREAD, null, right, normal(left));
      } else {
        throw new IllegalArgumentException(
            "A formula depends on two random effects at once. Average one of them out first.");
      }
    }
    boolean swap = (op == Node.Op.PLUS || op == Node.Op.TIMES) && Node.compare(left, right) > 0;
    return swap ? find(op, primitive, right, left) : find(op, primitive, left, right);
  }

  private static Node normal(Node dependent) {
    return Objects.requireNonNull(dependent.effect).normal;
  }

  Node power(Node base, double exponent) {
    int whole = (int) exponent;
    if (whole != exponent || whole < 1 || whole > MOST_SQUARED) {
      return node(Node.Op.FUNCTION, Elementary.POWER, base, constant(exponent));
    }
    if (whole == 1) {
      return base;
    }
    Node part = power(base, whole % 2 == 0 ? whole >> 1 : whole - 1);
    return node(Node.Op.TIMES, null, part, whole % 2 == 0 ? part : base);
  }

  private Node find(Node.Op op, @Nullable Primitive primitive, Node left, Node right) {
    int at = bucket(hash(op, primitive, left, right));
    for (Node known; (known = table[at]) != null; at = (at + 1) & (table.length - 1)) {
      if (known.left == left
          && known.right == right
          && known.op == op
          && Objects.equals(known.primitive, primitive)) {
        return known;
      }
    }
    return enter(at, new Node(size, op, primitive, left, right));
  }

  private static int hash(Node.Op op, @Nullable Primitive primitive, Node left, Node right) {
    return (left.id * 0x01000193 + right.id) * 16 + op.hashCode() + Objects.hashCode(primitive);
  }

  private int bucket(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1);
  }

  private Node enter(int at, Node node) {
    table[at] = add(node);
    if (2 * size > table.length) {
      @Nullable Node[] old = table;
      table = new Node[4 * old.length];
      for (Node known : old) {
        if (known != null) {
          int free =
              bucket(
                  known.op == Node.Op.CONSTANT
                      ? Double.hashCode(known.number)
                      : hash(known.op, known.primitive, known.left, known.right));
          while (table[free] != null) {
            free = (free + 1) & (table.length - 1);
          }
          table[free] = known;
        }
      }
    }
    return node;
  }

  private Node add(Node node) {
    size++;
    return node;
  }

  /**
   * Returns, operands first, the nodes that some roots need, going only through those wanted. The
   * order depends on the roots alone.
   */
  Node[] reach(Node[] roots, int count, Predicate<Node> wanted) {
    walks++;
    int reached = 0;
    for (int i = 0; i < count; i++) {
      int depth = enters(roots[i], 0, wanted) ? 1 : 0;
      while (depth > 0) {
        Node node = path[depth - 1];
        if (enters(node.right, depth, wanted) || enters(node.left, depth, wanted)) {
          depth++;
        } else {
          found = reached < found.length ? found : Arrays.copyOf(found, 2 * reached);
          found[reached++] = path[--depth];
        }
      }
    }
    return Arrays.copyOf(found, reached);
  }

  private boolean enters(Node node, int depth, Predicate<Node> wanted) {
    if (node.walk == walks || !wanted.test(node)) {
      return false;
    }
    node.walk = walks;
    path = depth < path.length ? path : Arrays.copyOf(path, 2 * depth);
    path[depth] = node;
    return true;
  }

  /** Returns a node's step for a single stratum, making those of its operands as needed. */
  Step step(Node node) {
    Step.of(reach(new Node[] {node}, 1, needed -> !needed.hasStep()));
    return node.step();
  }
}
