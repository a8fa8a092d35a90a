package dev.resight.model.smr.chain;

import static dev.resight.model.smr.design.Model.MARKED;
import static dev.resight.model.smr.design.Model.UNMARKED;

import dev.resight.model.smr.design.IdentifiedShares;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Parameters;
import dev.resight.optim.probability.Variates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Metropolis steps for the parameters, and a draw of the classes' shares. A step in sigma also
 * scales the baselines to keep the expected sightings, which the data pin down.
 */
final class ParameterMoves {
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Move(int parameter, double[] direction, Step step) {}

  /** The steps in each direction of a parameter other than sigma, which cost little. */
  private static final int REPEATS = 3;

  private final State state;
  private final Model model;
  private final List<Move> moves = new ArrayList<>();
  private final Tally[][] spare;
  private final Tally[][] proposedTallies;
  private final double[][] means = new double[2][];
  private Rates proposed;
  private double logLikelihood;
  private long work;

  ParameterMoves(State state) {
    this.state = state;
    model = state.model;
    proposed = new Rates(model);
    spare = state.newTallies();
    proposedTallies = new Tally[spare.length][];
    Arrays.setAll(means, kind -> new double[model.pools(kind).count.length]);
    for (int parameter : model.active()) {
      if (parameter != Parameters.IDENTIFICATION || model.identifiedShares().isEmpty()) {
        for (double[] direction : model.predictor(parameter).directions()) {
          moves.addAll(
              Collections.nCopies(
                  parameter == Parameters.SIGMA ? 1 : REPEATS,
                  new Move(parameter, direction, new Step(2, 1e-4, 1e4, 0.5))));
        }
      }
    }
  }

  void tune() {
    moves.forEach(move -> move.step().tune());
  }

  /** Updates each parameter; the tallies must be up to date, and stay so. */
  void update() {
    model.identifiedShares().ifPresent(this::drawIdentification);
    logLikelihood = logLikelihood(state.tallies, state.rates);
    for (Move move : moves) {
      proposed.copyLinear(state.rates);
      // Short steps gain little, so the proposal is a hump away from zero (Yang and Rodriguez 2013,
      // PNAS 110:19307-19312).
      double length =
          move.step().size() * (0.95 * move.step().sign() + 0.31 * Variates.normal(state.random));
      double[] linear = proposed.linear[move.parameter()];
      for (int row = 0; row < linear.length; row++) {
        linear[row] += length * move.direction()[row];
      }
      double logPriorRatio =
          proposed.logPrior(move.parameter(), 0) - state.rates.logPrior(move.parameter(), 0);
      boolean accepted =
          logPriorRatio > Double.NEGATIVE_INFINITY && judge(move.parameter(), logPriorRatio);
      if (accepted) {
        Rates old = state.rates;
        state.rates = proposed;
        proposed = old;
      }
      move.step().record(accepted);
    }
    drawShares();
  }

  /** Returns how many rates it has computed. */
  long work() {
    return work;
  }

  private boolean judge(int parameter, double logPriorRatio) {
    proposed.refresh();
    work += (long) model.layout.visits() * spare.length;
    return switch (parameter) {
      case Parameters.SIGMA -> judgeScales(logPriorRatio);
      case Parameters.THETA, Parameters.MARKING_SPREAD ->
          state.accepts(logPriorRatio + logMarking(proposed) - logMarking(state.rates));
      default -> judgeSightings(state.tallies, logPriorRatio);
    };
  }

  private boolean judgeSightings(Tally[][] tallies, double logPriorRatio) {
    double value = logLikelihood(tallies, proposed);
    boolean accepted = state.accepts(logPriorRatio + value - logLikelihood);
    logLikelihood = accepted ? value : logLikelihood;
    return accepted;
  }

  private boolean judgeScales(double logPriorRatio) {
    for (int group = 0; group < spare.length; group++) {
      boolean changed = !Arrays.equals(proposed.decay[group], state.rates.decay[group]);
      proposedTallies[group] = changed ? spare[group] : state.tallies[group];
      for (int kind = MARKED; changed && kind <= UNMARKED; kind++) {
        tallyProposal(spare[group][kind], state.animals(kind), group);
      }
    }
    double shift =
        model.scalable
            ? Math.log(
                State.expected(state.tallies, state.rates)
                    / State.expected(proposedTallies, proposed))
            : 0;
    if (shift != 0 && Double.isFinite(shift)) {
      proposed.scaleBaselines(shift);
    }
    if (!judgeSightings(
        proposedTallies,
        logPriorRatio + proposed.logBaselinePrior(0) - state.rates.logBaselinePrior(0))) {
      return false;
    }
    for (int group = 0; group < spare.length; group++) {
      if (proposedTallies[group] == spare[group]) {
        spare[group] = state.tallies[group];
        state.tallies[group] = proposedTallies[group];
        adoptFootprints(group);
      }
    }
    return true;
  }

  private void adoptFootprints(int group) {
    for (int kind = MARKED; kind <= UNMARKED; kind++) {
      for (Animal animal : state.animals(kind)) {
        if (animal.group == group) {
          animal.adopt();
        }
      }
    }
  }

  private void tallyProposal(Tally tally, List<Animal> animals, int group) {
    tally.clear();
    for (int owner = 0; owner < animals.size(); owner++) {
      Animal animal = animals.get(owner);
      if (animal.group == group) {
        state.kernel.fill(animal.proposed, animal.x, animal.y, proposed, group);
        tally.add(animal.proposed, owner);
      }
    }
    tally.sumSightings(animals, proposed);
  }

  private double logLikelihood(Tally[][] tallies, Rates rates) {
    if (rates.greatestChance() > 1) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (int kind = MARKED; kind <= UNMARKED; kind++) {
      for (Tally[] ofClass : tallies) {
        sum += ofClass[kind].logLikelihood(rates);
      }
      State.poolMeans(tallies, rates, kind, means[kind]);
      double[] counts = model.pools(kind).count;
      for (int pool = 0; pool < counts.length; pool++) {
        sum += counts[pool] * Math.log(means[kind][pool]);
      }
    }
    return sum;
  }

  private double logMarking(Rates rates) {
    double sum = 0;
    for (int kind = MARKED; kind <= UNMARKED; kind++) {
      for (Animal animal : state.animals(kind)) {
        sum += rates.logMarking(kind, animal.x, animal.y);
      }
    }
    return sum;
  }

  /**
   * The shortcut of Royle and others (2014): c is drawn from its own counts, and learns nothing
   * from the rest of the model.
   */
  private void drawIdentification(IdentifiedShares shares) {
    double[] logits = state.rates.linear[Parameters.IDENTIFICATION];
    for (int row = 0; row < logits.length; row++) {
      logits[row] =
          Math.log(
              Gammas.draw(state.random, shares.successes(row))
                  / Gammas.draw(state.random, shares.failures(row)));
    }
    state.rates.refresh();
  }

  /** Draws from the Dirichlet distribution that a uniform prior and every animal's class give. */
  private void drawShares() {
    double[] shares = state.shares;
    if (shares.length == 1) {
      return;
    }
    Arrays.fill(shares, 1);
    for (int kind = MARKED; kind <= UNMARKED; kind++) {
      for (Animal animal : state.animals(kind)) {
        shares[animal.group]++;
      }
    }
    Arrays.setAll(shares, group -> Gammas.draw(state.random, shares[group]));
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(shares, group -> shares[group] / total);
  }
}
