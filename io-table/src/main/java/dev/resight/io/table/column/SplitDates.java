package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import java.time.MonthDay;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins columns of day, month and perhaps year into a column named date. */
public final class SplitDates {
  /** Dates with no year are put in this one if they have a 29 February, and otherwise two later. */
  private static final int LEAP_YEAR = 2000;

  private final Frame frame;
  private final int day;
  private final int month;
  private final int year;

  private SplitDates(Frame frame) {
    this.frame = frame;
    // The parts may share a prefix, as in capture_day and capture_month.
    String prefix =
        frame.find("month", "mo", "mon") >= 0
            ? ""
            : frame.headings().stream()
                .map(Names::key)
                .filter(key -> key.endsWith("month"))
                .map(key -> key.substring(0, key.length() - "month".length()))
                .findFirst()
                .orElse("");
    day = frame.find(prefix + "day", prefix + "dy", prefix + "dd");
    month = frame.find(prefix + "month", "mo", "mon");
    year = frame.find(prefix + "year", "year", "yr", "yyyy");
  }

  /**
   * Adds the date, if the table has its parts and no other. A year and a month serve to be pooled.
   */
  public static void join(Frame frame) {
    SplitDates parts = new SplitDates(frame);
    boolean wanted =
        parts.day >= 0 || (parts.year >= 0 && frame.options().pool().matches("(?i)month|year"));
    if (wanted
        && parts.month >= 0
        && !frame.has(Role.DATE)
        && !frame.options().columns().containsKey("date")
        && parts.mostAre(parts.month, cell -> Dates.month(cell) >= 1 && Dates.month(cell) <= 12)
        && parts.mostAre(
            parts.day, cell -> Decimals.whole(cell) >= 1 && Decimals.whole(cell) <= 31)) {
      int someYear =
          frame.rows(
                          row ->
                              Dates.month(parts.cell(row, parts.month)) == 2
                                  && parts.cell(row, parts.day).equals("29"))
                      .length
                  > 0
              ? LEAP_YEAR
              : LEAP_YEAR + 2;
      frame.derive("date", row -> parts.date(row, someYear));
    }
  }

  /** Takes the parts, once the date that they make is in use. */
  public static void take(Frame frame) {
    SplitDates parts = new SplitDates(frame);
    IntStream.of(parts.day, parts.month, parts.year)
        .forEach(column -> frame.take(column, parts.year < 0 ? "date, in a year made up" : "date"));
    Set<Integer> months = frame.values(parts.month).map(Dates::month).collect(Collectors.toSet());
    if (parts.year < 0
        && months.containsAll(Set.of(1, 12))
        && frame.options().yearStarts().isEmpty()) {
      frame.warn(
          "occasions-assumed",
          "The dates have no year, so January came before December. For a winter, give"
              + " --year-starts 07-01.");
    }
    if (parts.year < 0) {
      frame.remarks().use("--year-starts");
    }
  }

  /** Beside a year, a few cells that are no such part are slips, which reading the date reports. */
  private boolean mostAre(int column, Predicate<String> part) {
    int odd =
        frame.rows(row -> !cell(row, column).isEmpty() && !part.test(cell(row, column))).length;
    return odd == 0 || (year >= 0 && 2 * odd < frame.size());
  }

  /** Returns a part, without the .0 of a column that was saved as decimals. */
  private String cell(int row, int column) {
    String cell = frame.cell(row, column);
    return Decimals.isGap(cell)
        ? ""
        : cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
  }

  private String date(int row, int someYear) {
    if (IntStream.of(day, month, year)
        .anyMatch(column -> column >= 0 && cell(row, column).isEmpty())) {
      return "";
    }
    int m = Dates.month(cell(row, month));
    int d = day < 0 ? 15 : Decimals.whole(cell(row, day));
    if (m < 0 || d < 0) {
      return IntStream.of(year, month, day)
          .filter(column -> column >= 0)
          .mapToObj(column -> cell(row, column))
          .collect(Collectors.joining("-"));
    }
    MonthDay start = frame.options().yearStarts().orElse(MonthDay.of(1, 1));
    boolean early =
        start.getMonthValue() > 2
            && 32 * m + d >= 32 * start.getMonthValue() + start.getDayOfMonth();
    int y = year < 0 ? someYear - (early ? 1 : 0) : Dates.year(cell(row, year));
    return y + (m < 10 ? "-0" : "-") + m + (d < 10 ? "-0" : "-") + d;
  }
}
