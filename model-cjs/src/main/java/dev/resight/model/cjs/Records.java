package dev.resight.model.cjs;

import dev.resight.spi.Sample;
import java.util.HashMap;
import java.util.Map;

/** A sample's pooled records in arrays, with their parsed histories. */
final class Records {
  final History[] histories;
  final double[] frequencies;

  /** Each record's {@link History#key}. */
  final int[] keys;

  final int keyCount;

  Records(Sample sample) {
    int size = sample.records();
    histories = new History[size];
    frequencies = new double[size];
    keys = new int[size];
    Map<String, History> parsed = new HashMap<>();
    for (int record = 0; record < size; record++) {
      histories[record] =
          parsed.computeIfAbsent(sample.history(record), text -> History.of(parsed.size(), text));
      frequencies[record] = sample.frequency(record);
      keys[record] = histories[record].key(frequencies[record]);
    }
    keyCount = 2 * parsed.size();
  }
}
