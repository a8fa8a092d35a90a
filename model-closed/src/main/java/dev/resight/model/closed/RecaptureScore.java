package dev.resight.model.closed;

import dev.resight.api.Interval;
import dev.resight.spi.Intervals;
import java.util.stream.IntStream;

/**
 * The total of recaptures R in a population of N. Given the catches C and the marks at large M,
 * each occasion's are hypergeometric, so R has mean sum C M / N and variance sum C (M / N) (1 - M /
 * N) (N - C) / (N - 1). Here N leaves out animals lost on capture.
 */
final class RecaptureScore {
  private final Catches catches;

  RecaptureScore(Catches catches) {
    this.catches = catches;
  }

  /** Returns sum C M. */
  double pairs() {
    return IntStream.range(1, catches.occasions())
        .mapToDouble(t -> catches.captured(t) * catches.atLarge(t))
        .sum();
  }

  double variance(double abundance) {
    double sum = 0;
    for (int t = 1; t < catches.occasions() && abundance > 1; t++) {
      double marked = catches.atLarge(t) / abundance;
      sum +=
          catches.captured(t)
              * marked
              * (1 - marked)
              * (abundance - catches.captured(t))
              / (abundance - 1);
    }
    return sum;
  }

  /**
   * Returns the abundances, losses included, that put R within z standard deviations of its mean. R
   * must be above 0.
   */
  Interval interval(double level) {
    double z = Intervals.z(level);
    double least = catches.known() - catches.lost();
    double centre = Math.max(least, pairs() / catches.recaptures());
    double far = 2 * centre;
    while (fits(far, z)) {
      far *= 2;
    }
    return Interval.of(
        catches.lost() + (fits(least, z) ? least : edge(centre, least, z)),
        catches.lost() + edge(centre, far, z),
        "score");
  }

  private boolean fits(double abundance, double z) {
    return Math.abs(catches.recaptures() - pairs() / abundance)
        <= z * Math.sqrt(variance(abundance));
  }

  private double edge(double from, double to, double z) {
    double inside = from;
    double outside = to;
    for (int step = 0; step < 60; step++) {
      double middle = (inside + outside) / 2;
      if (fits(middle, z)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
