package dev.resight.io.table.layout;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins a run of columns, one for each occasion, into histories. */
final class OccasionColumns {
  private final Frame frame;
  private final int[] columns;

  OccasionColumns(Frame frame) {
    this.frame = frame;
    String given = frame.options().history();
    List<int[]> runs = given.isEmpty() ? runs(frame) : List.of(ends(frame.headings(), given));
    if (runs.size() != 1) {
      throw Layouts.unknown(frame.source(), frame.headings());
    }
    int[] ends = runs.get(0);
    int step = ends[0] <= ends[1] ? 1 : -1;
    columns =
        IntStream.iterate(ends[0], column -> column + step)
            .limit(Math.abs(ends[1] - ends[0]) + 1)
            .map(frame::take)
            .toArray();
    if (given.isEmpty()) {
      frame.warn(
          "occasions-assumed",
          "The columns "
              + heading(ends[0])
              + " to "
              + heading(ends[1])
              + " were read as the occasions. Name them with --history if that is wrong.");
    }
    checkOrder();
  }

  private String heading(int column) {
    return frame.headings().get(column);
  }

  /** Returns the columns that {@code first:last} names; none if the headings lack them. */
  static int[] ends(List<String> headings, String run) {
    for (int colon = run.indexOf(':'); colon >= 0; colon = run.indexOf(':', colon + 1)) {
      int first = Names.find(headings, run.substring(0, colon).strip());
      int last = Names.find(headings, run.substring(colon + 1).strip());
      if (first >= 0 && last >= 0) {
        return new int[] {first, last};
      }
    }
    return new int[0];
  }

  static InputException notFound(String source, List<String> headings, String run) {
    String missing =
        Arrays.stream(run.split(":", -1))
            .filter(name -> Names.find(headings, name) < 0)
            .findFirst()
            .orElse(run);
    return new InputException(
        source,
        "It has no run of columns " + Source.quote(run) + ".",
        "Give --history first:last. " + Labels.suggest(missing, headings));
  }

  /** Returns the ends of each run of headings that count up, as night1, night2 or dates do. */
  static List<int[]> numbered(List<String> headings) {
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= headings.size(); i++) {
      if (i == headings.size() || !follows(headings.get(i - 1), headings.get(i))) {
        if (i - start > 1 && !headings.get(start).equals("0")) {
          runs.add(new int[] {start, i - 1});
        }
        start = i;
      }
    }
    return runs;
  }

  private static boolean follows(String before, String heading) {
    int stem = Names.stemLength(heading);
    if (stem == heading.length()) {
      return false;
    }
    int number = Decimals.whole(heading.substring(stem));
    boolean counted =
        stem == Names.stemLength(before)
            && heading.regionMatches(true, 0, before, 0, stem)
            && number > 0
            && number == Decimals.whole(before.substring(stem)) + 1;
    return counted
        || Stream.of(ReadOptions.DateOrder.DMY, ReadOptions.DateOrder.MDY)
            .anyMatch(
                order ->
                    Dates.parse(before, order) != Dates.NONE
                        && Dates.parse(heading, order) > Dates.parse(before, order));
  }

  /** Returns the numbered runs that hold only entries of a history, and have no stray member. */
  static List<int[]> runs(Frame frame) {
    boolean counts =
        frame
            .options()
            .type()
            .filter(type -> type.histories() == TypeInfo.Histories.COUNTS)
            .isPresent();
    List<int[]> runs = numbered(frame.headings());
    runs.removeIf(
        run ->
            IntStream.rangeClosed(run[0], run[1])
                .anyMatch(
                    column ->
                        IntStream.range(0, frame.size())
                            .mapToObj(row -> frame.cell(row, column))
                            .anyMatch(
                                cell ->
                                    !Decimals.isGap(cell)
                                        && !Entries.isCode(cell)
                                        && (Entries.count(cell) < 0
                                            || (Entries.count(cell) > 1 && !counts)))));
    for (int[] run : runs.size() == 1 ? runs : List.<int[]>of()) {
      for (int column = 0; column < frame.headings().size(); column++) {
        if ((column < run[0] || column > run[1])
            && sameKind(frame.headings().get(column), frame.headings().get(run[0]))) {
          throw Layouts.unknown(frame.source(), frame.headings());
        }
      }
    }
    return runs;
  }

  private static boolean sameKind(String heading, String other) {
    return (Names.stemLength(heading) < heading.length() && stem(heading).equals(stem(other)))
        || Dates.parse(heading, ReadOptions.DateOrder.DMY) != Dates.NONE
        || Dates.parse(heading, ReadOptions.DateOrder.MDY) != Dates.NONE;
  }

  private static String stem(String heading) {
    return Names.key(heading.substring(0, Names.stemLength(heading)));
  }

  /** Columns sorted as text put night10 before night2. */
  private void checkOrder() {
    if (Arrays.stream(columns)
        .allMatch(column -> stem(heading(column)).equals(stem(heading(columns[0]))))) {
      for (int i = 1; i < columns.length; i++) {
        String before = heading(columns[i - 1]);
        String after = heading(columns[i]);
        if (Decimals.whole(after.substring(Names.stemLength(after)))
                < Decimals.whole(before.substring(Names.stemLength(before)))
            && !stem(after).chars().anyMatch(Character::isDigit)) {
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
    for (int row = 0; row < frame.size(); row++) {
      for (int column : columns) {
        String cell = frame.cell(row, column);
        int count = Entries.count(cell);
        zeros |= count == 0;
        counts |= count > 1 || Entries.isCode(cell);
        gap = gap < 0 && cell.length() > 1 && Decimals.isGap(cell) ? row : gap;
      }
    }
    if (frame.options().type().isPresent()) {
      counts = frame.options().type().get().histories() == TypeInfo.Histories.COUNTS;
    }
    if (gap >= 0) {
      frame.warn(
          "not-sampled",
          "Gaps among the occasions, the first at "
              + frame.place(gap)
              + ", were read as dots: not sampled, which is not the same as not seen.");
    }
    if (frame.options().occasions().orElse(columns.length) != columns.length) {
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
    String[] entries = new String[columns.length];
    for (int row = 0; row < frame.size(); row++) {
      for (int i = 0; i < columns.length; i++) {
        entries[i] = entry(row, columns[i], counts, zeros);
      }
      histories.add(counts ? Entries.join(entries) : String.join("", entries), frame.line(row));
    }
    return histories;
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
      boolean state = !counts && cell.length() == 1 && Character.isLetter(cell.charAt(0));
      if (!state) {
        frame.problem(
            row,
            column,
            "which is not an entry of a history.",
            counts
                ? "Give the number of sightings, +0, -0, *0 or two dots."
                : "Write 1 for seen, 0 for not seen, or a dot for not sampled.");
      }
      return state ? cell : "0";
    }
    return Integer.toString(count);
  }
}
