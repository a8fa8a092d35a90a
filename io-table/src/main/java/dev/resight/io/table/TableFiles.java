package dev.resight.io.table;

import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Table;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.PlainTable;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Selection;
import dev.resight.io.table.grid.DelimitedText;
import dev.resight.io.table.grid.Grid;
import dev.resight.io.table.grid.WorkbookWriter;
import dev.resight.io.table.layout.CountTable;
import dev.resight.io.table.layout.StudyRows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and writes studies as tables. */
@SuppressWarnings("exports") // Source is exported to the one module that this package is
public final class TableFiles {
  private TableFiles() {}

  /** Reads a text table or a workbook, in any of the layouts. */
  public static Study read(Source source, ReadOptions options) {
    Pipeline pipeline = new Pipeline(options);
    pipeline.data(source);
    return pipeline.build();
  }

  /** Reads the one table of a file, with the conditions that name its columns. */
  public static Table readTable(Source source, ReadOptions options) {
    Map.Entry<String, Grid> grid = Sheets.only(source, options, options.sheet());
    Remarks remarks = new Remarks();
    Frame frame = PlainTable.open(grid.getValue(), options, remarks);
    new Selection(options).apply(List.of(frame), remarks);
    return PlainTable.whole(frame, grid.getKey()).toBuilder().warnings(remarks.warnings()).build();
  }

  /** Returns a study with the count series of a table added. */
  public static Study withCounts(Study study, Table table) {
    Remarks remarks = new Remarks();
    StudyBuilder builder =
        CountTable.add(
            study,
            new Frame(Grid.of(table), 0, table.columns(), ReadOptions.defaults(), remarks),
            Optional.empty());
    table.warnings().forEach(builder::warning);
    remarks.warnings().forEach(builder::warning);
    return builder.build();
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
    WorkbookWriter.write(sheets.isEmpty() ? Map.of("histories", StudyRows.of(study)) : sheets, out);
  }
}
