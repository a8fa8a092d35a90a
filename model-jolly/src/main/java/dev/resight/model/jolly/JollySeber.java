package dev.resight.model.jolly;

import dev.resight.api.Range;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Primitive;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.HashMap;
import java.util.Map;

/**
 * What the Jolly-Seber models share. With b_j animals entering just before occasion j and survival
 * phi_j over the interval after it, the unmarked ones number a_1 = b_1 and a_(j+1) = a_j (1 - p_j)
 * phi_j + b_(j+1), and q_j = a_j p_j are first caught on j. From then on a history is that of the
 * Cormack-Jolly-Seber model.
 */
abstract class JollySeber implements Model {
  static final Parameter PHI =
      Parameter.of("Phi", Range.PROBABILITY, "apparent survival for one unit of time")
          .withVariables("time", "Time");
  static final Parameter P =
      Parameter.of("p", Range.PROBABILITY, "capture probability").withVariables("time", "Time");

  /** A negative number of animals is impossible, whether or not any was caught. */
  private static final Primitive NOT_NEGATIVE =
      (animals, unused, slopes) -> {
        slopes[0] = 1;
        return animals < 0 ? Double.NaN : animals;
      };

  final Tape tape;
  final Occasions occasions;
  final int count;
  private final Map<String, Num[]> firstCaptures = new HashMap<>();

  JollySeber(Tape tape, Occasions occasions) {
    this.tape = tape;
    this.occasions = occasions;
    count = occasions.count();
  }

  /** Returns b_j. */
  abstract Num entering(int occasion);

  final Num survival(int interval) {
    return tape.at(PHI, interval).pow(occasions.interval(interval));
  }

  private Num capture(History history, int occasion) {
    return history.sampled(occasion) ? tape.at(P, occasion) : Num.ZERO;
  }

  /** Returns each q_j for a history's dots, and last the animals that are never caught. */
  private Num[] firstCaptures(History history) {
    History design = history.openFrom(0);
    return firstCaptures.computeIfAbsent(
        design.text(),
        key -> {
          Num[] first = new Num[count + 1];
          Num unmarked = Num.ZERO;
          Num died = Num.ZERO;
          for (int t = 0; t < count; t++) {
            unmarked = unmarked.plus(entering(t)).apply(NOT_NEGATIVE, Num.ZERO);
            first[t] = unmarked.times(capture(design, t));
            unmarked = unmarked.times(capture(design, t).not());
            Num survives = t < count - 1 ? survival(t) : Num.ZERO;
            died = died.plus(unmarked.times(survives.not()));
            unmarked = unmarked.times(survives);
          }
          first[count] = died;
          return first;
        });
  }

  /** Returns the sum of the q_j. */
  final Num caught(History history) {
    Num[] first = firstCaptures(history);
    return Num.sum(0, count, t -> first[t]);
  }

  @Override
  public final Num probability(History history) {
    if (history.first() < 0) {
      return firstCaptures(history)[count];
    }
    Num known = firstCaptures(history)[history.first()];
    Num never = Num.ONE;
    for (int t = count - 2; t >= history.first(); t--) {
      Num p = capture(history, t + 1);
      if (t >= history.last()) {
        never = survival(t).not().plus(survival(t).times(p.not()).times(never));
      } else {
        known = known.times(survival(t)).times(p.bernoulli(history.seen(t + 1)));
      }
    }
    return known.times(never);
  }

  @Override
  public final History design(History history) {
    return history.openFrom(0);
  }

  final Map<String, String> at(int occasion) {
    return Map.of("time", occasions.label(occasion));
  }
}
