package dev.resight.model.cjs;

import dev.resight.spi.Sample;
import java.util.Arrays;

/**
 * The sufficient statistics of a run of records, as a list of weighted entries in three parts.
 *
 * <p>An entry of the first two parts is a <em>term</em>: twice a slot for ln(real), and one more
 * for ln(1 - real). The first part has the slots that are the same for all animals, and the second
 * those that vary. The third has, for each track, its number, a count, and that many occasions on
 * which animals were last released, earliest first.
 */
final class Tally {
  final int[] codes;
  final double[] weights;
  final int commonEnd;
  final int varyingEnd;

  /** The record after the run. */
  final int to;

  private Tally(int[] codes, double[] weights, int commonEnd, int varyingEnd, int to) {
    this.codes = codes;
    this.weights = weights;
    this.commonEnd = commonEnd;
    this.varyingEnd = varyingEnd;
    this.to = to;
  }

  /** Makes tallies, reusing its scratch arrays. */
  static final class Counter {
    private final Records records;
    private final Tracks tracks;
    private final boolean[] varies;
    private final double[] lengths;
    private final double[] terms;
    private final int[] touched;
    private final double[] ends;
    private int touchedCount;
    private int[] codes = new int[64];
    private double[] weights = new double[64];
    private int size;

    Counter(Layout layout, Records records, Tracks tracks, Sample sample) {
      this.records = records;
      this.tracks = tracks;
      varies = new boolean[sample.slotCount()];
      for (int slot = 0; slot < varies.length; slot++) {
        varies[slot] = sample.varies(slot);
      }
      lengths = new double[layout.intervals];
      Arrays.setAll(lengths, layout.occasions::interval);
      terms = new double[2 * varies.length];
      touched = new int[terms.length];
      ends = new double[layout.intervals];
    }

    /** Counts a run of records; with {@code unit}, each as one animal. */
    Tally count(int from, int to, boolean unit) {
      size = 0;
      touchedCount = 0;
      for (int record = from; record < to; record++) {
        countKnown(records.histories[record], unit ? 1 : Math.abs(records.frequencies[record]));
      }
      int commonEnd = appendTerms(false);
      int varyingEnd = appendTerms(true);
      int current = -1;
      for (int record = from; record < to; record++) {
        History history = records.histories[record];
        if (records.frequencies[record] > 0 && history.last() < ends.length) {
          int track = tracks.of(history);
          if (track != current) {
            appendEnds(current);
            current = track;
          }
          ends[history.last()] += unit ? 1 : records.frequencies[record];
        }
      }
      appendEnds(current);
      return new Tally(
          Arrays.copyOf(codes, size), Arrays.copyOf(weights, size), commonEnd, varyingEnd, to);
    }

    /** Counts the intervals that the animals are known to have survived. */
    private void countKnown(History history, double animals) {
      if (history.first() == history.last()) {
        return;
      }
      Tracks.Track track = tracks.get(tracks.of(history));
      for (int t = history.first(); t < history.last(); t++) {
        add(2 * track.phi[t], animals * lengths[t]);
        if (track.p[t] != Layout.NONE) {
          add(2 * track.p[t] + (history.caught(t + 1) ? 0 : 1), animals);
        }
      }
    }

    private void add(int term, double weight) {
      if (terms[term] == 0 && weight > 0) {
        touched[touchedCount++] = term;
      }
      terms[term] += weight;
    }

    private int appendTerms(boolean varying) {
      for (int i = 0; i < touchedCount; i++) {
        int term = touched[i];
        if (varies[term / 2] == varying) {
          append(term, terms[term]);
          terms[term] = 0;
        }
      }
      return size;
    }

    private void appendEnds(int track) {
      if (track < 0) {
        return;
      }
      append(track, 0);
      int count = size;
      append(0, 0);
      for (int t = 0; t < ends.length; t++) {
        if (ends[t] != 0) {
          append(t, ends[t]);
          ends[t] = 0;
        }
      }
      codes[count] = size - count - 1;
    }

    private void append(int code, double weight) {
      if (size == codes.length) {
        codes = Arrays.copyOf(codes, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      codes[size] = code;
      weights[size++] = weight;
    }
  }
}
