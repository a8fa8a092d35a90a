package dev.resight.io.inp;

import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What a run file, or a data file for Program RELEASE, says about its records. */
final class Declarations {
  final Map<String, String> settings = new LinkedHashMap<>();
  final Map<Integer, String> groupLabels = new HashMap<>();
  List<String> covariates = List.of();
  double[] intervals = {};
  private final Lines lines;
  private String place = "";

  Declarations(Lines lines) {
    this.lines = lines;
  }

  /** Reads a statement and its further lines, if it is a declaration. */
  boolean read(Statement first) {
    if (!starts(first)) {
      return false;
    }
    // A history can look like more of a list of intervals, but not like more of a name.
    boolean numeric = first.startsWith("time");
    Statement statement =
        !lines.punctuated
            ? first
            : lines.complete(
                first,
                next ->
                    starts(next)
                        || (!numeric
                            && next.isRecord()
                            && next.words().size() > 1
                            && next.words().get(0).length() > 1));
    List<String> words = statement.words();
    if (statement.startsWith("proc", "chmatrix")) {
      if (!place.isEmpty()) {
        lines.problem(statement, "This is a second proc chmatrix.", "Keep one study in each file.");
      }
      place = lines.place(statement);
      settings.putAll(statement.options(2));
    } else if (statement.startsWith("time", "interval")
        || statement.startsWith("time", "intervals")) {
      intervals = words.stream().skip(2).mapToDouble(Decimals::parse).toArray();
      if (Arrays.stream(intervals).anyMatch(Double::isNaN)) {
        lines.problem(
            statement,
            Source.quote(statement.text()) + " has a length that is not a number.",
            "Give numbers with a decimal point, ended by a semicolon.");
      }
    } else if (statement.startsWith("icovariates")) {
      covariates = words.subList(1, words.size());
    } else if (statement.hasPrefix("glabel")) {
      int group = statement.subscript();
      if (group < 1 || group > Limits.GROUPS) {
        lines.problem(
            statement,
            Source.quote(statement.text()) + " names no group.",
            "Write it as in: glabel(1)=Males;");
      } else {
        groupLabels.put(group, statement.value());
      }
    }
    return true;
  }

  private static boolean starts(Statement line) {
    return line.startsWith("proc")
        || line.startsWith("time", "interval")
        || line.startsWith("time", "intervals")
        || line.startsWith("icovariates")
        || line.hasPrefix("strata")
        || line.hasPrefix("glabel");
  }

  /** Returns a whole-number option of {@code proc chmatrix}, or -1 if it is not given. */
  int number(String option) {
    String value = settings.get(option);
    if (value != null && Decimals.whole(value) < 0) {
      lines.problems.add(
          place, option + " is " + Source.quote(value) + ".", "Give a whole number.");
    }
    return value == null ? -1 : Decimals.whole(value);
  }

  /** Keeps the number of a season's days, if it is known, as the intervals between them. */
  void season(int days) {
    if (days > Limits.OCCASIONS) {
      throw Source.pastLimit(
          lines.source.name(), Limits.OCCASIONS, "days", "Count the days within each season.");
    }
    if (days > 1) {
      double[] given = intervals;
      intervals =
          IntStream.range(0, days - 1)
              .mapToDouble(day -> day < given.length ? given[day] : 1)
              .toArray();
    }
  }

  void checkOccasions(Records records) {
    int occasions = number("occasions");
    if (occasions < 0) {
      return;
    }
    int length = records.size() == 0 ? occasions : HistoryList.length(records.histories.get(0));
    if (length != occasions && length != 2 * occasions) {
      lines.problems.add(
          place,
          "It declares "
              + occasions
              + " occasions, but the histories have "
              + length
              + " characters.",
          "Make the two agree.");
    }
    // RMark gives some types an interval after the last occasion. If all are equal, none is in
    // doubt.
    if (intervals.length == occasions
        && length == occasions
        && Arrays.stream(intervals).distinct().count() == 1) {
      intervals = Arrays.copyOf(intervals, occasions - 1);
    }
    if (intervals.length > 0
        && intervals.length != occasions - 1
        && !(intervals.length == occasions && length > occasions)) {
      lines.problems.add(
          place,
          "It declares "
              + occasions
              + " occasions, but there are "
              + intervals.length
              + " time intervals.",
          "Give one interval fewer than there are occasions.");
    }
  }
}
