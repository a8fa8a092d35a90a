package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Census;
import dev.resight.model.smr.design.Model;
import dev.resight.optim.probability.Variates;
import java.util.ArrayList;
import java.util.List;

/**
 * Under Bernoulli observation, replaces at once all the unmarked animals that hold no sighting.
 * Given an auxiliary intensity drawn from Gamma(U + 1), or Gamma(N + 1) where marking is modelled,
 * they are a Poisson process thinned by the chance of being unmarked and never seen. Only a prior
 * that is not flat can refuse the draw.
 */
final class Renewal {
  private final State state;
  private final Ledger ledger;
  private final List<Animal> next = new ArrayList<>();

  Renewal(State state, Ledger ledger) {
    this.state = state;
    this.ledger = ledger;
  }

  void update() {
    Census census = state.model.census;
    int marks = state.marked.size();
    int before = state.unmarked.size();
    int candidates =
        Variates.poisson(
            state.random,
            Gammas.draw(state.random, 1.0 + before + (census.isMarkingModelled() ? marks : 0)));
    next.clear();
    for (int i = 0; i < candidates; i++) {
      Animal animal = state.recruit(Model.UNMARKED);
      if (state.accepts(
          state.rates.logMarking(Model.UNMARKED, animal.x, animal.y)
              - ledger.exposure(Model.UNMARKED, animal.group, animal.footprint))) {
        next.add(animal);
      } else {
        state.retire(animal);
      }
    }
    for (Animal animal : state.unmarked) {
      if (animal.entries > 0) {
        next.add(animal);
      }
    }
    boolean accepted =
        state.accepts(census.logPrior(marks, next.size()) - census.logPrior(marks, before));
    for (Animal animal : accepted ? state.unmarked : next) {
      if (animal.entries == 0) {
        state.retire(animal);
      }
    }
    if (accepted) {
      state.unmarked.clear();
      next.forEach(state::admit);
    }
  }
}
