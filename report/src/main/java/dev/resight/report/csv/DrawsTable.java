package dev.resight.report.csv;

import dev.resight.api.Posterior;
import dev.resight.api.Trace;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a sampler's draws, one column for each quantity. */
public final class DrawsTable {
  private DrawsTable() {}

  /** Writes the table; chains and draws count from 1. */
  public static void write(Posterior posterior, Writer out) {
    CsvOutput csv = new CsvOutput(out);
    // These two names are the ones that R's posterior package looks for, and no parameter has them.
    csv.row(
        Stream.concat(
                Stream.of(".chain", ".iteration"), posterior.traces().stream().map(Trace::label))
            .toList());
    List<double[][]> quantities = posterior.traces().stream().map(Trace::chains).toList();
    int chains = quantities.stream().mapToInt(quantity -> quantity.length).max().orElse(0);
    for (int chain = 0; chain < chains; chain++) {
      writeChain(csv, chain, quantities);
    }
  }

  private static void writeChain(CsvOutput csv, int chain, List<double[][]> quantities) {
    List<double[]> columns =
        quantities.stream()
            .map(quantity -> chain < quantity.length ? quantity[chain] : new double[0])
            .toList();
    int draws = columns.stream().mapToInt(column -> column.length).max().orElse(0);
    for (int draw = 0; draw < draws; draw++) {
      List<Object> row = new ArrayList<>(List.of(chain + 1, draw + 1));
      for (double[] column : columns) {
        row.add(draw < column.length ? column[draw] : Double.NaN);
      }
      csv.row(row);
    }
  }
}
