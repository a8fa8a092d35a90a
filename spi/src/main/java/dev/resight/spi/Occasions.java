package dev.resight.spi;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The times of a study's occasions, and the usual cells over them, with RMark's design variables.
 * Occasions count from 0.
 */
public final class Occasions {
  private final Study study;
  private final double[] elapsed;
  private final String[] labels;

  private Occasions(Study study, int count) {
    this.study = study;
    elapsed = new double[count];
    labels = new String[count];
    for (int t = 0; t < count; t++) {
      elapsed[t] = t == 0 ? 0 : elapsed[t - 1] + interval(t - 1);
      labels[t] = Labels.number(study.beginTime() + elapsed[t]);
    }
  }

  /**
   * Returns {@code count} occasions, labelled from the begin time by the intervals between them.
   *
   * @throws InputException if the study's intervals do not fit, or one is zero
   */
  public static Occasions of(Study study, int count) {
    if (count > Limits.OCCASIONS) {
      throw new InputException(
          "histories",
          "There are " + count + " occasions; the limit is " + Limits.OCCASIONS + ".",
          "Pool neighbouring occasions.");
    }
    int given = study.intervals().size();
    if (given > 0 && given != count - 1) {
      throw new InputException(
          "intervals",
          "There are " + given + " intervals for " + count + " occasions.",
          "Give " + (count - 1) + ", one for each gap.");
    }
    if (study.intervals().contains(0.0)) {
      throw new InputException(
          "intervals",
          "An interval of zero joins occasions into a session, which this data type does not have.",
          "Give each interval its length, or pool those occasions.");
    }
    return new Occasions(study, count);
  }

  /** Returns the number of occasions. */
  public int count() {
    return labels.length;
  }

  /** Returns the time from an occasion to the next. */
  public double interval(int occasion) {
    return study.intervals().isEmpty() ? 1 : study.intervals().get(occasion);
  }

  /** Returns an occasion's level of {@code time}. */
  public String label(int occasion) {
    return labels[occasion];
  }

  /**
   * Returns a cell for each occasion from {@code from} up to but not {@code to}, with {@code time},
   * and {@code Time} counted from the study's first occasion.
   */
  public Cells cells(int from, int to) {
    return Cells.of(Math.max(0, to - from))
        .withFactor("time", cell -> labels[from + cell])
        .withTrend("Time", cell -> elapsed[from + cell]);
  }

  /**
   * Returns a cell for each cohort and each interval from its first occasion on, in the order of
   * {@link #triangleCell}, with {@code cohort}, {@code age}, {@code time} and their trends. {@code
   * Time} is 0 in the first interval.
   *
   * @param group whose initial age applies
   * @param shift 0 to label a cell by its interval's start, as for survival; 1 by its end, as for
   *     recapture
   * @param layers how many triangles follow each other, one for each mixture class; the caller adds
   *     their factor
   */
  public Cells triangle(int group, int shift, int layers) {
    int size = triangleSize();
    int[] cohort = new int[size];
    int[] time = new int[size];
    for (int first = 0; first < count() - 1; first++) {
      for (int t = first; t < count() - 1; t++) {
        cohort[triangleCell(first, t)] = first;
        time[triangleCell(first, t)] = t + shift;
      }
    }
    double initialAge = study.groups().get(group).initialAge();
    IntToDoubleFunction age =
        cell ->
            Math.rint(
                    (initialAge + elapsed[time[cell % size]] - elapsed[cohort[cell % size]]) * 1e9)
                / 1e9;
    return Cells.of(size * layers)
        .withFactor("cohort", cell -> labels[cohort[cell % size]])
        .withFactor("age", cell -> ageLevel(age.applyAsDouble(cell)))
        .withFactor("time", cell -> labels[time[cell % size]])
        .withTrend("Cohort", cell -> elapsed[cohort[cell % size]])
        .withTrend("Age", age)
        .withTrend("Time", cell -> elapsed[time[cell % size]] - elapsed[shift]);
  }

  /** Returns the number of cells in one {@link #triangle}. */
  public int triangleSize() {
    return count() * (count() - 1) / 2;
  }

  /**
   * Returns the cell of a cohort's interval, where {@code cohort <= interval}: row by row, as in
   * Program MARK.
   */
  public int triangleCell(int cohort, int interval) {
    return cohort * (2 * count() - cohort - 1) / 2 + interval - cohort;
  }

  private String ageLevel(double age) {
    List<Double> bins = study.ageBins();
    if (bins.isEmpty()) {
      return Labels.number(age);
    }
    double start = Math.min(0, bins.get(0) - 1);
    for (double bin : bins) {
      if (age < bin) {
        return Labels.number(start);
      }
      start = bin;
    }
    return Labels.number(start) + "+";
  }
}
