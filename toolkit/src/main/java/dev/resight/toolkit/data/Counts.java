package dev.resight.toolkit.data;

import dev.resight.api.CountSeries;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads a study's count series, and reports those that are missing, misshapen or not whole numbers.
 */
public final class Counts {
  private final Study study;
  private final Problems problems;

  /** Reads from a study, adding faults to {@code problems}. */
  public Counts(Study study, Problems problems) {
    this.study = study;
    this.problems = problems;
  }

  /**
   * Returns a series that must be there, with NaN for a gap; after a fault, all gaps. {@code each}
   * is the unit, such as "occasion".
   */
  public double[] required(String name, int group, int length, String each) {
    if (study.counts(name, group).isEmpty()) {
      problems.add(
          place(name, group),
          "The counts " + name + " are missing.",
          "Give "
              + length
              + ", one for each "
              + each
              + ", as a count block or with --count "
              + name.toLowerCase(Locale.ROOT).replace(' ', '-')
              + "=...");
    }
    return optional(name, group, length, each, Double.NaN);
  }

  /** Returns a series, or {@code fallback} throughout if it is not there. */
  public double[] optional(String name, int group, int length, String each, double fallback) {
    Optional<CountSeries> series = study.counts(name, group);
    double[] values = new double[length];
    Arrays.fill(values, fallback);
    if (series.isEmpty()) {
      return values;
    }
    double[] given = series.get().values();
    if (given.length != length) {
      problems.add(
          place(name, group),
          name
              + " has "
              + given.length
              + (given.length == 1 ? " value" : " values")
              + " where "
              + length
              + " are needed.",
          "Give one for each " + each + "; write . for a count that was not made.");
      return values;
    }
    for (double count : given) {
      if (!Double.isNaN(count) && count != Math.rint(count)) {
        problems.add(
            place(name, group),
            name + " holds " + Labels.number(count) + ".",
            "Give whole numbers.");
      }
    }
    return given;
  }

  /** Reports each series with none of these names, so that a misspelt one is not ignored. */
  public void refuseOthers(Collection<String> names) {
    Set<String> keys = names.stream().map(Labels::key).collect(Collectors.toSet());
    for (CountSeries series : study.counts()) {
      if (!keys.contains(Labels.key(series.name()))) {
        problems.add(
            place(series.name(), series.group()),
            "This data type reads no counts named " + series.name() + ".",
            Labels.suggest(series.name(), names));
      }
    }
  }

  /** Returns where a series is, or should be, for messages. */
  public String place(String name, int group) {
    String read = study.counts(name, group).map(CountSeries::place).orElse(study.source());
    return (read.isEmpty() ? "counts" : read)
        + (study.groups().size() > 1 ? ", group " + study.groups().get(group).name() : "");
  }
}
