package dev.resight.engine.data;

import dev.resight.api.Covariate;
import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.StudySummary;
import dev.resight.api.Table;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says what a study holds. */
public final class Summaries {
  private static final int LISTED_LEVELS = 12;

  private Summaries() {}

  /** Returns the summary, with the occasions left for a data type to tell. */
  public static StudySummary of(Study study) {
    double animals = 0;
    for (int record = 0; record < study.size(); record++) {
      animals += Math.abs(study.frequency(record));
    }
    Map<String, String> covariates = new LinkedHashMap<>();
    for (Covariate covariate : study.covariates()) {
      covariates.put(covariate.name(), describe(study, covariate));
    }
    Map<String, Integer> tables = new LinkedHashMap<>();
    for (Table table : study.tables()) {
      tables.put(table.name(), table.size());
    }
    return StudySummary.builder()
        .source(study.source())
        .records(study.size())
        .animals(animals)
        .sessions(study.sessions())
        .beginTime(study.beginTime())
        .groups(study.groups())
        .covariates(covariates)
        .counts(study.counts())
        .tables(tables)
        .warnings(study.warnings())
        .build();
  }

  /** Refuses a model that reads a column which the reader left out, with the reader's reason. */
  public static void refuseLeftOut(Study study, List<String> variables) {
    for (Warning warning : study.warningsFor(variables)) {
      if (warning.code().equals("column-left-out")
          && !study.warningsFor(List.of()).contains(warning)) {
        throw new InputException(
            "model", "It reads a column that was left out.", warning.message());
      }
    }
  }

  private static String describe(Study study, Covariate covariate) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double weight = 0;
    int gaps = 0;
    for (int record = 0; record < study.size(); record++) {
      double value = covariate.value(record);
      if (Double.isNaN(value)) {
        gaps++;
        continue;
      }
      least = value < least ? value : least;
      most = value > most ? value : most;
      sum += Math.abs(study.frequency(record)) * value;
      weight += Math.abs(study.frequency(record));
    }
    String missing = gaps == 0 ? "" : "; " + gaps + " missing";
    List<String> levels = covariate.levels();
    if (covariate.isFactor()) {
      return "factor: "
          + String.join(", ", levels.subList(0, Math.min(LISTED_LEVELS, levels.size())))
          + (levels.size() > LISTED_LEVELS
              ? " and " + (levels.size() - LISTED_LEVELS) + " more"
              : "")
          + "; reference level "
          + levels.get(0)
          + missing;
    }
    return weight == 0
        ? "no values"
        : Labels.number(least)
            + " to "
            + Labels.number(most)
            + ", mean "
            + Labels.number(
                BigDecimal.valueOf(sum / weight).round(new MathContext(6)).doubleValue())
            + missing;
  }
}
