package dev.resight.io.table.time;

import dev.resight.io.table.column.Dates;

/**
 * One occasion, or a run of them.
 *
 * @param session its session's number
 * @param step its day, number or step of the calendar
 * @param first its first day with a survey, or {@link Integer#MAX_VALUE} if it has no date
 * @param last its last such day
 */
record Occasion(int session, int step, int first, int last) implements Comparable<Occasion> {
  static Occasion of(int session, int step, int day) {
    return new Occasion(session, step, day == Dates.NONE ? Integer.MAX_VALUE : day, day);
  }

  /** Returns this one, stretched over another's days. */
  Occasion with(Occasion other) {
    return new Occasion(session, step, Math.min(first, other.first), Math.max(last, other.last));
  }

  boolean hasDays() {
    return first <= last;
  }

  double middle() {
    return (first + last) / 2.0;
  }

  String days() {
    return Dates.write(first) + (last > first ? " to " + Dates.write(last) : "");
  }

  @Override
  public int compareTo(Occasion other) {
    return session != other.session
        ? Integer.compare(session, other.session)
        : Integer.compare(step, other.step);
  }
}
