package dev.resight.io.table.grid;

import dev.resight.api.InputException;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes xlsx workbooks. */
public final class WorkbookWriter {
  private static final int MOST_ROWS = 1 << 20;
  private static final int LONGEST_CELL = Short.MAX_VALUE;

  private WorkbookWriter() {}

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
            && cell.length() <= CellFormat.DIGITS) {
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
