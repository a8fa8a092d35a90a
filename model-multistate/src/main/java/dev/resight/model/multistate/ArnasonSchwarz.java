package dev.resight.model.multistate;

import static dev.resight.model.multistate.MultistateType.P;
import static dev.resight.model.multistate.MultistateType.PSI;
import static dev.resight.model.multistate.MultistateType.S;

import dev.resight.spi.Occasions;
import dev.resight.toolkit.HiddenMarkov;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.function.IntFunction;

/**
 * A hidden Markov chain from the state at first capture (Arnason 1973; Schwarz, Schweigert and
 * Arnason 1993). From r an animal goes to s with the chance S_r^L Psi_rs, and dies with 1 - S_r^L.
 * In s it is caught with p_s; the dead are not.
 */
final class ArnasonSchwarz implements Model {
  private final Tape tape;
  private final Occasions occasions;
  private final States states;
  private final int dead;

  /** By cohort, then interval and state: the chance of each next state. */
  private final Num[][][] moves;

  ArnasonSchwarz(Tape tape, Occasions occasions, States states) {
    this.tape = tape;
    this.occasions = occasions;
    this.states = states;
    dead = states.count;
    moves = new Num[occasions.count()][][];
  }

  @Override
  public Num probability(History history) {
    int cohort = history.first();
    HiddenMarkov.Emission shown =
        (t, state) -> {
          if (history.seen(t)) {
            return state == states.at(history, t) ? tape.at(P, cohort, t - 1, state) : Num.ZERO;
          }
          return history.sampled(t) && state != dead
              ? tape.at(P, cohort, t - 1, state).not()
              : Num.ONE;
        };
    HiddenMarkov.Transition move =
        (t, from, to) -> from == dead ? Num.ONE.bernoulli(to == dead) : moves(cohort, t, from)[to];
    return HiddenMarkov.of(dead + 1, move, shown)
        .probability(cohort, states.at(history, cohort), history.occasions());
  }

  private Num[] moves(int cohort, int t, int from) {
    if (moves[cohort] == null) {
      moves[cohort] = new Num[occasions.count() * dead][];
    }
    if (moves[cohort][t * dead + from] == null) {
      Num survives = tape.at(S, cohort, t, from).pow(occasions.interval(t));
      IntFunction<Num> psi =
          to ->
              states.pair(from, to) < 0 ? Num.ZERO : tape.at(PSI, cohort, t, states.pair(from, to));
      Num[] chances = new Num[dead + 1];
      for (int to = 0; to < dead; to++) {
        chances[to] =
            survives.times(
                states.pair(from, to) < 0 ? Num.sum(0, dead, psi).remainder() : psi.apply(to));
      }
      chances[dead] = survives.not();
      moves[cohort][t * dead + from] = chances;
    }
    return moves[cohort][t * dead + from];
  }
}
