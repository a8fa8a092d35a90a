package dev.resight.family.logitnormal;

import static dev.resight.family.logitnormal.SightingModel.P;
import static dev.resight.family.logitnormal.SightingModel.R;
import static dev.resight.family.logitnormal.SightingModel.SIGMA;

import dev.resight.api.Range;
import dev.resight.spi.Sample;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.CorrelatedCounts;
import dev.resight.toolkit.Effect;
import dev.resight.toolkit.LogDensity;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one group's marks give to a logit-normal likelihood (McClintock et al. 2009). An animal is
 * seen with the chance p(z) = logistic(logit p + sigma z), with z drawn anew in each session, and
 * is then identified with the chance r. The unmarked animals are taken to be like the marks
 * present.
 */
public final class MarkedAnimals {
  /** The variance of rounding to a whole number. */
  private static final double LEAST_VARIANCE = 1.0 / 12;

  final Resightings data;
  final Tape tape;
  final Marks marks;
  final boolean joint;
  private final Sessions sessions;
  private final Effect effect;
  private final boolean differ;
  private final @Nullable Num[] means;

  /** r p(z) on each occasion. */
  private final Num[] identified;

  /** Makes those of a tape's group. */
  public MarkedAnimals(SightingModel model, Tape tape) {
    data = model.data();
    joint = model.isJoint();
    this.tape = tape;
    Sample sample = tape.sample();
    sessions = data.sessions();
    marks = data.marks(sample.group());
    effect = tape.effect(SIGMA);
    differ = sample.strata() > 0 && (sample.varies(P) || sample.varies(SIGMA) || sample.varies(R));
    means = new Num[sessions.occasions()];
    identified = new Num[means.length];
    Arrays.setAll(identified, i -> identification(i).times(sighted(i)));
    MarkReview.refuseImpossible(this);
  }

  /** Returns p(z) on an occasion. */
  public Num sighted(int occasion) {
    return effect.shift(tape.at(P, occasion), sessions.sessionOf(occasion));
  }

  Num identification(int occasion) {
    return tape.has(R) ? tape.at(R, occasion) : Num.ONE;
  }

  /**
   * Returns the product over sessions of E prod (r p(z))^d (1 - r p(z))^(1 - d), with d = 1 for a
   * sighting.
   */
  public Num probability(History history) {
    return Num.product(0, sessions.count(), s -> effect.average(given(history, s)));
  }

  /** Returns the probability, given z, of one session of a history. */
  private Num given(History history, int session) {
    return Num.product(
        sessions.start(session),
        sessions.end(session),
        i -> history.sampled(i) ? identified[i].bernoulli(history.seen(i)) : Num.ONE);
  }

  /**
   * Returns the mean, given a mark's history, of a power of the chance that it was seen on an
   * occasion on which it was not identified.
   */
  private Num nameless(History history, int occasion, int power) {
    if (!history.sampled(occasion) || history.seen(occasion)) {
      return Num.ZERO;
    }
    Num given = given(history, sessions.sessionOf(occasion));
    Num chance =
        sighted(occasion).times(identification(occasion).not()).over(identified[occasion].not());
    return effect.average(given.times(chance.pow(power))).over(effect.average(given));
  }

  /** Returns the joint term of an occasion's unidentified marks, of which some could have been. */
  private Num unidentified(CorrelatedCounts series, int i, double missed) {
    double rest = missed + marks.unidentified(i);
    Num chance = tape.total(history -> nameless(history, i, 1)).times(1 / rest);
    // Another occasion shares the doubt about z only for the marks that are not identified on both.
    Num lasting =
        effect.isOn()
            ? tape.total(history -> nameless(history, i, 2).minus(nameless(history, i, 1).pow(2)))
                .times(
                    rest
                        / marks.present(i)
                        * data.overlap(tape.sample().group(), sessions.sessionOf(i)))
            : Num.ZERO;
    return series.binomial(marks.unidentified(i), missed, chance, lasting);
  }

  /**
   * Returns the mean of a formula over z and over the marks present on an occasion, if they differ.
   */
  public Num average(int occasion, Num formula) {
    Num each = effect.average(formula);
    return differ && marks.present(occasion) > 0
        ? tape.total(history -> history.sampled(occasion) ? each : Num.ZERO)
            .over(Num.of(marks.present(occasion)))
        : each;
  }

