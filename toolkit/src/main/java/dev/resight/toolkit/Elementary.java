package dev.resight.toolkit;

/** The primitives behind the methods of {@link Num} and {@link Effect}. */
enum Elementary implements Primitive {
  EXP,
  LOG,
  LOG_OF_COMPLEMENT,
  POWER,
  /** exp(x y), the factor by which an effect of x y on a logit multiplies the odds. */
  ODDS,
  REMAINDER;

  /** Beyond this effect on a logit every chance is 0 or 1, and the odds would overflow. */
  private static final double LARGEST_EFFECT = 150;

  /** Shares that sum to 1 may pass it by this much through rounding. */
  private static final double ROUNDING = 1e-12;

  /** Below this a power's slope is that of a chord, since at 0 it may be infinite. */
  private static final double NEAR_ZERO = 1e-100;

  @Override
  public double at(double x, double y, double[] slopes) {
    switch (this) {
      case EXP -> {
        slopes[0] = Math.exp(x);
        return slopes[0];
      }
      case LOG -> {
        slopes[0] = 1 / x;
        return Math.log(x);
      }
      case LOG_OF_COMPLEMENT -> {
        slopes[0] = -1 / (1 - x);
        return Math.log1p(-x);
      }
      case POWER -> {
        double power = y == -1 ? 1 / x : Math.pow(x, y);
        slopes[0] = Math.abs(x) > NEAR_ZERO || y < 0 ? y * power / x : Math.pow(NEAR_ZERO, y - 1);
        return power;
      }
      case ODDS -> {
        double odds = Math.exp(Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, x * y)));
        slopes[0] = Math.abs(x * y) < LARGEST_EFFECT ? odds * y : 0;
        return odds;
      }
      default -> {
        slopes[0] = -1;
        return x > 1 + ROUNDING ? Double.NaN : Math.max(0, 1 - x);
      }
    }
  }
}
