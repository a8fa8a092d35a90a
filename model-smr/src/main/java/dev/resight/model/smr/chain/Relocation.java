package dev.resight.model.smr.chain;

import dev.resight.model.smr.design.Layout;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.survey.Fixes;
import dev.resight.optim.probability.Variates;
import org.locationtech.jts.geom.Coordinate;

/** Moves each animal's centre, and changes its class where that is not known. */
final class Relocation {
  private final State state;
  private final Ledger ledger;
  private final Model model;
  private final Step[] unseenStep = {new Step(1, 0.01, 4, 0.3), new Step(1, 0.01, 4, 0.3)};
  private final Step seenStep = new Step(1.5, 0.05, 4, 0.35);
  private final Coordinate point = new Coordinate();

  Relocation(State state, Ledger ledger) {
    this.state = state;
    this.ledger = ledger;
    model = state.model;
  }

  void tune() {
    seenStep.tune();
    for (Step step : unseenStep) {
      step.tune();
    }
  }

  void update() {
    for (int kind = Model.MARKED; kind <= Model.UNMARKED; kind++) {
      for (Animal animal : state.animals(kind)) {
        // Under Bernoulli observation the unmarked that hold no sighting are drawn afresh instead.
        if (kind == Model.MARKED || animal.entries > 0 || !model.bernoulli) {
          relocate(animal);
          if (animal.possible.length > 1) {
            reclassify(animal);
          }
        }
      }
    }
  }

  /**
   * Every sort of move shares one call of {@link #propose}, since the JIT compiles a copy for each.
   */
  private void relocate(Animal animal) {
    Fixes evidence = animal.evidence(model.layout);
    boolean seen = evidence.count() > 0;
    double spread = state.rates.sigma[animal.group] / Math.sqrt(Math.max(1, evidence.count()));
    Step step = seen ? seenStep : unseenStep[animal.kind];
    // Under Bernoulli observation the sightings that an animal holds tie it down, so it needs more.
    int moves = seen ? (model.bernoulli ? 4 : 2) : 1;
    for (int move = 0; move < moves; move++) {
      boolean walks =
          seen ? move % 2 == 1 : animal.kind == Model.UNMARKED || state.random.nextDouble() > 0.7;
      double logRatio = 0;
      if (walks) {
        double width = 3.5 * step.size() * spread;
        point.x = animal.x + width * (state.random.nextDouble() - 0.5);
        point.y = animal.y + width * (state.random.nextDouble() - 0.5);
      } else if (seen) {
        logRatio = drawNear(animal, evidence, spread);
      } else {
        model.space.draw(state.random, point);
      }
      boolean accepted = propose(animal, point.x, point.y, animal.group, logRatio);
      if (walks) {
        step.record(accepted);
      }
    }
  }

  /**
   * Draws the point from the normal that the sightings and fixes alone would give, and returns the
   * log of the Hastings ratio.
   */
  private double drawNear(Animal animal, Fixes evidence, double spread) {
    point.x = evidence.x() + spread * Variates.normal(state.random);
    point.y = evidence.y() + spread * Variates.normal(state.random);
    return (evidence.squaresAbout(point.x, point.y) - evidence.squaresAbout(animal.x, animal.y))
        / (2 * evidence.count() * spread * spread);
  }

  private void reclassify(Animal animal) {
    int group = animal.possible[state.index(animal.possible.length)];
    if (group != animal.group) {
      propose(
          animal,
          animal.x,
          animal.y,
          group,
          classTerms(animal, group) - classTerms(animal, animal.group));
    }
  }

  private boolean propose(Animal animal, double x, double y, int group, double otherTerms) {
    if (!model.space.contains(x, y)) {
      return false;
    }
    state.kernel.fill(animal.proposed, x, y, state.rates, group);
    ledger.enter(animal.kind, animal.group, animal.footprint, -1);
    ledger.enter(animal.kind, group, animal.proposed, 1);
    boolean accepted =
        ledger.settle(
            otherTerms
                + placeTerms(animal, x, y, group)
                - placeTerms(animal, animal.x, animal.y, animal.group));
    if (accepted) {
      animal.x = x;
      animal.y = y;
      animal.group = group;
      animal.adopt();
    }
    return accepted;
  }

  /** Returns the animal's own terms that depend on its centre; the ledger has its exposure. */
  private double placeTerms(Animal animal, double x, double y, int group) {
    Rates rates = state.rates;
    Layout layout = model.layout;
    double sum =
        rates.logMarking(animal.kind, x, y)
            - animal.fixes.squaresAbout(x, y) * rates.decay[group][0];
    for (int i = 0; i < animal.entries; i++) {
      int visit = animal.visits[i];
      int site = layout.siteOfVisit[visit];
      double dx = layout.x[site] - x;
      double dy = layout.y[site] - y;
      double exponent = (dx * dx + dy * dy) * rates.decay[group][site];
      // The exposure counts every Bernoulli trial as a miss, so a sighting gives one back.
      double refund =
          model.bernoulli
              ? Ledger.hazard(rates.own[animal.kind][group][visit] * HalfNormal.of(exponent))
              : 0;
      sum += animal.counts[i] * (refund - exponent);
    }
    return sum;
  }

  /** Returns its own terms that depend on its class alone. */
  private double classTerms(Animal animal, int group) {
    double sum = Math.log(state.shares[group]);
    if (animal.fixes.count() > 0) {
      sum -= 2 * animal.fixes.count() * Math.log(state.rates.sigma[group]);
    }
    for (int i = 0; i < animal.entries; i++) {
      sum += animal.counts[i] * Math.log(state.rates.own[animal.kind][group][animal.visits[i]]);
    }
    return sum;
  }
}
