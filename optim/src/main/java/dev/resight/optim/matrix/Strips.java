package dev.resight.optim.matrix;

import java.util.Arrays;
import java.util.List;

/** A matrix whose rows are strips, which must not change while it is used. */
public final class Strips {
  /** A vector with more than one in this many elements is read whole. */
  private static final int SPARSE = 8;

  private final Strip[] rows;
  private final int[] froms;

  /** For the ordered rows, the furthest that any reaches up to each. */
  private final int[] ends;

  /** The number of first rows whose runs begin in order, as those of blocks do. */
  private final int ordered;

  public Strips(List<Strip> strips) {
    rows = strips.toArray(new Strip[0]);
    froms = new int[rows.length];
    ends = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      froms[k] = rows[k].from();
      ends[k] = rows[k].end();
    }
    int count = Math.min(1, rows.length);
    while (count < rows.length && froms[count] >= froms[count - 1]) {
      ends[count] = Math.max(ends[count], ends[count - 1]);
      count++;
    }
    ordered = count;
  }

  public int size() {
    return rows.length;
  }

  /** Returns each row's dot product with a vector, reading only where that is not zero. */
  public double[] times(double[] vector) {
    double[] product = new double[rows.length];
    int[] nonzero = new int[vector.length / SPARSE + 1];
    int count = 0;
    for (int i = 0; i < vector.length && count < nonzero.length; i++) {
      if (vector[i] != 0) {
        nonzero[count++] = i;
      }
    }
    if (count == nonzero.length) {
      Arrays.setAll(product, k -> rows[k].dot(vector));
      return product;
    }
    for (int i = 0; i < count; i++) {
      int position = nonzero[i];
      for (int k = firstPast(position); k < ordered && froms[k] <= position; k++) {
        product[k] += vector[position] * rows[k].at(position);
      }
      for (int k = ordered; k < rows.length; k++) {
        product[k] += vector[position] * rows[k].at(position);
      }
    }
    return product;
  }

  /** Returns the first of the ordered rows that reaches past a position. */
  private int firstPast(int position) {
    int low = 0;
    for (int high = ordered; low < high; ) {
      int middle = (low + high) >>> 1;
      if (ends[middle] > position) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
