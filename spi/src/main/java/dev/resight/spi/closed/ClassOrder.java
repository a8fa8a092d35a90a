package dev.resight.spi.closed;

import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts mixture classes in order of rising first-capture probability. */
final class ClassOrder {
  private ClassOrder() {}

  /**
   * Returns whether it changed the reals; it does not where fixed or shared ones tell the classes
   * apart.
   */
  static boolean sort(CaptureSlots slots, Sample sample, double[] real) {
    double[] means = new double[slots.classes];
    Arrays.setAll(
        means,
        latent ->
            Arrays.stream(slots.cells[latent], 0, slots.occasions)
                .mapToDouble(slot -> real[slot])
                .sum());
    int[] order =
        IntStream.range(0, slots.classes)
            .boxed()
            .sorted(Comparator.comparingDouble(latent -> means[latent]))
            .mapToInt(Integer::intValue)
            .toArray();
    if (IntStream.range(0, slots.classes).allMatch(latent -> order[latent] == latent)) {
      return false;
    }
    Map<Integer, Double> moved = new HashMap<>();
    for (int latent = 0; latent < slots.classes; latent++) {
      int[] source = slots.cells[order[latent]];
      for (int cell = 0; cell < source.length; cell++) {
        if (!move(slots.cells[latent][cell], real[source[cell]], sample, moved)) {
          return false;
        }
      }
      if (latent < slots.shares.length
          && !move(slots.shares[latent], slots.share(order[latent], real), sample, moved)) {
        return false;
      }
    }
    moved.forEach((slot, value) -> real[slot] = value);
    return true;
  }

  private static boolean move(int slot, double value, Sample sample, Map<Integer, Double> moved) {
    Double earlier = moved.put(slot, value);
    return (earlier == null || earlier == value)
        && (Double.isNaN(sample.fixed(slot)) || sample.fixed(slot) == value);
  }
}
