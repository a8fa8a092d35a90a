package dev.resight.engine.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * One group's pooled records, in strata.
 *
 * @param starts each stratum's first record, and then the number of records
 * @param features each stratum's centred features after the constant, one stratum after another; a
 *     gap counts as the mean
 * @param gaps the positions in {@code features} of the gaps
 * @param originals for imagined records, the observed one that each stands in for; otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Pooled(
    String[] histories,
    double[] frequencies,
    int[] sources,
    int[] starts,
    double[] features,
    BitSet gaps,
    int[] originals) {
  public int strata() {
    return starts.length - 1;
  }

  public int stratumOf(int record) {
    int found = Arrays.binarySearch(starts, record);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the observed record that one is, or stands in for. */
  public int original(int record) {
    return originals.length == 0 ? record : originals[record];
  }

  /** Returns one animal with each of some histories, like these records in order of stratum. */
  public Pooled imagined(String[] others, int[] like) {
    int[] firsts =
        IntStream.rangeClosed(0, like.length)
            .filter(i -> i == 0 || i == like.length || stratumOf(like[i]) != stratumOf(like[i - 1]))
            .toArray();
    int width = features.length / strata();
    double[] own = new double[(firsts.length - 1) * width];
    for (int stratum = 0; stratum < firsts.length - 1; stratum++) {
      System.arraycopy(
          features, stratumOf(like[firsts[stratum]]) * width, own, stratum * width, width);
    }
    double[] ones = new double[like.length];
    Arrays.fill(ones, 1);
    return new Pooled(
        others,
        ones,
        Arrays.stream(like).map(record -> sources[record]).toArray(),
        firsts,
        own,
        new BitSet(),
        like);
  }
}
