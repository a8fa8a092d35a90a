package dev.resight.optim.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a symmetric matrix may be other than zero: in blocks along its diagonal, and in a border of
 * last rows and columns. A dense matrix is all border.
 */
public final class Blocks {
  private final int[] starts;
  private final int size;
  private final int longest;

  /** Takes the first position of each block, and then that of the border. */
  public Blocks(int[] starts, int size) {
    this.starts = starts.clone();
    this.size = size;
    int most = 0;
    for (int block = 0; block < count(); block++) {
      most = Math.max(most, starts[block + 1] - starts[block]);
    }
    longest = most;
  }

  public static Blocks dense(int size) {
    return new Blocks(new int[] {0}, size);
  }

  public int size() {
    return size;
  }

  public int count() {
    return starts.length - 1;
  }

  /** Returns a block's first position; that of block {@link #count} is the border's. */
  public int start(int block) {
    return starts[block];
  }

  /** Returns the border's first position. */
  public int border() {
    return starts[count()];
  }

  int blockOf(int position) {
    int found = Arrays.binarySearch(starts, position);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Returns the first block, from one on, in which a vector is not zero; {@link #count} for none.
   */
  int next(double[] vector, int block) {
    int position = starts[block];
    for (int end = border(); position < end && vector[position] == 0; ) {
      position++;
    }
    return blockOf(position);
  }

  /** Returns how many products with a vector tell the whole matrix; see {@link #probed}. */
  public int probes() {
    return longest + size - border();
  }

  /**
   * Returns the positions at which a probe is 1. Blocks do not meet, so the first probes each take
   * a column of every block (Curtis, Powell and Reid 1974); the rest take one of the border.
   */
  public int[] probed(int probe) {
    if (probe >= longest) {
      return new int[] {border() + probe - longest};
    }
    return IntStream.range(0, count())
        .filter(block -> starts[block] + probe < starts[block + 1])
        .map(block -> starts[block] + probe)
        .toArray();
  }
}
