package dev.resight.model.pne;

import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cells of each parameter in one group. Cells that the study's design keeps out of the
 * likelihood do not exist: w and g where no mark enters, and GammaPrime in a cohort's first
 * interval where no animal can begin it away.
 */
final class Layout {
  private final Occasions occasions;
  private final GroupData data;
  private final Variant variant;
  private final int group;

  /** The occasions on which marks enter. */
  private final int[] entries;

  /** The cells of the whole triangle that GammaPrime has. */
  private final int[] stays;

  Layout(Sightings sightings, Variant variant, int group) {
    this.variant = variant;
    this.group = group;
    occasions = sightings.occasions;
    data = sightings.groups.get(group);
    entries = IntStream.range(0, occasions.count()).filter(t -> data.entering[t] > 0).toArray();
    IntStream.Builder cells = IntStream.builder();
    for (int cohort = 0; cohort < occasions.count() - 1; cohort++) {
      boolean mayStartAway =
          variant.inflated && data.entering[cohort] > 0 && !data.allPresent(cohort);
      for (int t = mayStartAway ? cohort : cohort + 1; t < occasions.count() - 1; t++) {
        cells.add(occasions.triangleCell(cohort, t));
      }
    }
    stays = cells.build().toArray();
  }

  Cells cells(Parameter parameter) {
    if (is(parameter, Parameters.SURVIVAL) || is(parameter, Parameters.LEAVING)) {
      return occasions.triangle(group, 0, 1);
    }
    if (is(parameter, Parameters.STAYING_AWAY)) {
      return subset(occasions.triangle(group, 0, 1), stays);
    }
    Cells all = occasions.cells(0, occasions.count());
    if (!isOfEntry(parameter)) {
      return all;
    }
    // A run file states its whole model, so nothing is fixed for it.
    boolean certain = data.allPresent(0) && !variant.replay;
    return subset(all, entries).withFixed(cell -> certain && entries[cell] == 0 ? 1 : Double.NaN);
  }

  /** Returns a parameter's slots by occasion or by cell of the whole triangle, with -1 for none. */
  int[] slots(Sample sample, Parameter parameter) {
    if (is(parameter, Parameters.STAYING_AWAY)) {
      return spread(sample.slots(parameter), stays, occasions.triangleSize());
    }
    if (isOfEntry(parameter)) {
      return spread(
          variant.inflated ? sample.slots(parameter) : new int[0], entries, occasions.count());
    }
    int[] slots = sample.slots(parameter);
    return is(parameter, Parameters.IDENTIFICATION) && slots.length == 0
        ? spread(slots, slots, occasions.count())
        : slots;
  }

  /**
   * Picks our cells from an index matrix of Program MARK; one of no known shape is left to be
   * refused.
   */
  int[] arrange(Parameter parameter, int[] indices) {
    int count = occasions.count();
    if (isOfEntry(parameter) && indices.length == count) {
      return pick(indices, entries);
    }
    if (!is(parameter, Parameters.STAYING_AWAY)) {
      return indices;
    }
    if (indices.length == occasions.triangleSize()) {
      return pick(indices, stays);
    }
    if (count < 3 || indices.length != (count - 1) * (count - 2) / 2) {
      return indices;
    }
    // The smaller triangle lacks each cohort's first interval, which takes the index that the
    // cohort before has at that time; the first cohort's takes that of its next interval.
    int[] whole = new int[occasions.triangleSize()];
    int next = 0;
    for (int cohort = 0; cohort < count - 1; cohort++) {
      whole[occasions.triangleCell(cohort, cohort)] =
          cohort == 0 ? indices[0] : whole[occasions.triangleCell(cohort - 1, cohort)];
      for (int t = cohort + 1; t < count - 1; t++) {
        whole[occasions.triangleCell(cohort, t)] = indices[next++];
      }
    }
    return pick(whole, stays);
  }

  static boolean is(Parameter parameter, Parameter other) {
    return parameter.name().equals(other.name());
  }

  private static boolean isOfEntry(Parameter parameter) {
    return is(parameter, Parameters.NEW_ALIVE) || is(parameter, Parameters.NEW_PRESENT);
  }

  private static int[] pick(int[] values, int[] kept) {
    return Arrays.stream(kept).map(cell -> values[cell]).toArray();
  }

  private static int[] spread(int[] slots, int[] kept, int size) {
    int[] whole = new int[size];
    Arrays.fill(whole, -1);
    for (int cell = 0; cell < slots.length; cell++) {
      whole[kept[cell]] = slots[cell];
    }
    return whole;
  }

  private static Cells subset(Cells all, int[] kept) {
    Cells cells = Cells.of(kept.length);
    for (var factor : all.factors().entrySet()) {
      cells = cells.withFactor(factor.getKey(), cell -> factor.getValue().apply(kept[cell]));
    }
    for (var trend : all.trends().entrySet()) {
      cells = cells.withTrend(trend.getKey(), cell -> trend.getValue().applyAsDouble(kept[cell]));
    }
    return cells;
  }
}
