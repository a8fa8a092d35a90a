package dev.resight.toolkit;

import dev.resight.spi.Derived;
import dev.resight.spi.Multinomials;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import dev.resight.spi.blocks.BlockKernel;
import dev.resight.spi.blocks.Curvatures;
import dev.resight.toolkit.data.History;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Replays a model's formulas for the engine. Each is recorded and compiled when first needed. */
final class TapeKernel implements BlockKernel {
  /** The most passes kept for single records, each of which is seldom asked for twice. */
  private static final int MOST_SINGLES = 4096;

  private final ModelLikelihood likelihood;
  private final Sample sample;
  private final Tape tape;
  private final Model model;
  private final LogSum sum = new LogSum();
  private final Map<History, Tally> factors = new HashMap<>();
  private final Map<History, Pass> singles = new HashMap<>();
  private final Map<Long, Pass> ofRecords = new HashMap<>();
  private final Map<Long, Pass> ofStrata = new HashMap<>();
  private final Map<Long, Output> ofCounts = new HashMap<>();
  private final Map<String, Output> limits = new LinkedHashMap<>();
  private final List<Output> slacks;
  private @Nullable List<Num> counts;
  private @Nullable Derivations derivations;

  TapeKernel(ModelLikelihood likelihood, Sample sample) {
    this.likelihood = likelihood;
    this.sample = sample;
    tape = new Tape(likelihood, sample);
    model = likelihood.model(tape);
    model
        .limits()
        .forEach((name, slack) -> limits.put(name, new Output(tape.graph, List.of(slack))));
    slacks = List.copyOf(limits.values());
  }

  private static long key(int from, int to) {
    return (long) from * Integer.MAX_VALUE + to;
  }

  private Tally factors(History history) {
    Tally known = factors.get(history);
    if (known == null) {
      known = Tally.of(model.probability(history).over(model.condition(history)));
      factors.put(history, known);
    }
    return known;
  }

  /**
   * Adds animals' factors: those that vary to {@code own}, in a lane, and the rest to {@code
   * shared}.
   */
  private void add(History history, double animals, Tally shared, Tally own, int lane) {
    Tally each = factors(history);
    shared.constant += animals * each.constant;
    for (int i = 0; i < each.size; i++) {
      Node node = each.nodes[i];
      (node.varies ? own : shared).add(node, node.varies ? lane : 0, animals * each.weights[i]);
    }
  }

  /** Records some histories first, since doing so between their tallies would part the repeats. */
  private void record(int from, int to) {
    for (int record = from; record < to; record++) {
      factors(tape.history(record));
    }
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    if (to - from == 1) {
      if (singles.size() > MOST_SINGLES) {
        singles.clear();
      }
      return singles
          .computeIfAbsent(
              tape.history(from), history -> new Pass(tape.graph, factors(history), new Tally()))
          .run(Math.abs(sample.frequency(from)), real, gradient, sum);
    }
    return ofRecords
        .computeIfAbsent(key(from, to), key -> run(from, to))
        .run(1, real, gradient, sum);
  }

  private Pass run(int from, int to) {
    record(from, to);
    Tally all = new Tally();
    for (int record = from; record < to; record++) {
      add(tape.history(record), Math.abs(sample.frequency(record)), all, all, 0);
    }
    return new Pass(tape.graph, all, new Tally());
  }

  @Override
  public double strata(int from, int to, Reals reals) {
    return pass(from, to).run(reals, sum);
  }

  private Pass pass(int from, int to) {
    return ofStrata.computeIfAbsent(key(from, to), key -> strata(from, to));
  }

  private Pass strata(int from, int to) {
    record(sample.start(from), sample.start(to));
    Tally shared = new Tally();
    Tally byStratum = new Tally();
    for (int stratum = from; stratum < to; stratum++) {
      for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
        add(tape.history(record), Math.abs(sample.frequency(record)), shared, byStratum, stratum);
      }
    }
    return new Pass(tape.graph, shared, byStratum);
  }

  @Override
  public boolean curvature(int from, int to, Reals reals, int passes, Curvatures curvatures) {
    return !tape.integrates()
        && pass(from, to).curvature(new EdgePushing(tape.graph, reals, curvatures), passes);
  }

  private List<Num> countFormulas() {
    if (counts == null) {
      counts = model.counts();
    }
    return counts;
  }

  @Override
  public int countTerms() {
    return countFormulas().size();
  }

  @Override
  public double counts(int from, int to, Reals reals) {
    double log =
        ofCounts
            .computeIfAbsent(
                key(from, to), key -> new Output(tape.graph, countFormulas().subList(from, to)))
            .differentiate(reals);
    return Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
  }

  @Override
  public boolean integrates() {
    return tape.integrates();
  }

  @Override
  public List<String> limits() {
    return List.copyOf(limits.keySet());
  }

  @Override
  public double slack(int limit, double[] real, double[] gradient) {
    return slacks.get(limit).differentiate(real, gradient);
  }

  private Derivations derivations() {
    if (derivations == null) {
      derivations = new Derivations(tape.graph);
      model.derive(derivations);
    }
    return derivations;
  }

  @Override
  public void derive(Reals reals, Derived derived) {
    derivations().give(reals, derived);
  }

  @Override
  public OptionalDouble differentiate(int quantity, Reals reals) {
    return OptionalDouble.of(derivations().differentiate(quantity, reals));
  }

  @Override
  public void review(Reals reals, Review review) {
    tape.values.open(reals);
    model.review(review);
    tape.values.close();
  }

  @Override
  public boolean relabel(double[] real) {
    return model.relabel(real);
  }

  @Override
  public Optional<List<String>> alternatives(String text) {
    History history = History.of(text, likelihood.alphabet(), false);
    Optional<List<String>> own = model.alternatives(history);
    return own.isPresent() || !likelihood.hasAlphabet()
        ? own
        : Optional.of(Outcomes.neighbours(model, history));
  }

  @Override
  public boolean expect(Reals reals, Multinomials multinomials) {
    if (!likelihood.hasAlphabet() || !model.hasExpectedFrequencies()) {
      return false;
    }
    tape.values.open(reals);
    boolean given = new Expectation(tape, model).give(multinomials);
    tape.values.close();
    return given;
  }

  /** Draws on a tape of its own, so that this one does not grow with every replicate. */
  @Override
  public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    Tape own = new Tape(likelihood, sample);
    Model fresh = likelihood.model(own);
    own.values.open(reals);
    return fresh.simulate(new Redraw(own, fresh, likelihood.hasAlphabet(), random, replicate));
  }
}
