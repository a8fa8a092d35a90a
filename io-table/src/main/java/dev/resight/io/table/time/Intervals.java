package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Remarks;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The times between occasions, or between sessions. */
final class Intervals {
  private static final double YEAR = 365.25;
  private static final MathContext DIGITS = new MathContext(6);

  /**
   * Sessions wander by a few days, so they are uneven only if one gap is this many times another.
   */
  private static final double UNEVEN = 1.25;

  private final RowTimes times;
  private final Frame frame;
  private final boolean years;

  /** The steps are years as the table numbers them, or they are not. */
  Intervals(RowTimes times, boolean years) {
    this.times = times;
    this.years = years;
    frame = times.frame;
  }

  /** Returns the intervals that all populations share; none if they differ. */
  double[] ofOccasions(List<List<Occasion>> populations) {
    double[] longest = {};
    boolean warned = false;
    for (List<Occasion> occasions : populations) {
      double[] own = between(occasions, times.pool.isSession() && times.sessions.length > 0);
      warned = warned || warnIfUneven(occasions, times.pool.isSession() ? UNEVEN : 1);
      int shared = Math.min(own.length, longest.length);
      if (!Arrays.equals(own, 0, shared, longest, 0, shared)) {
        String message =
            "The populations of --per differ in their intervals, and a study has one set.";
        String remedy =
            "For survival, fit each by itself with --where, or give --group-by in place of --per.";
        if (frame.options().timeUnit().isPresent()) {
          throw new InputException(
              "--time-unit", message, remedy + " For abundance, leave the option out.");
        }
        frame.warn("uneven-dates", message + " Each was taken as 1. " + remedy);
        return new double[0];
      }
      longest = own.length > longest.length ? own : longest;
    }
    return longest;
  }

  /** Returns zeros within each session, and the intervals between them. */
  double[] ofSessions(List<Occasion> occasions, int[] lengths) {
    List<Occasion> sessions = new ArrayList<>();
    int[] ends = lengths.clone();
    for (int s = 0; s < lengths.length; s++) {
      ends[s] += s == 0 ? 0 : ends[s - 1];
      sessions.add(
          occasions.subList(ends[s] - lengths[s], ends[s]).stream()
              .reduce(Occasion::with)
              .orElseThrow());
    }
    warnIfUneven(sessions, UNEVEN);
    double[] gaps = between(sessions, true);
    double[] all = new double[occasions.size() - 1];
    for (int s = 0; s < gaps.length; s++) {
      all[ends[s] - 1] = gaps[s];
    }
    return all;
  }

  private double[] between(List<Occasion> units, boolean sessions) {
    double[] gaps = new double[units.size() - 1];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] =
          new BigDecimal(position(units, i + 1, sessions) - position(units, i, sessions), DIGITS)
              .doubleValue();
      if (gaps[i] <= 0) {
        throw new InputException(
            frame.source(),
            "Occasion or session " + (i + 2) + " lies no later than the one before it.",
            "Mend the dates, or give --intervals.");
      }
    }
    return gaps;
  }

  private double position(List<Occasion> units, int i, boolean sessions) {
    Occasion unit = units.get(i);
    boolean sessionYears = sessions && Sequence.isYear(unit.session());
    if (frame.options().timeUnit().isEmpty()) {
      return sessionYears
          ? unit.session()
          : years || (times.dated && times.pool.isCalendar()) ? unit.step() : i;
    }
    if (!unit.hasDays() && (times.days.length > 0 || !(years || sessionYears))) {
      throw new InputException(
          "--time-unit",
          "Occasion or session " + (i + 1) + " of " + frame.source() + " has no date.",
          "Give it a row with its date, or give --intervals.");
    }
    frame.remarks().use("--time-unit");
    return (unit.hasDays() ? unit.middle() : YEAR * (sessionYears ? unit.session() : unit.step()))
        / days(frame.options().timeUnit().get());
  }

  private static double days(ChronoUnit unit) {
    return switch (unit) {
      case DAYS -> 1;
      case WEEKS -> 7;
      case MONTHS -> YEAR / 12;
      case YEARS -> YEAR;
      default ->
          throw new InputException(
              "--time-unit", "It is " + unit + ".", "Give day, week, month or year.");
    };
  }

  private boolean warnIfUneven(List<Occasion> units, double ratio) {
    if (!times.dated
        || times.pool.isCalendar()
        || frame.options().timeUnit().isPresent()
        || !units.stream().allMatch(unit -> unit.hasDays() && !Sequence.isYear(unit.session()))) {
      return false;
    }
    List<Long> gaps =
        IntStream.range(1, units.size())
            .mapToObj(i -> Math.round(units.get(i).middle() - units.get(i - 1).middle()))
            .toList();
    boolean uneven = !gaps.isEmpty() && Collections.max(gaps) > ratio * Collections.min(gaps);
    if (uneven) {
      frame.warn(
          "uneven-dates",
          "From "
              + Dates.write(units.get(0).first())
              + " on, the days between the "
              + (ratio > 1 ? "sessions" : "occasions")
              + " differ ("
              + Remarks.few(gaps, 12)
              + "), but each interval was taken as 1. For survival, give --time-unit day, week,"
              + " month or year."
              + (ratio > 1 ? "" : " Each date is an occasion unless --pool joins them."));
    }
    return uneven;
  }
}
