package dev.resight.toolkit;

import dev.resight.optim.matrix.Vectors;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A block's step that does several nodes at once: c + s a b, where s is the same in all strata, and
 * each of a, b and c is a node or 1 less one. The recursions of capture-recapture are made of
 * these, and a third as many passes over the arrays halves their cost.
 */
final class MultiplyAdd extends Step {
  /** The nodes that one reads. A missing s or c is null; with no b it is s a, and b repeats a. */
  record Form(Node a, Node b, @Nullable Node s, @Nullable Node c, boolean single) {
    /** Returns a node's, if it has one, given which nodes nothing else reads. */
    static @Nullable Form of(Node node, Predicate<Node> isPrivate) {
      Node product = node;
      Node addend = null;
      if (node.op == Node.Op.PLUS) {
        boolean last = node.right.op == Node.Op.TIMES && isPrivate.test(node.right);
        product = last ? node.right : node.left;
        addend = last ? node.left : node.right;
      }
      if (product.op != Node.Op.TIMES || (product != node && !isPrivate.test(product))) {
        return null;
      }
      if (isScaled(product)) {
        return new Form(scaled(product), scaled(product), scale(product), addend, true);
      }
      for (Node factor : List.of(product.left, product.right)) {
        if (isScaled(factor) && isPrivate.test(factor)) {
          Node other = factor == product.left ? product.right : product.left;
          return new Form(scaled(factor), other, scale(factor), addend, false);
        }
      }
      return new Form(product.left, product.right, null, addend, false);
    }

    private static boolean isScaled(Node node) {
      return node.op == Node.Op.TIMES && node.depth() == 1 && node.left.varies != node.right.varies;
    }

    private static Node scaled(Node product) {
      return product.left.varies ? product.left : product.right;
    }

    private static Node scale(Node product) {
      return product.left.varies ? product.right : product.left;
    }

    /** Returns the nodes whose lanes it reads. */
    List<Node> operands() {
      return List.of(base(a), base(b), base(c == null ? a : c));
    }
  }

  private final @Nullable Step scale;
  private final @Nullable Step addend;
  private final int @Nullable [] singles;

  /** Each operand x is read as x0 + x1 x. */
  private final double a0;

  private final double a1;
  private final double b0;
  private final double b1;
  private final double c0;
  private final double c1;

  /** Takes runs of lanes, or single ones if they are scattered. */
  MultiplyAdd(
      Node node,
      Form form,
      Function<Node, Step> operand,
      int lanes,
      int[] runs,
      boolean scattered) {
    super(
        node,
        node.op,
        operand.apply(base(form.a())),
        operand.apply(base(form.b())),
        lanes,
        scattered ? new int[] {0, 0} : runs);
    singles = scattered ? runs : null;
    Node s = form.s();
    Node c = form.c();
    scale = s == null ? null : node.graph.step(s);
    addend = c == null ? null : operand.apply(base(c));
    a0 = isComplement(form.a()) ? 1 : 0;
    a1 = 1 - 2 * a0;
    b0 = form.single() || isComplement(form.b()) ? 1 : 0;
    b1 = form.single() ? 0 : 1 - 2 * b0;
    c0 = c != null && isComplement(c) ? 1 : 0;
    c1 = 1 - 2 * c0;
  }

  private static boolean isComplement(Node node) {
    return node.op == Node.Op.NOT && node.varies;
  }

  private static Node base(Node node) {
    return isComplement(node) ? node.left : node;
  }

  @Override
  void forward(int from, int to) {
    double s = scale == null ? 1 : scale.value[0];
    if (singles != null) {
      double[] a = left.value;
      double[] b = right.value;
      for (int i : singles) {
        value[i] =
            s * (a0 + a1 * a[i]) * (b0 + b1 * b[i])
                + (addend == null ? 0 : c0 + c1 * addend.value[i]);
      }
      return;
    }
    Loops.times(value, s * a0, s * a1, left.value, b0, b1, right.value, from, to);
    if (addend != null) {
      Loops.add(value, c0, c1, addend.value, from, to);
    }
  }

  @Override
  void backward(int from, int to) {
    if (singles != null) {
      backward(singles);
      return;
    }
    double s = 1;
    if (addend != null) {
      Loops.add(addend.adjoint, 0, c1, adjoint, from, to);
    }
    if (scale != null) {
      s = scale.value[0];
      scale.adjoint[0] += byScale(from, to);
    }
    Loops.addProduct(left.adjoint, adjoint, s * a1 * b0, s * a1 * b1, right.value, from, to);
    Loops.drainProduct(adjoint, s * b1 * a0, s * b1 * a1, left.value, right.adjoint, from, to);
  }

  private void backward(int[] lanes) {
    double s = scale == null ? 1 : scale.value[0];
    double byScale = 0;
    for (int i : lanes) {
      double seed = adjoint[i];
      double a = a0 + a1 * left.value[i];
      double b = b0 + b1 * right.value[i];
      adjoint[i] = 0;
      byScale += seed * a * b;
      left.adjoint[i] += seed * s * a1 * b;
      right.adjoint[i] += seed * s * b1 * a;
      if (addend != null) {
        addend.adjoint[i] += seed * c1;
      }
    }
    if (scale != null) {
      scale.adjoint[0] += byScale;
    }
  }

  private double byScale(int from, int to) {
    double[] terms = node.graph.registers.scratch;
    Loops.times(terms, a0, a1, left.value, b0, b1, right.value, from, to);
    return Vectors.dot(terms, from, adjoint, from, to - from);
  }
}
