package dev.resight.toolkit;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import dev.resight.spi.Derived;
import dev.resight.spi.Reals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's derived quantities, with their exact derivatives. */
final class Derivations implements Quantities {
  private final Graph graph;
  private final List<Row> rows = new ArrayList<>();

  /** Each row's value, and then its extra variance. */
  private final List<Num> formulas = new ArrayList<>();

  private final Map<Integer, Output> singles = new HashMap<>();
  private @Nullable Output all;

  private record Row(String name, Range range, Map<String, String> at, double known) {}

  Derivations(Graph graph) {
    this.graph = graph;
  }

  @Override
  public void quantity(String name, Range range, Map<String, String> at, Num value) {
    add(new Row(name, range, at, 0), value, Num.ZERO);
  }

  @Override
  public void abundance(
      String name, Map<String, String> at, Num value, double known, Num extraVariance) {
    add(new Row(name, Range.ABUNDANCE, at, known), value, extraVariance);
  }

  private void add(Row row, Num value, Num extraVariance) {
    rows.add(row);
    formulas.add(value);
    formulas.add(extraVariance);
  }

  void give(Reals reals, Derived derived) {
    if (all == null) {
      all = new Output(graph, formulas);
    }
    all.forward(reals);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.range() == Range.ABUNDANCE) {
        derived.abundance(
            row.name(), row.at(), all.value(2 * i), row.known(), all.value(2 * i + 1));
      } else {
        derived.quantity(row.name(), row.range(), row.at(), all.value(2 * i));
      }
    }
  }

  double differentiate(int row, Reals reals) {
    return singles
        .computeIfAbsent(row, key -> new Output(graph, List.of(formulas.get(2 * row))))
        .differentiate(reals);
  }

  List<Estimate> estimates(Reals reals) {
    Output values = new Output(graph, formulas).forward(reals);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                Estimate.builder(rows.get(i).name(), rows.get(i).range())
                    .at(rows.get(i).at())
                    .value(values.value(2 * i))
                    .build())
        .toList();
  }
}
