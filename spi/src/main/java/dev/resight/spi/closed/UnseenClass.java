package dev.resight.spi.closed;

import dev.resight.spi.Sample;
import java.util.Arrays;

/**
 * Finds a mixture class that holds a fair share of the animals but would have given no capture.
 * Such a class can be added to any fit without changing the likelihood of the histories (Link
 * 2003).
 */
final class UnseenClass {
  private static final double FAIR_SHARE = 0.05;
  private static final double RARELY_CAUGHT = 0.05;

  private UnseenClass() {}

  /**
   * Returns whether there is one that the model did not fix.
   *
   * @param studied the animals caught in all groups, which may share the class's probabilities
   */
  static boolean exists(
      CaptureSlots slots, Sample sample, CaptureTotals totals, double studied, double[] real) {
    double[] caught = new double[slots.classes];
    double overall = 0;
    for (int latent = 0; latent < slots.classes; latent++) {
      for (int t = 0; t < slots.occasions; t++) {
        caught[latent] +=
            totals.sampled(t) ? (1 - caught[latent]) * real[slots.cells[latent][t]] : 0;
      }
      overall += slots.share(latent, real) * caught[latent];
    }
    for (int latent = 0; latent < slots.classes; latent++) {
      double share = slots.share(latent, real);
      boolean free =
          Arrays.stream(slots.cells[latent], 0, slots.occasions)
              .anyMatch(slot -> Double.isNaN(sample.fixed(slot)));
      if (free
          && share > FAIR_SHARE
          && caught[latent] < RARELY_CAUGHT * overall
          && studied * share * caught[latent] < overall) {
        return true;
      }
    }
    return false;
  }
}
