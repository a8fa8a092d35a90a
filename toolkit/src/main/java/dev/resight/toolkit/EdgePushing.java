package dev.resight.toolkit;

import dev.resight.spi.Reals;
import dev.resight.spi.blocks.Curvatures;
import dev.resight.spi.blocks.Lanes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The second derivatives of a sum of logarithms, for strata side by side, in one reverse sweep
 * (Gower and Mello 2012, Optimization Methods and Software 27:251-273). Each node hands its second
 * derivatives with the nodes before it on to its operands, and adds its own curvature.
 *
 * <p>For a chain such as that of live recaptures it costs about half of what differences do. The
 * work grows with the pairs of nodes that meet, so on a broad graph it gives up, and differences
 * serve.
 */
final class EdgePushing {

  private static final int MOST_NODES = 1_000;

  /**
   * A pass spends about as long on a term, or on a real that varies, as this many loops take here.
   */
  private static final int LOOPS_PER_TERM = 4;

  private final Graph graph;
  private final Reals reals;
  private final Curvatures curvatures;
  private final Deque<double[]> spare = new ArrayDeque<>();
  private Node[] nodes = {};
  private double[][] values = {};
  private double[][] adjoints = {};
  private double[] @Nullable [][] seconds = {};
  private int size;

  /** The loops that it may still spend. */
  private long loops;

  /** The derivative of a node by an operand: the constant plus the multiple of a factor. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Edge(int operand, double constant, double multiple, double[] factor) {}

  EdgePushing(Graph graph, Reals reals, Curvatures curvatures) {
    this.graph = graph;
    this.reals = reals;
    this.curvatures = curvatures;
  }

  /** Gives those of a block's terms, unless it cannot, or would take longer than some passes. */
  boolean give(Terms terms, int first, int lanes, int passes) {
    size = lanes;
    Node[] roots = terms.nodes();
    nodes = graph.reach(roots, roots.length, node -> true);
    if (nodes.length > MOST_NODES || !Arrays.stream(nodes).allMatch(EdgePushing::isKnown)) {
      return false;
    }
    // The reals go first, so that all other nodes have been pushed before any is reached.
    Arrays.sort(
        nodes, Comparator.comparingDouble(node -> isReal(node) ? node.number : Double.MAX_VALUE));
    int[] slots =
        Arrays.stream(nodes)
            .filter(EdgePushing::isReal)
            .mapToInt(node -> (int) node.number)
            .toArray();
    int shared = (int) Arrays.stream(nodes, 0, slots.length).filter(node -> !node.varies).count();
    forward(first, slots, shared);
    for (int i = 0; i < roots.length; i++) {
      terms.addWeights(i, adjoints[roots[i].place]);
      if (!seed(roots[i].place)) {
        return false;
      }
    }
    loops += (long) LOOPS_PER_TERM * passes * (terms.size() / size + 1 + slots.length - shared);
    for (int i = nodes.length - 1; i >= slots.length && loops >= 0; i--) {
      push(i);
    }
    if (loops < 0) {
      return false;
    }
    curvatures.add(first, size, slots, values, adjoints, seconds);
    IntStream.range(0, slots.length).forEach(this::release);
    return true;
  }

  private static boolean isReal(Node node) {
    return node.op == Node.Op.REAL;
  }

  private static boolean isKnown(Node node) {
    return switch (node.op) {
      case CONSTANT, REAL, NOT, PLUS, MINUS, TIMES -> true;
      default -> node.primitive == Elementary.POWER;
    };
  }

  /** Returns an array that may hold anything. */
  private double[] array() {
    return spare.isEmpty() ? new double[Lanes.WIDTH] : spare.pop();
  }

  private double[] zeros() {
    double[] zeros = array();
    Arrays.fill(zeros, 0, size, 0);
    return zeros;
  }

  private void release(int node) {
    spare.push(values[node]);
    spare.push(adjoints[node]);
    for (double[] second : seconds[node]) {
      if (second != null) {
        spare.push(second);
      }
    }
  }

