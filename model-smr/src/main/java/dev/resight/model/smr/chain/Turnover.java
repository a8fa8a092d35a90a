package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Census;
import dev.resight.model.smr.design.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * Births and deaths among the animals of one kind, in blocks whose size is tuned during warm-up.
 * Births follow births, and deaths follow deaths, until one is refused; see {@link Step}. The
 * newborn are drawn from their prior and the dying at random, so the ratio is that of the
 * likelihoods and of the {@link Census}, and no augmented population is needed.
 */
final class Turnover {
  private final State state;
  private final Ledger ledger;
  private final int kind;
  private final double share;
  private final Step block = new Step(1, 1, 2_000, 0.65);
  private final List<Animal> chosen = new ArrayList<>();
  private int attempts;

  /** In each iteration it proposes the birth or death of about this share of the animals. */
  Turnover(State state, Ledger ledger, int kind, double share) {
    this.state = state;
    this.ledger = ledger;
    this.kind = kind;
    this.share = share;
  }

  /** Tunes the blocks and their number, neither of which may follow the state after warm-up. */
  void tune() {
    block.tune();
    int wanted = 4 + (int) (share * (state.unlisted(kind) + 10) / block.size());
    attempts = (attempts + wanted + 1) / 2;
  }

  void update() {
    for (int attempt = 0; attempt < attempts; attempt++) {
      int count = 1 + (int) (state.random.nextDouble() * (2 * block.size() - 1));
      block.record(propose(count, block.sign()));
    }
  }

  private boolean propose(int count, int sign) {
    boolean growing = sign > 0;
    if (!growing && count > state.unlisted(kind)) {
      return false;
    }
    double logRatio = logCensusRatio(count, sign);
    if (logRatio == Double.NEGATIVE_INFINITY) {
      return false;
    }
    chosen.clear();
    boolean holdsSightings = false;
    for (int i = 0; i < count; i++) {
      Animal animal = growing ? state.recruit(kind) : state.remove(kind);
      chosen.add(animal);
      holdsSightings |= animal.entries > 0;
    }
    boolean accepted = !holdsSightings && settle(sign, logRatio);
    for (Animal animal : chosen) {
      if (accepted == growing) {
        state.admit(animal);
      } else {
        state.retire(animal);
      }
    }
    return accepted;
  }

  /** Returns the log ratio of the census after this many births or deaths to the present one. */
  private double logCensusRatio(int count, int sign) {
    Census census = state.model.census;
    int change = sign * count;
    boolean marked = kind == Model.MARKED;
    int marks = state.marked.size();
    int unmarked = state.unmarked.size();
    int newMarks = marks + (marked ? change : 0);
    int newUnmarked = unmarked + (marked ? 0 : change);
    return census.logPrior(newMarks, newUnmarked)
        - census.logPrior(marks, unmarked)
        + sign
            * census.logWays(
                marked, count, Math.min(marks, newMarks), Math.min(unmarked, newUnmarked));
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
