package dev.resight.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A study's encounter records, kept by column so that a million of them stay small. */
final class RecordColumns {
  int size;
  String[] histories = {};
  @Nullable String[] ids = {};
  double[] frequencies = {};
  int[] groups = {};
  int[] lines = {};

  /** Appends one animal that has no group yet. */
  void add(String history) {
    if (size == histories.length) {
      resize(size + 16 + size / 2);
    }
    histories[size] = history;
    frequencies[size] = 1;
    groups[size++] = -1;
  }

  RecordColumns copy() {
    RecordColumns copy = new RecordColumns();
    copy.size = size;
    copy.histories = histories;
    copy.ids = ids;
    copy.frequencies = frequencies;
    copy.groups = groups;
    copy.lines = lines;
    copy.resize(size);
    return copy;
  }

  private void resize(int capacity) {
    histories = Arrays.copyOf(histories, capacity);
    ids = Arrays.copyOf(ids, capacity);
    frequencies = Arrays.copyOf(frequencies, capacity);
    groups = Arrays.copyOf(groups, capacity);
    lines = Arrays.copyOf(lines, capacity);
  }

  String place(String source, int record) {
    String where = lines[record] > 0 ? "line " + lines[record] : "record " + (record + 1);
    return (source.isEmpty() ? "" : source + " ")
        + where
        + (ids[record] == null ? "" : " (" + ids[record] + ")");
  }
}
