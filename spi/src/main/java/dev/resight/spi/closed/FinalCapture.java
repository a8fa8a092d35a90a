package dev.resight.spi.closed;

import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * Finds a fit whose abundance has fallen to the number caught only because the model lets the last
 * first-capture probability be 1 (Otis et al. 1978). A probability that reaches 1 while it is tied
 * to recaptures or to other occasions is evidence that every animal was caught, and is left alone.
 */
final class FinalCapture {
  private static final double CERTAIN = 1 - 1e-4;
  private static final double NEGLIGIBLE_SHARE = 1e-6;

  private FinalCapture() {}

  /**
   * Returns the occasion on which every animal left is said to be caught, if nothing bears that
   * out.
   */
  static OptionalInt unconstrained(
      CaptureSlots slots,
      Sample sample,
      CaptureTotals totals,
      double[] real,
      IntPredicate confounded) {
    int latest = -1;
    for (int latent = 0; latent < slots.classes && totals.animals() > 0; latent++) {
      if (slots.share(latent, real) > NEGLIGIBLE_SHARE) {
        int occasion = collapsed(slots.cells[latent], sample, totals, real, confounded);
        if (occasion < 0) {
          return OptionalInt.empty();
        }
        latest = Math.max(latest, occasion);
      }
    }
    return latest < 0 ? OptionalInt.empty() : OptionalInt.of(latest);
  }

  private static int collapsed(
      int[] cells, Sample sample, CaptureTotals totals, double[] real, IntPredicate confounded) {
    int found = -1;
    for (int t = totals.occasions() - 1; t >= 0; t--) {
      int slot = cells[t];
      // An occasion on which nothing can be caught is as good as none.
      if (!totals.sampled(t) || real[slot] < 1 - CERTAIN) {
        continue;
      }
      if (!Double.isNaN(sample.fixed(slot))
          || Arrays.stream(cells).filter(other -> other == slot).count() > 1) {
        break;
      }
      found = real[slot] > CERTAIN || (found < 0 && confounded.test(slot)) ? t : found;
    }
    return found;
  }
}
