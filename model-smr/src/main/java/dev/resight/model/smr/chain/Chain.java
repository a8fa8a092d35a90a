package dev.resight.model.smr.chain;

import dev.resight.api.InputException;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Parameters;
import dev.resight.model.smr.space.DensityGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One Markov chain. It is used by one thread at a time, and its draws depend only on its generator.
 */
public final class Chain {
  private static final int MOST_DRAWS = 25_000;
  private static final int MOST_VALUES = 2_000_000;

  private final State state;
  private final Model model;
  private final Ledger ledger;
  private final Relocation relocation;
  private final List<Turnover> turnovers = new ArrayList<>();
  private final Renewal renewal;
  private final Dealing dealing;
  private final ParameterMoves parameters;
  private final int width;
  private List<Draw> draws = new ArrayList<>();
  private DensityGrid centres;
  private long iterations;
  private int thinning = 1;
  private double greatestChance;

  /**
   * Starts a chain.
   *
   * @throws InputException if the model's fixed values or priors rule out the data
   */
  public Chain(Model model, RandomGenerator random) {
    this.model = model;
    state = new State(model, random);
    ledger = new Ledger(state);
    relocation = new Relocation(state, ledger);
    turnovers.add(new Turnover(state, ledger, Model.UNMARKED, model.bernoulli ? 0.05 : 3));
    if (!model.survey.choices().marksKnown()) {
      turnovers.add(new Turnover(state, ledger, Model.MARKED, 2));
    }
    renewal = new Renewal(state, ledger);
    dealing = new Dealing(state);
    parameters = new ParameterMoves(state);
    centres = new DensityGrid(model.space);
    width = Draw.offset(model, Parameters.all().size());
    Start.place(state, dealing);
  }

  /** Runs iterations in which the moves tune themselves, and forgets every draw so far. */
  public void warmUp(long count, Runnable checkCancelled) {
    for (long i = 0; i < count; i++) {
      checkCancelled.run();
      parameters.tune();
      relocation.tune();
      turnovers.forEach(Turnover::tune);
      iterate();
    }
    draws.clear();
    centres = new DensityGrid(model.space);
    iterations = 0;
    thinning = 1;
    greatestChance = 0;
  }

  /**
   * Runs iterations and keeps their draws; whenever those fill their memory, every other one is
   * dropped.
   */
  public void sample(long count, Runnable checkCancelled) {
    for (long i = 0; i < count; i++) {
      checkCancelled.run();
      iterate();
      state.addCentres(centres);
      greatestChance = Math.max(greatestChance, state.rates.greatestChance());
      if (iterations++ % thinning == 0) {
        draws.add(draw());
      }
      if (draws.size() > Math.min(MOST_DRAWS, MOST_VALUES / width)) {
        draws =
            IntStream.range(0, (draws.size() + 1) / 2)
                .mapToObj(kept -> draws.get(2 * kept))
                .collect(Collectors.toCollection(ArrayList::new));
        thinning *= 2;
      }
    }
  }

  private void iterate() {
    parameters.update();
    ledger.open();
    relocation.update();
    for (Turnover turnover : turnovers) {
      turnover.update();
    }
    ledger.close();
    if (model.bernoulli) {
      renewal.update();
    }
    state.sumFootprints();
    if (model.bernoulli) {
      dealing.update();
    }
    state.sumSightings();
  }

  private Draw draw() {
    double[] values = Arrays.copyOf(state.shares, width);
    int next = state.shares.length;
    for (int parameter = 0; parameter < state.rates.linear.length; parameter++) {
      double[] linear = state.rates.linear[parameter];
      System.arraycopy(linear, 0, values, next, linear.length);
      next += linear.length;
    }
    return new Draw(state.marked.size(), state.unmarked.size(), values);
  }

  /** Returns the draws kept since warm-up, evenly spaced. */
  public List<Draw> draws() {
    return draws;
  }

  /** Returns the centres of every iteration since warm-up. */
  public DensityGrid centres() {
    return centres;
  }

  /** Returns roughly how many pairs of an animal and a trap it has looked at. */
  public long work() {
    return state.kernel.work() + parameters.work();
  }

  /** Returns the greatest chance of a Bernoulli sighting since warm-up. */
  public double greatestChance() {
    return greatestChance;
  }

  /** Returns whether some count has no animal within reach that could have made it. */
  public boolean hasUnreachedCount() {
    ledger.open();
    return ledger.hasUnreachedCount();
  }
}
