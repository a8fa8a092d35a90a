package dev.resight.model.jolly;

import dev.resight.spi.Occasions;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;

/**
 * The Cormack-Jolly-Seber model read backwards from each animal's last capture (Pradel 1996). It
 * was there an occasion earlier with the chance Gamma^L.
 */
record Seniority(Tape tape, Occasions occasions) implements Model {
  @Override
  public Num probability(History history) {
    Num known = Num.ONE;
    Num never = Num.ONE;
    for (int t = 0; t < history.last(); t++) {
      Num there = tape.at(PradelType.GAMMA, t).pow(occasions.interval(t));
      Num p = history.sampled(t) ? tape.at(JollySeber.P, t) : Num.ZERO;
      if (t < history.first()) {
        never = there.not().plus(there.times(p.not()).times(never));
      } else {
        known = known.times(there).times(p.bernoulli(history.seen(t)));
      }
    }
    return known.times(never);
  }

  @Override
  public History design(History history) {
    return history.with(
        history.openFrom(0).text().substring(0, history.last())
            + history.text().substring(history.last()));
  }
}
