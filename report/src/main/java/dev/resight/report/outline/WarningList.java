package dev.resight.report.outline;

import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import dev.resight.api.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers every warning of a set, and says once what several models share. */
public final class WarningList {
  private WarningList() {}

  /** Returns the warnings that belong to no one model: the set's, and the readers' of each fit. */
  public static Set<Warning> general(ModelSet set) {
    Set<Warning> general = new LinkedHashSet<>(set.warnings());
    for (Fit fit : set.fits()) {
      general.addAll(fit.study().warnings());
    }
    return general;
  }

  static List<String> of(ModelSet set) {
    Set<Warning> general = general(set);
    List<String> lines = new ArrayList<>();
    for (Warning warning : general) {
      lines.add(words(warning));
    }
    Map<Warning, Set<String>> models = new LinkedHashMap<>();
    for (int i = 0; i < set.fits().size(); i++) {
      for (Warning warning : set.fits().get(i).warnings()) {
        if (!general.contains(warning)) {
          models
              .computeIfAbsent(warning, first -> new LinkedHashSet<>())
              .add(Integer.toString(i + 1));
        }
      }
    }
    for (Map.Entry<Warning, Set<String>> entry : models.entrySet()) {
      int count = entry.getValue().size();
      String whose =
          set.fits().size() == 1
              ? ""
              : count == set.fits().size()
                  ? "All models: "
                  : (count == 1 ? "Model " : "Models ")
                      + String.join(", ", entry.getValue())
                      + ": ";
      lines.add(whose + words(entry.getKey()));
    }
    return lines;
  }

  private static String words(Warning warning) {
    return warning.message() + " [" + warning.code() + "]";
  }
}
