package dev.resight.io.table.column;

import dev.resight.api.ReadOptions;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.api.text.Remedies;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the steps have to tell the user about all the tables of one study. */
public final class Remarks {
  private static final int MOST_OF_A_CODE = 50;

  private final Map<Warning, Consumer<StudyBuilder>> warnings = new LinkedHashMap<>();
  private final Map<String, Integer> codes = new HashMap<>();
  private final Map<String, Set<String>> notes = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();

  /** The order that some column's dates could only be in, which settles it for the others. */
  ReadOptions.@Nullable DateOrder dateOrder;

  /** Starts with none. */
  public Remarks() {}

  /** Adds a warning. */
  public void warn(String code, String message) {
    Warning warning = Warning.of(code, Remedies.forCaller(message));
    if (codes.merge(code, warnings.containsKey(warning) ? 0 : 1, Integer::sum) <= MOST_OF_A_CODE) {
      warnings.put(warning, study -> study.warning(warning));
    }
  }

  /** Adds a warning that matters only to a model that reads a column. */
  public void warnIfRead(String column, String code, String message) {
    Warning warning = Warning.of(code, Remedies.forCaller(message));
    warnings.putIfAbsent(warning, study -> study.warningIfRead(column, warning));
  }

  /** Adds a warning that matters only to a model that does not read a column. */
  public void warnUnlessRead(String column, String code, String message) {
    Warning warning = Warning.of(code, Remedies.forCaller(message));
    warnings.putIfAbsent(warning, study -> study.warningUnlessRead(column, warning));
  }

  /** Says what a step did. */
  public void note(String topic, String line) {
    notes.computeIfAbsent(topic, unused -> new LinkedHashSet<>()).add(line);
  }

  /** Notes that a flag, or one of its values, had an effect. */
  public void use(String... flags) {
    Collections.addAll(used, flags);
  }

  /** Returns whether a flag had an effect. */
  public boolean isUsed(String flag) {
    return used.contains(flag);
  }

  /** Returns every warning. */
  public List<Warning> warnings() {
    return List.copyOf(warnings.keySet());
  }

  /** Gives a study the warnings and the notes. */
  public void addTo(StudyBuilder study) {
    warnings.values().forEach(warning -> warning.accept(study));
    notes.forEach((topic, lines) -> lines.forEach(line -> study.note(topic, line)));
  }

  /** Returns the first few of some things, and how many more there are. */
  public static String few(Collection<?> things, int shown) {
    return things.stream().limit(shown).map(Object::toString).collect(Collectors.joining(", "))
        + (things.size() > shown ? " and " + (things.size() - shown) + " more" : "");
  }
}
