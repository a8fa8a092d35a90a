package dev.resight.io.table;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.TypeInfo;
import dev.resight.io.source.Source;
import dev.resight.io.table.grid.DelimitedText;
import dev.resight.io.table.grid.GeoJson;
import dev.resight.io.table.grid.Grid;
import dev.resight.io.table.grid.Workbooks;
import dev.resight.io.table.layout.CountTable;
import dev.resight.io.table.layout.Layouts;
import dev.resight.io.table.layout.PlainTable;
import dev.resight.io.table.layout.StudyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and writes studies as tables. */
@SuppressWarnings("exports") // Source is exported to the one module that this package is
public final class TableFiles {
  private TableFiles() {}

  /** Reads a text table or a workbook, in any of the layouts. */
  public static Study read(Source source, ReadOptions options) {
    if (source.isArchive()) {
      return Sheets.read(source, options);
    }
    if (takesTables(options)) {
      return read(source.name(), List.of(source).iterator(), options);
    }
    return Layouts.read(DelimitedText.read(source), options).build();
  }

  /** Reads files as the named tables of one study; a workbook gives one for each sheet. */
  public static Study read(String name, Iterator<Source> files, ReadOptions options) {
    Tables tables = new Tables(name, options);
    while (files.hasNext()) {
      try {
        Source file = files.next();
        grids(file, options).forEach(tables::add);
      } catch (InputException refusal) {
        tables.problems.addAll(refusal);
      }
    }
    return tables.build();
  }

  /** Reads the one table of a file. */
  public static Table readTable(Source source, ReadOptions options) {
    Map<String, Grid> grids = grids(source, options);
    if (grids.size() > 1) {
      throw Sheets.several(source, grids.keySet());
    }
    return PlainTable.read(
        grids.values().iterator().next(), stem(source.name()), options, warning -> {});
  }

  /** Returns a study with the count series of a table added. */
  public static Study withCounts(Study study, Table table) {
    return CountTable.add(study, table);
  }

  /** Writes a study's records and counts as CSV. */
  public static void writeCsv(Study study, Appendable out) throws IOException {
    DelimitedText.write(StudyRows.of(study), out);
  }

  /** Writes a table as CSV. */
  public static void writeCsv(Table table, Appendable out) throws IOException {
    DelimitedText.write(StudyRows.of(table), out);
  }

  /** Writes a study's tables as sheets, or if it has none its records and counts as one. */
  public static void writeWorkbook(Study study, OutputStream out) throws IOException {
    Map<String, Stream<List<String>>> sheets = new LinkedHashMap<>();
    study.tables().forEach(table -> sheets.put(table.name(), StudyRows.of(table)));
    Workbooks.write(sheets.isEmpty() ? Map.of("histories", StudyRows.of(study)) : sheets, out);
  }

  static boolean takesTables(ReadOptions options) {
    return options.type().isPresent()
        && options.type().get().histories() == TypeInfo.Histories.NONE;
  }

  private static Map<String, Grid> grids(Source source, ReadOptions options) {
    if (!source.isArchive()) {
      return Map.of(
          stem(source.name()),
          source.text().stripLeading().startsWith("{")
              ? GeoJson.read(source)
              : DelimitedText.read(source));
    }
    Map<String, Grid> sheets = Sheets.withoutNotes(Workbooks.read(source, options.sheet()));
    boolean unnamed =
        sheets.size() == 1
            && options.type().stream()
                .noneMatch(type -> type.tables().containsKey(sheets.keySet().iterator().next()));
    return unnamed ? Map.of(stem(source.name()), sheets.values().iterator().next()) : sheets;
  }

  private static String stem(String file) {
    return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
  }
}
