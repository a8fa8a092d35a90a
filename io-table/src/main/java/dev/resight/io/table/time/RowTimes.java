package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Clock;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.SplitDates;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each row says of its time: a date or an occasion, and perhaps a session. */
public final class RowTimes {
  final Frame frame;
  final Pool pool;
  final int column;

  /** Whether the times are days, not the numbers of occasions. */
  final boolean dated;

  /** Each row's day or number, or {@link Dates#NONE}. */
  final int[] times;

  /** Each row's day; none if the table has no dates, or no use for them. */
  final int[] days;

  final IntFunction<String> timeName;

  /** Each row's session; none if there are no sessions. */
  int[] sessions = {};

  IntFunction<String> sessionName = Integer::toString;

  /** The number of occasions that the options give; or 0. */
  final int stated;

  /** Takes the columns that tell of time in a table of animals, and reads them. */
  public RowTimes(Frame frame) {
    this(
        frame,
        frame
            .options()
            .occasions()
            .orElse(frame.options().sessions().stream().mapToInt(Integer::intValue).sum()));
  }

  /** Reads the times of counts, which may be by session whatever the study's occasions are. */
  public static RowTimes ofCounts(Frame frame) {
    return new RowTimes(frame, 0);
  }

  private RowTimes(Frame frame, int stated) {
    this.frame = frame;
    this.stated = stated;
    ReadOptions options = frame.options();
    pool = new Pool(options);
    boolean byCalendar = pool.isCalendar() || options.sessionGap().isPresent();
    boolean exact =
        byCalendar || options.timeUnit().isPresent() || Names.find(options.per(), "year") >= 0;
    boolean numbered =
        frame.candidates(Role.DATE).isEmpty() || (!byCalendar && hasOccasions(frame));
    int time = frame.take(numbered ? Role.OCCASION : Role.DATE);
    int session = options.sessionGap().isPresent() ? -1 : frame.take(Role.SESSION);
    column = time < 0 ? session : time;
    if (column < 0) {
      throw new InputException(
          frame.source(),
          "No column says when each row was.",
          "Name one with --column date=NAME or --column occasion=NAME.");
    }
    dated = (!numbered && time >= 0) || frame.values(column).limit(1).anyMatch(Dates::isDate);
    int dates =
        dated
            ? column
            : options.timeUnit().isPresent() || isLabel(column) ? frame.take(Role.DATE) : -1;
    days = dates < 0 ? new int[0] : Dates.days(frame, dates, exact);
    if (dates >= 0 && frame.isDerived(dates)) {
      SplitDates.take(frame);
    }
    if (dated) {
      times = days;
      timeName = Dates::write;
      if (options.pool().isEmpty()) {
        Clock.checkMidnight(frame, dates);
      }
    } else {
      Sequence sequence = new Sequence(frame, column, days, false);
      times = sequence.values;
      timeName = sequence::name;
      frame.candidates(Role.DATE).forEach(other -> frame.take(other, "not used"));
      checkPooled(session);
    }
    if (time >= 0 && session >= 0) {
      readSessions(session);
    }
    frame.problems().throwIfAny();
    checkPool(time < 0);
  }

  /** Returns whether some column could tell of time. */
  public static boolean areIn(List<String> headings, ReadOptions options) {
    return Stream.of(Role.DATE, Role.OCCASION, Role.SESSION)
        .anyMatch(role -> role.isAmong(headings, options));
  }

  /** Beside dates, only a column that is plainly named for them gives the occasions. */
  private static boolean hasOccasions(Frame frame) {
    Map<String, String> named = frame.options().columns();
    return !frame.candidates(Role.OCCASION).isEmpty()
        && (named.containsKey("occasion")
            || (!named.containsKey("date")
                && Role.OCCASION.strength(frame.name(frame.candidates(Role.OCCASION).get(0)))
                    == 2));
  }

  private boolean isLabel(int occasions) {
    return frame.options().order().isEmpty()
        && frame
            .values(occasions)
            .limit(1)
            .anyMatch(cell -> !Decimals.isGap(cell) && cell.chars().noneMatch(Character::isDigit));
  }

