package dev.resight.spi;

import dev.resight.api.InputException;
import dev.resight.api.Simulated;
import dev.resight.api.TypeInfo;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.random.RandomGenerator;

/**
 * A kind of data and its estimator, found by {@link ServiceLoader}. Implement one of {@link
 * LikelihoodType}, {@link SamplerType} and {@link ClosedFormType}, give it a public constructor
 * with no arguments, and register it as a provider of this interface. One instance serves all
 * threads.
 */
public interface DataType {
  /** Says what it is and what it needs. The engine fills in {@link TypeInfo#parameters()}. */
  TypeInfo info();

  /** Returns every parameter that it can have. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Returns what its histories can hold, if it says. Readers then take each cell of an occasion
   * column as one entry, count occasions in entries, and ask a log for states where there are
   * several kinds of detection.
   */
  default Optional<Alphabet> alphabet() {
    return Optional.empty();
  }

  /**
   * Draws a data set from a scenario. A type that does so lists its settings in {@link
   * TypeInfo#scenario()}.
   */
  default Simulated simulate(Scenario scenario, RandomGenerator random) {
    throw new InputException(
        "type " + info().id(),
        "This data type cannot simulate.",
        "Choose one that lists simulation settings.");
  }
}
