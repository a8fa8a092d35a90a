package dev.resight.spi.blocks;

import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;

/** A kernel that takes a run of strata at once, and so can take them side by side. */
public interface BlockKernel extends Kernel {
  /** Stands in for {@link #histories} on strata {@code from} up to but not {@code to}. */
  double strata(int from, int to, Reals reals);

  /**
   * Gives the second derivatives of those strata, and returns whether it did. It declines if that
   * would take longer than some passes.
   */
  default boolean curvature(int from, int to, Reals reals, int passes, Curvatures curvatures) {
    return false;
  }
}
