package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Census;
import dev.resight.model.smr.design.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Births and deaths among the animals of one kind, in blocks whose size is tuned during warm-up.
 * The newborn are drawn from their prior and the dying at random, so the ratio is that of the
 * likelihoods and of the {@link Census}, and no augmented population is needed.
 */
final class Turnover {
  private final State state;
  private final Ledger ledger;
  private final int kind;
  private final double share;
  private final Step block = new Step(1, 1, 2_000, 0.35);
  private final List<Animal> chosen = new ArrayList<>();
  private int attempts;

  /** In each iteration it proposes the birth or death of about this share of the animals. */
  Turnover(State state, Ledger ledger, int kind, double share) {
    this.state = state;
    this.ledger = ledger;
    this.kind = kind;
    this.share = share;
  }

  void update() {
    // After warm-up the number of attempts must not depend on the state.
    if (state.warming) {
      int wanted =
          4
              + (int)
                  (share
                      * (state.animals(kind).size() - state.firstUnlisted(kind) + 10)
                      / block.size());
      attempts = (attempts + wanted + 1) / 2;
    }
    for (int attempt = 0; attempt < attempts; attempt++) {
      int count = 1 + (int) (state.random.nextDouble() * (2 * block.size() - 1));
      block.record(state.random.nextDouble() < 0.5 ? bear(count) : kill(count), state);
    }
  }

  /**
   * Returns the log ratio of the census with this many more animals to that with the present ones.
   */
  private double logGrowth(int count) {
    Census census = state.model.census;
    boolean marked = kind == Model.MARKED;
    int marks = state.marked.size();
    int unmarked = state.unmarked.size();
    return census.logPrior(marks + (marked ? count : 0), unmarked + (marked ? 0 : count))
        - census.logPrior(marks, unmarked)
        + census.logWays(marked, count, marks, unmarked);
  }

  private boolean bear(int count) {
    double logRatio = logGrowth(count);
    if (logRatio == Double.NEGATIVE_INFINITY) {
      return false;
    }
    chosen.clear();
    for (int i = 0; i < count; i++) {
      chosen.add(state.recruit(kind));
    }
    boolean accepted = settle(1, logRatio);
    for (Animal animal : chosen) {
      if (accepted) {
        state.admit(animal);
      } else {
        state.retire(animal);
      }
    }
    return accepted;
  }

  private boolean kill(int count) {
    List<Animal> animals = state.animals(kind);
    int first = state.firstUnlisted(kind);
    if (count > animals.size() - first) {
      return false;
    }
    chosen.clear();
    boolean holdsSightings = false;
    for (int i = 0; i < count; i++) {
      Collections.swap(animals, first + state.index(animals.size() - first), animals.size() - 1);
      chosen.add(animals.remove(animals.size() - 1));
      holdsSightings |= chosen.get(i).entries > 0;
    }
    boolean accepted = !holdsSightings && settle(-1, -logGrowth(count));
    for (Animal animal : chosen) {
      if (accepted) {
        state.retire(animal);
      } else {
        state.admit(animal);
      }
    }
    return accepted;
  }

  private boolean settle(int sign, double censusTerms) {
    double logRatio = censusTerms;
    for (Animal animal : chosen) {
      ledger.enter(kind, animal.group, animal.footprint, sign);
      logRatio += sign * state.rates.logMarking(kind, animal.x, animal.y);
    }
    return ledger.settle(logRatio);
  }
}
