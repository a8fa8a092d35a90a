package dev.resight.spi.blocks;

import dev.resight.spi.Kernel;
import java.util.Optional;

/**
 * A kernel that can take a run of strata side by side. The engine asks only where most strata are
 * single animals.
 */
public interface BlockKernel extends Kernel {
  /** The most strata in a block. */
  int WIDTH = 256;

  /**
   * Prepares strata {@code from} up to but not {@code to}; absent if they are better taken one by
   * one.
   */
  Optional<Block> block(int from, int to);

  /** Stands in for {@link Kernel#histories} on each of its strata. */
  interface Block {
    /** Returns whether it reads a slot. Only those are computed. */
    boolean reads(int slot);

    /**
     * Returns the log-likelihood and adds its derivatives. Both arrays are indexed by slot, and
     * then by stratum from the block's first.
     */
    double logLikelihood(double[][] real, double[][] gradient);
  }
}
