package dev.resight.model.recovery;

import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.toolkit.HiddenMarkov;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Redraw;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import dev.resight.toolkit.data.LiveDead;
import java.util.List;

/**
 * Live recaptures in an area, and dead recoveries from anywhere (Burnham 1993), as a hidden Markov
 * chain. An animal dies with 1 - S and is then reported with r. A survivor that is here stays with
 * F, and is then caught with p; leaving is for good.
 */
final class Burnham extends Ringing {
  static final Parameter P = triangle("p", "recapture of an animal that is in the area");
  static final Parameter F =
      triangle("F", "fidelity: the chance that a survivor stays in the area over an interval");

  private static final int HERE = 0;
  private static final int AWAY = 1;

  /** Dead and reported in the interval that has just ended. */
  private static final int REPORTED = 2;

  private static final int GONE = 3;

  private final boolean losses;

  Burnham(Tape tape, Occasions occasions, boolean losses) {
    super(tape, occasions);
    this.losses = losses;
  }

  @Override
  Num marked(History history, int cohort) {
    int death = LiveDead.death(history.text());
    HiddenMarkov.Emission shown =
        (t, state) -> {
          if (history.sampled(t - 1) && (state == REPORTED) != (t - 1 == death)) {
            return Num.ZERO;
          }
          if (t == history.occasions() || !history.sampled(t)) {
            return Num.ONE;
          }
          return (state == HERE ? tape.at(P, cohort, t - 1) : Num.ZERO)
              .bernoulli(LiveDead.isLive(history, t));
        };
    return HiddenMarkov.of(GONE + 1, (t, from, to) -> move(cohort, t, from, to), shown)
        .probability(cohort, HERE, 1 + (history.isLost() ? history.last() : history.occasions()));
  }

  private Num move(int cohort, int t, int from, int to) {
    if (from >= REPORTED) {
      return Num.ONE.bernoulli(to == GONE);
    }
    if (to >= REPORTED) {
      return survival(cohort, t).not().times(tape.at(R, cohort, t).bernoulli(to == REPORTED));
    }
    Num stays = from == HERE && t < occasions.count() - 2 ? tape.at(F, cohort, t) : Num.ZERO;
    return survival(cohort, t).times(stays.bernoulli(to != AWAY));
  }

  @Override
  public List<String> outcomes(String before, List<String> alphabet) {
    return LiveDead.outcomes(before, "00", "10", "01", "11");
  }

  /** A loss on capture ends a history in the middle of a pair. */
  @Override
  public boolean hasExpectedFrequencies() {
    return !losses;
  }

  @Override
  public boolean simulate(Redraw redraw) {
    return !losses && redraw.sameAnimals();
  }
}
