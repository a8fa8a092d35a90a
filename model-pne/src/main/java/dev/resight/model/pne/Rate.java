package dev.resight.model.pne;

import dev.resight.toolkit.Num;
import dev.resight.toolkit.Primitive;
import dev.resight.toolkit.Tape;
import java.util.HashMap;
import java.util.Map;

/**
 * How often a present animal is seen on one occasion: at the rate alpha exp(sigma z), r of it
 * identified.
 */
final class Rate {
  private static final Primitive ONE_LESS_EXP =
      (log, unused, slopes) -> {
        slopes[0] = -Math.exp(log);
        return -Math.expm1(log);
      };

  final Num alpha;
  final Num sigma;
  final Num identification;

  /** r alpha. */
  final Num median;

  /** Whether it takes the truncation of the MARK book, which puts the mean rate inside P(0). */
  final boolean published;

  /** P(0), the chance of not being identified, and p* = 1 - P(0). */
  final Num missed;

  final Num seen;

  private final Map<Integer, Num> counts = new HashMap<>();

  Rate(Tape tape, int occasion, boolean published) {
    this.published = published;
    alpha = tape.at(Parameters.ALPHA, occasion);
    sigma = tape.at(Parameters.SIGMA, occasion);
    identification =
        tape.has(Parameters.IDENTIFICATION)
            ? tape.at(Parameters.IDENTIFICATION, occasion)
            : Num.ONE;
    median = alpha.times(identification);
    Num log = published ? median.times(lift()).times(-1) : Integral.logPoisson(0, median, sigma);
    missed = log.exp();
    seen = log.apply(ONE_LESS_EXP, Num.ZERO);
  }

  /** Returns E exp(sigma z). */
  private Num lift() {
    return sigma.pow(2).times(0.5).exp();
  }

  /** Returns the mean rate, lambda. */
  Num mean() {
    return alpha.times(lift());
  }

  /** Returns the mean of the rate's square. */
  Num square() {
    return alpha.pow(2).times(lift().pow(4));
  }

  /** Returns the probability of a count of identified sightings, times its factorial. */
  Num count(int sightings) {
    return counts.computeIfAbsent(
        sightings,
        y ->
            published
                ? Integral.logTruncated(y, median, sigma).exp().times(seen)
                : median.pow(y).times(Integral.logPoisson(y, median, sigma).exp()));
  }
}
