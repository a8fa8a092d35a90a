package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Entries;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.time.Timeline;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins a run of columns, one for each occasion, into histories. */
final class OccasionColumns {
  /** The occasions, if the headings are dates or years. */
  final Optional<Timeline> timeline;

  private final Frame frame;
  private final int[] columns;

  OccasionColumns(Frame frame) {
    this.frame = frame;
    String given = frame.options().history();
    List<int[]> runs =
        given.isEmpty()
            ? OccasionRuns.of(frame)
            : List.of(OccasionRuns.ends(frame.headings(), given));
    if (runs.size() != 1) {
      throw Layouts.unknown(frame.source(), frame.headings());
    }
    int[] ends = runs.get(0);
    if (ends.length == 0) {
      throw OccasionRuns.notFound(frame.source(), frame.headings(), given);
    }
    columns = OccasionRuns.take(frame, ends, "occasions");
    if (given.isEmpty()) {
      frame.warn(
          "occasions-assumed",
          "The columns "
              + heading(ends[0])
              + " to "
              + heading(ends[1])
              + " were read as the occasions. Name them with --history if that is wrong.");
    }
    timeline = HeadingTimes.of(frame, columns);
    if (timeline.isEmpty()) {
      checkOrder();
    }
  }

  /** Numbers that skip, as in y01, y02, y05, may be times. */
  private void checkSteps() {
    int[] numbers =
        Arrays.stream(columns)
            .mapToObj(this::heading)
            .mapToInt(name -> Decimals.whole(name.substring(Names.stemLength(name))))
            .toArray();
    List<Integer> steps =
        IntStream.range(1, numbers.length).mapToObj(i -> numbers[i] - numbers[i - 1]).toList();
    ReadOptions options = frame.options();
    if (numbers[0] >= 0
        && steps.stream().allMatch(step -> step > 0)
        && Set.copyOf(steps).size() > 1
        && options.intervals().isEmpty()
        && options.sessions().isEmpty()) {
      frame.warn(
          "uneven-dates",
          "The numbers of the columns "
              + heading(columns[0])
              + " to "
              + heading(columns[columns.length - 1])
              + " rise unevenly, but each interval was taken as 1. If they are times, survival"
              + " needs --intervals "
              + steps.stream().map(String::valueOf).collect(Collectors.joining(","))
              + ".");
    }
  }

  private String heading(int column) {
    return frame.headings().get(column);
  }

  /** Columns sorted as text put night10 before night2. */
  private void checkOrder() {
    if (Arrays.stream(columns)
        .allMatch(
            column ->
                OccasionRuns.stem(heading(column))
                    .equals(OccasionRuns.stem(heading(columns[0]))))) {
      checkSteps();
      for (int i = 1; i < columns.length; i++) {
        String before = heading(columns[i - 1]);
        String after = heading(columns[i]);
        if (Decimals.whole(after.substring(Names.stemLength(after)))
                < Decimals.whole(before.substring(Names.stemLength(before)))
            && !OccasionRuns.stem(after).chars().anyMatch(Character::isDigit)) {
          frame
              .problems()
              .add(
                  frame.source(),
                  "Column " + before + " comes before " + after + " in the history.",
                  "Put the columns in the order of time.");
        }
      }
    }
  }

