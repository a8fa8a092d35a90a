package dev.resight.engine.design;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.engine.language.Clause;
import dev.resight.engine.language.Model;
import dev.resight.engine.language.Selector;
import dev.resight.spi.Parameter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Finds the fixed cells of a block: the plugin's, then the leading parameter's, then each
 * parameter's own, a later one overriding.
 */
final class FixedCells {
  private static final double ROUNDING = 1e-9;

  private final Model model;
  private final List<CellTable> block;
  private final Symbols symbols;
  private final Map<String, Set<String>> unmatched = new LinkedHashMap<>();
  private final Set<String> matched = new HashSet<>();

  FixedCells(Model model, List<CellTable> block, Symbols symbols) {
    this.model = model;
    this.block = block;
    this.symbols = symbols;
  }

  /** Returns each table's values by cell, with NaN where it is free. */
  double[][] values() {
    double[][] values = new double[block.size()][];
    Parameter leader = block.get(0).parameter;
    for (int i = 0; i < values.length; i++) {
      CellTable cells = block.get(i);
      values[i] = new double[cells.size()];
      Arrays.setAll(values[i], cells.cells::fixed);
      for (Clause.Assignment fix : model.fixes(leader)) {
        apply(fix, cells, values[i]);
      }
      if (!cells.parameter.name().equals(leader.name())) {
        for (Clause.Assignment fix : model.fixes(cells.parameter)) {
          apply(fix, cells, values[i]);
        }
      }
    }
    Problems problems = new Problems();
    unmatched.forEach(
        (choice, levels) -> {
          if (!matched.contains(choice)) {
            problems.add(
                "model term " + choice,
                "It chooses no cell.",
                levels.isEmpty()
                    ? "Choose levels that occur together."
                    : "The levels are: " + String.join(", ", Labels.sorted(levels)) + ".");
          }
        });
    problems.throwIfAny();
    return values;
  }

  /**
   * Throws if the fixed members of a set of chances that exclude each other come to more than 1.
   */
  static void checkSets(CellTable cells, double[] values) {
    for (int[] set : cells.sets()) {
      double sum = 0;
      for (int cell : set) {
        sum += Double.isNaN(values[cell]) ? 0 : values[cell];
      }
      if (sum > 1 + ROUNDING) {
        throw new InputException(
            "fixed values of " + label(cells, set),
            "They are chances that exclude each other, but they sum to " + Labels.number(sum) + ".",
            "Fix them at values that sum to 1 at most.");
      }
    }
  }

  /** Names a set by the levels that its cells share. */
  private static String label(CellTable cells, int[] set) {
    Map<String, String> shared = new LinkedHashMap<>();
    for (Map.Entry<String, IntFunction<String>> factor : cells.cells.factors().entrySet()) {
      if (Arrays.stream(set).mapToObj(factor.getValue()).distinct().count() == 1) {
        shared.put(factor.getKey(), factor.getValue().apply(set[0]));
      }
    }
    return Estimate.builder(cells.parameter.name(), cells.parameter.range())
        .at(shared)
        .build()
        .label();
  }

  private void apply(Clause.Assignment fix, CellTable cells, double[] values) {
    fix.cells()
        .levels()
        .forEach(
            (variable, choices) -> {
              symbols.require(variable, cells);
              if (cells.size() > 0 && !cells.has(variable)) {
                throw new InputException(
                    "model term " + fix.text(),
                    variable + " is a covariate, and cells are chosen by design variables.",
                    "Make it a grouping variable.");
              }
              Set<String> levels = new HashSet<>();
              for (int cell = 0; cell < values.length; cell++) {
                levels.add(Objects.requireNonNull(cells.label(variable, cell)));
              }
              for (String choice : choices) {
                String key = fix.text() + ", at " + variable + "=" + choice;
                unmatched.computeIfAbsent(key, unused -> new HashSet<>()).addAll(levels);
                if (levels.stream().anyMatch(level -> Selector.matches(choice, level))) {
                  matched.add(key);
                }
              }
            });
    unmatched.putIfAbsent(fix.text(), Set.of());
    double value = Double.parseDouble(fix.value());
    for (int i = 0; i < values.length; i++) {
      int cell = i;
      if (fix.cells().matches(variable -> cells.label(variable, cell))) {
        values[cell] = value;
        matched.add(fix.text());
      }
    }
  }
}
