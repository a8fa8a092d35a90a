package dev.resight.engine.design;

import java.util.BitSet;

/**
 * One group's pooled records, in strata.
 *
 * @param starts each stratum's first record, and then the number of records
 * @param features each stratum's centred features after the constant, one stratum after another; a
 *     gap counts as the mean
 * @param gaps the positions in {@code features} of the gaps
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Pooled(
    String[] histories,
    double[] frequencies,
    int[] sources,
    int[] starts,
    double[] features,
    BitSet gaps) {
  public int strata() {
    return starts.length - 1;
  }
}