  HistoryList histories() {
    boolean zeros = false;
    boolean counts = false;
    int gap = -1;
    Set<String> letters = new HashSet<>();
    for (int row = 0; row < frame.size(); row++) {
      for (int column : columns) {
        String cell = frame.cell(row, column);
        int count = Entries.count(cell);
        zeros |= count == 0 && !Entries.isLetter(cell);
        if (Entries.isLetter(cell)) {
          letters.add(cell.toLowerCase(Locale.ROOT));
        }
        counts |= count > 1 || Entries.isCode(cell);
        gap = gap < 0 && cell.length() > 1 && Decimals.isGap(cell) ? row : gap;
      }
    }
    if (frame.options().type().isPresent()) {
      counts = frame.options().type().get().histories() == TypeInfo.Histories.COUNTS;
    }
    // Letters are states, unless they are the ticks x, or y and n, or n beside ones.
    boolean states =
        !letters.equals(Set.of("x"))
            && !letters.equals(Set.of("y"))
            && (zeros
                || !(Set.of("x", "n").containsAll(letters)
                    || Set.of("y", "n").containsAll(letters)));
    states |=
        frame
            .options()
            .type()
            .filter(type -> type.histories() == TypeInfo.Histories.OTHER)
            .isPresent();
    zeros |= !states && letters.contains("n");
    int width = HistoryList.width(frame.options());
    if (width > 1 && !frame.options().pool().isEmpty()) {
      throw new InputException(
          "--pool", "This data type's entries cannot be joined.", "Leave the option out.");
    }
    int occasions = timeline.map(Timeline::size).orElse(columns.length);
    if (gap >= 0) {
      frame.warn(
          "not-sampled",
          "Gaps among the occasions, the first at "
              + frame.place(gap)
              + ", were read as dots: not sampled, which is not the same as not seen.");
    }
    if (frame.options().occasions().orElse(occasions) != occasions) {
      frame
          .problems()
          .add(
              frame.source(),
              "There are "
                  + columns.length
                  + " occasion columns, but --occasions says "
                  + frame.options().occasions().orElse(0)
                  + ".",
              "Make the two agree.");
      frame.problems().throwIfAny();
    }
    if ((long) columns.length * frame.size() > Limits.FIELDS) {
      throw Source.pastLimit(
          frame.source(), Limits.FIELDS, "cells", "Join the occasions into a column named ch.");
    }
    HistoryList histories = new HistoryList(frame.source(), frame.options());
    String[] entries = new String[occasions];
    for (int row = 0; row < frame.size(); row++) {
      Arrays.fill(entries, "");
      for (int i = 0; i < columns.length; i++) {
        int t = timeline.isPresent() ? timeline.get().occasion(i) : i;
        String cell = frame.cell(row, columns[i]);
        entries[t] =
            pooled(
                entries[t],
                width > 1
                    ? wide(cell, width)
                    : states && !counts && Entries.isLetter(cell)
                        ? cell
                        : entry(row, columns[i], counts, zeros),
                counts);
      }
      Arrays.setAll(entries, t -> entries[t].isEmpty() ? "0".repeat(width) : entries[t]);
      histories.add(counts ? Entries.join(entries) : String.join("", entries), frame.line(row));
    }
    return histories;
  }

  /**
   * Returns an entry of several characters, with the zeros that a spreadsheet drops. The data type
   * judges it.
   */
  private static String wide(String cell, int width) {
    return Decimals.isGap(cell)
        ? ".".repeat(width)
        : "0".repeat(Math.max(0, width - cell.length())) + cell;
  }

  /**
   * Joins the entries of two columns in one occasion: the sum of counts, or else the more telling.
   */
  private static String pooled(String first, String next, boolean counts) {
    if (counts && Decimals.isDigits(first) && Decimals.isDigits(next)) {
      return Long.toString(Long.parseLong(first) + Long.parseLong(next));
    }
    return first.isEmpty() || rank(next) > rank(first) ? next : first;
  }

  private static int rank(String entry) {
    int unseen = List.of("..", ".", "*0", "-0", "0", "+0").indexOf(entry);
    return unseen < 0 ? Integer.MAX_VALUE : unseen;
  }

  private String entry(int row, int column, boolean counts, boolean zeros) {
    String cell = frame.cell(row, column);
    int count = Entries.count(cell);
    if (cell.isEmpty() || cell.equals("-")) {
      if (zeros) {
        frame.problem(
            row,
            column,
            "which may mean not seen or not sampled, since other cells hold 0.",
            "Write 0 for not seen, or a dot for not sampled.");
      }
      return "0";
    }
    if (Decimals.isGap(cell)) {
      return counts ? ".." : ".";
    }
    if (counts && Entries.isCode(cell)) {
      return cell;
    }
    if (count < 0 || Entries.isCode(cell) || (!counts && count > 9)) {
      frame.problem(
          row,
          column,
          "which is not an entry of a history.",
          counts
              ? "Give the number of sightings, +0, -0, *0 or two dots."
              : "Write 1 for seen, 0 for not seen, or a dot for not sampled.");
      return "0";
    }
    return Integer.toString(count);
  }
}
