package dev.resight.engine.design;

import dev.resight.api.Covariate;
import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Sorts a study's records by group, stratum and history, and merges the identical ones, in time
 * linear in their number.
 */
final class Pooling {
  private final Study study;
  private final Features features;
  private final boolean merge;
  private final int[] stratumOf;
  private final int[] historyOf;

  private Pooling(Study study, Features features, boolean merge) {
    this.study = study;
    this.features = features;
    this.merge = merge;
    stratumOf = new int[study.size()];
    historyOf = new int[study.size()];
  }

  /** Pools some of the records; without {@code merge}, each is a stratum by itself. */
  static List<Pooled> of(Study study, int[] records, Features features, boolean merge) {
    Pooling pooling = new Pooling(study, features, merge);
    int[] order = sorted(records, pooling.historyOf, pooling.rankHistories(records));
    // Numbered in order of history, neighbouring strata take the same branches through a kernel.
    order = sorted(order, pooling.stratumOf, pooling.numberStrata(order));
    if (study.groups().size() > 1) {
      int[] groupOf = new int[study.size()];
      Arrays.setAll(groupOf, study::group);
      order = sorted(order, groupOf, study.groups().size());
    }
    List<Pooled> groups = new ArrayList<>();
    int to = 0;
    for (int group = 0; group < study.groups().size(); group++) {
      int from = to;
      while (to < order.length && study.group(order[to]) == group) {
        to++;
      }
      groups.add(pooling.pool(order, from, to));
    }
    return groups;
  }

  private int rankHistories(int[] records) {
    Map<String, int[]> ranks = new HashMap<>();
    int[][] rankOf = new int[records.length][];
    for (int i = 0; i < records.length; i++) {
      rankOf[i] = ranks.computeIfAbsent(study.history(records[i]), history -> new int[1]);
    }
    String[] distinct = ranks.keySet().toArray(new String[0]);
    Arrays.sort(distinct);
    for (int rank = 0; rank < distinct.length; rank++) {
      Objects.requireNonNull(ranks.get(distinct[rank]))[0] = rank;
    }
    for (int i = 0; i < records.length; i++) {
      historyOf[records[i]] = 2 * rankOf[i][0] + (study.frequency(records[i]) < 0 ? 1 : 0);
    }
    return 2 * distinct.length;
  }

  /** Numbers the distinct runs of covariates through an open-addressed table of first records. */
  private int numberStrata(int[] records) {
    Covariate[] covariates = features.covariates().values().toArray(new Covariate[0]);
    if (merge && covariates.length == 0) {
      return 1;
    }
    int[] table = new int[Integer.highestOneBit(records.length + 1) * 4];
    int count = 0;
    for (int record : records) {
      long hash = merge ? 0 : record;
      for (Covariate covariate : covariates) {
        hash =
            (Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(covariate.value(record)))
                * 0x9E3779B97F4A7C15L;
      }
      int bucket =
          (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
      while (table[bucket] != 0 && !(merge && alike(covariates, record, table[bucket] - 1))) {
        bucket = (bucket + 1) & (table.length - 1);
      }
      if (table[bucket] == 0) {
        table[bucket] = record + 1;
        stratumOf[record] = count++;
      } else {
        stratumOf[record] = stratumOf[table[bucket] - 1];
      }
    }
    return count;
  }

  private static boolean alike(Covariate[] covariates, int first, int second) {
    for (Covariate covariate : covariates) {
      if (Double.compare(covariate.value(first), covariate.value(second)) != 0) {
        return false;
      }
    }
    return true;
  }

  /** A stable counting sort. */
  static int[] sorted(int[] records, int[] keyOf, int keys) {
    int[] next = new int[keys + 1];
    for (int record : records) {
      next[keyOf[record] + 1]++;
    }
    for (int key = 0; key < keys; key++) {
      next[key + 1] += next[key];
    }
    int[] sorted = new int[records.length];
    for (int record : records) {
      sorted[next[keyOf[record]]++] = record;
    }
    return sorted;
  }

  private Pooled pool(int[] order, int from, int to) {
    String[] histories = new String[to - from];
    double[] frequencies = new double[to - from];
    int[] sources = new int[to - from];
    int[] starts = new int[to - from + 1];
    int size = 0;
    int strata = 0;
    for (int i = from; i < to; i++) {
      int record = order[i];
      boolean newStratum = i == from || stratumOf[record] != stratumOf[order[i - 1]];
      if (newStratum) {
        starts[strata++] = size;
      }
      if (newStratum || historyOf[record] != historyOf[order[i - 1]]) {
        histories[size] = study.history(record);
        sources[size++] = record;
      }
      frequencies[size - 1] += study.frequency(record);
    }
    starts[strata] = size;
    int width = features.size() - 1;
    if ((long) strata * width > 2L * Limits.COVARIATE_VALUES) {
      throw new InputException(
          "model",
          "It needs more than "
              + 2L * Limits.COVARIATE_VALUES
              + " values of covariate terms, which is the limit.",
          "Round the covariates, or make a factor with many levels a grouping variable.");
    }
    double[] values = new double[strata * width];
    BitSet gaps = new BitSet();
    for (int stratum = 0; stratum < strata; stratum++) {
      for (int feature = 0; feature < width; feature++) {
        double value = features.centred(feature + 1, sources[starts[stratum]]);
        if (Double.isFinite(value)) {
          values[stratum * width + feature] = value;
        } else {
          gaps.set(stratum * width + feature);
        }
      }
    }
    return new Pooled(
        Arrays.copyOf(histories, size),
        Arrays.copyOf(frequencies, size),
        Arrays.copyOf(sources, size),
        Arrays.copyOf(starts, strata + 1),
        values,
        gaps,
        new int[0]);
  }
}
