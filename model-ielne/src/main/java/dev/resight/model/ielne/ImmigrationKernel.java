package dev.resight.model.ielne;

import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import dev.resight.spi.logitnormal.FittedMarks;
import dev.resight.spi.logitnormal.MarkTerms;
import dev.resight.spi.logitnormal.Moments;
import dev.resight.spi.logitnormal.Sessions;
import dev.resight.spi.logitnormal.SightingModel;
import dev.resight.spi.logitnormal.UnmarkedDensity;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * One group's likelihood: the terms of its marks, and two for each occasion. With M of T marks
 * present, they are (N / Nstar)^M (1 - N / Nstar)^(T - M), and for u unmarked animals seen TN(u; (N
 * - M) m, (N - M) m (1 - m)), or (1 - m)^(N - M) if u is 0.
 */
final class ImmigrationKernel implements Kernel {
  private final OpenSurveys surveys;
  private final Sample sample;
  private final int group;
  private final Sessions sessions;
  private final MarkTerms marks;
  private final Moments moments;
  private final Abundances abundances;
  private final AbundanceLimits limits;
  private final UnmarkedDensity density = new UnmarkedDensity();
  private final int[] tracked;
  private final int[] counted;

  ImmigrationKernel(OpenSurveys surveys, SightingModel model, Sample sample) {
    this.surveys = surveys;
    this.sample = sample;
    int group = sample.group();
    this.group = group;
    sessions = surveys.data().sessions();
    marks = new MarkTerms(surveys.data(), sample);
    moments = marks.moments();
    abundances = new Abundances(sessions, sample);
    limits = new AbundanceLimits(surveys, group, abundances);
    tracked =
        IntStream.range(0, sessions.occasions())
            .filter(i -> surveys.superpopulation(group, i) > 0)
            .toArray();
    counted =
        IntStream.range(0, sessions.occasions())
            .filter(i -> model.uses(surveys.unmarked(group, i)))
            .toArray();
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    return marks.histories(from, to, real, gradient);
  }

  @Override
  public int countTerms() {
    return tracked.length + counted.length + marks.countTerms();
  }

  @Override
  public double counts(int from, int to, Reals reals) {
    moments.compute(reals);
    double sum = 0;
    for (int term = from; term < to; term++) {
      if (term < tracked.length) {
        sum += presence(tracked[term], reals.values(), reals.gradient());
      } else if (term < tracked.length + counted.length) {
        sum += unmarkedSeen(counted[term - tracked.length], reals.values(), reals.gradient());
      } else {
        sum += marks.count(term - tracked.length - counted.length);
      }
    }
    moments.propagate(reals);
    return sum;
  }

  private double presence(int occasion, double[] real, double[] gradient) {
    double share = abundances.share(occasion, real);
    double present = surveys.present(group, occasion);
    double away = surveys.away(group, occasion);
    if (!Double.isFinite(share) || (present > 0 && share <= 0) || (away > 0 && share >= 1)) {
      return Double.NEGATIVE_INFINITY;
    }
    abundances.addShareDerivative(
        occasion,
        (present > 0 ? present / share : 0) - (away > 0 ? away / (1 - share) : 0),
        real,
        gradient);
    return (present > 0 ? present * Math.log(share) : 0)
        + (away > 0 ? away * Math.log1p(-share) : 0);
  }

  private double unmarkedSeen(int occasion, double[] real, double[] gradient) {
    double count = surveys.unmarked(group, occasion);
    double unmarked = abundances.on(occasion, real) - surveys.present(group, occasion);
    double seen = moments.seen(occasion);
    if (count == 0) {
      if (seen >= 1) {
        return unmarked == 0 ? 0 : Double.NEGATIVE_INFINITY;
      }
      double logMissed = Math.log1p(-seen);
      abundances.addDerivative(occasion, logMissed, gradient);
      moments.addByMean(occasion, -unmarked / (1 - seen));
      return unmarked * logMissed;
    }
    double logDensity = density.logDensity(count, unmarked * seen, unmarked * seen * (1 - seen));
    abundances.addDerivative(
        occasion, seen * (density.byMean() + (1 - seen) * density.byVariance()), gradient);
    moments.addByMean(
        occasion, unmarked * (density.byMean() + (1 - 2 * seen) * density.byVariance()));
    return logDensity;
  }

  @Override
  public boolean integrates() {
    return marks.integrates();
  }

  @Override
  public List<String> limits() {
    return limits.describe();
  }

  @Override
  public double slack(int limit, double[] real, double[] gradient) {
    return limits.slack(limit, real, gradient);
  }

  @Override
  public void derive(Reals reals, Derived derived) {
    for (int i = 0; i < sessions.occasions(); i++) {
      derived.abundance(
          "N",
          sessions.atOccasion(i),
          abundances.on(i, reals.values()),
          surveys.known(group, i),
          0);
    }
    moments.derive(reals, derived);
  }

  @Override
  public void review(Reals reals, Review review) {
    marks.review(reals, review);
    for (int i = 0; i < sessions.occasions(); i++) {
      marks.reviewAbundance(
          "N on " + sessions.describe(i),
          abundances.on(i, reals.values()),
          surveys.known(group, i),
          review);
    }
    for (int s = 0; s < sessions.count(); s++) {
      marks.reviewAbundance(
          sessions.count() == 1 ? "Nstar" : "Nstar of session " + sessions.label(s),
          abundances.superpopulation(sessions.start(s), reals.values()),
          surveys.knownSuperpopulation(group, s),
          review);
    }
  }

  @Override
  public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    OpenSimulation.redraw(
        surveys,
        group,
        new FittedMarks(surveys.data(), sample, moments, reals),
        abundances,
        reals.values(),
        random,
        replicate);
    return true;
  }
}
