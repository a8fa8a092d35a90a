package dev.resight.io.table;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.grid.DelimitedText;
import dev.resight.io.table.grid.GeoJson;
import dev.resight.io.table.grid.Grid;
import dev.resight.io.table.grid.WorkbookReader;
import dev.resight.io.table.layout.Layouts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The tables that are given as a study's data, and what they are: one study among notes, or its
 * named tables.
 */
final class Sheets {
  private static final Set<String> NOTES = Set.of("readme", "notes", "about", "info", "metadata");

  final Map<String, Grid> grids = new LinkedHashMap<>();

  /** The name of the file or folder. */
  String source = "";

  boolean folder;

  private final ReadOptions options;

  Sheets(ReadOptions options) {
    this.options = options;
  }

  /**
   * The step that decodes: returns a text file's one table under its stem, or a workbook's sheets.
   */
  static Map<String, Grid> decode(Source source, ReadOptions options, String sheet) {
    int dot = source.name().lastIndexOf('.');
    String stem = dot > 0 ? source.name().substring(0, dot) : source.name();
    if (!source.isArchive()) {
      return Map.of(
          stem,
          source.text().stripLeading().startsWith("{")
              ? GeoJson.read(source)
              : DelimitedText.read(source, options.separator()));
    }
    Map<String, Grid> all = WorkbookReader.read(source, sheet);
    Map<String, Grid> kept = new LinkedHashMap<>(all);
    kept.keySet().removeIf(name -> NOTES.contains(Labels.key(name)));
    Map<String, Grid> sheets = kept.isEmpty() ? all : kept;
    String first = sheets.keySet().iterator().next();
    boolean unnamed =
        sheets.size() == 1
            && options.type().stream().noneMatch(type -> type.tables().containsKey(first));
    return unnamed ? Map.of(stem, sheets.values().iterator().next()) : sheets;
  }

  /** Returns the one table of a file, under its name. */
  static Map.Entry<String, Grid> only(Source source, ReadOptions options, String sheet) {
    Map<String, Grid> grids = decode(source, options, sheet);
    if (grids.size() > 1) {
      throw new InputException(
          source.name(),
          "It is not plain which of the sheets " + grids.keySet() + " holds the table.",
          "Save that sheet as a file of its own.");
    }
    return grids.entrySet().iterator().next();
  }

  void add(String name, Grid grid) {
    if (grids.put(name, grid) != null) {
      throw new InputException("table " + name, "It is given twice.", "Keep one of them.");
    }
    if (folder
        && (grids.values().stream().mapToLong(Grid::cellCount).sum() > Limits.FIELDS
            || grids.values().stream().mapToLong(Grid::characters).sum() > Limits.FILE_BYTES)) {
      grids.remove(name);
      throw Source.pastLimit(
          source,
          Limits.FIELDS,
          "cells, or " + (Limits.FILE_BYTES >> 20) + " MB of text, in the tables",
          "Leave out the files and columns that no model uses.");
    }
  }

  /** Returns whether they are named tables, not a study of histories or counts. */
  boolean areTables() {
    if (options.type().isPresent()) {
      TypeInfo type = options.type().get();
      return type.histories() == TypeInfo.Histories.NONE
          || (folder && (!type.tables().isEmpty() || grids.containsKey("unmarked")));
    }
    return folder
        || (substantial().size() > 1
            && grids.values().stream().noneMatch(grid -> Layouts.holdsHistories(grid, options)));
  }

  private List<String> substantial() {
    return grids.entrySet().stream()
        .filter(
            sheet ->
                sheet.getValue().size() > 2
                    && sheet.getValue().width(2) > 1
                    && !isCounts(sheet.getKey()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns the one that holds the study, and warns of others that hold something. */
  Grid study(Remarks remarks) {
    if (grids.size() == 1) {
      return grids.values().iterator().next();
    }
    List<String> studies =
        grids.entrySet().stream()
            .filter(
                sheet -> Layouts.holdsStudy(sheet.getValue(), options) && !isCounts(sheet.getKey()))
            .map(Map.Entry::getKey)
            .toList();
    String choose = folder ? "Name that file in place of the folder." : "Choose one with --sheet.";
    if (studies.size() != 1) {
      throw new InputException(
          source,
          "It is not plain which of "
              + (studies.isEmpty() ? grids.keySet() : studies)
              + " holds the data.",
          choose);
    }
    List<String> skipped =
        substantial().stream().filter(name -> !name.equals(studies.get(0))).toList();
    if (!skipped.isEmpty()) {
      remarks.warn(
          "sheet-skipped",
          "Of "
              + source
              + ", "
              + studies.get(0)
              + " was read, and not "
              + String.join(", ", skipped)
              + ". "
              + choose);
    }
    return Objects.requireNonNull(grids.get(studies.get(0)));
  }

  /** Returns those beside the study that hold its counts. */
  List<Grid> counts() {
    return grids.entrySet().stream()
        .filter(sheet -> grids.size() > 1 && isCounts(sheet.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static boolean isCounts(String sheet) {
    return Labels.key(sheet).equals("counts");
  }
}
