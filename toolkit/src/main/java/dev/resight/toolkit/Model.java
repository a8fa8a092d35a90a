package dev.resight.toolkit;

import dev.resight.spi.Kernel;
import dev.resight.spi.Review;
import dev.resight.toolkit.data.History;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One group's model, as formulas on its {@link Tape}. Only {@link #probability} is required: the
 * gradient, simulation, expected frequencies and the check of what is confounded follow from it.
 * Formulas are asked for once and replayed, so they cannot branch on the values of the reals.
 */
@FunctionalInterface
public interface Model {
  /**
   * Returns the probability of a history. An occasion that is not {@link History#sampled} must
   * count as unobserved, even if the data can hold no dots: the simulator asks for the chance of a
   * history's beginning by writing dots after it.
   */
  Num probability(History history);

  /**
   * Returns the chance of the event that the likelihood is conditional on, such as being caught at
   * all. The likelihood of a history is its probability over this.
   */
  default Num condition(History history) {
    return Num.ONE;
  }

  /**
   * Returns the terms of the log-likelihood that belong to no history, one for each separate
   * observation; see {@link LogDensity}.
   */
  default List<Num> counts() {
    return List.of();
  }

  /**
   * Returns the limits that the links do not keep, each described as in {@code N has reached
   * Nstar}, with a formula of order 1 that is negative beyond it.
   */
  default Map<String, Num> limits() {
    return Map.of();
  }

  /** Gives the derived quantities. */
  default void derive(Quantities derived) {}

  /**
   * Looks at the estimates, through {@link Tape#value}, for what only the model can know is wrong.
   */
  default void review(Review review) {}

  /** Does {@link Kernel#relabel}; see {@link Mixture#relabel}. */
  default boolean relabel(double[] real) {
    return false;
  }

  /**
   * Returns what the study's design settled of a history, with the rest left open to chance. By
   * default that is its dots and, unless histories with no detection are data, all up to and
   * including its first capture.
   */
  default History design(History history) {
    return history.openFrom(history.alphabet().keepsBlanks() ? 0 : history.first() + 1);
  }

  /**
   * Returns the entries that an open occasion can have after the text before it, with the likeliest
   * first; by default, all of the alphabet's. They must be exclusive and exhaustive, but may be
   * impossible.
   */
  default List<String> outcomes(String before, List<String> alphabet) {
    return alphabet;
  }

  /** Does {@link Kernel#alternatives}; by default they follow from the design and the outcomes. */
  default Optional<List<String>> alternatives(History history) {
    return Optional.empty();
  }

  /**
   * Returns whether the animals of one design are a multinomial sample, as expected frequencies
   * need.
   */
  default boolean hasExpectedFrequencies() {
    return true;
  }

  /**
   * Returns the number of histories with a detection that a design allows, for the degrees of
   * freedom of Pearson's statistic. By default they are counted, which is slow beyond some dozens
   * of occasions.
   */
  default OptionalDouble possibleHistories(History design) {
    return OptionalDouble.empty();
  }

  /** Draws the group's data again for the bootstrap, and returns whether it can. */
  default boolean simulate(Redraw redraw) {
    return counts().isEmpty() && redraw.sameAnimals();
  }
}
