package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.io.table.column.Dates;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Finds sessions in the gaps between survey days. */
final class SessionGaps {
  private SessionGaps() {}

  /**
   * Returns each row's session, from 1; a day between two is in the next. The populations share
   * their numbers, so that one that missed a session keeps in step, unless their surveys fill each
   * other's gaps.
   */
  static int[] number(int[] days, IntUnaryOperator population, IntPredicate looked, int gap) {
    if (gap < 1) {
      throw new InputException("--session-gap", "It is " + gap + ".", "Give one day or more.");
    }
    Map<Integer, NavigableSet<Integer>> surveys = new HashMap<>();
    for (int row = 0; row < days.length; row++) {
      if (looked.test(row) && days[row] != Dates.NONE) {
        surveys
            .computeIfAbsent(population.applyAsInt(row), unused -> new TreeSet<>())
            .add(days[row]);
      }
    }
    int[] all =
        ends(
            surveys.values().stream()
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(TreeSet::new)),
            gap);
    Map<Integer, int[]> own = new HashMap<>();
    surveys.forEach((each, surveyed) -> own.put(each, ends(surveyed, gap)));
    boolean shared =
        own.values().stream()
            .allMatch(
                ends ->
                    Arrays.stream(ends).map(end -> next(all, end)).distinct().count()
                        == ends.length);
    int[] sessions = new int[days.length];
    Arrays.setAll(
        sessions,
        row ->
            days[row] == Dates.NONE
                ? Dates.NONE
                : 1
                    + next(
                        shared ? all : own.getOrDefault(population.applyAsInt(row), all),
                        days[row]));
    return sessions;
  }

  /** Returns the last day of each session. */
  private static int[] ends(NavigableSet<Integer> days, int gap) {
    return days.stream()
        .filter(
            day ->
                Objects.requireNonNullElse(days.higher(day), Integer.MAX_VALUE) - (long) day > gap)
        .mapToInt(day -> day)
        .toArray();
  }

  private static int next(int[] ends, int day) {
    int found = Arrays.binarySearch(ends, day);
    return found < 0 ? -found - 1 : found;
  }
}
