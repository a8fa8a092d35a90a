package dev.resight.engine.profile;

import dev.resight.engine.design.Transform;
import dev.resight.optim.search.Objective;

/**
 * A real or derived quantity as a function of the search's coordinates, on a working scale on which
 * it is nearly linear.
 */
public interface Quantity extends Objective {
  /** Returns the way from the working scale to the quantity. */
  Transform scale();

  /** Returns its variance on the working scale were the parameters known. */
  default double extraVariance() {
    return 0;
  }
}
