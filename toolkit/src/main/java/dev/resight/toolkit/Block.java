package dev.resight.toolkit;

import dev.resight.spi.blocks.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The steps that differ between strata, for a run of strata side by side. */
final class Block {
  /** The most values in one step: enough to vectorise, and few enough to stay in the cache. */
  private static final int STEP_VALUES = 2048;

  /** The most values in all steps, which bounds the memory of a model with many distinct nodes. */
  private static final long ALL_VALUES = 1 << 19;

  /** Computing this many values that nothing reads is cheaper than starting another loop. */
  private static final int GAP = 24;

  /** A step that fewer than one lane in this many need visits them one by one. */
  private static final int SPARSE = 4;

  private static final double[] NO_REALS = {};

  /** The block's part of each tally. */
  final Terms[] terms;

  final int first;
  final int size;
  private final Step[] steps;
  private final int[] slots;
  private final double[][] reals;
  private final double[][] byReals;

  /**
   * Cuts tallies, whose lanes are strata, into blocks.
   *
   * @param shared takes the nodes that the blocks read and that do not vary
   */
  static List<Block> cut(Graph graph, List<Tally> tallies, Tally shared) {
    List<Block> blocks = new ArrayList<>();
    int width = Math.max(1, Math.min(Lanes.WIDTH, STEP_VALUES / graph.deepest));
    int[] from = new int[tallies.size()];
    while (true) {
      int first = Integer.MAX_VALUE;
      for (int i = 0; i < from.length; i++) {
        first =
            from[i] < tallies.get(i).size ? Math.min(first, tallies.get(i).lanes[from[i]]) : first;
      }
      if (first == Integer.MAX_VALUE) {
        return blocks;
      }
      int[] to = from.clone();
      int size = 0;
      Tally roots = new Tally();
      for (int i = 0; i < to.length; i++) {
        Tally tally = tallies.get(i);
        for (; to[i] < tally.size && tally.lanes[to[i]] < first + width; to[i]++) {
          roots.add(tally.nodes[to[i]], 0, 0);
          size = Math.max(size, tally.lanes[to[i]] - first + 1);
        }
      }
      Node[] nodes = graph.reach(roots.nodes, roots.size, node -> node.varies);
      if (width > 1 && (long) nodes.length * width * graph.deepest > ALL_VALUES) {
        width /= 2;
      } else {
        graph.registers.release();
        blocks.add(new Block(first, size, nodes, tallies, from, to, shared));
        from = to;
      }
    }
  }

  private Block(
      int first, int size, Node[] nodes, List<Tally> tallies, int[] from, int[] to, Tally shared) {
    this.first = first;
    this.size = size;
    long[][] read = new long[nodes.length][(size + Long.SIZE - 1) / Long.SIZE];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i].place = i;
    }
    for (int i = 0; i < from.length; i++) {
      Tally tally = tallies.get(i);
      for (int at = from[i]; at < to[i]; at++) {
        int lane = tally.lanes[at] - first;
        read[tally.nodes[at].place][lane / Long.SIZE] |= 1L << lane;
      }
    }
    int[] readers = new int[nodes.length];
    BitSet[] needed = new BitSet[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      needed[i] = BitSet.valueOf(read[i]);
      readers[i] += needed[i].isEmpty() ? 0 : 1;
      for (Node operand : List.of(nodes[i].left, nodes[i].right)) {
        if (operand.varies) {
          readers[operand.place]++;
        }
      }
    }
    MultiplyAdd.@Nullable Form[] forms = new MultiplyAdd.Form[nodes.length];
    int[][] runs = new int[nodes.length][];
    boolean[] scattered = new boolean[nodes.length];
    for (int i = nodes.length - 1; i >= 0; i--) {
      MultiplyAdd.Form form =
          MultiplyAdd.Form.of(nodes[i], node -> node.varies && readers[node.place] == 1);
      forms[i] = form;
      boolean deep = nodes[i].left.depth() * nodes[i].depth() > 1;
      scattered[i] = form != null && !deep && SPARSE * needed[i].cardinality() < size;
      runs[i] = scattered[i] ? lanes(needed[i]) : runs(needed[i], deep);
      for (Node operand : form == null ? List.of(nodes[i].left, nodes[i].right) : form.operands()) {
        if (operand.varies) {
          needed[operand.place].or(needed[i]);
        }
      }
    }
    Step[] made = new Step[nodes.length];
    Map<Node, Step> copies = new HashMap<>();
    List<Step> ordered = new ArrayList<>();
    Map<Integer, Step> bySlot = new TreeMap<>();
    Function<Node, Step> operand =
        node ->
            node.varies
                ? made[node.place]
                : copies.computeIfAbsent(node, key -> copy(key, shared, ordered));
    for (int i = 0; i < nodes.length; i++) {
      Node node = nodes[i];
      MultiplyAdd.Form form = forms[i];
      if (runs[i].length == 0) {
        continue;
      }
      if (form != null) {
        if (form.s() != null) {
          shared.add(form.s(), 0, 0);
        }
        made[i] = new MultiplyAdd(node, form, operand, size, runs[i], scattered[i]);
        ordered.add(made[i]);
        continue;
      }
      boolean real = node.op == Node.Op.REAL;
      Step left = real ? node.step() : operand.apply(node.left);
      Step right = real || node.op == Node.Op.SPREAD ? left : operand.apply(node.right);
      made[i] = new Step(node, node.op, left, right, size, runs[i]);
      if (real) {
        bySlot.put((int) node.number, made[i]);
      } else {
        ordered.add(made[i]);
      }
    }
    steps = ordered.toArray(new Step[0]);
    slots = bySlot.keySet().stream().mapToInt(slot -> slot).toArray();
    reals = bySlot.values().stream().map(step -> step.value).toArray(double[][]::new);
    byReals = bySlot.values().stream().map(step -> step.adjoint).toArray(double[][]::new);
    terms = new Terms[from.length];
    Arrays.setAll(terms, i -> new Terms(tallies.get(i), from[i], to[i], first, operand));
  }

  /** Adds a step that copies a shared node to every lane. */
  private Step copy(Node node, Tally shared, List<Step> ordered) {
    shared.add(node, 0, 0);
    Step source = node.graph.step(node);
    Step copy = new Step(node, Node.Op.SPREAD, source, source, size, new int[] {0, size});
    ordered.add(copy);
    return copy;
  }

  /**
   * Returns the runs of some lanes, after filling the short gaps between them unless each lane is
   * deep.
   */
  private static int[] runs(BitSet lanes, boolean deep) {
    int[] ends = new int[2 * lanes.cardinality()];
    int count = 0;
    for (int start = lanes.nextSetBit(0); start >= 0; start = lanes.nextSetBit(ends[count - 1])) {
      if (count > 0 && !deep && start - ends[count - 1] < GAP) {
        lanes.set(ends[--count], start);
      } else {
        ends[count++] = start;
      }
      ends[count++] = lanes.nextClearBit(start);
    }
    return Arrays.copyOf(ends, count);
  }

  private static int[] lanes(BitSet needed) {
    int[] lanes = new int[needed.cardinality()];
    for (int i = 0, lane = -1; i < lanes.length; i++) {
      lane = needed.nextSetBit(lane + 1);
      lanes[i] = lane;
    }
    return lanes;
  }

  void forward(Lanes lanes) {
    lanes.load(first, size, slots, reals);
    Step.forward(steps, NO_REALS);
  }

  void backward(Lanes lanes) {
    Step.backward(steps, NO_REALS);
    lanes.unload(first, size, slots, reals, byReals);
  }
}
