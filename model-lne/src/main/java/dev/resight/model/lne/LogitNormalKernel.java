package dev.resight.model.lne;

import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import dev.resight.spi.logitnormal.FittedMarks;
import dev.resight.spi.logitnormal.MarkTerms;
import dev.resight.spi.logitnormal.Resightings;
import dev.resight.spi.logitnormal.Sessions;
import dev.resight.spi.logitnormal.SightingModel;
import dev.resight.spi.logitnormal.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * One group's logit-normal likelihood: the terms of its marks, and one for each session's count.
 */
final class LogitNormalKernel implements Kernel {
  private final ClosedSurveys surveys;
  private final Sample sample;
  private final Sessions sessions;
  private final MarkTerms marks;
  private final int[] abundance;
  private final List<SessionCount> counts = new ArrayList<>();

  LogitNormalKernel(ClosedSurveys surveys, SightingModel model, Sample sample) {
    this.surveys = surveys;
    this.sample = sample;
    sessions = surveys.data().sessions();
    marks = new MarkTerms(surveys.data(), sample);
    abundance = sample.slots(LogitNormalType.N);
    int group = sample.group();
    for (int s = 0; s < sessions.count(); s++) {
      double total = surveys.total(group, s);
      if (model.uses(total)) {
        counts.add(
            new SessionCount(
                marks.moments(),
                surveys.counted(group, s),
                total,
                surveys.marks(group, s),
                abundance[s]));
      }
    }
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    return marks.histories(from, to, real, gradient);
  }

  @Override
  public int countTerms() {
    return counts.size() + marks.countTerms();
  }

  @Override
  public double counts(int from, int to, Reals reals) {
    marks.moments().compute(reals);
    double sum = 0;
    for (int term = from; term < to; term++) {
      sum +=
          term < counts.size()
              ? counts.get(term).evaluate(reals.values(), reals.gradient())
              : marks.count(term - counts.size());
    }
    marks.moments().propagate(reals);
    return sum;
  }

  @Override
  public boolean integrates() {
    return marks.integrates();
  }

  @Override
  public void derive(Reals reals, Derived derived) {
    marks.moments().derive(reals, derived);
  }

  @Override
  public void review(Reals reals, Review review) {
    marks.review(reals, review);
    marks.moments().compute(reals);
    if (counts.stream().anyMatch(count -> count.varianceLost() > 0.5)) {
      review.warn(
          "many-unidentified",
          "So many marks were unidentified that the adjustment for them removes over half the"
              + " variance of the unmarked count, and the intervals are too narrow. Add r(~1) to"
              + " the model.");
    }
    for (int s = 0; s < sessions.count(); s++) {
      marks.reviewAbundance(
          sessions.count() == 1 ? "N" : "N of session " + sessions.label(s),
          reals.values()[abundance[s]],
          surveys.known(sample.group(), s),
          review);
    }
  }

  @Override
  public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    FittedMarks animals = new FittedMarks(surveys.data(), sample, marks.moments(), reals);
    Survey survey = new Survey(sessions, random);
    for (int s = 0; s < sessions.count(); s++) {
      int[] present = animals.present(sessions.start(s));
      for (int animal : present) {
        survey.watch(animal, s, animals.chances(animal), i -> Survey.Status.MARKED);
      }
      for (int left = survey.round(reals.values()[abundance[s]] - present.length);
          left > 0;
          left--) {
        survey.watch(-1, s, animals.anyOf(present, random), i -> Survey.Status.UNMARKED);
      }
    }
    animals.write(survey, true, replicate);
    replicate.counts(Resightings.UNMARKED, surveys.shapedLike(sample.group(), survey.unmarked()));
    return true;
  }
}
