package dev.resight.engine.design;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The levels that tell a report's rows apart. */
public final class Places {
  private Places() {}

  /** Keeps only the model's own variables where they are enough, and otherwise all that matter. */
  public static void shorten(List<Map<String, String>> places, Set<String> modelled) {
    Set<String> kept = new HashSet<>(modelled);
    modelled.forEach(trend -> kept.add(trend.toLowerCase(Locale.ROOT)));
    if (!retain(places, kept::contains)) {
      dropIncidental(places);
    }
  }

  /** Drops cohort and age where the rows differ without them, as they may be constant by chance. */
  public static void dropIncidental(List<Map<String, String>> places) {
    for (String variable : List.of("cohort", "age")) {
      retain(places, other -> !other.equals(variable));
    }
  }

  /** Keeps only some variables, and returns true, if the rows still differ then. */
  private static boolean retain(List<Map<String, String>> places, Predicate<String> kept) {
    Set<Map<String, String>> distinct = new HashSet<>();
    for (Map<String, String> at : places) {
      Map<String, String> rest = new HashMap<>(at);
      rest.keySet().removeIf(kept.negate());
      if (!distinct.add(rest)) {
        return false;
      }
    }
    places.forEach(at -> at.keySet().removeIf(kept.negate()));
    return true;
  }
}
