package dev.resight.optim.matrix;

/** Arithmetic on plain arrays. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, 0, b, 0, a.length);
  }

  /**
   * Returns the dot product of two runs. The JIT may not reorder a sum, so this keeps four going.
   */
  public static double dot(double[] x, int xFrom, double[] y, int yFrom, int length) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int k = 0;
    for (; k + 3 < length; k += 4) {
      a += x[xFrom + k] * y[yFrom + k];
      b += x[xFrom + k + 1] * y[yFrom + k + 1];
      c += x[xFrom + k + 2] * y[yFrom + k + 2];
      d += x[xFrom + k + 3] * y[yFrom + k + 3];
    }
    for (; k < length; k++) {
      a += x[xFrom + k] * y[yFrom + k];
    }
    return (a + b) + (c + d);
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

  /** Adds multiples of two vectors to a sum. */
  public static void addBoth(double[] sum, double a, double[] first, double b, double[] second) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += a * first[j] + b * second[j];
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
