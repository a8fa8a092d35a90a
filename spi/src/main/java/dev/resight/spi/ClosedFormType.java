package dev.resight.spi;

import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Study;

/** A data type whose estimate needs no model: a formula, or a search of its own. */
public interface ClosedFormType extends DataType {
  /**
   * Sets the fit's derived estimates, with intervals at {@code level}, and its warnings. The engine
   * sets the rest.
   *
   * @throws InputException with every problem in the study or the options
   */
  void estimate(Study study, Options options, double level, Fit.Builder fit);
}
