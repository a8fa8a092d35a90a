package dev.resight.report.outline;

import dev.resight.api.CellIndex;
import dev.resight.api.Fit;
import dev.resight.report.estimates.Digits;
import dev.resight.report.estimates.Places;
import dev.resight.report.estimates.Rows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Matrices of the chances of moving between states. */
final class TransitionTables {
  private static final int MOST_MATRICES = 12;

  private TransitionTables() {}

  static List<Block> of(Fit fit, String whose) {
    List<Block> blocks = new ArrayList<>();
    for (CellIndex index : fit.cells()) {
      List<String> move = fit.wording().transitions().get(index.parameter());
      if (move == null || !index.variables().containsAll(move)) {
        continue;
      }
      List<Layer> layers = Layer.of(index, move.get(0), move.get(1), Set.of());
      List<List<Layer>> distinct =
          List.copyOf(Rows.grouped(layers.stream(), layer -> values(fit, layer)).values());
      blocks.add(new Block.Heading("Moves between states" + whose));
      blocks.add(
          new Block.Paragraph(
              "Each row gives the chances of where an animal in that state is next, and sums to 1."
                  + " The intervals are with the estimates of "
                  + index.parameter()
                  + "."));
      for (List<Layer> same : distinct.subList(0, Math.min(MOST_MATRICES, distinct.size()))) {
        if (distinct.size() > 1) {
          blocks.add(new Block.Paragraph(where(same, layers)));
        }
        blocks.add(grid(fit, same.get(0)));
      }
      if (distinct.size() > MOST_MATRICES) {
        blocks.add(
            new Block.Paragraph(
                "These are the first " + MOST_MATRICES + " of " + distinct.size() + " matrices."));
      }
    }
    return blocks;
  }

  /** A run file numbers equal moves apart, so matrices are told apart by their values. */
  private static List<Float> values(Fit fit, Layer layer) {
    return layer.reals().values().stream()
        .flatMap(moves -> moves.values().stream())
        .map(real -> (float) fit.reals().get(real).value().orElse(Double.NaN))
        .toList();
  }

  /** Says where some layers are, by as few variables as tell them from the others. */
  private static String where(List<Layer> some, List<Layer> all) {
    Map<String, Set<String>> own = new LinkedHashMap<>();
    some.get(0).at().keySet().forEach(variable -> own.put(variable, levels(some, variable)));
    long covered = count(all, own);
    for (String variable : some.get(0).at().keySet()) {
      Map<String, Set<String>> rest = new HashMap<>(own);
      rest.remove(variable);
      if (count(all, rest) == covered) {
        own.remove(variable);
      }
    }
    Map<String, String> spans = new LinkedHashMap<>();
    own.forEach(
        (variable, levels) -> spans.put(variable, Places.span(levels, levels(all, variable))));
    return spans.isEmpty()
        ? "Otherwise:"
        : (covered == some.size() ? "For " : "Otherwise, for ") + Places.words(spans) + ":";
  }

  private static Set<String> levels(List<Layer> layers, String variable) {
    return layers.stream()
        .map(layer -> layer.at().getOrDefault(variable, ""))
        .collect(Collectors.toSet());
  }

  private static long count(List<Layer> layers, Map<String, Set<String>> levels) {
    return layers.stream()
        .filter(
            layer ->
                levels.entrySet().stream()
                    .allMatch(own -> own.getValue().contains(layer.at().get(own.getKey()))))
        .count();
  }

  private static Block grid(Fit fit, Layer layer) {
    List<String> states = List.copyOf(layer.reals().keySet());
    GridBuilder<String> grid = new GridBuilder<>(states).text("From", from -> from);
    for (String to : states) {
      grid.number(
          "to " + to,
          from -> {
            Map<String, Integer> moves = layer.reals().getOrDefault(from, Map.of());
            ToDoubleFunction<Integer> value =
                real -> fit.reals().get(real).value().orElse(Double.NaN);
            Integer own = moves.get(to);
            double chance =
                own != null
                    ? value.applyAsDouble(own)
                    : Math.max(0, 1 - moves.values().stream().mapToDouble(value).sum());
            return Double.isNaN(chance) ? "not estimable" : Digits.fixed(chance, 3);
          });
    }
    return grid.build();
  }
}
