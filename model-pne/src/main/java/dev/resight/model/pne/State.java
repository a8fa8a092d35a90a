package dev.resight.model.pne;

import dev.resight.optim.probability.Variates;
import java.util.random.RandomGenerator;

/** Where an animal is, in the simulators. */
enum State {
  PRESENT,
  AWAY,
  DEAD;

  /** Draws the state after a move with these chances of surviving, and of being away if alive. */
  static State draw(RandomGenerator random, double survival, double absence) {
    if (!Variates.bernoulli(random, survival)) {
      return DEAD;
    }
    return Variates.bernoulli(random, absence) ? AWAY : PRESENT;
  }

  /** Returns the entry of a mark in this state that was not identified. */
  int entry(boolean marksKnown) {
    if (!marksKnown) {
      return Entries.UNSEEN;
    }
    return switch (this) {
      case PRESENT -> Entries.PRESENT;
      case AWAY -> Entries.AWAY;
      case DEAD -> Entries.DOT;
    };
  }
}
