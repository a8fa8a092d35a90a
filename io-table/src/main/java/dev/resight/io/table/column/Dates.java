package dev.resight.io.table.column;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions.DateOrder;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the usual spellings of a date. The day is the one written, whatever the time or zone. */
public final class Dates {
  /** What a cell that is no date is read as. */
  public static final int NONE = Integer.MIN_VALUE;

  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})([.,]\\d*)?");
  private static final Pattern FILLER =
      Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\\d)(?:st|nd|rd|th)\\b");
  private static final Pattern IN_NUMBERS = Pattern.compile("\\d\\d?([/.-])\\d\\d?\\1\\d{4}( .*)?");
  private static final int SAMPLE = 1000;
  private static final Pattern PART = Pattern.compile("\\d+|[a-z]+");
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private Dates() {}

  /** Returns the days from 1970 of a date in the given order, or {@link #NONE}. */
  public static int parse(String cell, DateOrder order) {
    if (cell.length() > 60) {
      return NONE;
    }
    Matcher serial = SERIAL.matcher(cell);
    if (serial.matches()) {
      return (int) SERIAL_ZERO.plusDays(Integer.parseInt(serial.group(1))).toEpochDay();
    }
    String date =
        FILLER
            .matcher(Clock.TIME.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT))
            .replaceAll("");
    List<String> parts =
        date.length() == 8 && Decimals.isDigits(date)
            ? List.of(date.substring(0, 4), date.substring(4, 6), date.substring(6))
            : PART.matcher(date).results().map(part -> part.group()).toList();
    if (parts.size() != 3) {
      return NONE;
    }
    boolean yearFirst =
        (parts.get(0).length() == 4 && Decimals.isDigits(parts.get(0))) || order == DateOrder.YMD;
    boolean monthFirst =
        !Decimals.isDigits(parts.get(0))
            || (order == DateOrder.MDY && Decimals.isDigits(parts.get(1)));
    int number = year(parts.get(yearFirst ? 0 : 2));
    try {
      return number < 1600 || number > 2400
          ? NONE
          : (int)
              LocalDate.of(
                      number,
                      month(parts.get(monthFirst && !yearFirst ? 0 : 1)),
                      Decimals.whole(parts.get(yearFirst ? 2 : monthFirst ? 1 : 0)))
                  .toEpochDay();
    } catch (DateTimeException noSuchDay) {
      return NONE;
    }
  }

  /** Returns whether a cell is a date in some order. */
  public static boolean isDate(String cell) {
    return cell.length() > 4
        && Stream.of(DateOrder.values()).anyMatch(order -> parse(cell, order) != NONE);
  }

  /** Returns a heading without what R puts before a date, and camtrapR after one. */
  public static String inHeading(String heading) {
    return heading.replaceAll("^X(?=\\d)|[+.]\\d+h$", "");
  }

  /** Returns a day as in 2024-05-29. */
  public static String write(int day) {
    return LocalDate.ofEpochDay(day).toString();
  }

  /** Returns the day that a flag gives, which must be read in one order only. */
  static int given(String text, Frame frame, String flag) {
    int[] days =
        frame
            .options()
            .dateOrder()
            .map(Stream::of)
            .orElseGet(() -> Stream.of(DateOrder.DMY, DateOrder.MDY))
            .mapToInt(order -> parse(text, order))
            .filter(day -> day != NONE)
            .distinct()
            .toArray();
    if (days.length != 1) {
      throw new InputException(
          flag, "The order of the date " + text + " is not plain.", "Write it as 2024-05-29.");
    }
    return days[0];
  }

  static int year(String part) {
    int number = Decimals.whole(part);
    return number + (part.length() == 2 && number >= 0 ? (number < 69 ? 2000 : 1900) : 0);
  }

  static int month(String part) {
    for (int i = 0; i < MONTHS.size() && part.length() >= 3; i++) {
      if (MONTHS.get(i).regionMatches(true, 0, part, 0, part.length())) {
        return i + 1;
      }
    }
    return Decimals.whole(part);
  }

  /** Returns each row's day as {@link #written} does, but from the time at which days start. */
  public static int[] days(Frame frame, int column, boolean exact) {
    int[] days = written(frame, column, exact);
    int start = Clock.dayStart(frame.options());
    int[] seconds = start == 0 ? new int[0] : Clock.read(frame, column);
    int[] untimed =
        seconds.length == 0 ? seconds : frame.rows(row -> seconds[row] < 0 && days[row] != NONE);
    if (untimed.length > 0 && Arrays.stream(seconds).anyMatch(second -> second >= 0)) {
      frame.warn(
          "occasions-assumed",
          "There is no time of day in "
              + frame.where(untimed)
              + ", so --day-starts left the date as written. If it was after midnight, add the"
              + " time.");
    }
    for (int row = 0; row < seconds.length; row++) {
      if (seconds[row] >= 0 && days[row] != NONE) {
        frame.remarks().use("--day-starts");
        days[row] -= seconds[row] < start ? 1 : 0;
      }
    }
    return days;
  }

  /**
   * Returns each row's day, or {@link #NONE} for a gap, with one order for the whole column.
   *
   * @param exact whether the days themselves matter, and not only their order
   */
  public static int[] written(Frame frame, int column, boolean exact) {
    Map<String, Integer> firstRows = new LinkedHashMap<>();
    for (int row = 0; row < frame.size(); row++) {
      if (!Decimals.isGap(frame.cell(row, column))) {
        firstRows.putIfAbsent(day(frame.cell(row, column)), row);
      }
      if (firstRows.size() > Limits.LEVELS) {
        throw Source.pastLimit(
            frame.source(), Limits.LEVELS, "different dates", "Keep some of them with --where.");
      }
    }
    DateOrder order =
        frame.options().dateOrder().orElseGet(() -> order(frame, column, firstRows, exact));
    Map<String, Integer> days = new HashMap<>();
    firstRows.forEach(
        (cell, row) -> {
          days.put(cell, parse(cell, order));
          if (parse(cell, order) == NONE) {
            boolean joined = frame.isDerived(column);
            frame.problem(
                row,
                column,
                joined
                    ? "which its year, month and day make, and is no date."
                    : "which is not a date in the order of the others.",
                joined
                    ? "Mend them."
                    : "Write dates as 2024-05-29, or give --date-order dmy, mdy or ymd.");
          }
        });
    frame.problems().throwIfAny();

    return IntStream.range(0, frame.size())
        .map(row -> days.getOrDefault(day(frame.cell(row, column)), NONE))
        .toArray();
  }

  /** Cuts off the time, so that a million timestamps are few different days. */
  private static String day(String cell) {
    if (cell.indexOf(':') >= 0 && cell.length() <= 60) {
      return Clock.isStamp(cell)
          ? cell.substring(0, 10)
          : Clock.TIME.matcher(cell).replaceFirst("");
    }
    return cell.length() > 6 && cell.charAt(5) == '.' && SERIAL.matcher(cell).matches()
        ? cell.substring(0, 5)
        : cell;
  }

  private static DateOrder order(
      Frame frame, int column, Map<String, Integer> firstRows, boolean exact) {
    List<String> cells = List.copyOf(firstRows.keySet());
    int[] dayFirst = cells.stream().mapToInt(cell -> parse(cell, DateOrder.DMY)).toArray();
    int[] monthFirst = cells.stream().mapToInt(cell -> parse(cell, DateOrder.MDY)).toArray();
    long dayFirstFaults = Arrays.stream(dayFirst).filter(day -> day == NONE).count();
    long monthFirstFaults = Arrays.stream(monthFirst).filter(day -> day == NONE).count();
    DateOrder order = monthFirstFaults < dayFirstFaults ? DateOrder.MDY : DateOrder.DMY;
    if (Math.min(dayFirstFaults, monthFirstFaults) > 0) {
      return order;
    }
    if (dayFirstFaults != monthFirstFaults) {
      frame.remarks().dateOrder = order;
    } else if (!Arrays.equals(dayFirst, monthFirst)) {
      DateOrder proven = shownBeside(frame).orElse(frame.remarks().dateOrder);
      if (proven != null) {
        return proven;
      }
    }
    List<int[]> readings = new ArrayList<>();
    readings.add(order == DateOrder.DMY ? dayFirst : monthFirst);
    int[] yearFirst = cells.stream().mapToInt(cell -> parse(cell, DateOrder.YMD)).toArray();
    Stream.of(monthFirst, yearFirst)
        .filter(
            days ->
                Arrays.stream(days).noneMatch(day -> day == NONE)
                    && !Arrays.equals(days, readings.get(0)))
        .forEach(readings::add);
    // Two-digit years let most dates be read year first too, which counts only if it spans less.
    readings.removeIf(days -> days == yearFirst && span(days) >= span(readings.get(0)));
    for (int[] other : readings.subList(1, readings.size())) {
      int[] chosen = readings.get(0);
      int first =
          IntStream.range(0, cells.size()).filter(i -> other[i] != chosen[i]).findFirst().orElse(0);
      int row = Objects.requireNonNull(firstRows.get(cells.get(first)));
      if (exact || !Arrays.equals(ranks(chosen), ranks(other))) {
        frame.problem(
            row,
            column,
            "which can be read in more than one order, and no other date tells which.",
            "Give --date-order dmy, mdy or ymd.");
        return order;
      }
      frame.warn(
          "date-order",
          "Dates such as "
              + cells.get(first)
              + " can be read day first or month first. The occasions are the same either way;"
              + " --date-order settles it.");
    }
    return readings.size() > 1
            && order == DateOrder.DMY
            && monthFirstFaults == 0
            && span(monthFirst) < span(dayFirst)
        ? DateOrder.MDY
        : order;
  }

  /** Returns the one order that the dates of all of a table's columns can be in. */
  private static Optional<DateOrder> shownBeside(Frame frame) {
    List<String> dates =
        IntStream.range(0, frame.headings().size())
            .boxed()
            .flatMap(column -> frame.values(column).limit(SAMPLE))
            .filter(cell -> IN_NUMBERS.matcher(cell).matches() && isDate(cell))
            .toList();
    List<DateOrder> orders =
        Stream.of(DateOrder.DMY, DateOrder.MDY)
            .filter(order -> dates.stream().allMatch(cell -> parse(cell, order) != NONE))
            .toList();
    return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
  }

  private static int span(int[] days) {
    return Arrays.stream(days).max().orElse(0) - Arrays.stream(days).min().orElse(0);
  }

  private static int[] ranks(int[] days) {
    int[] sorted = Arrays.stream(days).distinct().sorted().toArray();
    return Arrays.stream(days).map(day -> Arrays.binarySearch(sorted, day)).toArray();
  }
}
