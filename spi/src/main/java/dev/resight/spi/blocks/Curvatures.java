package dev.resight.spi.blocks;

import org.jspecify.annotations.Nullable;

/** Takes the derivatives of the log-likelihood of some strata side by side. */
public interface Curvatures {
  /**
   * Takes arrays that it may overwrite but not keep, indexed first as {@code slots} is, which
   * rises, and then by stratum from the first. Where no slot varies there may be a single lane for
   * many strata.
   *
   * @param second by two slots, the later first; null for zeros
   */
  void add(
      int first,
      int size,
      int[] slots,
      double[][] values,
      double[][] gradient,
      double[] @Nullable [][] second);
}
