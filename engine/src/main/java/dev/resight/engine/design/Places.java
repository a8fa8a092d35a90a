package dev.resight.engine.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The levels that tell a report's rows apart. */
public final class Places {
  private Places() {}

  /** Drops cohort and age where the rows differ without them, as they may be constant by chance. */
  public static void dropIncidental(List<Map<String, String>> places) {
    for (String variable : List.of("cohort", "age")) {
      Set<Map<String, String>> without = new HashSet<>();
      for (Map<String, String> at : places) {
        Map<String, String> rest = new HashMap<>(at);
        rest.remove(variable);
        without.add(rest);
      }
      if (without.size() == places.size()) {
        places.forEach(at -> at.remove(variable));
      }
    }
  }
}
