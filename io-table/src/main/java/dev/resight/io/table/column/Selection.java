package dev.resight.io.table.column;

import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

/** The step that selects rows. Each condition applies to every table that has its column. */
public final class Selection {
  private static final int SUGGESTED = 200;

  private final List<Condition> conditions = new ArrayList<>();

  /** Takes the conditions of the options. */
  public Selection(ReadOptions options) {
    options.where().forEach(text -> conditions.add(new Condition("--where", text)));
    options.only().forEach(text -> conditions.add(new Condition("--only", text)));
    // Rows that another condition drops need not have sound dates.
    conditions.sort(
        Comparator.comparing(Condition::keepsSurveys).thenComparing(Condition::isOnDates));
  }

  /** Drops the rows that fail {@code --where}, and marks those that fail {@code --only}. */
  public void apply(List<Frame> frames, Remarks remarks) {
    for (Frame frame : frames) {
      char separator = frame.grid().separator();
      remarks.note(
          "rows",
          frame.source()
              + ": "
              + frame.size()
              + " read"
              + (separator == Grid.NONE || frame.headings().size() < 2
                  ? ""
                  : ", with cells set apart by "
                      + (separator == '\t'
                          ? "tabs"
                          : separator == ' ' ? "spaces" : "\"" + separator + "\""))
              + ".");
    }
    for (Condition condition : conditions) {
      Set<String> present = new HashSet<>();
      for (Frame frame : frames) {
        int column = frame.meant(condition.column());
        if (column >= 0) {
          frame.values(column).distinct().limit(SUGGESTED).forEach(present::add);
          IntPredicate test = condition.ofRows(frame, column);
          checkGaps(condition, frame, column, test);
          apply(condition, frame, test);
        }
      }
      if (frames.stream().anyMatch(frame -> frame.meant(condition.column()) >= 0)) {
        condition.checkFound(remarks, present);
      }
    }
    for (Frame frame : frames) {
      int[] hidden = frame.rows(frame::isHidden);
      if (hidden.length > 0) {
        frame.warn(
            "hidden-rows",
            "The spreadsheet hides "
                + frame.where(hidden)
                + ". Hidden rows were read like the others; to leave them out, give the filter as"
                + " --where.");
      }
    }
  }

  /**
   * Sex or species is often written at the first capture only, and the recaptures would then be
   * lost.
   */
  private static void checkGaps(Condition condition, Frame frame, int column, IntPredicate test) {
    List<Integer> ids = frame.candidates(Role.ID);
    int[] gaps =
        ids.isEmpty()
            ? new int[0]
            : frame.rows(row -> Decimals.isGap(frame.cell(row, column)) && !test.test(row));
    if (gaps.length == 0) {
      return;
    }
    Set<String> kept =
        Arrays.stream(frame.rows(test))
            .mapToObj(row -> frame.cell(row, ids.get(0)))
            .filter(id -> !Decimals.isGap(id))
            .collect(Collectors.toSet());
    int[] lost =
        Arrays.stream(gaps).filter(row -> kept.contains(frame.cell(row, ids.get(0)))).toArray();
    if (lost.length > 0) {
      frame.warn(
          "animal-split",
          "For a gap in "
              + frame.name(column)
              + ", "
              + condition
              + " sets aside "
              + frame.where(lost)
              + " of animals whose other rows it keeps. Fill the gaps, or name the values to leave"
              + " out with !=.");
    }
  }

  private static void apply(Condition condition, Frame frame, IntPredicate test) {
    if (condition.keepsSurveys()) {
      int[] others = frame.rows(row -> !test.test(row) && !frame.isOther(row));
      Arrays.stream(others).forEach(frame::markOther);
      frame.setAside(others.length, "by " + condition);
    } else {
      frame.keep(test, "by " + condition);
    }
  }

  /** Returns the names of the columns that are tested. */
  public List<String> columns() {
    return conditions.stream().map(Condition::column).toList();
  }

  /**
   * Returns the test that the conditions on a table's dates, in the column given or any named for
   * them, put to a day.
   */
  public IntPredicate ofDays(Frame frame, int dates) {
    return conditions.stream()
        .filter(
            condition ->
                condition.isOnDates()
                    && frame.meant(condition.column()) >= 0
                    && (frame.meant(condition.column()) == dates
                        || Role.DATE.strength(condition.column()) > 0))
        .map(condition -> condition.ofDays(frame))
        .reduce(day -> true, IntPredicate::and);
  }
}
