package dev.resight.model.cjs;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sorts histories into patterns, which have the same probability whatever the reals: those of one
 * cohort and last capture, with the same recaptures and misses in any order.
 */
final class Patterns {
  private final Layout layout;
  private final Records records;
  private final Effect survival;
  private final Effect recapture;
  private final @Nullable Pattern[] byKey;
  private final Map<String, Cohort> cohorts = new HashMap<>();
  private final Map<IntBuffer, Pattern> patterns = new HashMap<>();

  /** Animals released together and sampled alike, with their chances by class and interval. */
  static final class Cohort {
    final int id;
    final int first;
    final Effect.Chance[][] phi;
    final Effect.Chance[][] p;

    Cohort(int id, int first, int classes, int intervals) {
      this.id = id;
      this.first = first;
      phi = new Effect.Chance[classes][intervals];
      p = new Effect.Chance[classes][intervals];
    }
  }

  /**
   * One history that stands for its pattern, and the animals gathered for it in a run of records.
   */
  static final class Pattern {
    final Cohort cohort;
    final History history;
    final boolean lost;
    double animals;

    Pattern(Cohort cohort, History history, boolean lost) {
      this.cohort = cohort;
      this.history = history;
      this.lost = lost;
    }
  }

  Patterns(Layout layout, Records records, Effect survival, Effect recapture) {
    this.layout = layout;
    this.records = records;
    this.survival = survival;
    this.recapture = recapture;
    byKey = new Pattern[records.keyCount];
  }

  Pattern of(int record) {
    Pattern pattern = byKey[records.keys[record]];
    if (pattern == null) {
      pattern = find(records.histories[record], records.frequencies[record] < 0);
      byKey[records.keys[record]] = pattern;
    }
    return pattern;
  }

  private Pattern find(History history, boolean lost) {
    Cohort cohort =
        cohorts.computeIfAbsent(
            history.dots().concat(Integer.toString(history.first())), key -> cohort(history));
    int known = history.last() - history.first();
    int[] signature = new int[1 + layout.classes * known];
    signature[0] = 2 * cohort.id + (lost ? 1 : 0);
    for (int m = 0, at = 1; m < layout.classes; m++) {
      for (int t = history.first(); t < history.last(); t++) {
        signature[at++] = 2 * cohort.p[m][t].id + (history.caught(t + 1) ? 1 : 0);
      }
      Arrays.sort(signature, at - known, at);
    }
    return patterns.computeIfAbsent(
        IntBuffer.wrap(signature), key -> new Pattern(cohort, history, lost));
  }

  private Cohort cohort(History history) {
    int first = history.first();
    Cohort cohort = new Cohort(cohorts.size(), first, layout.classes, layout.intervals);
    for (int m = 0; m < layout.classes; m++) {
      for (int t = first; t < layout.intervals; t++) {
        cohort.phi[m][t] = survival.chance(layout.phi(m, first, t), layout.occasions.interval(t));
        cohort.p[m][t] =
            recapture.chance(history.sampled(t + 1) ? layout.p(m, first, t) : Layout.NONE, 1);
      }
    }
    return cohort;
  }
}
