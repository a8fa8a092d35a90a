package dev.resight.family.closed;

import dev.resight.api.Range;
import dev.resight.spi.Parameter;
import dev.resight.toolkit.Effect;
import dev.resight.toolkit.LogDensity;
import dev.resight.toolkit.Mixture;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.HashMap;
import java.util.Map;

/**
 * Captures in a closed population over a run of occasions (Otis et al. 1978). An animal is first
 * caught with the chance p and afterwards with c. With F the probability up to and including its
 * first capture, R that of the rest, and a the chance of correct identification, its history has
 * the probability F (a R + (1 - a) [caught only once]) (Lukacs and Burnham 2005). That is averaged
 * over mixture classes (Pledger 2000) and over a normal effect on the logits (White and Cooch
 * 2017).
 */
public final class Captures {
  /** First capture. A cell's position is its occasion and its class. */
  public static final Parameter P =
      Parameter.of("p", Range.PROBABILITY, "chance of first capture")
          .withVariables("time", "Time", Mixture.FACTOR);

  /** Recapture, placed as p is. */
  public static final Parameter C =
      Parameter.of("c", Range.PROBABILITY, "chance of recapture")
          .withVariables("time", "Time", Mixture.FACTOR)
          .sharing(P);

  /** The classes' shares. */
  public static final Parameter PI =
      Parameter.of("pi", Range.PROBABILITY, "share of each mixture class but the last")
          .withVariables(Mixture.FACTOR);

  /** Correct identification. */
  public static final Parameter ALPHA =
      Parameter.of(
              "alpha", Range.PROBABILITY, "chance that a first capture is identified correctly")
          .asOptional();

  /** The random effect. */
  public static final Parameter SIGMA =
      Parameter.of(
          "sigmap", Range.POSITIVE, "standard deviation among animals of logit p and logit c");

  final Tape tape;
  final Mixture mixture;
  final int from;
  final int to;
  final int[] set;
  private final Effect effect;
  private final Map<String, Num> caught = new HashMap<>();

  /**
   * Takes the occasions {@code from} up to but not {@code to}.
   *
   * @param set the position of their shares, if there are several sets
   */
  public Captures(Tape tape, Mixture mixture, Effect effect, int from, int to, int... set) {
    this.tape = tape;
    this.mixture = mixture;
    this.effect = effect;
    this.from = from;
    this.to = to;
    this.set = set.clone();
  }

  /** Returns the probability of these occasions of a history, which need not hold a capture. */
  public Num probability(History history) {
    return mixture.average(tape, of -> effect.average(probability(history, of)), set);
  }

  private Num probability(History history, int of) {
    Num upToFirst = Num.ONE;
    Num rest = Num.ONE;
    int captures = 0;
    for (int t = from; t < to; t++) {
      if (history.sampled(t) && captures == 0) {
        upToFirst = upToFirst.times(chance(P, t, of).bernoulli(history.seen(t)));
      } else if (history.sampled(t)) {
        rest = rest.times(chance(C, t, of).bernoulli(history.seen(t)));
      }
      captures += history.seen(t) ? 1 : 0;
    }
    Num identified = captures == 0 ? Num.ONE : identification();
    return upToFirst.times(
        identified.times(rest).plus(captures == 1 ? identified.not() : Num.ZERO));
  }

  /**
   * Returns p*, the chance of being caught on some occasion on which a history has no dot. It is
   * summed over first captures, since 1 less the chance of none would lose the digits of a small
   * one.
   */
  public Num caught(History design) {
    return caught.computeIfAbsent(
        design.text().substring(from, to).replace('1', '0'),
        key -> mixture.average(tape, of -> effect.average(caught(design, of)), set));
  }

  private Num caught(History design, int of) {
    Num later = Num.ZERO;
    for (int t = to - 1; t >= from; t--) {
      if (design.sampled(t)) {
        later = chance(P, t, of).plus(chance(P, t, of).not().times(later));
      }
    }
    return later;
  }

  /** Returns ln((f0 + M)! / f0!) + f0 ln(1 - p*), for M animals caught and f0 missed. */
  public Num neverCaught(History design, double animals, Num f0) {
    return LogDensity.neverCaught(f0, animals, probability(design.blank()), caught(design));
  }

  /**
   * Returns the design of the occasions on which an animal could have been caught. Dots after a
   * loss say that it was gone, not that it could not have been, so there it takes the design of its
   * group.
   */
  public static History exposure(History history, History group) {
    int end = history.isLost() ? history.last() + 1 : history.occasions();
    return !history.isLost() && history.text().indexOf('.') < 0
        ? group
        : history.with(history.openFrom(0).text().substring(0, end) + group.text().substring(end));
  }

  /** Returns the chance that a first capture is identified correctly. */
  public Num identification() {
    return tape.has(ALPHA) ? tape.at(ALPHA) : Num.ONE;
  }

  private Num chance(Parameter parameter, int occasion, int of) {
    return effect.shift(tape.at(parameter, occasion, of));
  }
}
