package dev.resight.model.smr.design;

import dev.resight.api.Problems;
import dev.resight.api.text.Labels;
import dev.resight.model.smr.survey.Roster;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The classes of animals: every combination of the levels of those columns of the marked table that
 * a formula uses.
 */
public final class Classes {
  private static final int MOST = 16;
  private final Roster marked;
  private final Map<String, List<String>> columns = new LinkedHashMap<>();
  private final List<Map<String, String>> levels;

  Classes(Roster marked, Set<String> used, Problems problems) {
    this.marked = marked;
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<String>> column : marked.covariates().entrySet()) {
      if (!used.contains(column.getKey())) {
        continue;
      }
      List<String> seen =
          Labels.sorted(
              column.getValue().stream()
                  .filter(value -> !value.isEmpty())
                  .collect(Collectors.toSet()));
      if (seen.isEmpty() || seen.size() * combinations.size() > MOST) {
        problems.add(
            "table marked column " + column.getKey(),
            "It has "
                + seen.size()
                + " values, and the formulas can use 1 to "
                + MOST
                + " classes of animals in all.",
            "An unmarked animal's class is estimated from those of the marks, so sort the marks"
                + " into a few classes.");
        problems.throwIfAny();
      }
      columns.put(column.getKey(), column.getValue());
      combinations =
          combinations.stream()
              .flatMap(before -> seen.stream().map(level -> with(before, column.getKey(), level)))
              .toList();
    }
    levels = combinations;
  }

  private static Map<String, String> with(
      Map<String, String> levels, String variable, String level) {
    Map<String, String> more = new LinkedHashMap<>(levels);
    more.put(variable, level);
    return more;
  }

  public int size() {
    return levels.size();
  }

  /** Returns a class's level of each variable. */
  public Map<String, String> levels(int group) {
    return levels.get(group);
  }

  /**
   * Returns the classes that agree with what is known of a marked animal; all of them for a number
   * past the last mark.
   */
  public int[] possible(int animal) {
    return IntStream.range(0, size())
        .filter(
            group ->
                animal >= marked.size()
                    || columns.entrySet().stream()
                        .allMatch(
                            column ->
                                column.getValue().get(animal).isEmpty()
                                    || column
                                        .getValue()
                                        .get(animal)
                                        .equals(levels.get(group).get(column.getKey()))))
        .toArray();
  }
}
