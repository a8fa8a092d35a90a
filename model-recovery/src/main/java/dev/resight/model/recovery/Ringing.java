package dev.resight.model.recovery;

import dev.resight.api.Range;
import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.spi.Review;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import dev.resight.toolkit.data.LiveDead;

/**
 * What the models of ringed animals share. Each is conditional on the occasion of marking, but not
 * on a death in its interval.
 */
abstract class Ringing implements Model {
  static final Parameter S = triangle("S", "true survival for one unit of time");
  static final Parameter R = triangle("r", "the chance that a death is reported");

  final Tape tape;
  final Occasions occasions;

  Ringing(Tape tape, Occasions occasions) {
    this.tape = tape;
    this.occasions = occasions;
  }

  static Parameter triangle(String name, String meaning) {
    return Parameter.of(name, Range.PROBABILITY, meaning)
        .withVariables("time", "cohort", "age", "Time", "Cohort", "Age");
  }

  /** Returns a triangle's cells but for the last interval, which no occasion follows. */
  static Cells butLast(Occasions occasions, Cells triangle) {
    return triangle.subset(cell -> occasions.triangleInterval(cell) < occasions.count() - 2);
  }

  final Num survival(int cohort, int interval) {
    return tape.at(S, cohort, interval).pow(occasions.interval(interval));
  }

  /** Returns the probability of a history in which the animal is marked, and dies at most once. */
  abstract Num marked(History history, int cohort);

  /** The simulator also asks about a history of which nothing is known yet. */
  @Override
  public final Num probability(History history) {
    if (history.first() < 0) {
      return Num.of(history.text().contains(".") ? 1 : 0);
    }
    return LiveDead.endsAtDeath(history.text()) ? marked(history, history.first()) : Num.ZERO;
  }

  @Override
  public final void review(Review review) {
    int last = occasions.count() - 2;
    if (tape.has(R) && tape.slot(S, 0, last) == tape.slot(R, 0, last)) {
      review.warn(
          "local-maxima",
          "One index is both S and r in the last interval. Its recoveries fit as well at 1 less the"
              + " estimate, so there may be a second maximum of the same height.");
    }
  }

  @Override
  public final History design(History history) {
    return history.openFrom(history.first());
  }
}
