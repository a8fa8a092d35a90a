package dev.resight.model.smr.space;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Points sorted into the buckets of a grid, row by row, so that those near a place are a few runs
 * of the sorted order.
 */
public final class Buckets {
  /** The points in a square as high as a row; a few long runs are scanned faster than many. */
  private static final int FILL = 10;

  /** The columns in that square; narrow ones shorten the runs and add none. */
  private static final int SLICES = 8;

  private final double west;
  private final double south;
  private final double perUnit;
  private final int columns;
  private final int rows;
  private final int[] starts;
  private final int[] order;

  /** Sorts at least one point. */
  public Buckets(double[] x, double[] y) {
    west = Arrays.stream(x).min().orElseThrow();
    south = Arrays.stream(y).min().orElseThrow();
    double width = Arrays.stream(x).max().orElseThrow() - west;
    double height = Arrays.stream(y).max().orElseThrow() - south;
    double side =
        Math.max(
            Math.sqrt(width * height * FILL / x.length), Math.max(width, height) * FILL / x.length);
    perUnit = side > 0 ? 1 / side : 1;
    columns = (int) (width * perUnit * SLICES) + 1;
    rows = (int) (height * perUnit) + 1;
    int[] bucket =
        IntStream.range(0, x.length)
            .map(point -> row(y[point]) * columns + column(x[point]))
            .toArray();
    order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingInt(point -> bucket[point]))
            .mapToInt(point -> point)
            .toArray();
    starts = new int[rows * columns + 1];
    for (int each : bucket) {
      starts[each + 1]++;
    }
    for (int each = 1; each < starts.length; each++) {
      starts[each] += starts[each - 1];
    }
  }

  /** Returns the given points' numbers in sorted order. */
  public int[] order() {
    return order.clone();
  }

  /** Returns the nearest row of buckets. */
  public int row(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - south) * perUnit)));
  }

  /** Returns the nearest column of buckets. */
  public int column(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - west) * perUnit * SLICES)));
  }

  /**
   * Returns where a bucket starts in the sorted order; one column past the last gives the row's
   * end.
   */
  public int start(int row, int column) {
    return starts[row * columns + column];
  }
}
