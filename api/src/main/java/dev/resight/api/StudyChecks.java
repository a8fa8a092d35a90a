package dev.resight.api;

import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What must hold of a study whatever its data type. */
final class StudyChecks {
  private StudyChecks() {}

  /** Also puts records with no group in the only one. */
  static void records(RecordColumns records, int groups, String source, Problems problems) {
    for (int i = 0; i < records.size; i++) {
      if (records.groups[i] < 0) {
        records.groups[i] = 0;
        if (groups > 1) {
          problems.add(
              records.place(source, i),
              "The record has no group, though the study has " + groups + ".",
              "Give every record its group.");
        }
      }
      if (!Double.isFinite(records.frequencies[i])) {
        problems.add(
            records.place(source, i),
            "The frequency is " + records.frequencies[i] + ".",
            "Give the number of animals.");
      }
    }
  }

  static void counts(List<CountSeries> counts, int groups, Problems problems) {
    Set<String> seen = new HashSet<>();
    for (CountSeries series : counts) {
      String place = series.place().isEmpty() ? "counts " + series.name() : series.place();
      String what = series.name() + " for group " + (series.group() + 1);
      if (series.group() < 0 || series.group() >= groups) {
        problems.add(
            place,
            "There is " + what + ", but the study has " + groups + ".",
            "Number the groups from 1, and give each one its records.");
      }
      if (!seen.add(series.group() + " " + Labels.key(series.name()))) {
        problems.add(place, what + " is given twice.", "Keep one of them.");
      }
      for (double count : series.values()) {
        if (count < 0 || Double.isInfinite(count)) {
          problems.add(
              place, what + " holds " + Labels.number(count) + ".", "Give counts of zero or more.");
        }
      }
    }
  }

  static void settings(StudyBuilder study, Problems problems) {
    double area = study.area.orElse(1);
    if (!(area > 0 && Double.isFinite(area))) {
      problems.add("area", "The area is " + Labels.number(area) + ".", "Give a size above zero.");
    }
    if (!Double.isFinite(study.beginTime)) {
      problems.add("begin time", "It is " + study.beginTime + ".", "Give a finite number.");
    }
    double previous = Double.NEGATIVE_INFINITY;
    for (double start : study.ageBins) {
      if (!(start > previous && Double.isFinite(start))) {
        problems.add(
            "age bins",
            "The ages " + study.ageBins + " do not rise.",
            "List the age at which each bin begins, in order.");
      }
      previous = start;
    }
    Set<String> names = new HashSet<>();
    for (Table table : study.tables) {
      if (!names.add(Labels.key(table.name()))) {
        problems.add("table " + table.name(), "It is given twice.", "Keep one of them.");
      }
    }
  }

  /** Returns the sessions that were given, or that zero intervals imply. */
  static List<Integer> sessions(List<Integer> given, List<Double> intervals, Problems problems) {
    long total = 0;
    for (int occasions : given) {
      total += occasions;
      if (occasions < 1) {
        problems.add(
            "sessions", "A session has " + occasions + " occasions.", "Give each at least one.");
      }
    }
    if (Math.max(total, intervals.size() + 1L) > Limits.OCCASIONS) {
      problems.add(
          "sessions and intervals",
          "There are more than " + Limits.OCCASIONS + " occasions, which is the limit.",
          "Pool neighbouring occasions.");
    }
    List<Integer> implied = new ArrayList<>();
    int run = 1;
    for (double length : intervals) {
      if (!(length >= 0 && Double.isFinite(length))) {
        problems.add(
            "intervals",
            "An interval is " + Labels.number(length) + ".",
            "Give lengths of zero or more.");
      }
      if (length == 0) {
        run++;
      } else {
        implied.add(run);
        run = 1;
      }
    }
    implied.add(run);
    if (implied.size() == intervals.size() + 1) {
      return given;
    }
    if (!given.isEmpty() && !given.equals(implied)) {
      problems.add(
          "sessions",
          "The sessions are " + given + ", but the zero intervals make them " + implied + ".",
          "Give one of the two, or make them agree.");
    }
    return implied;
  }
}
