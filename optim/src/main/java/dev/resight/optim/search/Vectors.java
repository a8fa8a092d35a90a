package dev.resight.optim.search;

import java.util.List;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    // Four sums, because one would wait on each addition in turn.
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  /** Returns the largest absolute element. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double element : a) {
      largest = Math.max(largest, Math.abs(element));
    }
    return largest;
  }

  /** Adds a multiple of {@code b} to {@code a}. */
  public static void add(double[] a, double multiple, double[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += multiple * b[i];
    }
  }

  /** Returns {@code a} plus a multiple of {@code b}. */
  public static double[] plus(double[] a, double multiple, double[] b) {
    double[] sum = a.clone();
    add(sum, multiple, b);
    return sum;
  }

  public static double[] scaled(double multiple, double[] a) {
    return plus(new double[a.length], multiple, a);
  }

  /** Returns each row's dot product with a vector. */
  public static double[] times(double[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = dot(rows[i], vector);
    }
    return product;
  }

  /** Adds a multiple of a vector's outer product to a matrix. */
  public static void addOuter(double[][] matrix, double multiple, double[] a) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) {
        add(matrix[i], multiple * a[i], a);
      }
    }
  }

  public static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }

  /**
   * Takes one combination out of an orthonormal basis, by the Householder reflection that makes it
   * the last vector. The others are overwritten.
   */
  public static void removeDirection(List<double[]> basis, double[] combination) {
    int last = combination.length - 1;
    double[] normal = combination.clone();
    normal[last] += Math.copySign(norm(combination), combination[last]);
    double[] mirror = new double[basis.get(0).length];
    for (int k = 0; k <= last; k++) {
      add(mirror, normal[k], basis.get(k));
    }
    basis.remove(last);
    double factor = -2 / dot(normal, normal);
    for (int k = 0; k < last; k++) {
      add(basis.get(k), factor * normal[k], mirror);
    }
  }

  /**
   * Returns the sum of a run of elements. The JIT may not reorder a sum, so this keeps four going.
   */
  public static double sum(double[] x, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      a += x[i];
      b += x[i + 1];
      c += x[i + 2];
      d += x[i + 3];
    }
    for (; i < to; i++) {
      a += x[i];
    }
    return (a + b) + (c + d);
  }
}
