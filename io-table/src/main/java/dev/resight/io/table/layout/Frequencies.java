package dev.resight.io.table.layout;

import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import java.util.stream.IntStream;

/** Reads how many animals each row of histories stands for, and doubts what may not be that. */
final class Frequencies {
  private Frequencies() {}

  /**
   * Returns each row's frequency, which is 1 for column -1.
   *
   * @param ids whether the rows name their animals
   * @param repeats whether some history comes twice
   */
  static double[] read(Frame frame, int column, Numbers numbers, boolean ids, boolean repeats) {
    boolean told = frame.options().columns().containsKey("freq");
    if (column < 0) {
      for (int other : told ? new int[0] : frame.free()) {
        if (frame.candidates(Role.COUNT).contains(other)
            || (!ids && !repeats && holdsCounts(frame, other))) {
          frame
              .remarks()
              .warnUnlessRead(
                  frame.name(other),
                  "frequency-assumed",
                  "Each row was read as one animal, and "
                      + frame.name(other)
                      + " as a covariate. If it is the number of animals, give --column freq="
                      + frame.name(other)
                      + ".");
        }
      }
      return IntStream.range(0, frame.size()).mapToDouble(row -> 1).toArray();
    }
    double[] frequencies = numbers.read(column);
    for (int row : frame.rows(row -> Double.isNaN(frequencies[row]))) {
      frame.problem(
          row, column, "which is not a number.", "Give the number of animals with this history.");
    }
    String radio = "If it is a radio frequency, give --column freq= with no name.";
    int[] fractions =
        frame.rows(row -> Math.abs(frequencies[row] - Math.rint(frequencies[row])) > 0);
    int[] many = frame.rows(row -> Math.abs(frequencies[row]) > 1);
    if (fractions.length > 0 && !told && Names.key(frame.name(column)).equals("frequency")) {
      frame.problem(fractions[0], column, "which is not a whole number of animals.", radio);
    } else if (fractions.length > 0) {
      frame.warn(
          "fractional-frequency",
          "The frequency is not a whole number in "
              + frame.where(fractions)
              + ". It was used as it stands.");
    } else if (ids && many.length > 0 && !told && frame.annotations().isEmpty()) {
      frame.warn(
          "frequency-assumed",
          "Column "
              + frame.name(column)
              + " was read as a number of animals, though it is above 1 beside an id in "
              + frame.where(many)
              + ". "
              + radio);
    }
    return frequencies;
  }

  private static boolean holdsCounts(Frame frame, int column) {
    return frame.size() > 1
        && !frame.annotations().covariates().containsKey(frame.name(column))
        && frame.rows(row -> !frame.cell(row, column).matches("-?\\d+")).length == 0
        && frame.values(column).anyMatch(cell -> Math.abs(Decimals.parse(cell)) > 1);
  }
}
