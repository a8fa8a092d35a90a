package dev.resight.spi;

import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Study;

/** A data type that samples its own posterior. */
public interface SamplerType extends DataType {
  /**
   * Checks a study without sampling.
   *
   * @throws InputException with every problem in the study
   */
  void check(Study study, Options options);

  /**
   * Samples, and sets the fit's estimates, posterior, status, warnings and notes. The engine sets
   * the rest.
   */
  void sample(Study study, Sampling sampling, Fit.Builder fit);
}
