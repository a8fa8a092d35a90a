package dev.resight.spi.logitnormal;

import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import dev.resight.spi.counts.Counts;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * The part of a group's log-likelihood that the marks give: their histories, and a count term for
 * each occasion with batch marks or, under r, with a count of unidentified marks.
 */
public final class MarkTerms {
  private final Resightings data;
  private final int group;
  private final Marks marks;
  private final HistoryTerms histories;
  private final Moments moments;
  private final int[] counted;
  private final boolean integrates;

  /** Makes the terms of one group, for one thread at a time. */
  public MarkTerms(Resightings data, Sample sample) {
    this.data = data;
    group = sample.group();
    marks = data.marks(group);
    Curves curves = new Curves(data.sessions(), sample);
    histories = new HistoryTerms(data.sessions(), sample, curves);
    moments = new Moments(data.sessions(), sample, marks, curves);
    integrates = curves.weights.length > 1;
    boolean counts = marks.isBatch() || sample.slots(SightingModel.R).length > 0;
    counted =
        IntStream.range(0, data.sessions().occasions())
            .filter(i -> counts && marks.present(i) > 0 && !Double.isNaN(marks.seen(i)))
            .toArray();
    refuseImpossible(sample);
  }

  private void refuseImpossible(Sample sample) {
    int[] r = sample.slots(SightingModel.R);
    Problems problems = new Problems();
    for (int i = 0; i < r.length; i++) {
      if (sample.fixed(r[i]) == 1 && marks.unidentified(i) > 0) {
        problems.add(
            new Counts(data.study(), problems).place(Resightings.UNIDENTIFIED, group),
            Resightings.UNIDENTIFIED
                + " is "
                + Labels.number(marks.unidentified(i))
                + " on "
                + data.sessions().describe(i)
                + ", which is impossible with r fixed at 1.",
            "Estimate r, with r(~1).");
      }
    }
    problems.throwIfAny();
  }

  /** Returns the moments, which the terms of the unmarked animals share. */
  public Moments moments() {
    return moments;
  }

  /** Returns whether it uses quadrature. */
  public boolean integrates() {
    return integrates;
  }

  /** Does {@link Kernel#histories}. */
  public double histories(int from, int to, double[] real, double[] gradient) {
    return histories.evaluate(from, to, real, gradient);
  }

  /** Returns the number of count terms. */
  public int countTerms() {
    return counted.length;
  }

  /**
   * Returns a count term, and adds its derivatives to the moments. For batch marks it is y ln mu +
   * (n - y) ln(1 - mu). Under r it is e ln q + (n - y - e) ln(1 - q), where q = mu (1 - r) / (1 -
   * mu r) is the chance that a mark not identified was seen.
   */
  public double count(int term) {
    int i = counted[term];
    double mean = Math.min(moments.mean[i], 1);
    double missed = marks.present(i) - marks.seen(i);
    double sum = 0;
    if (missed > 0) {
      sum += missed * Math.log1p(-mean);
      moments.byMean[i] -= missed / (1 - mean);
    }
    double nameless = marks.isBatch() ? marks.identified(i) : marks.unidentified(i);
    double identified = marks.isBatch() ? 0 : moments.identified[i];
    if (nameless > 0) {
      sum += nameless * Math.log(Math.max(0, mean - identified));
      moments.byMean[i] += nameless / (mean - identified);
      moments.byIdentified[i] -= marks.isBatch() ? 0 : nameless / (mean - identified);
    }
    if (!marks.isBatch() && missed + nameless > 0 && sum > Double.NEGATIVE_INFINITY) {
      sum -= (missed + nameless) * Math.log1p(-identified);
      moments.byIdentified[i] += (missed + nameless) / (1 - identified);
    }
    return sum;
  }

  /**
   * Reports where the chance of being seen has reached 0, or 1, at which the model of the counts
   * fails.
   */
  public void review(Reals reals, Review review) {
    moments.compute(reals);
    if (IntStream.range(0, moments.mean.length)
        .allMatch(
            i ->
                moments.mean[i] < 1e-4
                    && !(marks.identified(i) > 0 || marks.unidentified(i) > 0))) {
      review.abundanceNotIdentified(
          "No marked animal was resighted, so nothing tells what share of the population was"
              + " seen.");
    }
    StringJoiner certain = new StringJoiner(", ");
    boolean adjusted = false;
    for (int i = 0; i < data.sessions().occasions(); i++) {
      if (moments.seen(i) > 0.99) {
        certain.add(data.sessions().describe(i));
        adjusted |= moments.adjustment(i) > 0;
      }
    }
    if (certain.length() > 0) {
      review.warn(
          "all-seen",
          "The fit has practically every animal seen on "
              + certain
              + ", which treats the count as a census; its standard error is then too small. "
              + (adjusted
                  ? "The adjustment for unidentified marks can cause this: add r(~1) to the model."
                  : "Use a profile interval, or let p be shared with other occasions."));
    }
  }

  /** Warns if an abundance is estimated below the animals known to exist. */
  public void reviewAbundance(String name, double estimate, double known, Review review) {
    if (estimate < known - 0.5) {
      review.warn(
          "below-known",
          String.format(
              Locale.ROOT,
              "%s is estimated at %.1f, below the %s animals known to exist. The model does not"
                  + " suit the counts: check them, and let more vary in it.",
              name,
              estimate,
              Labels.number(Math.floor(known))));
    }
  }
}
