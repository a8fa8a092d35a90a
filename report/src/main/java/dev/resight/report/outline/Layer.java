package dev.resight.report.outline;

import dev.resight.api.CellIndex;
import dev.resight.api.text.Labels;
import dev.resight.report.estimates.Places;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A parameter's cells cut into matrices.
 *
 * @param at the levels that all of one matrix's cells have
 * @param reals by the level of the row and then of the column, a position among the fit's reals
 */
record Layer(Map<String, String> at, Map<String, Map<String, Integer>> reals) {
  /** Returns a matrix for each combination of the other variables. An absent variable is blank. */
  static List<Layer> of(CellIndex index, String rows, String columns, Set<String> ignored) {
    Map<Map<String, String>, Layer> layers = new LinkedHashMap<>();
    String[][] levels = index.levels();
    int[] reals = index.reals();
    for (int cell = 0; cell < reals.length; cell++) {
      Map<String, String> at = new LinkedHashMap<>();
      for (int v = 0; v < levels[cell].length; v++) {
        at.put(index.variables().get(v), levels[cell][v]);
      }
      String row = at.getOrDefault(rows, "");
      String column = at.getOrDefault(columns, "");
      at.keySet()
          .removeIf(name -> name.equals(rows) || name.equals(columns) || ignored.contains(name));
      layers
          .computeIfAbsent(at, first -> new Layer(at, new LinkedHashMap<>()))
          .reals()
          .computeIfAbsent(row, first -> new LinkedHashMap<>())
          .put(column, reals[cell]);
    }
    return List.copyOf(layers.values());
  }

  /** Returns its levels, but for those that all the layers have. */
  String where(List<Layer> all) {
    Map<String, String> own = new LinkedHashMap<>(at);
    own.entrySet().removeIf(level -> share(all, level));
    return Places.words(own);
  }

  private static boolean share(List<Layer> layers, Map.Entry<String, String> level) {
    return layers.stream()
        .allMatch(layer -> level.getValue().equals(layer.at().get(level.getKey())));
  }

  List<String> columns() {
    return Labels.sorted(
        reals.values().stream().flatMap(row -> row.keySet().stream()).collect(Collectors.toSet()));
  }
}
