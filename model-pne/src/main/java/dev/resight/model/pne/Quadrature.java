package dev.resight.model.pne;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds ln E[F(x) exp(y s z - A exp(s z))] over a standard normal z, for y sightings at a median
 * exposure A and a spread s, and a smooth factor F of x = exp(s z).
 *
 * <p>It uses the trapezoidal rule, whose error falls exponentially for such integrands. The nodes
 * start at the mode, are spaced by the curvature there, and go outward until they no longer matter,
 * so a hundred sightings cost no more than one. The relative error is about 1e-10, so the averages
 * that make up a gradient agree with differences of the value.
 */
final class Quadrature {
  /** Rates would span more than 40 orders of magnitude; the result is NaN. */
  private static final double WIDEST = 15;

  /** A step of 1 / sqrt(1.25 c) for curvature c leaves an error of 2 exp(-2.5 pi^2). */
  private static final double CURVATURE_MARGIN = 1.25;

  /**
   * The integrand is bounded only for |Im z| below pi / 2s, which limits the step to about 0.4 / s.
   */
  private static final double STRIP_MARGIN = 6.5;

  /** The nodes may start this near the mode, as a squared share of the integrand's width. */
  private static final double NEAR_MODE = 0.02;

  private static final double NEGLIGIBLE = 1e-11;
  private static final int MOST_STEPS = 200;
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  final double log;

  /** The means, under the integrand, of z, of h and of z h; h is F, or x where there is no F. */
  double meanZ;

  double meanH;
  double meanZH;

  private final double tilt;
  private final double exposure;
  private final @Nullable DoubleUnaryOperator factor;
  private double total;

  Quadrature(
      double sightings, double exposure, double spread, @Nullable DoubleUnaryOperator factor) {
    this.exposure = exposure;
    this.factor = factor;
    tilt = sightings * spread;
    double mode = mode(sightings, exposure, spread, NEAR_MODE);
    double growth = Math.exp(spread * mode);
    double peak = mode * (tilt - mode / 2) - exposure * growth;
    add(mode, growth, 1);
    double width = 1;
    if (spread > 0) {
      double curvature = 1 + spread * spread * exposure * growth;
      double step = 1 / Math.sqrt(CURVATURE_MARGIN * curvature + STRIP_MARGIN * spread * spread);
      double ratio = Math.exp(spread * step);
      walk(mode, growth, -step, 1 / ratio, peak);
      walk(mode, growth, step, ratio, peak);
      width = step / ROOT_TWO_PI;
    }
    meanZ /= total;
    meanH /= total;
    meanZH /= total;
    log = peak + Math.log(total * width);
  }

  /**
   * Returns the mode of the integrand without F, whose log is concave, by Newton's method; or NaN.
   */
  static double mode(double sightings, double exposure, double spread, double tolerance) {
    double mode = 0;
    for (int i = 0; i < MOST_STEPS && exposure >= 0 && spread <= WIDEST; i++) {
      double expected = i == 0 ? exposure : exposure * Math.exp(spread * mode);
      double rise = spread * (sightings - expected) - mode;
      double curvature = 1 + spread * spread * expected;
      mode += Math.max(-1.5 / spread, Math.min(1.5 / spread, rise / curvature));
      if (rise * rise < tolerance * curvature) {
        return mode;
      }
    }
    return Double.NaN;
  }

  private void walk(double mode, double atMode, double step, double ratio, double peak) {
    double growth = atMode;
    for (double z = mode + step; ; z += step) {
      growth *= ratio;
      double density = Math.exp(z * (tilt - z / 2) - exposure * growth - peak);
      if (!(density > NEGLIGIBLE * total)) {
        return;
      }
      add(z, growth, density);
    }
  }

  private void add(double z, double growth, double density) {
    double h = factor == null ? growth : factor.applyAsDouble(growth);
    double weight = factor == null ? density : density * h;
    total += weight;
    meanZ += weight * z;
    meanH += weight * h;
    meanZH += weight * h * z;
  }
}
