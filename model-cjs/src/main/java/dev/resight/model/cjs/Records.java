package dev.resight.model.cjs;

import dev.resight.spi.Sample;

/** A sample's pooled records in arrays, with their parsed histories. */
final class Records {
  final History[] histories;
  final double[] frequencies;

  /** Each record's {@link History#key}. */
  final int[] keys;

  final int keyCount;

  Records(Encounters encounters, Sample sample) {
    int size = sample.records();
    histories = new History[size];
    frequencies = new double[size];
    keys = new int[size];
    keyCount = 2 * encounters.distinct();
    for (int record = 0; record < size; record++) {
      histories[record] = encounters.history(sample.source(record));
      frequencies[record] = sample.frequency(record);
      keys[record] = histories[record].key(frequencies[record]);
    }
  }
}
