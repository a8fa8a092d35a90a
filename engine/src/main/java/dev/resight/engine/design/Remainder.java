package dev.resight.engine.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
  static List<Remainder> of(CellTable cells, int[] slotOfCell) {
    String name = cells.cells.remainder().orElse(null);
    if (name == null) {
      return List.of();
    }
    Map<List<Integer>, Remainder> distinct = new LinkedHashMap<>();
    for (int[] set : cells.sets()) {
      List<Integer> slots = new ArrayList<>();
      for (int cell : set) {
        slots.add(slotOfCell[cell]);
      }
      Remainder known = distinct.get(slots);
      if (known == null) {
        Remainder added = new Remainder(name, slots);
        for (String variable : cells.cells.remainderFactors()) {
          added.at.put(variable, String.valueOf(cells.label(variable, set[0])));
        }
        distinct.put(slots, added);
      } else {
        known.at.entrySet().removeIf(at -> !at.getValue().equals(cells.label(at.getKey(), set[0])));
      }
    }
    Places.dropIncidental(distinct.values().stream().map(remainder -> remainder.at).toList());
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
