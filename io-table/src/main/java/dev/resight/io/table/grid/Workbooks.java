package dev.resight.io.table.grid;

import dev.resight.api.InputException;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Decoding;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads and writes xlsx workbooks. */
public final class Workbooks {
  private static final MathContext SHOWN = new MathContext(15);
  private static final int MOST_ROWS = 1 << 20;
  private static final long MOST_FORMATTED = 1L << 30;
  private static final int LONGEST_CELL = Short.MAX_VALUE;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private long cells;
  private long formatted;
  private long characters;

  private Workbooks() {}

  /** Returns the visible sheets that are not empty, by name; or only the sheet that is named. */
  public static Map<String, Grid> read(Source source, String only) {
    try {
      Archives.check(source);
      try {
        return read(source.bytes(), source.name(), only);
      } catch (InputException refusal) {
        throw refusal;
      } catch (IOException | RuntimeException perhapsStrict) {
        return read(StrictWorkbooks.transitional(source.bytes()), source.name(), only);
      }
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damaged) {
      // The library reports a damaged part with whatever exception it meets.
      throw new InputException(
          source.name(),
          "It is a zip archive, but not a readable .xlsx workbook.",
          "Open it in a spreadsheet and save it as .xlsx or CSV; or unpack it.");
    }
  }

  private static Map<String, Grid> read(byte[] bytes, String file, String only) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      return new Workbooks().sheets(book.getSheets().toList(), file, only);
    }
  }

  private Map<String, Grid> sheets(List<Sheet> sheets, String file, String only)
      throws IOException {
    if (sheets.size() > Limits.TABLES) {
      throw Source.pastLimit(file, Limits.TABLES, "sheets", "Copy the data to a new workbook.");
    }
    List<Sheet> chosen =
        sheets.stream()
            .filter(
                sheet ->
                    only.isEmpty()
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : Labels.key(sheet.getName()).equals(Labels.key(only)))
            .toList();
    if (chosen.isEmpty() && !only.isEmpty()) {
      throw new InputException(
          file,
          "It has no sheet " + Source.quote(only) + ".",
          Labels.suggest(only, sheets.stream().map(Sheet::getName).toList()));
    }
    Map<String, Grid> grids = new LinkedHashMap<>();
    for (Sheet sheet : chosen) {
      Grid grid =
          new Grid(sheets.size() > 1 ? file + " sheet " + sheet.getName() : file, Grid.NONE);
      try (Stream<Row> rows = sheet.openStream()) {
        rows.forEach(row -> add(row, grid));
      }
      if (grid.size() > 0) {
        grids.put(sheet.getName(), grid);
      }
    }
    if (grids.isEmpty()) {
      throw new InputException(file, "The workbook is empty.", "Save or export the data again.");
    }
    return grids;
  }

  private void add(Row row, Grid grid) {
    // A row may be formatted out to the sheet's last column.
    int width = row.getCellCount();
    formatted += width;
    while (width > 0
        && (!row.hasCell(width - 1) || row.getCell(width - 1).getType() == CellType.EMPTY)) {
      width--;
    }
    cells += width;
    if (formatted > MOST_FORMATTED) {
      throw Source.pastLimit(
          grid.source(), MOST_FORMATTED, "cells with a format", "Save the data as CSV.");
    }
    for (Cell cell : row.getCells(0, width)) {
      String text = cell == null ? "" : text(cell);
      characters += text.length();
      if (cells > Limits.FIELDS || characters > Limits.WORKBOOK_TEXT_BYTES) {
        throw Source.pastLimit(
            grid.source(),
            Limits.FIELDS,
            "cells, or " + (Limits.WORKBOOK_TEXT_BYTES >> 20) + " MB of text, in the workbook",
            "Save the data as CSV.");
      }
      if (cell != null && cell.getValue() instanceof BigDecimal) {
        grid.addNumber(text);
      } else if (cell != null && cell.getValue() == null && cell.getFormula() != null) {
        grid.addUnsaved(cell.getFormula());
      } else {
        grid.add(text);
      }
    }
    if (row.isHidden()) {
      grid.hide(row.getRowNum());
    }
    grid.endRow(row.getRowNum());
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(cell, number);
    }
    return value == null ? "" : Decoding.tidy(value.toString());
  }

  private String number(Cell cell, BigDecimal number) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    double value = number.doubleValue();
    if (value >= 1
        && value < 3e6
        && ((builtIn >= 14 && builtIn <= 17)
            || builtIn == 22
            || dateFormats.computeIfAbsent(format, Workbooks::isDate))) {
      LocalDateTime time = cell.asDate();
      return value == Math.rint(value) ? time.toLocalDate().toString() : time.toString();
    }
    if (value >= 0 && value < 1 && ((builtIn >= 18 && builtIn <= 21) || format.contains("h:m"))) {
      return LocalTime.ofSecondOfDay(Math.round(value * 86_400) % 86_400).toString();
    }
    if (Math.abs(value) >= 1e15 || Math.abs(value) < 1e-30) {
      // The exponent shows that a history of so many digits has been rounded.
      return value == 0
          ? "0"
          : Double.toString(value).replace("E", Math.abs(value) > 1 ? "E+" : "E");
    }
    // A difference in the last binary place is the residue of a formula, as in 0.1 + 0.2.
    double shown =
        number.precision() > SHOWN.getPrecision() ? number.round(SHOWN).doubleValue() : value;
    String text = Decimals.write(Math.abs(shown - value) <= Math.ulp(value) ? shown : value);
    boolean padded =
        format.length() > text.length()
            && format.chars().allMatch(c -> c == '0')
            && Decimals.isDigits(text);
    return padded ? format.substring(text.length()) + text : text;
  }

  private static boolean isDate(String format) {
    String codes =
        format.length() > 200
            ? ""
            : LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    return codes.contains("yy") || (codes.contains("d") && codes.contains("m"));
  }

  /** Writes sheets. Numbers are stored as such, but for those in a column named {@code ch}. */
  public static void write(Map<String, Stream<List<String>>> sheets, OutputStream out)
      throws IOException {
    try (Workbook book = new Workbook(out, "Resight", "1.0")) {
      for (Map.Entry<String, Stream<List<String>>> rows : sheets.entrySet()) {
        try (Worksheet sheet = book.newWorksheet(rows.getKey())) {
          write(rows.getValue().iterator(), sheet);
        }
      }
    }
  }

  private static void write(Iterator<List<String>> rows, Worksheet sheet) throws IOException {
    int histories = -1;
    for (int r = 0; rows.hasNext(); r++) {
      List<String> row = rows.next();
      if (r == MOST_ROWS
          || row.size() > Limits.COLUMNS
          || row.stream().anyMatch(cell -> cell.length() > LONGEST_CELL)) {
        throw new InputException(
            "sheet " + sheet.getName(),
            "The data have more rows, columns or text than a sheet holds.",
            "Write them as CSV.");
      }
      histories = histories < 0 ? row.indexOf("ch") : histories;
      for (int c = 0; c < row.size(); c++) {
        String cell = row.get(c);
        double value = Decimals.parse(cell);
        if (c != histories
            && !Double.isNaN(value)
            && Decimals.write(value).equals(cell)
            && cell.length() <= SHOWN.getPrecision()) {
          sheet.value(r, c, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
          sheet.inlineString(r, c, cell);
        }
      }
      if (r % 10_000 == 9_999) {
        sheet.flush();
      }
    }
  }
}
