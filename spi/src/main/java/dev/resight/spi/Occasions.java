package dev.resight.spi;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The times of a study's occasions, and the usual cells over them, with RMark's design variables.
 * Occasions count from 0.
 */
public final class Occasions {
  private final Study study;
  private final double[] elapsed;
  private final double[] trend;
  private final String[] labels;

  /** The cohort of each cell of a triangle, once asked for. Threads that race make equal ones. */
  private @Nullable Cohorts cohorts;

  private Occasions(Study study, int count, boolean counted) {
    this.study = study;
    elapsed = new double[count];
    trend = new double[count];
    labels = new String[count];
    for (int t = 0; t < count; t++) {
      elapsed[t] = t == 0 ? 0 : elapsed[t - 1] + interval(t - 1);
      trend[t] = counted ? t : elapsed[t];
      labels[t] =
          Labels.number(study.beginTime() + (study.beginTime() == 1 ? trend[t] : elapsed[t]));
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
    return new Occasions(study, count, false);
  }

  /**
   * Returns these occasions with trends that count them, whatever their intervals. They are
   * labelled 1, 2, … unless the study has another begin time.
   */
  public Occasions counted() {
    return new Occasions(study, count(), true);
  }

  /**
   * Returns occasions that are numbered from the begin time, for a data type on which intervals
   * have no effect.
   */
  public static Occasions numbered(Study study, int count) {
    return of(study.toEmptyBuilder().intervals().build(), count);
  }

  /** Returns the number of occasions. */
  public int count() {
    return labels.length;
  }

  /** Returns the time from an occasion to the next. */
  public double interval(int occasion) {
    return study.intervals().isEmpty() ? 1 : study.intervals().get(occasion);
  }

  /**
   * Returns the chance for one unit of time that gives a chance over the mean interval, as a start
   * for survival.
   */
  public double perUnit(double chance) {
    return count() < 2 ? chance : Math.pow(chance, (count() - 1) / elapsed[count() - 1]);
  }

  /** Returns an occasion's level of {@code time}. */
  public String label(int occasion) {
    return labels[occasion];
  }

  /**
   * Returns a cell for each occasion from {@code from} up to but not {@code to}, with {@code time},
   * and {@code Time} counted from the study's first occasion. A cell's position is its occasion.
   */
  public Cells cells(int from, int to) {
    return Cells.of(Math.max(0, to - from))
        .withFactor("time", cell -> labels[from + cell])
        .withTrend("Time", cell -> trend[from + cell])
        .countedFrom(from);
  }

  /**
   * Returns a cell for each cohort and each interval from its first occasion on, in the order of
   * {@link #triangleCell}, with {@code cohort}, {@code age}, {@code time} and their trends. {@code
   * Time} is 0 in the first interval. A cell's position is its cohort and its interval, and then
   * its layer if there are several.
   *
   * @param group whose initial age applies
   * @param shift 0 to label a cell by its interval's start, as for survival; 1 by its end, as for
   *     recapture
   * @param layers how many triangles follow each other, one for each mixture class; the caller adds
   *     their factor
   */
  public Cells triangle(int group, int shift, int layers) {
    double initialAge = study.groups().get(group).initialAge();
    IntUnaryOperator time = cell -> triangleInterval(cell) + shift;
    IntToDoubleFunction age =
        cell ->
            Math.rint(
                    (initialAge + elapsed[time.applyAsInt(cell)] - elapsed[triangleCohort(cell)])
                        * 1e9)
                / 1e9;
    String[] wholeAges = new String[count()];
    Arrays.setAll(wholeAges, years -> ageLevel(initialAge + years));
    IntFunction<String> ageLevel =
        cell -> {
          double own = age.applyAsDouble(cell);
          int years = (int) (own - initialAge);
          return years >= 0 && years < wholeAges.length && own == initialAge + years
              ? wholeAges[years]
              : ageLevel(own);
        };
    Cells triangle =
        Cells.of(triangleSize())
            .withFactor("cohort", cell -> labels[triangleCohort(cell)])
            .withFactor("age", ageLevel)
            .withFactor("time", cell -> labels[time.applyAsInt(cell)])
            .withTrend("Cohort", cell -> trend[triangleCohort(cell)])
            .withTrend("Age", age)
            .withTrend("Time", cell -> trend[time.applyAsInt(cell)] - trend[shift])
            .located(
                2,
                (at, from) ->
                    at[from] >= 0 && at[from] <= at[from + 1] && at[from + 1] < count() - 1
                        ? triangleCell(at[from], at[from + 1])
                        : -1);
    return layers == 1 ? triangle : triangle.times(Cells.of(layers));
  }

  /** Returns the cohort of a cell of one {@link #triangle}. */
  public int triangleCohort(int cell) {
    Cohorts known = cohorts;
    if (known == null) {
      known = new Cohorts();
      cohorts = known;
    }
    return cell >= 0 && cell < known.ofCell.length ? known.ofCell[cell] : Math.max(0, count() - 1);
  }

  /** Returns the interval of a cell of one {@link #triangle}. */
  public int triangleInterval(int cell) {
    int cohort = triangleCohort(cell);
    return cell - triangleCell(cohort, cohort) + cohort;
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

  private final class Cohorts {
    final short[] ofCell = new short[triangleSize()];

    Cohorts() {
      for (int cohort = 0; cohort < count() - 1; cohort++) {
        Arrays.fill(
            ofCell,
            triangleCell(cohort, cohort),
            triangleCell(cohort, count() - 1),
            (short) cohort);
      }
    }
  }
}
