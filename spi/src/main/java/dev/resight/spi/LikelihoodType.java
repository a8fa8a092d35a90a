package dev.resight.spi;

import dev.resight.api.InputException;
import dev.resight.api.Study;

/** A data type that is fitted by maximum likelihood. */
public interface LikelihoodType extends DataType {
  /**
   * Checks a study and returns its likelihood.
   *
   * @throws InputException with every problem in the study or the options
   */
  Likelihood likelihood(Study study, Options options);
}
