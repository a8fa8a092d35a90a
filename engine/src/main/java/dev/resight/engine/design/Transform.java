package dev.resight.engine.design;

import dev.resight.api.Link;
import dev.resight.api.Range;

/**
 * A link as it applies to one real parameter: from the linear predictor to the real, offset
 * included.
 *
 * <p>Where the link can leave the parameter's range (identity, or log for a probability) the real
 * is bent smoothly onto the edge within a thousandth of {@code scale}, and {@link #excess} tells
 * how far past it the predictor is, so that the search can be pushed back. For mlogit this gives
 * the numerator only.
 *
 * @param scale the size of a large change in the linear predictor
 */
public record Transform(Link link, Range range, double offset, double scale) {
  private static final double BEND = 1e-3;
  private static final double LARGEST = 300;

  /** Returns whether the link can leave the range. */
  public boolean isBent() {
    return (link == Link.IDENTITY && range != Range.UNBOUNDED)
        || (link == Link.LOG && range == Range.PROBABILITY);
  }

  public double real(double x) {
    double raw = raw(x);
    if (isBent()) {
      double width = BEND * scale;
      raw = link == Link.IDENTITY ? soft(raw, width) : raw;
      raw =
          range == Range.PROBABILITY
              ? Math.max(0, raw < 0.5 ? raw : 1 - soft(1 - raw, width))
              : raw;
    }
    return offset + raw;
  }

  /** Returns the derivative of {@link #real}. */
  public double slope(double x) {
    double slope =
        switch (link) {
          case LOGIT -> 1 / (2 + 2 * Math.cosh(x));
          case SIN -> Math.cos(x) / 2;
          case LOG, MLOGIT -> raw(x);
          case LOGLOG -> Math.exp(-x - Math.exp(-x));
          case CLOGLOG -> Math.exp(x - Math.exp(x));
          case IDENTITY -> 1;
        };
    if (isBent()) {
      double width = BEND * scale;
      slope /= link == Link.IDENTITY ? 1 + Math.exp(-x / width) : 1;
      slope /= range == Range.PROBABILITY ? 1 + Math.exp((raw(x) - 1) / width) : 1;
    }
    return slope;
  }

  /**
   * Returns how far the predictor is past the bend, in units of the scale: negative below, positive
   * above, 0 inside.
   */
  public double excess(double x) {
    double margin = 25 * BEND;
    double below = link == Link.IDENTITY ? Math.min(0, x / scale + margin) : 0;
    return range == Range.PROBABILITY
        ? below + Math.max(0, (x - (link == Link.LOG ? 0 : 1)) / scale - margin)
        : below;
  }

  /** Returns the predictor of a real within the range. */
  public double predictor(double real) {
    double y = real - offset;
    return switch (link) {
      case LOGIT -> Math.log(y / (1 - y));
      case SIN -> Math.asin(2 * y - 1);
      case LOG, MLOGIT -> Math.log(y);
      case LOGLOG -> -Math.log(-Math.log(y));
      case CLOGLOG -> Math.log(-Math.log1p(-y));
      case IDENTITY -> y;
    };
  }

  private double raw(double x) {
    return switch (link) {
      case LOGIT -> 1 / (1 + Math.exp(-x));
      case SIN -> (Math.sin(x) + 1) / 2;
      case LOG, MLOGIT -> Math.exp(Math.min(x, LARGEST));
      case LOGLOG -> Math.exp(-Math.exp(-x));
      case CLOGLOG -> -Math.expm1(-Math.exp(x));
      case IDENTITY -> x;
    };
  }

  private static double soft(double x, double width) {
    return Math.max(x, 0) + width * Math.log1p(Math.exp(-Math.abs(x) / width));
  }
}
