package dev.resight.model.cjs;

import dev.resight.api.ChiSquareTest;
import dev.resight.optim.probability.Distributions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A table of two rows, tested by Pearson's statistic after its sparse columns are pooled. One that
 * is still sparse has two columns, and takes Fisher's exact test: there a single animal can make
 * Pearson's statistic huge.
 */
final class Contingency {
  private static final double LEAST_EXPECTED = 2;

  private final String place;
  private final double[][] columns;

  private record Result(String place, double statistic, int degrees, boolean sparse) {}

  Contingency(String place, int columns) {
    this.place = place;
    this.columns = new double[columns][2];
  }

  void add(boolean upper, int column, double animals) {
    columns[column][upper ? 0 : 1] += animals;
  }

  /** Returns the sum of independent tables' tests. */
  static ChiSquareTest sum(String name, List<Contingency> tables) {
    List<Result> results =
        tables.stream().map(Contingency::test).filter(result -> result.degrees() > 0).toList();
    double statistic = results.stream().mapToDouble(Result::statistic).sum();
    int degrees = results.stream().mapToInt(Result::degrees).sum();
    ChiSquareTest.Builder test = ChiSquareTest.builder(name, statistic, degrees);
    if (degrees == 0) {
      return test.note("The data are too few for this test.").build();
    }
    double probability = Distributions.chiSquareTail(statistic, degrees);
    List<String> notes = new ArrayList<>();
    long sparse = results.stream().filter(Result::sparse).count();
    if (sparse > 0) {
      notes.add(
          "In "
              + sparse
              + " of "
              + results.size()
              + " tables an expected count is below 2; they take Fisher's exact test, which makes"
              + " the statistic run low.");
    }
    if (probability < 0.05 && results.size() > 1) {
      notes.add(
          "The largest part is at "
              + Collections.max(
                      results,
                      Comparator.comparingDouble(result -> result.statistic() - result.degrees()))
                  .place()
              + ".");
    }
    return test.probability(probability).note(String.join(" ", notes)).build();
  }

  private Result test() {
    List<double[]> kept = new ArrayList<>();
    double[] rows = new double[2];
    for (double[] column : columns) {
      if (total(column) > 0) {
        kept.add(column.clone());
        rows[0] += column[0];
        rows[1] += column[1];
      }
    }
    if (kept.size() < 2 || rows[0] == 0 || rows[1] == 0) {
      return new Result(place, 0, 0, false);
    }
    double leastColumn = LEAST_EXPECTED * total(rows) / Math.min(rows[0], rows[1]);
    for (int at = kept.size() - 1; at >= 0 && kept.size() > 2; at--) {
      if (total(kept.get(at)) < leastColumn) {
        double[] sparse = kept.remove(at);
        double[] neighbour = kept.get(Math.max(0, at - 1));
        neighbour[0] += sparse[0];
        neighbour[1] += sparse[1];
      }
    }
    if (kept.stream().anyMatch(column -> total(column) < leastColumn)) {
      return new Result(place, exact(kept.get(0), kept.get(1)), 1, true);
    }
    double statistic = 0;
    for (double[] column : kept) {
      for (int row = 0; row < 2; row++) {
        double expected = rows[row] * total(column) / total(rows);
        statistic += (column[row] - expected) * (column[row] - expected) / expected;
      }
    }
    return new Result(place, statistic, kept.size() - 1, false);
  }

  /**
   * Returns the chi-square on one degree of freedom whose tail is Fisher's two-sided probability.
   */
  private static double exact(double[] left, double[] right) {
    long corner = Math.round(left[0]);
    long row = corner + Math.round(right[0]);
    long column = corner + Math.round(left[1]);
    long rest = Math.round(right[1]) - corner;
    double observed = logWays(corner, row, column, rest);
    double[] logs =
        LongStream.rangeClosed(Math.max(0, -rest), Math.min(row, column))
            .mapToDouble(count -> logWays(count, row, column, rest))
            .toArray();
    double largest = Arrays.stream(logs).max().orElseThrow();
    double all = 0;
    double tail = 0;
    for (double log : logs) {
      all += Math.exp(log - largest);
      tail += log <= observed + 1e-7 ? Math.exp(log - largest) : 0;
    }
    double z = Distributions.normalQuantile(Math.max(1e-15, tail / all) / 2);
    return z * z;
  }

  /** Returns the log of a table's hypergeometric probability, but for a constant. */
  private static double logWays(long corner, long row, long column, long rest) {
    return -LongStream.of(corner, row - corner, column - corner, rest + corner)
        .mapToDouble(count -> Distributions.logGamma(count + 1.0))
        .sum();
  }

  private static double total(double[] pair) {
    return pair[0] + pair[1];
  }
}
