package dev.resight.engine.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What one distinct set of cells leaves of 1, which is reported as a derived quantity. */
public final class Remainder {
  public final String name;
  public final Map<String, String> at = new LinkedHashMap<>();
  public final List<Integer> slots;

  private Remainder(String name, List<Integer> slots) {
    this.name = name;
    this.slots = slots;
  }

  /** Returns those that a plugin asks for, each placed by the levels that all its sets share. */
  static List<Remainder> of(Layout layout, CellTable cells, int[] slotOfCell) {
    String name = cells.cells.remainder().orElse(null);
    if (name == null) {
      return List.of();
    }
    Map<List<Object>, Remainder> distinct = new LinkedHashMap<>();
    for (int[] set : cells.sets()) {
      List<Integer> slots = new ArrayList<>();
      for (int cell : set) {
        slots.add(slotOfCell[cell]);
      }
      Map<String, String> kind = new LinkedHashMap<>();
      cells
          .cells
          .remainderKinds()
          .forEach((factor, level) -> kind.put(factor, level.apply(set[0])));
      List<Object> key = List.of(slots, kind);
      Remainder known = distinct.get(key);
      if (known == null) {
        Remainder added = new Remainder(name, slots);
        for (String variable : cells.cells.remainderFactors()) {
          added.at.put(variable, String.valueOf(cells.label(variable, set[0])));
        }
        added.at.putAll(kind);
        distinct.put(key, added);
      } else {
        known
            .at
            .entrySet()
            .removeIf(
                at ->
                    !kind.containsKey(at.getKey())
                        && !at.getValue().equals(cells.label(at.getKey(), set[0])));
      }
    }
    Set<String> telling = new HashSet<>(layout.telling(cells.parameter.name()).orElse(Set.of()));
    telling.addAll(cells.cells.remainderKinds().keySet());
    Places.shorten(distinct.values().stream().map(remainder -> remainder.at).toList(), telling);
    return List.copyOf(distinct.values());
  }

  public double value(double[] real) {
    double rest = 1;
    for (int slot : slots) {
      rest -= real[slot];
    }
    return Math.max(0, rest);
  }
}
