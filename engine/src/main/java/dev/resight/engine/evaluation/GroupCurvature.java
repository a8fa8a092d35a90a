package dev.resight.engine.evaluation;

import dev.resight.api.Link;
import dev.resight.engine.design.Basis;
import dev.resight.engine.design.Pooled;
import dev.resight.engine.design.Real;
import dev.resight.optim.matrix.Vectors;
import dev.resight.spi.blocks.Curvatures;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Carries a kernel's second derivatives through the links and the design. It sums them by the mean
 * animal's predictors and by the {@link Slope}s' weights, of which each stratum's predictors are
 * linear functions.
 */
final class GroupCurvature implements Curvatures {
  /** With fewer strata, or more slots, the kernel's arrays are too short or too many to pay. */
  private static final int LEAST_STRATA = 512;

  private static final int MOST_SLOTS = 300;
  private static final int MOST_SLOPES = 8;

  private final GroupReals reals;

  /** Each slot's slope; -1 for one that does not vary. */
  private final int[] slopeOf;

  /** The position of each slope's first weight, after the predictors. */
  private final int[] firsts;

  private final double[][] sums;

  GroupCurvature(GroupReals reals) {
    this.reals = reals;
    slopeOf = new int[reals.reals.length];
    Arrays.fill(slopeOf, -1);
    firsts = new int[reals.slopes.length];
    int size = slopeOf.length;
    for (int s = 0; s < firsts.length; s++) {
      Arrays.fill(slopeOf, reals.slopes[s].from, reals.slopes[s].to, s);
      firsts[s] = size;
      size += reals.slopes[s].terms();
    }
    sums = new double[size][size];
  }

  /** Returns whether the strata are many, and each real has a logit or a log of its own. */
  static boolean serves(GroupReals reals, Pooled pooled) {
    return pooled.strata() >= LEAST_STRATA
        && reals.reals.length + Arrays.stream(reals.slopes).mapToInt(Slope::terms).sum()
            <= MOST_SLOTS
        && reals.slopes.length <= MOST_SLOPES
        && Arrays.stream(reals.reals)
            .allMatch(real -> real.isFixed() || isLogit(real) || real.transform.link() == Link.LOG);
  }

  private static boolean isLogit(Real real) {
    return real.transform.link() == Link.LOGIT;
  }

  @Override
  public void add(
      int first,
      int size,
      int[] slots,
      double[][] values,
      double[][] gradient,
      double[] @Nullable [][] second) {
    // By each predictor and each slope's shift; then by two shifts.
    double[][][] mixed = new double[slots.length][firsts.length][size];
    double[][][] shifts = new double[firsts.length][firsts.length][size];
    for (int i = 0; i < slots.length; i++) {
      throughLink(reals.reals[slots[i]], values[i], gradient[i], size);
      for (int j = 0; j <= i; j++) {
        double[] both = second[i][j];
        if (both != null) {
          multiply(both, values[i], values[j], size);
          take(both, size, slots[i], slots[j], mixed[i]);
          if (j < i) {
            take(both, size, slots[j], slots[i], mixed[j]);
          }
        }
      }
      take(gradient[i], size, slots[i], slots[i], mixed[i]);
    }
    for (int s = 0; s < firsts.length; s++) {
      for (int i = 0; i < slots.length; i++) {
        if (slopeOf[slots[i]] >= 0) {
          Vectors.add(shifts[s][slopeOf[slots[i]]], 1, mixed[i][s]);
        }
      }
      for (int term = 0; term < reals.slopes[s].terms(); term++) {
        double[] feature = feature(s, term, first, size);
        int weight = firsts[s] + term;
        for (int i = 0; i < slots.length; i++) {
          double sum = Vectors.dot(feature, mixed[i][s]);
          sums[weight][slots[i]] += sum;
          sums[slots[i]][weight] += sum;
        }
        addWeights(sums[weight], feature, shifts[s], first);
      }
    }
  }

  /** Turns values into the link's slopes, and a gradient into the curvature that the link adds. */
  private static void throughLink(Real real, double[] values, double[] gradient, int size) {
    boolean logit = isLogit(real);
    for (int lane = 0; lane < size; lane++) {
      double value = values[lane];
      values[lane] = logit ? value * (1 - value) : value - real.transform.offset();
      gradient[lane] *= logit ? values[lane] * (1 - 2 * value) : values[lane];
    }
  }

  private static void multiply(double[] product, double[] a, double[] b, int size) {
    for (int lane = 0; lane < size; lane++) {
      product[lane] *= a[lane] * b[lane];
    }
  }

  private void take(double[] second, int size, int slot, int other, double[][] bySlope) {
    sums[slot][other] += Vectors.sum(second, 0, size);
    if (slopeOf[other] >= 0) {
      Vectors.add(bySlope[slopeOf[other]], 1, second);
    }
  }

  private void addWeights(double[] row, double[] feature, double[][] bySlope, int first) {
    for (int s = 0; s < firsts.length; s++) {
      for (int term = 0; term < reals.slopes[s].terms(); term++) {
        double[] product = feature(s, term, first, feature.length);
        multiply(product, feature, bySlope[s], feature.length);
        row[firsts[s] + term] += Vectors.sum(product, 0, product.length);
      }
    }
  }

  private double[] feature(int slope, int term, int first, int size) {
    return reals.slopes[slope].feature(
        term, size, reals.features, first * reals.width, reals.width);
  }

  /** Adds what it has taken to a Hessian by coordinate. */
  void addTo(double[][] hessian, Basis basis) {
    double[][] rows = new double[sums.length][basis.width()];
    for (int slot = 0; slot < slopeOf.length; slot++) {
      reals.reals[slot].row.addTo(rows[slot], 1, reals.centre);
    }
    for (int s = 0; s < firsts.length; s++) {
      for (int term = 0; term < reals.slopes[s].terms(); term++) {
        reals.slopes[s].addWeight(term, rows[firsts[s] + term]);
      }
    }
    Arrays.setAll(rows, i -> basis.gradient(rows[i]));
    for (int i = 0; i < rows.length; i++) {
      double[] product = new double[hessian.length];
      for (int j = 0; j < rows.length; j++) {
        Vectors.add(product, sums[i][j], rows[j]);
      }
      for (int k = 0; k < hessian.length; k++) {
        Vectors.add(hessian[k], rows[i][k], product);
      }
    }
  }
}
