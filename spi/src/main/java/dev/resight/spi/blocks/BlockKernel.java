package dev.resight.spi.blocks;

import dev.resight.spi.Kernel;
import dev.resight.spi.Reals;

/** A kernel that takes a run of strata at once, and so can take them side by side. */
public interface BlockKernel extends Kernel {
  /** Stands in for {@link #histories} on strata {@code from} up to but not {@code to}. */
  double strata(int from, int to, Reals reals);
}
