package dev.resight.io.table.column;

import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the time of day: from after a date, or from a column named time beside it. */
public final class Clock {
  /** The seconds in a day. */
  public static final int DAY = 86_400;

  static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:^|t|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?[\\d.]* ?([ap]m)?"
              + " ?(?:z|utc|gmt)?(?:[+-][\\d:]+)?$");

  private static final Pattern ZONE =
      Pattern.compile(":\\d\\d(?:\\.\\d+)? ?(?:Z|UTC|([+-])(\\d\\d):?(\\d\\d)?)$");
  private static final int EVENING = 20 * 3600;
  private static final int NIGHT = 4 * 3600;

  private Clock() {}

  /** Returns the second at which a day starts. */
  public static int dayStart(ReadOptions options) {
    return options.dayStarts().map(LocalTime::toSecondOfDay).orElse(0);
  }

  /** Returns each row's second of the day, or -1 if it gives none. */
  public static int[] read(Frame frame, int dates) {
    int column = frame.find("time", "time of day", "capture time");
    boolean beside =
        column >= 0
            && column != dates
            && Role.DATE.candidates(frame.headings(), frame.options()).contains(dates)
            && frame
                .values(column)
                .limit(Headers.SAMPLE)
                .anyMatch(
                    cell ->
                        cell.indexOf(':') > 0
                            || (dayStart(frame.options()) > 0 && cell.matches("[12]\\d[0-5]\\d")));
    int times = beside ? frame.take(column, "time of day") : -1;
    return IntStream.range(0, frame.size())
        .map(
            row -> {
              String time = frame.cell(row, times);
              int own =
                  time.length() <= 4 && Decimals.isDigits(time)
                      ? military(Decimals.whole(time))
                      : second(time);
              return own >= 0 ? own : second(frame.cell(row, dates));
            })
        .toArray();
  }

  /**
   * Returns the seconds by which a time says that it is ahead of UTC, as in 21:30Z or 23:30+02:00.
   */
  public static OptionalInt zone(String cell) {
    Matcher zone = ZONE.matcher(cell);
    if (!zone.find()) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        zone.group(1) == null
            ? 0
            : (zone.group(1).equals("-") ? -60 : 60)
                * (60 * Integer.parseInt(zone.group(2))
                    + (zone.group(3) == null ? 0 : Integer.parseInt(zone.group(3)))));
  }

  /** Reads a time such as 2315, of which a spreadsheet may have dropped leading zeros. */
  private static int military(int time) {
    return time % 100 < 60 && time < 2400 ? 3600 * (time / 100) + 60 * (time % 100) : -1;
  }

  /** Returns whether a cell is as 2024-05-29 21:30 or 29/05/2024 21:30:00, the commonest forms. */
  static boolean isStamp(String cell) {
    return (cell.length() == 16 || (cell.length() == 19 && cell.charAt(16) == ':'))
        && (cell.charAt(10) == ' ' || cell.charAt(10) == 'T')
        && cell.charAt(13) == ':'
        && IntStream.range(9, cell.length())
            .allMatch(i -> i % 3 == 1 || (cell.charAt(i) >= '0' && cell.charAt(i) <= '9'));
  }

  private static int second(String cell) {
    if (isStamp(cell)) {
      return 3600 * Integer.parseInt(cell, 11, 13, 10)
          + 60 * Integer.parseInt(cell, 14, 16, 10)
          + (cell.length() == 16 ? 0 : Integer.parseInt(cell, 17, 19, 10));
    }
    if (cell.length() > 6 && cell.charAt(5) < '0' && Dates.SERIAL.matcher(cell).matches()) {
      return (int) Math.min(DAY - 1, Math.round(DAY * Decimals.parse("0." + cell.substring(6))));
    }
    Matcher time = cell.indexOf(':') < 0 || cell.length() > 60 ? null : TIME.matcher(cell);
    if (time == null || !time.find()) {
      return -1;
    }
    int hour = Integer.parseInt(time.group(1));
    hour =
        time.group(4) == null ? hour : hour % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
    return 3600 * hour
        + 60 * Integer.parseInt(time.group(2))
        + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
  }

  /** Warns if each day is to be an occasion, though the surveys seem to be nights. */
  public static void checkMidnight(Frame frame, int dates) {
    int[] seconds = read(frame, dates);
    if (frame.options().dayStarts().isEmpty()
        && Arrays.stream(seconds).anyMatch(second -> second >= EVENING)
        && Arrays.stream(seconds).anyMatch(second -> second >= 0 && second < NIGHT)) {
      frame.warn(
          "occasions-assumed",
          "The times in "
              + frame.source()
              + " lie on both sides of midnight, and each calendar day became an occasion. If a"
              + " night is one occasion, give --day-starts 12:00.");
    }
  }
}
