package dev.resight.model.pne;

import org.jspecify.annotations.Nullable;

/**
 * Finds ln E[F(z) exp(sum_j (y_j s_j z - A_j exp(s_j z)))] over a standard normal z, with y_j
 * sightings at median exposure A_j and spread s_j, and a smooth factor F.
 *
 * <p>It uses the trapezoidal rule, whose error falls exponentially for such integrands. The nodes
 * start at the mode, are spaced by the curvature there, and go outward until they no longer matter,
 * so a hundred sightings cost no more than one. Unlike adaptive Gauss-Hermite this follows a long
 * tail or a second mode of F, and exp(s z) at each node is one product. The relative error is about
 * 1e-10, so the averages that make up a gradient agree with differences of the value.
 */
final class Quadrature {
  /** The rest of an integrand, of order 1 or less. */
  interface Factor {
    /** Returns {@code density} times F(z), given each exp(s_j z); it may keep sums of its own. */
    double weigh(double z, double[] growth, double density);
  }

  /** Rates would span more than 40 orders of magnitude; the result is NaN. */
  private static final double WIDEST = 15;

  /** A step of 1 / sqrt(1.25 c) for curvature c leaves an error of 2 exp(-2.5 pi^2). */
  private static final double CURVATURE_MARGIN = 1.25;

  /**
   * The integrand is bounded only for |Im z| below pi / 2s, which limits the step to about 0.4 / s.
   */
  private static final double STRIP_MARGIN = 6.5;

  private static final double NEGLIGIBLE = 1e-11;
  private static final int MOST_STEPS = 200;
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  /** Each s_j; set by the caller. */
  final double[] spread;

  /** Each A_j; set by the caller. */
  final double[] exposure;

  /** The mean of each exp(s_j z) under the last integrand. */
  final double[] meanGrowth;

  /** The mean of each z exp(s_j z). */
  final double[] meanShift;

  /** The mean of z. */
  double meanZ;

  /** The sum of what the factor returned, by which its own sums are to be divided. */
  double total;

  private final double fineness;
  private final double[] atMode;
  private final double[] growth;
  private final double[] ratio;
  private int parts;
  private double slope;
  private double mode;
  private double peak;

  Quadrature(int mostParts, int refinement) {
    fineness = 1 << refinement;
    spread = new double[mostParts];
    exposure = new double[mostParts];
    meanGrowth = new double[mostParts];
    meanShift = new double[mostParts];
    atMode = new double[mostParts];
    growth = new double[mostParts];
    ratio = new double[mostParts];
  }

  /** Integrates with one spread. */
  double integrate(double sigma, double sightings, double median, @Nullable Factor factor) {
    spread[0] = sigma;
    exposure[0] = median;
    return integrateParts(1, sightings * sigma, factor);
  }

  /**
   * Integrates with the first {@code count} spreads and exposures, where sum y_j s_j is {@code
   * tilt}.
   */
  double integrateParts(int count, double tilt, @Nullable Factor factor) {
    parts = count;
    slope = tilt;
    double widest = 0;
    for (int j = 0; j < parts; j++) {
      widest = Math.max(widest, exposure[j] >= 0 ? Math.abs(spread[j]) : Double.NaN);
      meanGrowth[j] = 0;
      meanShift[j] = 0;
    }
    double curvature = widest <= WIDEST ? findMode(widest) : Double.NaN;
    if (Double.isNaN(curvature)) {
      return Double.NaN;
    }
    total = 0;
    meanZ = 0;
    System.arraycopy(atMode, 0, growth, 0, parts);
    add(mode, 1, factor);
    double width = 1;
    if (widest > 0) {
      double step =
          1 / (fineness * Math.sqrt(CURVATURE_MARGIN * curvature + STRIP_MARGIN * widest * widest));
      for (int j = 0; j < parts; j++) {
        ratio[j] = Math.exp(-spread[j] * step);
      }
      walk(-step, factor);
      for (int j = 0; j < parts; j++) {
        ratio[j] = 1 / ratio[j];
      }
      walk(step, factor);
      width = step / ROOT_TWO_PI;
    }
    meanZ /= total;
    for (int j = 0; j < parts; j++) {
      meanGrowth[j] /= total;
      meanShift[j] /= total;
    }
    return peak + Math.log(total * width);
  }

  /**
   * Goes near the mode of the integrand without F, whose log is concave, and returns the curvature.
   */
  private double findMode(double widest) {
    mode = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
      double rise = slope - mode;
      double curvature = 1;
      peak = mode * (slope - mode / 2);
      for (int j = 0; j < parts; j++) {
        atMode[j] = i == 0 ? 1 : Math.exp(spread[j] * mode);
        double expected = exposure[j] * atMode[j];
        peak -= expected;
        rise -= spread[j] * expected;
        curvature += spread[j] * spread[j] * expected;
      }
      if (rise * rise < 0.02 * curvature) {
        return curvature;
      }
      mode += Math.max(-1.5 / widest, Math.min(1.5 / widest, rise / curvature));
    }
    return Double.NaN;
  }

  private void walk(double step, @Nullable Factor factor) {
    System.arraycopy(atMode, 0, growth, 0, parts);
    for (double z = mode + step; ; z += step) {
      double log = z * (slope - z / 2) - peak;
      for (int j = 0; j < parts; j++) {
        growth[j] *= ratio[j];
        log -= exposure[j] * growth[j];
      }
      double density = Math.exp(log);
      if (!(density > NEGLIGIBLE * Math.max(0, total))) {
        return;
      }
      add(z, density, factor);
    }
  }

  private void add(double z, double density, @Nullable Factor factor) {
    double weight = factor == null ? density : factor.weigh(z, growth, density);
    total += weight;
    meanZ += weight * z;
    for (int j = 0; j < parts; j++) {
      double grown = weight * growth[j];
      meanGrowth[j] += grown;
      meanShift[j] += grown * z;
    }
  }
}
