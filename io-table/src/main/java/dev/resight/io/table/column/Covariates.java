package dev.resight.io.table.column;

import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The columns of a table that have no other role, each as numbers or as a factor. */
public final class Covariates {
  /** More different numbers than this are measurements, not codes. */
  private static final int CODES = 10;

  private final Frame frame;
  private final List<String> names = new ArrayList<>();
  private final List<double[]> numbers = new ArrayList<>();
  private final List<String[]> levels = new ArrayList<>();
  private int levelsLeft = Limits.LEVELS;

  /** Reads every column that is not taken. */
  public Covariates(Frame frame, Numbers reader) {
    this.frame = frame;
    for (int column : usable(frame)) {
      if ((names.size() + 1L) * frame.size() > Limits.COVARIATE_VALUES) {
        throw Source.pastLimit(
            frame.source(),
            Limits.COVARIATE_VALUES,
            "covariate values",
            "Leave out the columns that no model uses.");
      }
      boolean declared = Factors.isDeclared(frame, column);
      double[] values = declared ? new double[0] : reader.read(column);
      if (!declared && isNumeric(column, values)) {
        Factors.checkEncoding(frame, column, List.of());
        add(column, values, new String[0]);
      } else {
        factor(column, declared);
      }
    }
  }

  /**
   * Returns the columns with no role that can be read. A model that asks for another hears why not.
   */
  public static List<Integer> usable(Frame frame) {
    Map<String, Long> named =
        Arrays.stream(frame.free())
            .mapToObj(frame::name)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<Integer> usable = new ArrayList<>();
    for (int column : frame.free()) {
      Optional<String> fault =
          named.getOrDefault(frame.name(column), 0L) > 1
              ? Optional.of(
                  "Two columns of "
                      + frame.source()
                      + " are named "
                      + frame.name(column)
                      + ". Give each a name of its own.")
              : frame.unsaved(column).map(found -> found + " " + Frame.RECALCULATE);
      fault.ifPresentOrElse(
          why -> frame.warn(column, "column-left-out", why), () -> usable.add(column));
    }
    return usable;
  }

  private void add(int column, double[] values, String[] text) {
    names.add(frame.name(column));
    numbers.add(values);
    levels.add(text);
  }

  private void factor(int column, boolean declared) {
    String[] text = Factors.read(frame, column, declared, levelsLeft);
    if (text.length < frame.size()) {
      frame.warn(
          column,
          "column-left-out",
          "Column "
              + frame.name(column)
              + " was not read: with it, the factors would have more than "
              + Limits.LEVELS
              + " levels, which is the limit.");
    } else {
      levelsLeft -= new HashSet<>(Arrays.asList(text)).size();
      add(column, new double[0], text);
    }
  }

  /** Keeps a stray word among measurements from turning them into a factor of many levels. */
  private boolean isNumeric(int column, double[] values) {
    int found = 0;
    int words = 0;
    int firstWord = 0;
    for (double value : values) {
      found += Double.isNaN(value) ? 0 : 1;
    }
    for (int row = 0;
        row < values.length && found < values.length && (found > 0 || words == 0);
        row++) {
      if (Double.isNaN(values[row]) && !Decimals.isGap(frame.cell(row, column)) && words++ == 0) {
        firstWord = row;
      }
    }
    if (words == 0 || found == 0) {
      return words == 0;
    }
    boolean measured =
        Arrays.stream(values)
                    .filter(value -> !Double.isNaN(value))
                    .distinct()
                    .limit(CODES + 1)
                    .count()
                > CODES
            || Arrays.stream(values).anyMatch(value -> Math.abs(value - Math.rint(value)) > 0);
    String stray =
        "Column "
            + frame.name(column)
            + " holds "
            + Source.quote(frame.cell(firstWord, column))
            + " at "
            + frame.place(firstWord)
            + " among numbers. ";
    if (measured && found >= words) {
      frame.warn(
          column,
          "not-a-number",
          stray
              + "Such cells ("
              + words
              + ") were read as gaps; mend them, or make the column a factor with --factors.");
      return true;
    }
    frame.warn(column, "mixed-column", stray + "It was read as a factor.");
    return false;
  }

  /** Returns the number of covariates. */
  public int size() {
    return names.size();
  }

  /** Returns a covariate's name. */
  public String name(int covariate) {
    return names.get(covariate);
  }

  /** Returns whether a row lacks a covariate. */
  public boolean isGap(int covariate, int row) {
    return numbers.get(covariate).length > 0
        ? Double.isNaN(numbers.get(covariate)[row])
        : levels.get(covariate)[row].isEmpty();
  }

  /** Returns whether two rows that have a covariate have the same value of it. */
  public boolean agree(int covariate, int row, int other) {
    double[] values = numbers.get(covariate);
    return values.length > 0
        ? values[row] == values[other]
        : levels.get(covariate)[row].equals(levels.get(covariate)[other]);
  }

  /** Gives the study's last record a row's value of one covariate. */
  public void set(StudyBuilder study, int covariate, int row) {
    set(study, name(covariate), covariate, row);
  }

  /** Gives the study's last record a row's value of a covariate, under another name. */
  public void set(StudyBuilder study, String name, int covariate, int row) {
    if (numbers.get(covariate).length > 0) {
      study.covariate(name, numbers.get(covariate)[row]);
    } else {
      study.covariate(name, levels.get(covariate)[row]);
    }
  }
}
