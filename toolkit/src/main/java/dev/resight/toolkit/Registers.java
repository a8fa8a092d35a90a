package dev.resight.toolkit;

import dev.resight.spi.blocks.Lanes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Arrays that the blocks of one tape take turns with, so that memory is that of the largest. */
final class Registers {
  /** A number for each lane, for any step to use. */
  final double[] scratch = new double[Lanes.WIDTH];

  private final Map<Integer, Shelf> shelves = new HashMap<>();

  private static final class Shelf {
    final List<double[]> arrays = new ArrayList<>();
    int taken;
  }

  /** Begins another block. */
  void release() {
    for (Shelf shelf : shelves.values()) {
      shelf.taken = 0;
    }
  }

  /** Returns an array for values, which may hold anything. */
  double[] values(int length) {
    return take(length, 1);
  }

  /** Returns an array for derivatives, which holds zeros and must be left so. */
  double[] zeros(int length) {
    return take(length, -1);
  }

  private double[] take(int length, int kind) {
    int capacity = Integer.highestOneBit(2 * length - 1);
    Shelf shelf = shelves.computeIfAbsent(kind * capacity, key -> new Shelf());
    if (shelf.taken == shelf.arrays.size()) {
      shelf.arrays.add(new double[capacity]);
    }
    return shelf.arrays.get(shelf.taken++);
  }
}
