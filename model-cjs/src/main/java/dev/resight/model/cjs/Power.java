package dev.resight.model.cjs;

/** Survival over an interval, Phi^L, which is computed again only when Phi changes. */
final class Power {
  private final double length;
  private double base = Double.NaN;
  private double value = Double.NaN;
  private double slope = Double.NaN;

  Power(double length) {
    this.length = length;
  }

  double of(double phi) {
    if (phi != base) {
      base = phi;
      value = Math.pow(phi, length);
      slope = slope(phi, value, length);
    }
    return value;
  }

  /** Returns the derivative at the last Phi. */
  double slope() {
    return slope;
  }

  /** Returns the derivative of a power; where it is infinite, at 0, that of a chord from there. */
  static double slope(double base, double power, double length) {
    if (base < 1e-100) {
      return length > 1 ? 0 : Math.pow(1e-100, length - 1);
    }
    return length * power / base;
  }
}
