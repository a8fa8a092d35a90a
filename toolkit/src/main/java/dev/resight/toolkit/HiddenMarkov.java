package dev.resight.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The probability of one history under a hidden Markov model, by the forward algorithm. Moves and
 * observations whose chance is {@link Num#isZero zero} are skipped. Wherever only one state is
 * possible the chain forgets its past, so the history is cut there, and histories share their
 * pieces.
 */
public final class HiddenMarkov {
  /** The chances of moving. Those from one state must sum to 1, so death is a state. */
  @FunctionalInterface
  public interface Transition {
    /** Returns the chance of a move in the interval from step t to the next. */
    Num chance(int t, int from, int to);
  }

  /** The chances of what was observed. */
  @FunctionalInterface
  public interface Emission {
    /** Returns the chance of what was observed at step t, in a state; 1 if nothing was. */
    Num chance(int t, int state);
  }

  private final int states;
  private final Transition transition;
  private final Emission emission;

  private HiddenMarkov(int states, Transition transition, Emission emission) {
    this.states = states;
    this.transition = transition;
    this.emission = emission;
  }

  /** Returns a chain whose states are numbered from 0. Its steps are occasions, or sessions. */
  public static HiddenMarkov of(int states, Transition transition, Emission emission) {
    return new HiddenMarkov(states, transition, emission);
  }

  /**
   * Returns the chance of what was observed after step {@code first} and before {@code end}, from a
   * known state.
   */
  public Num probability(int first, int state, int end) {
    Num[] initial = new Num[states];
    Arrays.fill(initial, Num.ZERO);
    initial[state] = Num.ONE;
    return probability(first, initial, end);
  }

  /**
   * Returns that chance from several states.
   *
   * @param initial for each state, the chance of being in it at step {@code first} and of what was
   *     observed there
   */
  public Num probability(int first, Num[] initial, int end) {
    int last = end - 1;
    while (last > first && isUnobserved(last)) {
      last--;
    }
    // After the last known state it works backwards, which histories that end alike share.
    int cut = last;
    while (cut > first && possibleStates(cut) > 1) {
      cut--;
    }
    Num known = Num.ONE;
    Num[] forward = initial.clone();
    for (int t = first; ; t++) {
      int only = only(forward);
      if (only >= 0) {
        known = known.times(forward[only]);
        forward[only] = Num.ONE;
      }
      if (t >= cut) {
        return known.times(rest(cut, forward, last));
      }
      forward = advance(t, forward);
    }
  }

  /** Returns the chance of each state at step t, given all that was observed before {@code end}. */
  public List<Num> chances(int first, Num[] initial, int end, int t) {
    Num whole = probability(first, initial, end);
    List<Num> chances = new ArrayList<>();
    for (int i = 0; i < states; i++) {
      int state = i;
      Num[] start = initial.clone();
      Arrays.setAll(start, from -> t == first && from != state ? Num.ZERO : initial[from]);
      Emission held = (step, at) -> step == t && at != state ? Num.ZERO : emission.chance(step, at);
      chances.add(of(states, transition, held).probability(first, start, end).over(whole));
    }
    return chances;
  }

  private boolean isUnobserved(int t) {
    for (int state = 0; state < states; state++) {
      if (!emission.chance(t, state).isOne()) {
        return false;
      }
    }
    return true;
  }

  private int possibleStates(int t) {
    int possible = 0;
    for (int state = 0; state < states && possible < 2; state++) {
      possible += emission.chance(t, state).isZero() ? 0 : 1;
    }
    return possible;
  }

  private static int only(Num[] chances) {
    int only = -1;
    for (int state = 0; state < chances.length; state++) {
      if (!chances[state].isZero()) {
        if (only >= 0) {
          return -1;
        }
        only = state;
      }
    }
    return only;
  }

  private Num[] advance(int t, Num[] forward) {
    Num[] next = new Num[states];
    for (int to = 0; to < states; to++) {
      Num observed = emission.chance(t + 1, to);
      Num arrives = Num.ZERO;
      for (int from = 0; from < states && !observed.isZero(); from++) {
        if (!forward[from].isZero()) {
          arrives = arrives.plus(forward[from].times(transition.chance(t, from, to)));
        }
      }
      next[to] = arrives.times(observed);
    }
    return next;
  }

  /** Returns the chance of what was observed after a step, up to and including the last. */
  private Num rest(int step, Num[] start, int last) {
    Num[] later = new Num[states];
    Arrays.fill(later, Num.ONE);
    for (int t = last - 1; t >= step; t--) {
      Num[] onward = new Num[states];
      for (int to = 0; to < states; to++) {
        onward[to] = emission.chance(t + 1, to).times(later[to]);
      }
      for (int from = 0; from < states; from++) {
        later[from] = Num.ZERO;
        for (int to = 0; to < states && (t > step || !start[from].isZero()); to++) {
          if (!onward[to].isZero()) {
            later[from] = later[from].plus(transition.chance(t, from, to).times(onward[to]));
          }
        }
      }
    }
    return Num.sum(0, states, state -> start[state].times(later[state]));
  }
}
