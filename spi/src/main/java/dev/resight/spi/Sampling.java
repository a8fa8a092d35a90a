package dev.resight.spi;

import dev.resight.api.McmcOptions;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/** What the engine lends a {@link SamplerType} for one fit. Safe to use from every chain. */
public interface Sampling {
  /** Returns the model's options. */
  Options options();

  /** Returns the user's chains, iterations and priors. */
  McmcOptions mcmc();

  /** Returns the coverage of intervals. */
  double level();

  /** Returns the variables that a parameter's formula and fixed cells name. */
  Set<String> variables(Parameter parameter);

  /**
   * Applies a parameter's formula, link and fixed values to its cells, which must have its {@link
   * #variables}.
   */
  DesignMatrix design(Parameter parameter, Cells cells);

  /** Returns a new generator that depends only on the seed and the stream's number. */
  RandomGenerator random(int stream);

  /** Runs tasks 0 to {@code count - 1} on the host's threads and waits for them. */
  void parallel(int count, IntConsumer task);

  /** Tells the host of progress. */
  void progress(String task, long done, long total);

  /**
   * Throws {@link CancellationException} if the fit was cancelled. Call it several times a second.
   */
  void checkCancelled();
}
