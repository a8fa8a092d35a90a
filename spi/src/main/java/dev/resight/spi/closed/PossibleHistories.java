package dev.resight.spi.closed;

import dev.resight.spi.Sample;
import java.util.Arrays;

/**
 * Counts the histories with a capture that a model allows, for the degrees of freedom of its fit.
 */
final class PossibleHistories {
  private PossibleHistories() {}

  /**
   * Returns their number for a pattern of zeros and dots: 2^T - 1, less those that fixed reals rule
   * out.
   */
  static double count(CaptureSlots slots, Sample sample, String pattern) {
    double marked = 0;
    // Misidentified animals have histories of their own once a recapture has been certain.
    double single = 0;
    double ghosts = 0;
    boolean unmarked = true;
    for (int t = 0; t < slots.occasions; t++) {
      if (pattern.charAt(t) == '.') {
        continue;
      }
      if (t > 0) {
        int cell = CaptureSlots.recaptureCell(slots.occasions, t);
        if (isFixed(slots, sample, cell, 1)) {
          ghosts = single;
        } else if (!isFixed(slots, sample, cell, 0)) {
          marked *= 2;
        }
      }
      if (unmarked && !isFixed(slots, sample, t, 0)) {
        marked++;
        single++;
        unmarked = !isFixed(slots, sample, t, 1);
      }
    }
    return marked + (slots.identification == CaptureSlots.OFF ? 0 : ghosts);
  }

  private static boolean isFixed(CaptureSlots slots, Sample sample, int cell, double value) {
    return Arrays.stream(slots.cells).allMatch(cells -> sample.fixed(cells[cell]) == value);
  }
}
