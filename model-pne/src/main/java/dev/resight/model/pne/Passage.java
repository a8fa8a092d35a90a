package dev.resight.model.pne;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The stretch of a history from one known state to the next, or to the history's end. The hidden
 * Markov chain forgets its past wherever the state is known, so a history's probability is the
 * product of its passages and its counts, and few passages are distinct.
 *
 * <p>As a {@link Term} it uses each occasion's average P(0); a {@link CountsTerm} runs it at each
 * value of an animal's lasting random effect instead.
 */
final class Passage extends Term {
  final int id;
  final Step[] steps;

  /** The distinct rates of its {@code -0} entries. */
  final Rate[] rates;

  /** The result of the last {@link #forward}. */
  double chance;

  private final double startsAway;
  private final double endsPresent;
  private final double endsAway;
  private final double endsDead;

  /** Makes one that ends with an entry: {@code -0}, {@code *0}, or one that shows presence. */
  Passage(int id, Step[] steps, boolean fromAway, int end) {
    this.id = id;
    this.steps = steps;
    rates =
        Arrays.stream(steps)
            .flatMap(step -> Stream.ofNullable(step.rate))
            .distinct()
            .toArray(Rate[]::new);
    startsAway = fromAway ? 1 : 0;
    endsPresent = end == Entries.AWAY ? 0 : 1;
    endsAway = Entries.isPresent(end) ? 0 : 1;
    endsDead = end == Entries.UNSEEN ? 1 : 0;
  }

  @Override
  double evaluate(double[] real, double weight, double[] gradient) {
    for (Rate rate : rates) {
      rate.missed = rate.unseen(real).chance;
      rate.byMissed = 0;
    }
    load(real);
    backward(weight / forward());
    unload(1, real, gradient);
    for (Rate rate : rates) {
      rate.addByUnseen(rate.byMissed, real, gradient);
    }
    return Math.log(chance);
  }

  void load(double[] real) {
    for (Step step : steps) {
      step.load(real);
    }
  }

  void unload(double scale, double[] real, double[] gradient) {
    for (Step step : steps) {
      step.unload(scale, real, gradient);
    }
  }

  /** Returns its probability at the loaded reals and each rate's {@link Rate#missed}. */
  double forward() {
    double present = 1 - startsAway;
    double away = startsAway;
    double dead = 0;
    for (Step step : steps) {
      step.present = present;
      step.away = away;
      double here = present * (1 - step.leaving) + away * (1 - step.staying);
      dead += (present + away) * (1 - step.survival);
      away = step.survival * (present * step.leaving + away * step.staying);
      present = step.survival * here * (step.rate == null ? 1 : step.rate.missed);
    }
    chance = endsPresent * present + endsAway * away + endsDead * dead;
    return chance;
  }

  /**
   * Adds {@code weight} times the derivatives of the last {@link #forward} to its steps and rates.
   */
  void backward(double weight) {
    double ifPresent = weight * endsPresent;
    double ifAway = weight * endsAway;
    double ifDead = weight * endsDead;
    for (int i = steps.length - 1; i >= 0; i--) {
      Step step = steps[i];
      Rate rate = step.rate;
      if (rate != null) {
        double here = step.present * (1 - step.leaving) + step.away * (1 - step.staying);
        rate.byMissed += step.survival * here * ifPresent;
        ifPresent *= rate.missed;
      }
      double fromPresent = (1 - step.leaving) * ifPresent + step.leaving * ifAway;
      double fromAway = (1 - step.staying) * ifPresent + step.staying * ifAway;
      double byAbsence = step.survival * (ifAway - ifPresent);
      step.bySurvival += step.present * (fromPresent - ifDead) + step.away * (fromAway - ifDead);
      step.byLeaving += step.present * byAbsence;
      step.byStaying += step.away * byAbsence;
      ifPresent = step.survival * fromPresent + (1 - step.survival) * ifDead;
      ifAway = step.survival * fromAway + (1 - step.survival) * ifDead;
    }
  }
}
