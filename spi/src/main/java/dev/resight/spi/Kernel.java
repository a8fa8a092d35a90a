package dev.resight.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/**
 * Computes one group's log-likelihood. Only {@link #histories} is required. One thread uses a
 * kernel at a time, so it may keep scratch arrays.
 *
 * <p>Each evaluation calls {@link #prepare}, then {@link #histories} for some runs of records, then
 * perhaps {@link #counts}, then {@link #finish}. What they return, and what they <em>add</em> to
 * the gradient, must sum to the log-likelihood of just those records and terms and its derivatives
 * by slot. Impossible data give negative infinity. Derivatives for fixed slots are ignored. The
 * other methods that take {@link Reals} follow a call of {@link #prepare}.
 */
@FunctionalInterface
public interface Kernel {
  /**
   * Returns the log-likelihood, weighted by frequency, of records {@code from} up to but not {@code
   * to}, which lie in one stratum.
   */
  double histories(int from, int to, double[] real, double[] gradient);

  /** Begins an evaluation: the place to compute what depends only on slots that do not vary. */
  default void prepare(double[] real) {}

  /**
   * Ends an evaluation, returning and adding anything put off. It may touch only slots that do not
   * vary.
   */
  default double finish(double[] real, double[] gradient) {
    return 0;
  }

  /**
   * Returns the number of terms that belong to no record, such as counts of unmarked animals. Give
   * each separate observation its own term: their scores tell what is identifiable.
   */
  default int countTerms() {
    return 0;
  }

  /** Returns the log-likelihood of terms {@code from} up to but not {@code to}. */
  default double counts(int from, int to, Reals reals) {
    return 0;
  }

  /**
   * Returns whether it uses {@link Sample#refinement()}, so that the engine should check its error.
   */
  default boolean integrates() {
    return false;
  }

  /**
   * Describes, such as {@code N at time 2 has reached Nstar}, each limit that the links do not
   * keep. The likelihood must go on smoothly a little past them.
   */
  default List<String> limits() {
    return List.of();
  }

  /**
   * Returns how far within a limit the reals are, on a scale of about 1 and negative beyond it, and
   * adds its derivatives. It may use only slots that do not vary.
   */
  default double slack(int limit, double[] real, double[] gradient) {
    return 1;
  }

  /** Gives the derived quantities, the same ones in the same order whatever the reals. */
  default void derive(Reals reals, Derived derived) {}

  /**
   * Returns one of the quantities of {@link #derive}, counted from 0, and adds its derivatives;
   * absent if the engine is to take differences.
   */
  default OptionalDouble differentiate(int quantity, Reals reals) {
    return OptionalDouble.empty();
  }

  /** Looks at the estimates for what only the data type can know to be wrong. */
  default void review(Reals reals, Review review) {}

  /**
   * Rewrites the reals of a mean animal as equivalent ones in the usual order, such as mixture
   * classes by rising capture probability, and returns whether that changed them.
   */
  default boolean relabel(double[] real) {
    return false;
  }

  /**
   * Returns some other histories that an animal could have had under the study's design, such that
   * step by step they lead to all of them; see {@link Neighbours}. The engine evaluates them, as
   * the {@link Sample#history} of other kernels, to learn what is confounded. Impossible ones do no
   * harm.
   *
   * @return absent for the usual ones: any outcome after the first capture for detections, any at
   *     all for resightings, and none for other codings
   */
  default Optional<List<String>> alternatives(String history) {
    return Optional.empty();
  }

  /** Gives observed beside expected frequencies, and returns whether it can. */
  default boolean expect(Reals reals, Multinomials multinomials) {
    return false;
  }

  /** Draws new data for the group, from the same design, and returns whether it can. */
  default boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
    return false;
  }
}
