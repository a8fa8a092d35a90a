package dev.resight.io.table.layout;

import dev.resight.api.StudyBuilder;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Covariates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Grouping;
import dev.resight.io.table.column.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a table of the numbers removed on each pass, with a row for each group. */
final class Removals {
  private Removals() {}

  static void read(Frame frame, StudyBuilder study) {
    frame.remarks().use("--removals");
    int[] ends = OccasionRuns.ends(frame.headings(), frame.options().removals());
    if (ends.length == 0) {
      throw OccasionRuns.notFound(frame.source(), frame.headings(), frame.options().removals());
    }
    int[] passes = OccasionRuns.take(frame, ends, "removals");
    Numbers numbers = new Numbers(frame);
    double[][] removed = Arrays.stream(passes).mapToObj(numbers::read).toArray(double[][]::new);
    boolean given = !frame.options().per().isEmpty() || !frame.options().groupBy().isEmpty();
    Grouping grouping =
        given ? Grouping.of(frame, row -> true) : new Grouping(frame, telling(frame), row -> true);
    Covariates covariates = new Covariates(frame, numbers);
    grouping.define(study);
    for (int row = 0; row < frame.size(); row++) {
      char[] history = new char[passes.length];
      for (int pass = 0; pass < passes.length; pass++) {
        double count = removed[pass][row];
        history[pass] = Decimals.isGap(frame.cell(row, passes[pass])) ? '.' : '0';
        if (history[pass] == '0' && !(count >= 0 && count == Math.rint(count))) {
          frame.problem(
              row,
              passes[pass],
              "which is not a number of animals.",
              "Give a whole number, or NA for a pass that was not made.");
        }
      }
      for (int pass = 0; pass < passes.length; pass++) {
        if (removed[pass][row] > 0) {
          history[pass] = '1';
          study.animal(new String(history)).frequency(-removed[pass][row]).line(frame.line(row));
          history[pass] = '0';
          grouping.set(study, grouping.of(row));
          for (int covariate = 0; covariate < covariates.size(); covariate++) {
            covariates.set(study, covariate, row);
          }
        }
      }
    }
    int[] gaps =
        frame.rows(row -> Arrays.stream(removed).anyMatch(pass -> Double.isNaN(pass[row])));
    if (gaps.length > 0) {
      frame.warn(
          "not-sampled",
          "A pass has a gap in "
              + frame.where(gaps)
              + ", and was taken as not made. If it caught nothing, write 0.");
    }
  }

  /** Returns the first columns that tell the rows apart, or failing those the rows' lines. */
  private static List<String> telling(Frame frame) {
    List<String> names = new ArrayList<>();
    String[] keys = new String[frame.size()];
    Arrays.fill(keys, "");
    for (int column : frame.free()) {
      if (frame.headings().get(column).isEmpty()
          || frame.rows(row -> Decimals.isGap(frame.cell(row, column))).length > 0) {
        continue;
      }
      names.add(frame.headings().get(column));
      Arrays.setAll(
          keys, row -> keys[row] + "\n" + frame.cell(row, column).toLowerCase(Locale.ROOT));
      if (Set.copyOf(Arrays.asList(keys)).size() == keys.length) {
        return names;
      }
    }
    frame.derive("source_line", row -> Integer.toString(frame.line(row)));
    return List.of("source_line");
  }
}
