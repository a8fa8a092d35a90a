package dev.resight.optim.matrix;

import java.util.List;

/** A vector that is stored only over one run of positions, and is zero elsewhere. */
public final class Strip {
  private int from;
  private double[] values;

  /** Keeps the array, which is the run from a position on. */
  public Strip(int from, double... values) {
    this.from = from;
    this.values = values;
  }

  int from() {
    return from;
  }

  /** Returns the position after its run. */
  int end() {
    return from + values.length;
  }

  public double at(int position) {
    return position >= from && position < end() ? values[position - from] : 0;
  }

  public double[] dense(int size) {
    double[] dense = new double[size];
    System.arraycopy(values, 0, dense, from, values.length);
    return dense;
  }

  public double largest() {
    return Vectors.largest(values);
  }

  public double norm() {
    return Vectors.norm(values);
  }

  public Strip scaled(double multiple) {
    return new Strip(from, Vectors.scaled(multiple, values));
  }

  public double dot(double[] dense) {
    return Vectors.dot(values, 0, dense, from, values.length);
  }

  public double dot(Strip other) {
    int first = Math.max(from, other.from);
    int length = Math.min(end(), other.end()) - first;
    return length > 0
        ? Vectors.dot(values, first - from, other.values, first - other.from, length)
        : 0;
  }

  /** Adds a multiple of itself to an array. */
  public void addTo(double[] dense, double multiple) {
    addTo(dense, from, multiple);
  }

  private void addTo(double[] sum, int offset, double multiple) {
    if (offset == 0) {
      // The JIT vectorises a loop only if it knows that its arrays are in step.
      for (int i = 0; i < values.length; i++) {
        sum[i] += multiple * values[i];
      }
    } else {
      for (int i = 0; i < values.length; i++) {
        sum[offset + i] += multiple * values[i];
      }
    }
  }

  /** Adds a multiple of another to itself, growing as needed. */
  public void add(double multiple, Strip other) {
    if (multiple == 0) {
      return;
    }
    from = values.length == 0 ? other.from : from;
    int first = Math.min(from, other.from);
    int length = Math.max(end(), other.end()) - first;
    if (length > values.length) {
      double[] wider = new double[length];
      System.arraycopy(values, 0, wider, from - first, values.length);
      values = wider;
      from = first;
    }
    other.addTo(values, other.from - from, multiple);
  }

  /** Returns the sum of some strips' multiples. */
  public static Strip combination(List<Strip> strips, double[] multiples) {
    Strip sum = new Strip(0);
    for (int k = 0; k < multiples.length; k++) {
      sum.add(multiples[k], strips.get(k));
    }
    return sum;
  }
}
