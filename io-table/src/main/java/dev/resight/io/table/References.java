package dev.resight.io.table;

import dev.resight.api.Covariate;
import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Table;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.table.column.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a study the reference levels of the options, spelt as its factors spell them. */
final class References {
  /** The engine makes the levels of these, so they cannot be checked here. */
  private static final Set<String> DESIGN = Set.of("time", "session", "cohort", "age");

  private References() {}

  static Study apply(Study study, ReadOptions options) {
    if (options.references().isEmpty()) {
      return study;
    }
    Map<String, Set<String>> factors = factors(study);
    List<String> names = List.copyOf(factors.keySet());
    StudyBuilder builder = study.toBuilder();
    options
        .references()
        .forEach(
            (name, level) -> {
              String place = "--reference " + name + "=" + level;
              int found = Names.find(names, name);
              if (found < 0 && !(DESIGN.contains(name) && Labels.parse(level).isPresent())) {
                throw new InputException(
                    place, "The study has no such factor.", Labels.suggest(name, names));
              }
              Set<String> levels =
                  found < 0 ? Set.of(level) : factors.getOrDefault(names.get(found), Set.of());
              builder.reference(
                  found < 0 ? name : names.get(found),
                  levels.contains(level)
                      ? level
                      : levels.stream()
                          .filter(level::equalsIgnoreCase)
                          .findFirst()
                          .orElseThrow(
                              () ->
                                  new InputException(
                                      place,
                                      "The factor has no such level.",
                                      Labels.suggest(level, Labels.sorted(levels)))));
            });
    return builder.build();
  }

  private static Map<String, Set<String>> factors(Study study) {
    Map<String, Set<String>> factors = new LinkedHashMap<>();
    BiConsumer<String, String> add =
        (name, level) -> factors.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(level);
    for (Group group : study.groups()) {
      add.accept("group", group.name());
      group.variables().forEach(add);
    }
    for (Covariate covariate : study.covariates()) {
      // A run such as stage1, stage2 is one factor.
      for (String name :
          List.of(covariate.name(), covariate.name().replaceFirst("(?<=\\D)[0-9.]+$", ""))) {
        (covariate.isFactor()
                ? covariate.levels().stream()
                : IntStream.range(0, study.size())
                    .mapToDouble(covariate::value)
                    .filter(Double::isFinite)
                    .distinct()
                    .limit(Limits.BETAS)
                    .mapToObj(Labels::number))
            .forEach(level -> add.accept(name, level));
      }
    }
    for (Table table :
        Stream.concat(study.designTables().stream(), study.tables().stream()).toList()) {
      for (String[] row : table.cells()) {
        IntStream.range(0, row.length)
            .forEach(column -> add.accept(table.columns().get(column), row[column]));
      }
    }
    return factors;
  }
}
