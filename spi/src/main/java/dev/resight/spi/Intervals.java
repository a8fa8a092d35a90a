package dev.resight.spi;

import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.optim.probability.Distributions;
import java.util.Optional;

/** The usual 95% intervals, as Program MARK makes them, at any level. */
public final class Intervals {
  private Intervals() {}

  /** Returns the normal quantile for a two-sided level; 1.96 exactly for 0.95, as in MARK. */
  public static double z(double level) {
    return level == 0.95 ? 1.96 : Distributions.normalQuantile(0.5 + level / 2);
  }

  /**
   * Returns the interval that suits a range: Wald on the logit scale for a probability, Wald for an
   * unbounded quantity, and otherwise m + (x - m) / C to m + (x - m) C, with C = exp(z sqrt(ln(1 +
   * (se / (x - m))^2))) (Burnham et al. 1987).
   *
   * @param minimum m, the least the quantity can be
   * @return absent if the value is at or past the edge of its range, where these have no meaning
   */
  public static Optional<Interval> of(
      Range range, double value, double standardError, double minimum, double level) {
    double half = z(level) * standardError;
    if (range == Range.UNBOUNDED) {
      return Optional.of(Interval.of(value - half, value + half, "wald"));
    }
    if (range == Range.PROBABILITY) {
      if (!(value > 0 && value < 1)) {
        return Optional.empty();
      }
      double odds = (1 - value) / value;
      double factor = Math.exp(half / (value * (1 - value)));
      return Optional.of(Interval.of(1 / (1 + odds * factor), 1 / (1 + odds / factor), "logit"));
    }
    double excess = value - minimum;
    if (!(excess > 0)) {
      return Optional.empty();
    }
    double variation = standardError / excess;
    double factor = Math.exp(z(level) * Math.sqrt(Math.log1p(variation * variation)));
    return Optional.of(Interval.of(minimum + excess / factor, minimum + excess * factor, "log"));
  }
}
