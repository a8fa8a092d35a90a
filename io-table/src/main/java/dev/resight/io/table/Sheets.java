package dev.resight.io.table;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Source;
import dev.resight.io.table.grid.Grid;
import dev.resight.io.table.grid.Workbooks;
import dev.resight.io.table.layout.CountTable;
import dev.resight.io.table.layout.Layouts;
import dev.resight.io.table.layout.PlainTable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides what the sheets of a workbook are: one study among notes, or a study's named tables. */
final class Sheets {
  private static final Set<String> NOTES = Set.of("readme", "notes", "about", "info", "metadata");

  private Sheets() {}

  static Study read(Source source, ReadOptions options) {
    Map<String, Grid> sheets = withoutNotes(Workbooks.read(source, options.sheet()));
    List<String> studies =
        sheets.entrySet().stream()
            .filter(
                sheet -> Layouts.holdsStudy(sheet.getValue(), options) && !isCounts(sheet.getKey()))
            .map(Map.Entry::getKey)
            .toList();
    List<String> others =
        sheets.entrySet().stream()
            .filter(
                sheet ->
                    sheet.getValue().size() > 2
                        && sheet.getValue().width(2) > 1
                        && !isCounts(sheet.getKey()))
            .map(Map.Entry::getKey)
            .toList();
    boolean histories =
        sheets.values().stream().anyMatch(grid -> Layouts.holdsHistories(grid, options));
    if (TableFiles.takesTables(options)
        || (options.type().isEmpty() && others.size() > 1 && !histories)) {
      Tables tables = new Tables(source.name(), options);
      sheets.forEach(tables::add);
      return tables.build();
    }
    if (sheets.size() > 1 && studies.size() != 1) {
      throw several(source, studies.isEmpty() ? sheets.keySet() : studies);
    }
    String chosen = studies.isEmpty() ? sheets.keySet().iterator().next() : studies.get(0);
    StudyBuilder builder = Layouts.read(Objects.requireNonNull(sheets.remove(chosen)), options);
    List<String> skipped = others.stream().filter(name -> !name.equals(chosen)).toList();
    if (!skipped.isEmpty()) {
      builder.warning(
          Warning.of(
              "sheet-skipped",
              "Sheet "
                  + chosen
                  + " was read, and not "
                  + String.join(", ", skipped)
                  + ". Choose with --sheet."));
    }
    Study study = builder.build();
    for (Map.Entry<String, Grid> sheet : sheets.entrySet()) {
      if (isCounts(sheet.getKey())) {
        study =
            CountTable.add(
                study, PlainTable.read(sheet.getValue(), sheet.getKey(), options, warning -> {}));
      }
    }
    return study;
  }

  private static boolean isCounts(String sheet) {
    return Labels.key(sheet).equals("counts");
  }

  static Map<String, Grid> withoutNotes(Map<String, Grid> sheets) {
    Map<String, Grid> kept = new LinkedHashMap<>(sheets);
    kept.keySet().removeIf(name -> NOTES.contains(Labels.key(name)));
    return kept.isEmpty() ? sheets : kept;
  }

  static InputException several(Source source, Collection<String> sheets) {
    return new InputException(
        source.name(),
        "It is not plain which of the sheets " + sheets + " holds the data.",
        "Choose one with --sheet.");
  }
}
