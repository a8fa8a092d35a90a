package dev.resight.engine.selection;

import dev.resight.api.CellIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One parameter's cells in several fits, matched by their levels. A cell's key has a digit for each
 * design variable, and then for each factor of animals that any of the fits has.
 */
final class MatchedCells {
  private final List<Digit> digits = new ArrayList<>();
  private final List<Lookup> lookups = new ArrayList<>();

  /** The number of combinations of the factors' levels. */
  private long combinations = 1;

  /** Takes indices with the same design variables. */
  MatchedCells(List<CellIndex> indices, List<String> designed) {
    Set<String> variables = new LinkedHashSet<>(designed);
    indices.forEach(index -> variables.addAll(index.variables()));
    List<String> names = List.copyOf(variables);
    long stride = 1;
    for (int v = names.size() - 1; v >= 0; v--) {
      Set<String> levels = new LinkedHashSet<>();
      for (CellIndex index : indices) {
        if (index.variables().contains(names.get(v))) {
          levels.addAll(index.levels(names.get(v)));
        }
      }
      digits.add(0, new Digit(names.get(v), List.copyOf(levels), stride));
      stride = Math.multiplyExact(stride, Math.max(1, levels.size()));
      combinations = v >= designed.size() ? stride : combinations;
    }
    indices.forEach(index -> lookups.add(new Lookup(index)));
  }

  /**
   * Returns each distinct combination of the fits' rows that some cell has, with the levels that
   * all such cells have in common.
   */
  Map<List<Integer>, Map<String, String>> combinations() {
    Map<List<Integer>, Common> found = new LinkedHashMap<>();
    int[] rows = new int[lookups.size()];
    long last = -1;
    Common common = null;
    for (long key : lookups.get(0).keys) {
      long cell = combinations == 1 ? key : key - key % combinations;
      for (long levels = 0; cell != last && levels < combinations; levels++) {
        boolean everywhere = true;
        for (int i = 0; i < rows.length; i++) {
          rows[i] = lookups.get(i).row(cell, levels);
          everywhere &= rows[i] >= 0;
        }
        if (everywhere) {
          common = following(common, rows, cell + levels, found);
          common.retain(cell + levels);
        }
      }
      last = cell;
    }
    Map<List<Integer>, Map<String, String>> described = new LinkedHashMap<>();
    found.forEach((own, cells) -> described.put(own, cells.levels()));
    return described;
  }

  /**
   * Cohort after cohort, combinations come in one order, so it first tries what followed before.
   */
  private Common following(
      @Nullable Common before, int[] rows, long key, Map<List<Integer>, Common> found) {
    if (before != null && Arrays.equals(before.next.rows, rows)) {
      return before.next;
    }
    Common common =
        found.computeIfAbsent(
            Arrays.stream(rows).boxed().toList(), added -> new Common(rows.clone(), key));
    if (before != null) {
      before.next = common;
    }
    return common;
  }

  private record Digit(String variable, List<String> levels, long stride) {
    int of(long key) {
      return levels.size() == 1 ? 0 : (int) (key / stride % levels.size());
    }
  }

  /** The digits in which some keys all agree. */
  private final class Common {
    final int[] rows;
    Common next = this;
    private final long first;
    private final List<Digit> agreed = new ArrayList<>(digits);

    Common(int[] rows, long first) {
      this.rows = rows;
      this.first = first;
    }

    void retain(long key) {
      for (int i = agreed.size() - 1; i >= 0; i--) {
        if (agreed.get(i).of(key) != agreed.get(i).of(first)) {
          agreed.remove(i);
        }
      }
    }

    Map<String, String> levels() {
      Map<String, String> levels = new LinkedHashMap<>();
      agreed.forEach(digit -> levels.put(digit.variable(), digit.levels().get(digit.of(first))));
      return levels;
    }
  }

  /** One fit's rows by key. Fits mostly list their cells alike, so it first tries the next one. */
  private final class Lookup {
    final long[] keys;
    private final int[] rows;
    private final List<Digit> lacking = new ArrayList<>();
    private final Map<Long, Integer> positions = new HashMap<>();
    private int position;

    Lookup(CellIndex index) {
      rows = index.reals();
      keys = new long[rows.length];
      for (Digit digit : digits) {
        if (!index.variables().contains(digit.variable())) {
          lacking.add(digit);
          continue;
        }
        Map<String, Integer> shared = new HashMap<>();
        digit.levels().forEach(level -> shared.put(level, shared.size()));
        int[] values = index.levels(digit.variable()).stream().mapToInt(shared::get).toArray();
        int[] codes = index.codes(digit.variable());
        for (int cell = 0; cell < keys.length; cell++) {
          keys[cell] += digit.stride() * values[codes[cell]];
        }
      }
    }

    /** Returns -1 if it has no such cell. */
    int row(long cell, long levels) {
      long key = cell + levels;
      for (int i = 0; i < lacking.size(); i++) {
        key -= lacking.get(i).stride() * lacking.get(i).of(levels);
      }
      for (int next = position; next < Math.min(position + 2, keys.length); next++) {
        if (keys[next] == key) {
          position = next;
          return rows[next];
        }
      }
      for (int i = positions.isEmpty() ? 0 : keys.length; i < keys.length; i++) {
        positions.put(keys[i], i);
      }
      Integer found = positions.get(key);
      return found == null ? -1 : rows[found];
    }
  }
}