  /**
   * Returns the sampling variance of an {@link #average}, since the marks' covariates are only a
   * sample of the population's.
   */
  public Num varianceOfAverage(int occasion, Num formula) {
    return differ && marks.present(occasion) > 0
        ? average(occasion, effect.average(formula).pow(2))
            .minus(average(occasion, formula).pow(2))
            .times(1 / marks.present(occasion))
        : Num.ZERO;
  }

  /** Returns mu = E p(z). */
  public Num mean(int occasion) {
    Num mean = means[occasion];
    if (mean == null) {
      mean = average(occasion, sighted(occasion));
      means[occasion] = mean;
    }
    return mean;
  }

  /**
   * Returns a, the share of marks unidentified, which a model without r adds to the chance of being
   * seen.
   */
  public double adjustment(int occasion) {
    return tape.has(R) ? 0 : marks.unidentifiedShare(occasion);
  }

  /** Returns m = mu + a, the chance of being seen. */
  public Num seen(int occasion) {
    return mean(occasion).plus(adjustment(occasion));
  }

  /**
   * Returns the terms of the n marks' counts. With y batch marks seen it is y ln mu + (n - y) ln(1
   * - mu). Under r, with y identified and e not, it is e ln q + (n - y - e) ln(1 - q), where q = mu
   * (1 - r) / (1 - mu r) is the chance that a mark not identified was seen. The joint likelihood
   * takes for q the mean of that chance over those marks, each given its history.
   */
  public List<Num> counts() {
    Map<Integer, CorrelatedCounts> series = new HashMap<>();
    List<Num> terms = new ArrayList<>();
    for (int i = 0; i < sessions.occasions(); i++) {
      double missed = marks.present(i) - marks.seen(i);
      if (marks.present(i) == 0 || Double.isNaN(missed)) {
        continue;
      }
      if (marks.isBatch()) {
        terms.add(LogDensity.trials(marks.identified(i), missed, mean(i)));
      } else if (tape.has(R) && joint) {
        if (missed + marks.unidentified(i) > 0) {
          terms.add(
              unidentified(
                  series.computeIfAbsent(sessions.sessionOf(i), s -> new CorrelatedCounts()),
                  i,
                  missed));
        }
      } else if (tape.has(R)) {
        Num named = average(i, identified[i]);
        Num nameless = mean(i).minus(named).pow(marks.unidentified(i));
        Num given = named.not().pow(missed + marks.unidentified(i));
        terms.add(nameless.times(mean(i).not().pow(missed)).over(given).log());
      }
    }
    return terms;
  }

  /** Gives {@code mu}, the chance of being seen, for each occasion. */
  public void derive(Quantities derived) {
    for (int i = 0; i < sessions.occasions(); i++) {
      derived.quantity("mu", Range.PROBABILITY, sessions.atOccasion(i), seen(i));
    }
  }

  /**
   * Returns the truncated normal density of a count of unmarked animals. As the chance of being
   * seen nears 1 the variance vanishes and that density has no bound, though a count's probability
   * has. So the variance has a floor.
   */
  public static Num unmarkedSeen(double count, Num mean, Num variance) {
    return LogDensity.truncatedNormal(count, mean, atLeast(variance, LEAST_VARIANCE));
  }

  /**
   * Returns the next term of the joint likelihood's counts of unmarked animals, with that floor.
   */
  public static Num unmarkedSeen(
      CorrelatedCounts series, double count, Num mean, Num variance, Num lasting, double leverage) {
    return series.doublePoisson(count, mean, atLeast(variance, LEAST_VARIANCE), lasting, leverage);
  }

  /**
   * Returns a formula as it is above twice a floor, and below that bent smoothly onto the floor.
   */
  public static Num atLeast(Num formula, double floor) {
    return formula.apply(
        (x, least, slopes) -> {
          slopes[0] = Math.max(0, Math.min(x / (2 * least), 1));
          return slopes[0] == 1 ? x : least * (1 + slopes[0] * slopes[0]);
        },
        Num.of(floor));
  }
}
