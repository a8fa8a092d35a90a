package dev.resight.toolkit;

import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A formula in the real parameters. Arithmetic on it computes nothing: it is recorded on a {@link
 * Tape}, which replays it for any reals and gives exact derivatives. Equal formulas are computed
 * once, so there is no need to save repeated work by hand.
 *
 * <p>Constants, among them the reals that a model fixes, are worked out at once, and a product with
 * {@link #ZERO} is zero. Any other formula belongs to its tape, and to that tape's thread.
 */
public final class Num {
  /** The constant 0. */
  public static final Num ZERO = new Num(null, 0);

  /** The constant 1. */
  public static final Num ONE = new Num(null, 1);

  /** A smaller product of constants is left to the tape, which keeps it from underflow. */
  private static final double LEAST_CONSTANT = 1e-200;

  /** Products and powers are recorded only when needed, since most just have their log taken. */
  private enum Form {
    CONSTANT,
    NODE,
    PRODUCT,
    POWER
  }

  private final Form form;
  private final @Nullable Graph graph;
  private final Num left;
  private final Num right;

  /** A constant's value, or a power's exponent. */
  private final double number;

  private @Nullable Node node;

  Num(@Nullable Graph graph, double value) {
    form = Form.CONSTANT;
    this.graph = graph;
    left = this;
    right = this;
    number = value;
  }

  Num(Graph graph, Node node) {
    form = Form.NODE;
    this.graph = graph;
    this.node = node;
    left = this;
    right = this;
    number = Double.NaN;
  }

  private Num(Form form, Num left, Num right, double number) {
    this.form = form;
    graph = left.graph(right);
    this.left = left;
    this.right = right;
    this.number = number;
  }

  /** Returns a constant. */
  public static Num of(double value) {
    return new Num(null, value);
  }

  /** Returns the sum of the terms numbered {@code from} up to but not {@code to}. */
  public static Num sum(int from, int to, IntFunction<Num> term) {
    Num sum = ZERO;
    for (int i = from; i < to; i++) {
      sum = sum.plus(term.apply(i));
    }
    return sum;
  }

  /** Returns the product of the factors numbered {@code from} up to but not {@code to}. */
  public static Num product(int from, int to, IntFunction<Num> factor) {
    Num product = ONE;
    for (int i = from; i < to; i++) {
      product = product.times(factor.apply(i));
    }
    return product;
  }

  /** Returns whether it is 0 whatever the estimates. */
  public boolean isZero() {
    return form == Form.CONSTANT && number == 0;
  }

  /** Returns whether it is 1 whatever the estimates. */
  public boolean isOne() {
    return form == Form.CONSTANT && number == 1;
  }

  /** Returns this plus another. */
  public Num plus(Num other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return bothConstant(other)
        ? new Num(graph(other), constant() + other.constant())
        : record(Node.Op.PLUS, null, other);
  }

  /** Returns this plus a constant. */
  public Num plus(double constant) {
    return plus(of(constant));
  }

  /** Returns this less another. */
  public Num minus(Num other) {
    if (other.isZero() || isOne()) {
      return other.isZero() ? this : other.not();
    }
    return bothConstant(other)
        ? new Num(graph(other), constant() - other.constant())
        : record(Node.Op.MINUS, null, other);
  }

  /** Returns 1 less this. */
  public Num not() {
    return isConstant() ? new Num(graph, 1 - constant()) : node().not().num;
  }

  /** Returns this if an event happened, and 1 less this if it did not. */
  public Num bernoulli(boolean happened) {
    return happened ? this : not();
  }

  /**
   * Returns what this sum of shares leaves of 1. Unlike {@link #not}, it makes the likelihood
   * impossible where it would be negative.
   */
  public Num remainder() {
    return apply(Elementary.REMAINDER, ZERO);
  }

  /** Returns this times another. */
  public Num times(Num other) {
    if (form == Form.CONSTANT || other.form == Form.CONSTANT) {
      if (isZero() || other.isOne()) {
        return this;
      }
      if (other.isZero() || isOne()) {
        return other;
      }
      if (form == other.form && Math.abs(number * other.number) > LEAST_CONSTANT) {
        return new Num(graph(other), number * other.number);
      }
    }
    return new Num(Form.PRODUCT, this, other, Double.NaN);
  }

  /** Returns this times a constant. */
  public Num times(double constant) {
    return times(of(constant));
  }

  /** Returns this divided by another. */
  public Num over(Num other) {
    return times(other.pow(-1));
  }

  /** Returns this to a power, as for survival over an interval. */
  public Num pow(double exponent) {
    if (exponent == 1 || exponent == 0) {
      return exponent == 1 ? this : ONE;
    }
    return form == Form.CONSTANT
        ? new Num(graph, Math.pow(number, exponent))
        : new Num(Form.POWER, this, this, exponent);
  }

  /** Returns e to this power. */
  public Num exp() {
    // A constant that would leave the range of a double stays a power, whose logarithm is exact.
    return form == Form.CONSTANT
            && Math.abs(number) > -Math.log(LEAST_CONSTANT)
            && Double.isFinite(number)
        ? new Num(Form.POWER, new Num(graph, Math.E), this, number)
        : apply(Elementary.EXP, ZERO);
  }

  /**
   * Returns the natural logarithm. That of a product is the sum of its factors' logarithms, so it
   * does not underflow, and each factor must be positive.
   */
  public Num log() {
    Tally factors = Tally.of(this);
    Num sum = of(factors.constant);
    for (int i = 0; i < factors.size; i++) {
      Node factor = factors.nodes[i];
      Num log =
          factor.primitive == Elementary.EXP
              ? factor.left.num
              : factor.op == Node.Op.NOT
                  ? factor.left.num.apply(Elementary.LOG_OF_COMPLEMENT, ZERO)
                  : factor.num.apply(Elementary.LOG, ZERO);
      sum = sum.plus(log.times(factors.weights[i]));
    }
    return sum;
  }

  /** Returns a function of your own, of this and another; pass {@link #ZERO} if it needs none. */
  public Num apply(Primitive function, Num other) {
    return bothConstant(other)
        ? new Num(graph(other), function.at(constant(), other.constant(), new double[2]))
        : record(Node.Op.FUNCTION, function, other);
  }

  Num record(Node.Op op, @Nullable Primitive function, Num other) {
    Graph own = Objects.requireNonNull(graph(other));
    return own.combine(op, function, node(own), other.node(own));
  }

  private boolean bothConstant(Num other) {
    return isConstant() && other.isConstant();
  }

  private @Nullable Graph graph(Num other) {
    return graph == null ? other.graph : graph;
  }

  /** Returns whether it is a number, or a product of numbers that belong to no tape. */
  boolean isConstant() {
    return form == Form.CONSTANT || graph == null;
  }

  double constant() {
    return form == Form.CONSTANT ? number : Math.exp(Tally.of(this).constant);
  }

  /** Records it, unless it is a constant. */
  Node node() {
    return node(Objects.requireNonNull(graph));
  }

  Node node(Graph on) {
    if (isConstant()) {
      return on.constant(constant());
    }
    if (node == null && form == Form.POWER) {
      node = on.power(left.node(on), number);
    } else if (node == null) {
      node = on.node(Node.Op.TIMES, null, left.node(on), right.node(on));
    }
    return node;
  }

  /** Gives each factor that is no product or power itself, with its exponent times a number. */
  void factors(double exponent, ObjDoubleConsumer<Num> each) {
    Num rest = this;
    double power = exponent;
    for (; rest.form == Form.PRODUCT || rest.form == Form.POWER; rest = rest.left) {
      if (rest.form == Form.POWER) {
        power *= rest.number;
      } else {
        rest.right.factors(power, each);
      }
    }
    each.accept(rest, power);
  }
}
