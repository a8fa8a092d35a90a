package dev.resight.io.table.layout;

import dev.resight.api.Covariate;
import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.Annotations;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a study out as rows with a column of histories, for {@link Layouts} to read back. */
public final class StudyRows {
  private StudyRows() {}

  /** Returns annotations for whatever the columns cannot say, the header, and the records. */
  public static Stream<List<String>> of(Study study) {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    List<String> annotations = new ArrayList<>();
    if (IntStream.range(0, study.size()).anyMatch(record -> study.id(record).isPresent())) {
      columns.put("id", record -> study.id(record).orElse(""));
    }
    columns.put("ch", study::history);
    columns.put("freq", record -> Decimals.write(study.frequency(record)));
    if (!study.groups().equals(List.of(Group.builder("1").build()))) {
      annotations.addAll(Annotations.ofGroups(study));
      groupColumns(study, columns);
    }
    for (Covariate covariate : study.covariates()) {
      if (columns.containsKey(covariate.name())) {
        throw new InputException(
            "covariate " + covariate.name(),
            "A table has another use for a column of this name.",
            "Rename the covariate, or write a .inp file.");
      }
      boolean oddLevels =
          covariate.levels().stream()
                  .anyMatch(
                      level ->
                          Decimals.isGap(level)
                              || !Character.isLetter(level.charAt(0))
                              || level.endsWith("."))
              || covariate.levels().stream()
                      .map(level -> level.toLowerCase(Locale.ROOT))
                      .distinct()
                      .count()
                  < covariate.levels().size();
      List<String> name = List.of(covariate.name());
      if (oddLevels) {
        annotations.add(Annotations.line("factor", List.of(covariate.name(), "as written")));
      } else if (!Names.of(covariate.name()).equals(covariate.name())
          || Names.key(covariate.name()).equals("group")
          || Stream.of(Role.CH, Role.FREQ, Role.ID, Role.DEAD)
              .anyMatch(role -> role.isAmong(name, ReadOptions.defaults()))) {
        annotations.add(Annotations.line("covariate", name));
      }
      columns.put(
          covariate.name(),
          record ->
              covariate.isFactor()
                  ? covariate.level(record).orElse("")
                  : Decimals.write(covariate.value(record)));
    }
    annotations.addAll(Annotations.ofSettings(study));
    study.counts().forEach(series -> annotations.add(Annotations.ofCounts(series)));
    Stream<List<String>> head =
        Stream.concat(
            annotations.stream().map(line -> List.of("# " + line)),
            Stream.of(List.copyOf(columns.keySet())));
    return Stream.concat(
        head,
        IntStream.range(0, study.size())
            .mapToObj(
                record -> columns.values().stream().map(column -> column.apply(record)).toList()));
  }

  /** Gives each grouping variable a column if together they tell the groups apart. */
  private static void groupColumns(Study study, Map<String, IntFunction<String>> columns) {
    List<Group> groups = study.groups();
    List<String> variables = List.copyOf(groups.get(0).variables().keySet());
    boolean telling =
        !variables.isEmpty()
            && groups.stream()
                .allMatch(group -> List.copyOf(group.variables().keySet()).equals(variables))
            && groups.stream().map(Group::variables).distinct().count() == groups.size()
            && Collections.disjoint(variables, List.of("id", "ch", "freq", "group"));
    for (String variable : telling ? variables : List.<String>of()) {
      columns.put(
          variable,
          record -> groups.get(study.group(record)).variables().getOrDefault(variable, ""));
    }
    if (!telling) {
      columns.put("group", record -> groups.get(study.group(record)).name());
    }
  }

  /** Returns a table's header and rows. */
  public static Stream<List<String>> of(Table table) {
    // A row of one empty cell would be passed over as blank.
    return Stream.concat(
        Stream.of(table.columns()),
        Arrays.stream(table.cells())
            .map(row -> Arrays.stream(row).map(cell -> cell.isEmpty() ? "NA" : cell).toList()));
  }
}
