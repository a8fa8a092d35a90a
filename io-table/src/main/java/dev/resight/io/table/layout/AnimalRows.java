package dev.resight.io.table.layout;

import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Covariates;
import dev.resight.io.table.column.Deaths;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Grouping;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.Spellings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** Reads a table with one row for each animal, or for several that are alike. */
final class AnimalRows {
  private AnimalRows() {}

  /** Returns the histories of a column, without the marks that keep them text in a spreadsheet. */
  static HistoryList histories(Frame frame, int column) {
    HistoryList histories = new HistoryList(frame.source(), frame.options());
    for (int row = 0; row < frame.size(); row++) {
      String cell = frame.cell(row, column);
      if (!HistoryList.isUsual(cell)) {
        cell = Decimals.isGap(cell) ? "" : bare(cell);
      }
      histories.add(cell, frame.line(row));
    }
    return histories;
  }

  /**
   * Drops spaces, and the marks that keep a history as text in a spreadsheet or end it in an input
   * file.
   */
  private static String bare(String history) {
    boolean plain =
        history.indexOf(' ') < 0
            && Character.isLetterOrDigit(history.charAt(0))
            && Character.isLetterOrDigit(history.charAt(history.length() - 1));
    return plain ? history : history.replaceAll("^=?[\"']|[\"';]$| ", "");
  }

  /** Adds the rows; {@code more} gives a row's record any further covariates. */
  static void read(Frame frame, HistoryList histories, StudyBuilder study, IntConsumer more) {
    histories.check(frame.problems(), warning -> frame.warn(warning.code(), warning.message()));
    int ids = idColumn(frame);
    int frequencyColumn = frame.take(Role.FREQ);
    Grouping grouping = Grouping.of(frame, row -> true);
    BitSet dead = Deaths.read(frame);
    Numbers numbers = new Numbers(frame);
    double[] frequencies =
        Frequencies.read(
            frame,
            frequencyColumn,
            numbers,
            ids >= 0 && !frame.headings().get(ids).isEmpty(),
            histories.hasRepeats());
    Covariates covariates = new Covariates(frame, numbers);
    grouping.define(study);
    for (int row = 0; row < frame.size(); row++) {
      double frequency = dead.get(row) ? -Math.abs(frequencies[row]) : frequencies[row];
      if (frequency == 0) {
        continue;
      }
      study.animal(histories.get(row)).frequency(frequency).line(frame.line(row));
      grouping.set(study, grouping.of(row));
      String id = frame.cell(row, ids);
      if (!id.isEmpty()) {
        study.id(id);
      }
      for (int c = 0; c < covariates.size(); c++) {
        covariates.set(study, c, row);
      }
      more.accept(row);
    }
    if (ids >= 0 && frequencyColumn < 0) {
      Spellings.check(frame, ids);
      if (frame.options().per().isEmpty()) {
        checkRepeats(frame, ids);
      }
    }
  }

  /** Ids only label these rows, so where several columns could be them the first will do. */
  private static int idColumn(Frame frame) {
    List<Integer> candidates = frame.candidates(Role.ID);
    if (frame.options().columns().containsKey("id")) {
      return frame.take(Role.ID);
    }
    for (int column : candidates) {
      // A word such as mark or band may as well head a kind of tag, which is a factor.
      if (Names.key(frame.headings().get(column)).endsWith("id")
          || firstRepeat(frame, column) < 0) {
        return frame.take(column, "id");
      }
    }
    return frame.headings().get(0).isEmpty() && !frame.isEmpty(0) && !frame.isTaken(0)
        ? frame.take(0, "id")
        : -1;
  }

  static boolean hasRepeatedIds(Frame frame) {
    return !OccasionRuns.numbered(frame.headings()).isEmpty()
        && frame.candidates(Role.ID).stream().allMatch(column -> firstRepeat(frame, column) >= 0)
        && !frame.candidates(Role.ID).isEmpty();
  }

  private static void checkRepeats(Frame frame, int ids) {
    int row = firstRepeat(frame, ids);
    if (row >= 0) {
      frame.warn(
          "repeated-id",
          "The id "
              + Source.quote(frame.cell(row, ids))
              + " at "
              + frame.place(row)
              + " is also on an earlier row. Each row was read as an animal of its own.");
    }
  }

  private static int firstRepeat(Frame frame, int column) {
    // Sorted hashes beside row numbers take a tenth of the memory of a set of strings.
    long[] keys = new long[frame.size()];
    for (int row = 0; row < keys.length; row++) {
      String id = frame.cell(row, column);
      long hash = 0;
      for (int i = 0; i < id.length(); i++) {
        hash = (hash + id.charAt(i)) * 0x9E3779B97F4A7C15L;
      }
      keys[row] = (hash & -(1L << 21)) | row;
    }
    Arrays.sort(keys);
    int first = -1;
    for (int i = 1; i < keys.length; i++) {
      int row = (int) (keys[i] & ((1 << 21) - 1));
      boolean earlier = keys[i] >> 21 == keys[i - 1] >> 21 && (first < 0 || row < first);
      if (earlier
          && !Decimals.isGap(frame.cell(row, column))
          && frame
              .cell(row, column)
              .equals(frame.cell((int) (keys[i - 1] & ((1 << 21) - 1)), column))) {
        first = row;
      }
    }
    return first;
  }
}
