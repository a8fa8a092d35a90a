package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Role;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The times in a table whose rows each last a while: columns that are all whole numbers, or all
 * dates.
 */
public final class Spells {
  /** A spreadsheet's number for a date has five digits. */
  private static final int LARGEST_NUMBER = 9999;

  private static final int YEAR = 365;

  private final Frame frame;
  private final Pool pool;
  private final boolean dated;

  /** By column and row. */
  private final int[][] days;

  /** Takes the columns of some roles, the earliest first. */
  public Spells(Frame frame, Role... roles) {
    this.frame = frame;
    pool = new Pool(frame.options());
    int[] columns = Stream.of(roles).mapToInt(frame::take).toArray();
    dated =
        Arrays.stream(columns)
            .anyMatch(
                column ->
                    frame
                        .values(column)
                        .anyMatch(
                            cell -> Dates.isDate(cell) || Decimals.parse(cell) > LARGEST_NUMBER));
    days = Arrays.stream(columns).mapToObj(this::read).toArray(int[][]::new);
    frame.problems().throwIfAny();
  }

  private int[] read(int column) {
    int[] read =
        dated
            ? Dates.written(frame, column, true)
            : IntStream.range(0, frame.size())
                .mapToDouble(
                    row -> Decimals.parse(frame.cell(row, column).replaceFirst(",0+$", "")))
                .mapToInt(day -> day >= 0 && day == (int) day ? (int) day : Dates.NONE)
                .toArray();
    for (int row :
        frame.rows(
            row ->
                read[row] == Dates.NONE && (!dated || Decimals.isGap(frame.cell(row, column))))) {
      frame.problem(
          row,
          column,
          "which is no " + (dated ? "date." : "whole number of 0 or more."),
          "Give every row its times, all as dates or all as whole numbers.");
    }
    return read;
  }

  /** Returns whether they are dates. */
  public boolean areDates() {
    return dated;
  }

  /** Returns a row's number, or its day from 1970, in one of the columns. */
  public int at(int column, int row) {
    return days[column][row];
  }

  /** Returns the earliest of the first column. */
  public int first() {
    return Arrays.stream(days[0]).min().orElse(0);
  }

  /** Returns the step of {@code --pool} in which each day lies; without it, the day. */
  public IntUnaryOperator steps() {
    if (!dated || !pool.isCalendar()) {
      return day -> day;
    }
    frame.remarks().use("--pool");
    if (pool.isYear()) {
      frame.remarks().use("--year-starts");
    }
    int origin = first() + 1;
    return day -> pool.step(day, origin);
  }

  /**
   * Returns the day before each row's day 1. Dates count from the earliest; those of several years,
   * from the earliest of any year.
   */
  public IntUnaryOperator origins() {
    int first = first();
    if (!dated || Arrays.stream(days[0]).allMatch(day -> day - first < YEAR)) {
      return row -> dated ? first - 1 : 0;
    }
    frame.remarks().use("--year-starts");
    MonthDay start = frame.options().yearStarts().orElse(MonthDay.of(1, 1));
    IntUnaryOperator year = row -> (int) start.atYear(pool.year(days[0][row])).toEpochDay();
    IntSummaryStatistics within =
        IntStream.range(0, frame.size())
            .map(row -> days[0][row] - year.applyAsInt(row))
            .summaryStatistics();
    if (within.getMax() - within.getMin() > YEAR - 60 && frame.options().yearStarts().isEmpty()) {
      throw new InputException(
          frame.source(),
          "Its seasons seem to run over the new year.",
          "Give a day between the seasons with --year-starts, as in 07-01.");
    }
    return row -> year.applyAsInt(row) + within.getMin() - 1;
  }
}