  /** In secr's files, which also say where, an occasion below zero is a loss on capture. */
  static boolean hasSigns(Frame frame) {
    return frame.find("detector", "trap", "trapid", "x") >= 0;
  }

  /** Returns whether a row's occasion says that the animal was lost on capture. */
  public boolean isLoss(int row) {
    return !dated && times[row] != Dates.NONE && Decimals.parse(frame.cell(row, column)) < 0;
  }

  private void checkPooled(int session) {
    for (String name : List.of("year", "season", "period", "month")) {
      int other = frame.find(name);
      if (session < 0
          && other >= 0
          && !frame.isTaken(other)
          && !frame.options().columns().containsKey("session")
          && Names.find(frame.options().groupBy(), name) < 0
          && Names.find(frame.options().per(), name) < 0
          && isPooledOver(other)) {
        boolean within = Sequence.isYear(Arrays.stream(times).max().orElse(0));
        frame.warn(
            "occasions-assumed",
            "Rows of one "
                + frame.name(column)
                + " were pooled whatever their "
                + name
                + ". "
                + (within
                    ? "To keep them apart, give --column session="
                        + frame.name(column)
                        + " --column occasion="
                        + name
                        + "."
                    : "If the occasions start again in each, give --per "
                        + name
                        + ", or --column session="
                        + name
                        + "."));
      }
    }
  }

  private boolean isPooledOver(int other) {
    Map<Integer, String> first = new HashMap<>();
    return IntStream.range(0, times.length)
        .anyMatch(
            row ->
                !frame
                    .cell(row, other)
                    .equals(first.computeIfAbsent(times[row], unused -> frame.cell(row, other))));
  }

  private void readSessions(int session) {
    Sequence sequence = new Sequence(frame, session, days, true);
    sessions = sequence.values;
    sessionName = sequence::name;
    for (int row : frame.rows(row -> sessions[row] == Dates.NONE && times[row] != Dates.NONE)) {
      frame.problem(row, session, "which names no session.", "Give the session.");
    }
  }

  private void checkPool(boolean onlySessions) {
    boolean years =
        pool.isYear()
            && Arrays.stream(times).allMatch(time -> time == Dates.NONE || Sequence.isYear(time));
    if (pool.isSession()
        ? sessions.length > 0 || onlySessions || (dated && frame.options().sessionGap().isPresent())
        : dated || years) {
      frame.remarks().use("--pool");
    }
    if (dated && pool.isYear()) {
      frame.remarks().use("--year-starts");
    }
  }

  /**
   * Starts a session wherever a population's surveys are more than {@code --session-gap} days
   * apart.
   */
  public void splitSessions(IntUnaryOperator population, IntPredicate looked) {
    if (dated && frame.options().sessionGap().isPresent()) {
      frame.remarks().use("--session-gap");
      sessions =
          SessionGaps.number(days, population, looked, frame.options().sessionGap().getAsInt());
      frame.candidates(Role.SESSION).forEach(other -> frame.take(other, "not used"));
    }
  }

  /** Returns each row's session or year, for a name that no column has, if the times tell it. */
  public Optional<IntFunction<String>> labels(String name) {
    if (name.equalsIgnoreCase("session") && sessions.length > 0) {
      return Optional.of(
          row -> sessions[row] == Dates.NONE ? "" : sessionName.apply(sessions[row]));
    }
    if (name.equalsIgnoreCase("year") && dated) {
      frame.remarks().use("--year-starts");
      return Optional.of(
          row -> days[row] == Dates.NONE ? "" : Integer.toString(pool.year(days[row])));
    }
    return Optional.empty();
  }

  /** Returns whether a row gives a date or an occasion, not only a session. */
  public boolean hasOwnTime(int row) {
    return times[row] != Dates.NONE;
  }

  /** Returns whether a row gives any time. */
  public boolean hasTime(int row) {
    return hasOwnTime(row) || (sessions.length > 0 && sessions[row] != Dates.NONE);
  }

  /** Returns a number that orders the rows within an occasion. */
  public int moment(int row) {
    return times[row];
  }

  int session(int row) {
    return sessions.length == 0 ? 0 : sessions[row];
  }
}
