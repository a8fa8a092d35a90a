package dev.resight.model.smr;

import dev.resight.api.Estimate;
import dev.resight.model.smr.chain.Chain;
import dev.resight.model.smr.design.Model;
import dev.resight.optim.sampling.Convergence;
import dev.resight.spi.Sampling;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs the chains in rounds until they agree. What happens after a round depends only on the draws
 * so far, never on time or threads.
 */
final class Run {
  static final double R_HAT = 1.01;
  static final int EFFECTIVE_SIZE = 1_000;
  static final long MOST_ITERATIONS = 400_000;
  private static final long MOST_WORK = 30_000_000_000L;
  private static final int FIRST_ROUND = 400;
  private static final int RESTARTS = 3;
  private static final double UNSETTLED = 1.1;

  private final Model model;
  private final Sampling sampling;
  private final List<Chain> chains;
  private final List<Quantity> leading;
  private final List<Quantity> others;
  private long warmUp;
  private long iterations;

  Run(Model model, Sampling sampling) {
    this.model = model;
    this.sampling = sampling;
    chains =
        IntStream.range(0, sampling.mcmc().chains())
            .mapToObj(chain -> new Chain(model, sampling.random(chain)))
            .toList();
    List<Quantity> all =
        Stream.of(
                Quantity.derived(model).subList(0, 1), Quantity.reals(model), Quantity.betas(model))
            .flatMap(List::stream)
            .filter(quantity -> !quantity.isFixed())
            .toList();
    leading = all.stream().filter(quantity -> isLeading(quantity.estimate())).toList();
    others = all.stream().filter(quantity -> !isLeading(quantity.estimate())).toList();
  }

  /** Returns whether a quantity must reach the effective size. */
  static boolean isLeading(Estimate estimate) {
    return estimate.parameter().equals("N") || estimate.parameter().equals("sigma");
  }

  void complete() {
    warm(FIRST_ROUND);
    sample(FIRST_ROUND, 2 * FIRST_ROUND);
    for (int restart = 0;
        restart < RESTARTS && !agree(leading, UNSETTLED) && !isAtLimit();
        restart++) {
      warm(iterations);
      sample(warmUp, 2 * warmUp);
    }
    OptionalInt asked = sampling.mcmc().iterations();
    if (asked.isPresent()) {
      warm(0);
      sample(asked.getAsInt(), asked.getAsInt());
      return;
    }
    while (!isAtLimit()) {
      double size =
          leading.stream()
              .mapToDouble(quantity -> Convergence.effectiveSize(quantity.draws(chains)))
              .filter(Double::isFinite)
              .min()
              .orElse(EFFECTIVE_SIZE);
      if (size >= EFFECTIVE_SIZE && agree(leading, R_HAT) && agree(others, R_HAT)) {
        break;
      }
      double growth = Math.max(1.25, 1.1 * EFFECTIVE_SIZE / size);
      long goal = Math.min(MOST_ITERATIONS, (long) (growth * iterations));
      sample(Math.min(goal - iterations, 2 * iterations), goal);
    }
  }

  /** Returns whether no R-hat reaches a limit; draws that never vary have none. */
  private boolean agree(List<Quantity> quantities, double limit) {
    for (Quantity quantity : quantities) {
      sampling.checkCancelled();
      if (Convergence.rHat(quantity.draws(chains)) >= limit) {
        return false;
      }
    }
    return true;
  }

  private boolean isAtLimit() {
    return iterations >= MOST_ITERATIONS
        || chains.stream().anyMatch(chain -> chain.work() > MOST_WORK)
        || hasRunAway();
  }

  /** Returns whether abundance has come near the most that a chain holds. */
  boolean hasRunAway() {
    return chains.stream()
        .flatMap(chain -> chain.draws().stream())
        .anyMatch(draw -> draw.marks() + draw.unmarked() > 0.9 * model.census.ceiling());
  }

  private void warm(long count) {
    sampling.progress("warm-up", warmUp, warmUp + iterations + count);
    sampling.parallel(
        chains.size(), chain -> chains.get(chain).warmUp(count, sampling::checkCancelled));
    warmUp += iterations + count;
    iterations = 0;
  }

  private void sample(long count, long goal) {
    long end = iterations + count;

    do {
      long round = Math.min(end - iterations, Math.max(FIRST_ROUND / 2, iterations / 8));
      sampling.parallel(
          chains.size(), chain -> chains.get(chain).sample(round, sampling::checkCancelled));
      iterations += round;
      sampling.progress("sampling", iterations, goal);
    } while (iterations < end && !(hasSetLength() ? hasRunAway() : isAtLimit()));
  }

  /** Returns whether the user set the number of iterations. */
  boolean hasSetLength() {
    return sampling.mcmc().iterations().isPresent();
  }

  List<Chain> chains() {
    return chains;
  }

  /** Returns each chain's discarded iterations. */
  long warmUp() {
    return warmUp;
  }

  /** Returns each chain's iterations since. */
  long iterations() {
    return iterations;
  }
}
