package dev.resight.model.pne;

import dev.resight.spi.Cells;
import dev.resight.spi.Occasions;
import dev.resight.spi.Parameter;
import java.util.function.IntPredicate;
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

  private final Cells triangle;

  Layout(Sightings sightings, Variant variant, int group) {
    this.variant = variant;

    occasions = sightings.occasions;
    data = sightings.groups.get(group);
    triangle = occasions.triangle(group, 0, 1);
  }

  private boolean hasEntries(int occasion) {
    return data.entering[occasion] > 0;
  }

  /** Returns whether GammaPrime has a cell of the whole triangle. */
  private boolean mayStay(int cell) {
    int cohort = occasions.triangleCohort(cell);
    return occasions.triangleInterval(cell) > cohort
        || (variant.inflated && hasEntries(cohort) && !data.allPresent(cohort));
  }

  Cells cells(Parameter parameter) {
    if (parameter.is(Parameters.SURVIVAL) || parameter.is(Parameters.LEAVING)) {
      return triangle;
    }
    if (parameter.is(Parameters.STAYING_AWAY)) {
      return triangle.subset(this::mayStay);
    }
    Cells all = occasions.cells(0, occasions.count());
    if (!isOfEntry(parameter)) {
      return all;
    }
    // A run file states its whole model, so nothing is fixed for it.
    boolean certain = data.allPresent(0) && !variant.replay;
    return all.withFixed(t -> certain && t == 0 ? 1 : Double.NaN).subset(this::hasEntries);
  }

  /**
   * Picks our cells from an index matrix of Program MARK; one of no known shape is left to be
   * refused.
   */
  int[] arrange(Parameter parameter, int[] indices) {
    int count = occasions.count();
    if (isOfEntry(parameter) && indices.length == count) {
      return pick(indices, this::hasEntries);
    }
    if (!parameter.is(Parameters.STAYING_AWAY)) {
      return indices;
    }
    if (indices.length == occasions.triangleSize()) {
      return pick(indices, this::mayStay);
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
    return pick(whole, this::mayStay);
  }

  private static boolean isOfEntry(Parameter parameter) {
    return parameter.is(Parameters.NEW_ALIVE) || parameter.is(Parameters.NEW_PRESENT);
  }

  private static int[] pick(int[] values, IntPredicate kept) {
    return IntStream.range(0, values.length).filter(kept).map(cell -> values[cell]).toArray();
  }
}