  private void forward(int first, int[] slots, int shared) {
    values = new double[nodes.length][];
    adjoints = new double[nodes.length][];
    seconds = new double[nodes.length][][];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i].place = i;
      values[i] = array();
      adjoints[i] = zeros();
      seconds[i] = new double[i + 1][];
    }
    if (shared < slots.length) {
      Lanes.of(reals)
          .load(
              first,
              size,
              Arrays.copyOfRange(slots, shared, slots.length),
              Arrays.copyOfRange(values, shared, slots.length));
    }
    for (Node node : nodes) {
      double[] value = values[node.place];
      double[] left = values[node.left.place];
      double[] right = values[node.right.place];
      switch (node.op) {
        case CONSTANT -> Arrays.fill(value, node.number);
        case NOT -> Loops.not(value, left, 0, size);
        case PLUS -> Loops.plus(value, left, 1, right, 0, size);
        case MINUS -> Loops.plus(value, left, -1, right, 0, size);
        case TIMES -> Loops.times(value, 0, 1, left, 0, 1, right, 0, size);
        case FUNCTION ->
            Arrays.setAll(value, lane -> lane < size ? Math.pow(left[lane], right[lane]) : 0);
        default -> Arrays.fill(value, 0, node.varies ? 0 : size, reals.values()[(int) node.number]);
      }
    }
  }

  /**
   * Turns a term's weights into derivatives, unless its square could leave the range of a double.
   */
  private boolean seed(int node) {
    double[] weights = adjoints[node];
    double[] second = second(node, node);
    for (int lane = 0; lane < size; lane++) {
      double x = values[node][lane];
      if (weights[lane] != 0) {
        if (!(x > 0 && LogSum.isSafe(x * x))) {
          return false;
        }
        weights[lane] /= x;
        second[lane] = -weights[lane] / x;
      }
    }
    return true;
  }

  private double[] second(int one, int other) {
    double[] @Nullable [] row = seconds[Math.max(one, other)];
    double[] second = row[Math.min(one, other)];
    if (second == null) {
      second = zeros();
      row[Math.min(one, other)] = second;
    }
    return second;
  }

  private void push(int node) {
    List<Edge> edges = edges(nodes[node]);
    double[] @Nullable [] row = seconds[node];
    for (Edge edge : edges) {
      product(adjoints[edge.operand], 1, adjoints[node], edge);
      for (int other = 0; other < node; other++) {
        if (row[other] != null) {
          add(edge.operand, other, edge.operand == other ? 2 : 1, row[other], edge);
        }
      }
    }
    for (int i = 0; row[node] != null && i < edges.size(); i++) {
      double[] half = product(null, 1, row[node], edges.get(i));
      for (int j = i; j < edges.size(); j++) {
        int a = edges.get(i).operand;
        int b = edges.get(j).operand;
        add(a, b, a == b && i != j ? 2 : 1, half, edges.get(j));
      }
      spare.push(half);
    }
    release(node);
  }

  private void add(int one, int other, double times, double[] x, Edge edge) {
    double[] @Nullable [] row = seconds[Math.max(one, other)];
    row[Math.min(one, other)] = product(row[Math.min(one, other)], times, x, edge);
  }

  /** Returns a sum, or a new array in place of none, with a multiple of x along an edge added. */
  private double[] product(double @Nullable [] sum, double times, double[] x, Edge edge) {
    loops--;
    double[] result = sum == null ? array() : sum;
    if (sum == null) {
      Loops.times(result, 0, times, x, edge.constant, edge.multiple, edge.factor, 0, size);
    } else {
      Loops.addProduct(
          result, x, times * edge.constant, times * edge.multiple, edge.factor, 0, size);
    }
    return result;
  }

  /** Returns a node's edges, and adds its own curvature. */
  private List<Edge> edges(Node node) {
    int a = node.left.place;
    int b = node.right.place;
    double[] adjoint = adjoints[node.place];
    double[] value = values[node.place];
    return switch (node.op) {
      case NOT -> List.of(new Edge(a, -1, 0, value));
      case PLUS, MINUS ->
          List.of(
              new Edge(a, 1, 0, value), new Edge(b, node.op == Node.Op.PLUS ? 1 : -1, 0, value));
      case TIMES -> {
        Loops.add(second(a, b), 0, a == b ? 2 : 1, adjoint, 0, size);
        yield List.of(new Edge(a, 0, 1, values[b]), new Edge(b, 0, 1, values[a]));
      }
      case FUNCTION -> {
        double exponent = node.right.number;
        double[] second = second(a, a);
        // Nothing reads the power again, so its array takes its slope.
        for (int lane = 0; lane < size; lane++) {
          value[lane] *= exponent / values[a][lane];
          second[lane] += adjoint[lane] * value[lane] * (exponent - 1) / values[a][lane];
        }
        yield List.of(new Edge(a, 0, 1, value));
      }
      default -> List.of();
    };
  }
}
