package dev.resight.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The multinomial-logit sets of one parameter's cells in a group. Sets that the plugin declares and
 * the model makes equal get one name, so that they share their reals.
 */
final class LinkSets {
  private final String[] names;
  private final int[] members;

  /** Takes what decides each cell's real, apart from its set. */
  LinkSets(Layout layout, CellTable cells, IntFunction<Object> real) {
    names = new String[cells.size()];
    members = new int[cells.size()];
    cells.setSize = 0;
    for (int[] set : cells.sets()) {
      List<Object> key = new ArrayList<>();
      key.add(cells.cells.hasSets() ? cells.parameter.name() : cells.parameter + " " + cells.group);
      for (int cell : set) {
        key.add(real.apply(cell));
      }
      if (set.length > 1 && key.stream().distinct().count() < key.size()) {
        addLevels(cells, set, key);
      }
      String name =
          layout.setNames.computeIfAbsent(key, added -> "of cells " + layout.setNames.size());
      for (int member = 0; member < set.length; member++) {
        names[set[member]] = name;
        members[set[member]] = member;
      }
      cells.setSize = Math.max(cells.setSize, set.length);
    }
  }

  /** Equal members stay separate reals, which need the levels that tell them apart. */
  private static void addLevels(CellTable cells, int[] set, List<Object> key) {
    for (IntFunction<String> level : cells.cells.factors().values()) {
      if (!level.apply(set[0]).equals(level.apply(set[1]))) {
        Arrays.stream(set).mapToObj(level).forEach(key::add);
      }
    }
  }

  String name(int cell) {
    return names[cell];
  }

  int member(int cell) {
    return members[cell];
  }
}
