package dev.resight.engine.inference;

import dev.resight.api.text.Coding;
import dev.resight.engine.design.CellTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The variables that can describe a parameter's cells, coded over all groups, one after another.
 */
final class CellLevels {
  final List<String> variables;

  /** By variable. A cell that lacks it has the empty level. */
  final List<Coding> codings = new ArrayList<>();

  final int size;

  CellLevels(List<CellTable> tables) {
    variables = tables.stream().flatMap(table -> table.describing().stream()).distinct().toList();
    size = tables.stream().mapToInt(CellTable::size).sum();
    for (String variable : variables) {
      Coding.Builder coding = new Coding.Builder(size);
      tables.forEach(table -> coding.add(table.size(), table.labels(variable)));
      codings.add(coding.build());
    }
  }

  boolean isConstant(String variable) {
    return codings.get(variables.indexOf(variable)).levels().size() == 1;
  }

  /** Returns a cell's code of each variable. */
  int[] codes(int cell) {
    return codings.stream().mapToInt(coding -> coding.codes()[cell]).toArray();
  }

  /** Sets to -1 the codes that a cell does not share. */
  void retain(int[] codes, int cell) {
    for (int v = 0; v < codes.length; v++) {
      if (codes[v] >= 0 && codes[v] != codings.get(v).codes()[cell]) {
        codes[v] = -1;
      }
    }
  }

  /** Returns the levels of the codes that are left. */
  Map<String, String> levels(int[] codes) {
    Map<String, String> levels = new LinkedHashMap<>();
    for (int v = 0; v < codes.length; v++) {
      if (codes[v] >= 0 && !codings.get(v).levels().get(codes[v]).isEmpty()) {
        levels.put(variables.get(v), codings.get(v).levels().get(codes[v]));
      }
    }
    return levels;
  }
}
