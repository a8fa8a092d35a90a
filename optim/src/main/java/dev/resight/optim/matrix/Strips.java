package dev.resight.optim.matrix;

import java.util.Arrays;
import java.util.List;

/** A matrix whose rows are strips, which must not change while it is used. */
public final class Strips {
  /** A vector with more than one in this many elements is read whole. */
  private static final int SPARSE = 8;

  private final Strip[] rows;
  private final int[] froms;
  private final int[] ends;

  public Strips(List<Strip> strips) {
    rows = strips.toArray(new Strip[0]);
    froms = new int[rows.length];
    ends = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      froms[k] = rows[k].from();
      ends[k] = rows[k].end();
    }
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
    nonzero[count] = Integer.MAX_VALUE;
    for (int k = 0, first = 0; k < rows.length; k++) {
      first = k > 0 && froms[k] < froms[k - 1] ? 0 : first;
      while (nonzero[first] < froms[k]) {
        first++;
      }
      for (int i = first; nonzero[i] < ends[k]; i++) {
        product[k] += vector[nonzero[i]] * rows[k].at(nonzero[i]);
      }
    }
    return product;
  }
}
