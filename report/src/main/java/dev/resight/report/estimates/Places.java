package dev.resight.report.estimates;

import dev.resight.api.Group;
import dev.resight.api.StudySummary;
import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Says where estimates are in the fewest words: without the group's name, where the grouping
 * variables already tell it.
 */
public final class Places {

  private static final String GROUP = "group";
  private static final int MOST_NAMED = 4;
  private final List<Group> groups;

  /** Uses the groups of a study. */
  public Places(StudySummary study) {
    groups = study.groups();
  }

  /** Returns the variables to show. */
  public Map<String, String> shown(Map<String, String> at) {
    if (!at.containsKey(GROUP) || at.size() == 1) {
      return at;
    }
    Map<String, String> rest = new LinkedHashMap<>(at);
    rest.remove(GROUP);
    int matches = 0;
    for (Group group : groups) {
      matches += agrees(group, rest) ? 1 : 0;
    }
    return matches == 1 ? rest : at;
  }

  private static boolean agrees(Group group, Map<String, String> at) {
    boolean named = false;
    for (Map.Entry<String, String> variable : group.variables().entrySet()) {
      String level = at.get(variable.getKey());
      if (level != null && !level.equals(variable.getValue())) {
        return false;
      }
      named |= level != null;
    }
    return named;
  }

  /** Returns a name with its place, such as {@code x[sex=Male, time=2]}. */
  public String label(String name, Map<String, String> at) {
    return at.isEmpty() ? name : name + "[" + words(shown(at)) + "]";
  }

  /** Returns items as a sentence lists them. */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Returns variables and their levels, such as {@code sex=Male, time=2}. */
  public static String words(Map<String, ?> at) {
    StringJoiner words = new StringJoiner(", ");
    for (Map.Entry<String, ?> entry : at.entrySet()) {
      words.add(
          entry.getKey()
              + "="
              + (entry.getValue() instanceof Double number
                  ? Labels.number(number)
                  : entry.getValue()));
    }
    return words.toString();
  }

  /** Returns some of a variable's levels in few words, such as {@code 2 to 6}. */
  public static String span(Set<String> own, Set<String> all) {
    if (own.size() == 1 || own.equals(all)) {
      return own.size() == 1 ? own.iterator().next() : "all";
    }
    List<String> order = Labels.sorted(all);
    List<String> levels = Labels.sorted(own);
    List<String> runs = new ArrayList<>();
    for (int from = 0, to = 0; from < levels.size(); from = ++to) {
      int start = order.indexOf(levels.get(from));
      while (to + 1 < levels.size()
          && Labels.parse(levels.get(to + 1)).isPresent()
          && order.get(start + to + 1 - from).equals(levels.get(to + 1))) {
        to++;
      }
      runs.addAll(
          to - from > 1
              ? List.of(levels.get(from) + " to " + levels.get(to))
              : levels.subList(from, to + 1));
    }
    return runs.size() > MOST_NAMED
        ? String.join(", ", runs.subList(0, MOST_NAMED - 1)) + " and more"
        : String.join(", ", runs);
  }
}
