package dev.resight.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Sorts the design's columns into blocks that no group shares, and a border of the rest. The
 * likelihood is a sum over groups, so its Hessian is zero between two blocks.
 */
final class Partition {
  /** Up to this many columns, dense arithmetic is as quick, and its search takes fewer passes. */
  static final int MOST_DENSE = 48;

  /** Each column's block; the border is numbered last. */
  final int[] blockOf;

  final int blocks;

  private final int width;

  private Partition(int[] blockOf, int blocks) {
    this.blockOf = blockOf;
    this.blocks = blocks;
    int[] sizes = new int[blocks + 1];
    for (int block : blockOf) {
      sizes[block]++;
    }
    width = sizes[blocks] + Arrays.stream(sizes, 0, blocks).max().orElse(0);
  }

  /** Returns the one in which all is border. */
  static Partition dense(int columns) {
    return new Partition(new int[columns], 0);
  }

  /** Puts in the border the columns that most groups read, as many as make it narrowest. */
  static Partition of(int columns, List<Slots> groups) {
    Partition best = dense(columns);
    if (columns <= MOST_DENSE || groups.size() < 2) {
      return best;
    }
    BitSet[] readers = new BitSet[columns];
    Arrays.setAll(readers, column -> new BitSet());
    for (int group = 0; group < groups.size(); group++) {
      for (Real real : groups.get(group).reals) {
        for (int column : real.row.columns) {
          readers[column].set(group);
        }
      }
    }
    Map<Integer, List<Integer>> byReaders = new TreeMap<>();
    for (int column = 0; column < columns; column++) {
      byReaders
          .computeIfAbsent(readers[column].cardinality(), count -> new ArrayList<>())
          .add(column);
    }
    int[] leaders = IntStream.range(0, groups.size()).toArray();
    BitSet local = new BitSet();
    for (List<Integer> alike : byReaders.values()) {
      for (int column : alike) {
        local.set(column);
        int first = leader(leaders, Math.max(0, readers[column].nextSetBit(0)));
        readers[column].stream().forEach(group -> leaders[leader(leaders, group)] = first);
      }
      Partition tried = joined(readers, local, leaders);
      best = tried.width < best.width ? tried : best;
    }
    return 2 * best.width <= columns ? best : dense(columns);
  }

  private static int leader(int[] leaders, int group) {
    int leader = group;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }

  private static Partition joined(BitSet[] readers, BitSet local, int[] leaders) {
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] blockOf = new int[readers.length];
    for (int column : local.stream().toArray()) {
      int leader = leader(leaders, Math.max(0, readers[column].nextSetBit(0)));
      blockOf[column] = numbers.computeIfAbsent(leader, added -> numbers.size());
    }
    Arrays.setAll(blockOf, column -> local.get(column) ? blockOf[column] : numbers.size());
    return new Partition(blockOf, numbers.size());
  }

  /** Returns the most columns that must be worked on together: a block's and the border's. */
  int width() {
    return width;
  }

  /** Returns the block whose columns a row has; the border's number if it has only those. */
  int blockOf(Row row) {
    int block = blocks;
    for (int column : row.columns) {
      block = Math.min(block, blockOf[column]);
    }
    return block;
  }

  /** Returns the columns, block by block and then the border's. */
  int[] order() {
    return Pooling.sorted(IntStream.range(0, blockOf.length).toArray(), blockOf, blocks + 1);
  }
}
