package dev.resight.model.pne;

import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.counts.Counts;
import dev.resight.spi.counts.TruncatedNormal;
import java.util.stream.IntStream;

/**
 * The terms for the sightings that have no identity (McClintock, White and Pryde 2019). With lambda
 * and x the mean and the variance of the rate, unmarked sightings are TN(U lambda, U (lambda + x)),
 * and unidentified ones TN(n lambda (1 - r), n (lambda (1 - r) + (1 - r)^2 x)). Without r the
 * latter have no term, and lambda gains their number over n. A zero has its exact probability.
 */
final class Totals {
  private final Design design;
  private final GroupData data;
  private final Marks marks;
  private final TruncatedNormal normal = new TruncatedNormal();

  /** For each term, twice its occasion, plus one if it is of unidentified marks. */
  private final int[] terms;

  Totals(Design design, Marks marks) {
    this.design = design;
    this.marks = marks;
    data = design.data;
    terms =
        IntStream.range(0, 2 * data.occasions())
            .filter(
                term ->
                    term % 2 == 0
                        ? design.variant.reads(data.unmarked[term / 2])
                        : readsUnidentified(term / 2))
            .toArray();
    refuseImpossibleCounts();
  }

  private boolean readsUnidentified(int t) {
    return design.slots.identification[t] >= 0
        && data.hasMarks(t)
        && design.variant.reads(data.unidentified[t]);
  }

  private void refuseImpossibleCounts() {
    Problems problems = new Problems();
    for (int term : terms) {
      int t = term / 2;
      if (term % 2 == 0) {
        refuse(
            problems,
            GroupData.UNMARKED,
            data.unmarked,
            t,
            Parameters.UNMARKED,
            design.slots.unmarked[t],
            0);
        refuse(
            problems,
            GroupData.UNMARKED,
            data.unmarked,
            t,
            Parameters.ALPHA,
            design.slots.alpha[t],
            0);
      } else {
        refuse(
            problems,
            GroupData.UNIDENTIFIED,
            data.unidentified,
            t,
            Parameters.IDENTIFICATION,
            design.slots.identification[t],
            1);
        refuse(
            problems,
            GroupData.UNIDENTIFIED,
            data.unidentified,
            t,
            Parameters.ALPHA,
            design.slots.alpha[t],
            0);
      }
    }
    problems.throwIfAny();
  }

  private void refuse(
      Problems problems,
      String series,
      double[] counts,
      int t,
      Parameter parameter,
      int slot,
      int value) {
    if (counts[t] > 0 && design.sample.fixed(slot) == value) {
      problems.add(
          new Counts(design.sightings.study, problems).place(series, design.sample.group()),
          series
              + " is "
              + Labels.number(counts[t])
              + " on occasion "
              + (t + 1)
              + ", which is impossible with "
              + parameter
              + " fixed at "
              + value
              + ".",
          "Estimate " + parameter + " there, or correct the count.");
    }
  }

  int size() {
    return terms.length;
  }

  double evaluate(int from, int to, Reals reals) {
    if (from >= to) {
      return 0;
    }
    int first = terms[from] / 2;
    int end = terms[to - 1] / 2 + 1;
    marks.gather(first, end, reals, false);
    double log = 0;
    for (int i = from; i < to; i++) {
      log += terms[i] % 2 == 0 ? unmarked(terms[i] / 2, reals) : unidentified(terms[i] / 2);
    }
    marks.scatter(first, end, reals);
    return log;
  }

  /**
   * Returns what the mean rate gains from unidentified marks in a model without r, once gathered.
   */
  double adjustment(int t) {
    return design.slots.identification[t] < 0 && data.hasMarks(t) && data.unidentified[t] > 0
        ? data.unidentified[t] / marks.sums[t].animals
        : 0;
  }

  private double unmarked(int t, Reals reals) {
    Moments sum = marks.sums[t];
    Moments by = marks.derivatives[t];
    int slot = design.slots.unmarked[t];
    double unmarked = reals.values()[slot];
    double share = unmarked / sum.animals;
    double gain = adjustment(t);
    if (data.unmarked[t] == 0) {
      double each = sum.logUnseen - Math.log(sum.animals) - gain;
      reals.gradient()[slot] += each;
      by.logUnseen += unmarked;
      by.animals += share * (gain - 1);
      return unmarked >= 0 ? unmarked * each : Double.NEGATIVE_INFINITY;
    }
    double rate = sum.rate / sum.animals;
    double square = sum.square / sum.animals;
    double mean = rate + gain;
    double variance = mean + (square - rate * rate);
    double log = normal.logDensity(data.unmarked[t], unmarked * mean, unmarked * variance);
    double byMean = normal.byMean() + normal.byVariance();
    double byRate = byMean - 2 * rate * normal.byVariance();
    reals.gradient()[slot] += normal.byMean() * mean + normal.byVariance() * variance;
    by.rate += share * byRate;
    by.square += share * normal.byVariance();
    by.animals -= share * (byRate * rate + normal.byVariance() * square + byMean * gain);
    return log;
  }

  private double unidentified(int t) {
    Moments sum = marks.sums[t];
    Moments by = marks.derivatives[t];
    if (data.unidentified[t] == 0) {
      by.logAllRead += 1;
      return sum.logAllRead;
    }
    double rate = sum.unreadRate / sum.animals;
    double log =
        normal.logDensity(
            data.unidentified[t],
            sum.unreadRate,
            sum.unreadRate + (sum.unreadSquare - rate * sum.unreadRate));
    by.unreadRate += normal.byMean() + normal.byVariance() * (1 - 2 * rate);
    by.unreadSquare += normal.byVariance();
    by.animals += normal.byVariance() * rate * rate;
    return log;
  }
}
