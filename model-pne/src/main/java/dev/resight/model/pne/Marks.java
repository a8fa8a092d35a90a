package dev.resight.model.pne;

import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Averages sighting rates over the marks present on each occasion, which stand for the unmarked
 * animals too. An occasion with no marks to average takes one animal of mean covariates.
 */
final class Marks {
  /** The sums for each occasion, from the last {@link #gather}. */
  final Moments[] sums;

  /** The derivatives by them, which {@link #scatter} passes on. */
  final Moments[] derivatives;

  /** The strata that differ in their rates, after a first row for {@link Reals#MEAN}. */
  final int[] strata;

  private final double[][] counted;
  private final Design design;
  private final GroupData data;
  private final Unseen unsighted;
  private final Unseen allRead;

  Marks(Design design) {
    this.design = design;
    data = design.data;
    unsighted = new Unseen(design.quadrature, false);
    allRead = new Unseen(design.quadrature, false);
    int occasions = data.occasions();
    sums = Stream.generate(Moments::new).limit(occasions).toArray(Moments[]::new);
    derivatives = Stream.generate(Moments::new).limit(occasions).toArray(Moments[]::new);
    Sample sample = design.sample;
    boolean varies = Arrays.stream(design.rates).anyMatch(design::varies);
    strata = IntStream.range(Reals.MEAN, varies ? sample.strata() : 0).toArray();
    counted = new double[strata.length][occasions];
    for (int stratum = 0; stratum < sample.strata(); stratum++) {
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        int[] history = design.history(record);
        for (int t = 0; t < occasions; t++) {
          if (history[t] > 0 || (data.isKnown(t) && Entries.isPresent(history[t]))) {
            counted[design.varies(design.rates[t]) ? stratum + 1 : 0][t] +=
                sample.frequency(record);
          }
        }
      }
    }
    for (int t = 0; t < occasions; t++) {
      if (!data.hasMarks(t)) {
        counted[0][t] = 1;
      }
    }
  }

  /** Returns the animals that a row of {@link #strata} stands for, given its reals. */
  double weight(int row, int t, double[] real) {
    return counted[row][t] > 0 && isEstimated(t)
        ? counted[row][t] / design.rates[t].unseen(real).seen
        : counted[row][t];
  }

  /** Returns n from the last {@link #gather}. */
  double number(int t) {
    return data.hasMarks(t) ? sums[t].animals : 0;
  }

  private boolean isEstimated(int t) {
    return !data.isKnown(t) && data.hasMarks(t);
  }

  /** Finds the sums for a run of occasions, and clears their derivatives. */
  void gather(int from, int to, Reals reals, boolean forReport) {
    for (int t = from; t < to; t++) {
      sums[t].clear();
      derivatives[t].clear();
    }
    for (int row = strata.length - 1; row >= 0; row--) {
      if (select(row, from, to, reals)) {
        for (int t = from; t < to; t++) {
          if (counted[row][t] > 0) {
            add(row, t, reals.values(), forReport);
          }
        }
      }
    }
  }

  /** Adds the derivatives by the sums to those by the reals. */
  void scatter(int from, int to, Reals reals) {
    for (int row = strata.length - 1; row >= 0; row--) {
      if (select(row, from, to, reals)) {
        for (int t = from; t < to; t++) {
          if (counted[row][t] > 0) {
            differentiate(row, t, reals.values(), reals.gradient());
          }
        }
      }
    }
  }

  /**
   * Selects a row if it has marks in a run of occasions. The mean animal, visited last, always is.
   */
  private boolean select(int row, int from, int to, Reals reals) {
    boolean needed = row == 0;
    for (int t = from; t < to && !needed; t++) {
      needed = counted[row][t] > 0;
    }
    if (needed) {
      reals.select(strata[row]);
    }
    return needed;
  }

  private void add(int row, int t, double[] real, boolean forReport) {
    Rate rate = design.rates[t];
    Moments sum = sums[t];
    double weight = weight(row, t, real);
    double alpha = real[rate.alpha];
    double sigma = real[rate.sigma];
    double unread = 1 - rate.identified(real);
    double lift = Math.exp(sigma * sigma / 2);
    double mean = alpha * lift;
    double square = mean * mean * lift * lift;
    if (data.unmarked[t] == 0) {
      double log = Math.log(weight) + unsighted.at(alpha, sigma).log;
      sum.logUnseen =
          sum.animals == 0
              ? log
              : Math.max(log, sum.logUnseen) + Math.log1p(Math.exp(-Math.abs(log - sum.logUnseen)));
    }
    if (data.unidentified[t] == 0 && rate.identification >= 0) {
      sum.logAllRead += weight * allRead.at(alpha * unread, sigma).log;
    }
    if (forReport) {
      sum.seen += weight * rate.unseen(real).seen;
    }
    sum.animals += weight;
    sum.rate += weight * mean;
    sum.square += weight * square;
    sum.unreadRate += weight * mean * unread;
    sum.unreadSquare += weight * square * unread * unread;
  }

  private void differentiate(int row, int t, double[] real, double[] gradient) {
    Rate rate = design.rates[t];
    Moments by = derivatives[t];
    double weight = weight(row, t, real);
    double alpha = real[rate.alpha];
    double sigma = real[rate.sigma];
    double unread = 1 - rate.identified(real);
    double lift = Math.exp(sigma * sigma / 2);
    double mean = alpha * lift;
    double square = mean * mean * lift * lift;
    double byMean = by.rate + by.unreadRate * unread;
    double bySquare = by.square + by.unreadSquare * unread * unread;
    double byWeight = by.animals + byMean * mean + bySquare * square;
    double byAlpha = lift * (byMean + 2 * bySquare * mean * lift * lift);
    double bySigma = sigma * (byMean * mean + 4 * bySquare * square);
    double byUnread = by.unreadRate * mean + 2 * by.unreadSquare * square * unread;
    if (by.logUnseen != 0) {
      Unseen zero = unsighted.at(alpha, sigma);
      double share = by.logUnseen * Math.exp(zero.log - sums[t].logUnseen);
      byWeight += share;
      byAlpha += share * zero.logByMedian;
      bySigma += share * zero.logBySigma;
    }
    if (by.logAllRead != 0) {
      Unseen zero = allRead.at(alpha * unread, sigma);
      byWeight += by.logAllRead * zero.log;
      byAlpha += by.logAllRead * zero.logByMedian * unread;
      byUnread += by.logAllRead * zero.logByMedian * alpha;
      bySigma += by.logAllRead * zero.logBySigma;
    }
    gradient[rate.alpha] += weight * byAlpha;
    gradient[rate.sigma] += weight * bySigma;
    if (rate.identification >= 0) {
      gradient[rate.identification] -= weight * byUnread;
    }
    if (isEstimated(t)) {
      rate.addByUnseen(byWeight * weight / rate.unseen(real).seen, real, gradient);
    }
  }
}
