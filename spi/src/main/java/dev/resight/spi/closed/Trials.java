package dev.resight.spi.closed;

import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A group's records as runs of trials. A trial is a cell of {@link CaptureSlots}, doubled, plus one
 * if the animal was caught. A dot has none, nor has an occasion after a loss on capture.
 *
 * <p>After the records' runs come the <em>exposures</em>: for each pattern of dots, the run of an
 * animal that is never caught.
 */
final class Trials {
  static final int NONE = -1;

  final short[] trials;

  /** Where each run begins; the next entry is where it ends. */
  final int[] start;

  /** For a record caught only once, the end of its trials up to that capture; otherwise NONE. */
  final int[] once;

  /** The run of each record's exposure. */
  final int[] exposure;

  /** The run of the exposure with every occasion that the group was sampled on. */
  final int groupExposure;

  private final List<String> patterns = new ArrayList<>();
  private final Map<String, Integer> runs = new HashMap<>();

  Trials(Sample sample, CaptureTotals totals) {
    int records = sample.records();
    int occasions = totals.occasions();
    once = new int[records];
    exposure = new int[records];
    StringBuilder sampled = new StringBuilder();
    for (int t = 0; t < occasions; t++) {
      sampled.append(totals.sampled(t) ? '0' : '.');
    }
    groupExposure = run(sampled.toString());
    for (int record = 0; record < records; record++) {
      String history = sample.history(record);
      exposure[record] =
          history.indexOf('.') < 0
              ? groupExposure
              : run(pattern(history, sample.frequency(record) < 0));
    }
    start = new int[records + patterns.size() + 1];
    trials = new short[Math.multiplyExact(start.length - 1, occasions)];
    for (int record = 0; record < records; record++) {
      add(record, sample.history(record), sample.frequency(record) < 0);
    }
    for (int run = records; run < start.length - 1; run++) {
      add(run, pattern(run), false);
    }
  }

  /**
   * Dots after a loss say that the animal was gone, not that it could not have been caught there.
   */
  private String pattern(String history, boolean lost) {
    int end = lost ? history.lastIndexOf('1') + 1 : history.length();
    return history.substring(0, end).replace('1', '0') + patterns.get(0).substring(end);
  }

  /** Returns an exposure as a history of zeros and dots. */
  String pattern(int run) {
    return patterns.get(run - once.length);
  }

  private int run(String pattern) {
    return runs.computeIfAbsent(
        pattern,
        added -> {
          patterns.add(added);
          return once.length + patterns.size() - 1;
        });
  }

  private void add(int run, String history, boolean lost) {
    int occasions = history.length();
    int first = history.indexOf('1');
    int last = history.lastIndexOf('1');
    int next = start[run];
    for (int t = 0; t < (lost ? last + 1 : occasions); t++) {
      char entry = history.charAt(t);
      if (entry != '.') {
        int cell = first < 0 || t <= first ? t : CaptureSlots.recaptureCell(occasions, t);
        trials[next++] = (short) (2 * cell + entry - '0');
      }
      if (t == first) {
        once[run] = first == last ? next : NONE;
      }
    }
    start[run + 1] = next;
  }
}
