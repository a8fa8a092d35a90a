package dev.resight.model.pne;

import dev.resight.toolkit.Num;
import dev.resight.toolkit.Primitive;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The functions of a median exposure A and a spread s that need more than arithmetic, for some
 * number y of sightings. Each averages over a standard normal z, with x = A exp(s z).
 */
final class Integral implements Primitive {
  /** Below this, 1 - P(0) has lost too many digits. */
  private static final double RARE = 0.01;

  /** Newton's method doubles the digits, so one more step from this near is exact. */
  private static final double AT_MODE = 1e-14;

  private enum Kind {
    PLAIN,
    TRUNCATED,
    MODE
  }

  private final Kind kind;
  private final double sightings;

  private Integral(Kind kind, double sightings) {
    this.kind = kind;
    this.sightings = sightings;
  }

  /** Returns ln E exp(y s z - x): a Poisson probability, but for its factor A^y / y!. */
  static Num logPoisson(double sightings, Num exposure, Num spread) {
    return spread.isZero()
        ? exposure.times(-1)
        : exposure.apply(new Integral(Kind.PLAIN, sightings), spread);
  }

  /** Returns ln E[x^y exp(-x) / (1 - exp(-x))]: that of a positive count, but for its 1 / y!. */
  static Num logTruncated(double sightings, Num exposure, Num spread) {
    return exposure.apply(new Integral(Kind.TRUNCATED, sightings), spread);
  }

  /** Returns the z at which the integrand of {@link #logPoisson} is greatest. */
  static Num mode(double sightings, Num exposure, Num spread) {
    return exposure.apply(new Integral(Kind.MODE, sightings), spread);
  }

  @Override
  public double at(double exposure, double spread, double[] slopes) {
    return switch (kind) {
      case PLAIN -> plain(sightings, exposure, spread, slopes);
      case TRUNCATED -> truncated(exposure, spread, slopes);
      case MODE -> mode(exposure, spread, slopes);
    };
  }

  static double plain(double sightings, double exposure, double spread, double[] slopes) {
    Quadrature plain = new Quadrature(sightings, exposure, spread, null);
    slopes[0] = -plain.meanH;
    slopes[1] = sightings * plain.meanZ - exposure * plain.meanZH;
    if (sightings > 0 || !(plain.log > -RARE)) {
      return plain.log;
    }
    DoubleUnaryOperator seenPerRate = growth -> 1 / meanOfPositive(exposure * growth);
    return Math.log1p(-exposure * Math.exp(new Quadrature(1, 0, spread, seenPerRate).log));
  }

  /** Integrates x^(y - 1) exp(-x) times the mean of a positive count. */
  private double truncated(double exposure, double spread, double[] slopes) {
    Quadrature positive =
        new Quadrature(
            sightings - 1, exposure, spread, growth -> meanOfPositive(exposure * growth));
    slopes[0] = (sightings - positive.meanH) / exposure;
    slopes[1] = sightings * positive.meanZ - positive.meanZH;
    return positive.log + (sightings - 1) * Math.log(exposure);
  }

  private static double meanOfPositive(double rate) {
    return rate > 0 ? -rate / Math.expm1(-rate) : 1;
  }

  /** Differentiates the mode's equation, s (y - x) = z. */
  private double mode(double exposure, double spread, double[] slopes) {
    double mode = Quadrature.mode(sightings, exposure, spread, AT_MODE);
    double growth = Math.exp(spread * mode);
    double curvature = 1 + spread * spread * exposure * growth;
    slopes[0] = -spread * growth / curvature;
    slopes[1] = (sightings - exposure * growth * (1 + spread * mode)) / curvature;
    return mode;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Integral that && kind == that.kind && sightings == that.sightings;
  }

  @Override
  public int hashCode() {
    return 3 * (int) sightings + kind.hashCode();
  }
}
