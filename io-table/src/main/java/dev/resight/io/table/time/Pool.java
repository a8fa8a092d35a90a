package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;

/** The steps of the calendar into which {@code --pool} joins days. Without it, a step is a day. */
final class Pool {
  /** The days from a Monday to 1 January 1970. */
  private static final int THURSDAY = 3;

  private final String kind;
  private final MonthDay yearStart;
  private final int days;

  Pool(ReadOptions options) {
    kind = options.pool().toLowerCase(Locale.ROOT);
    yearStart = options.yearStarts().orElse(MonthDay.of(1, 1));
    days =
        kind.equals("day")
            ? 1
            : kind.matches("[1-9]\\d{0,3}d") ? Integer.parseInt(kind.replace("d", "")) : 0;
    if (days == 0 && !List.of("", "week", "month", "year", "session").contains(kind)) {
      throw new InputException(
          "--pool " + options.pool(),
          "It is not a way to join dates.",
          "Give week, month, year, session, or a number of days such as 5d.");
    }
  }

  boolean isCalendar() {
    return !kind.isEmpty() && !isSession();
  }

  boolean isSession() {
    return kind.equals("session");
  }

  boolean isYear() {
    return kind.equals("year");
  }

  /** Returns the number of a day's step; steps of several days count from the origin. */
  int step(int day, int origin) {
    return switch (kind) {
      case "" -> day;
      case "week" -> Math.floorDiv(day + THURSDAY, 7);
      case "month" ->
          12 * LocalDate.ofEpochDay(day).getYear() + LocalDate.ofEpochDay(day).getMonthValue();
      case "year" -> year(day);
      default -> Math.floorDiv(day - origin, days);
    };
  }

  /** Returns the calendar year in which a day's year starts. */
  int year(int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return date.getYear() - (MonthDay.from(date).isBefore(yearStart) ? 1 : 0);
  }
}
