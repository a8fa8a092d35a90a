package dev.resight.report.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.resight.api.text.Labels;
import dev.resight.report.json.JsonOutput;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Writes rows whose numbers keep every digit, and whose labels a spreadsheet never takes for
 * formulas.
 */
final class CsvOutput {
  private final CsvWriter csv;

  CsvOutput(Writer out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
  }

  /** Writes a row of labels, numbers and optional numbers; what is absent is an empty cell. */
  void row(List<?> cells) {
    csv.writeRecord(cells.stream().map(CsvOutput::cell).toList());
  }

  private static String cell(Object value) {
    if (value instanceof OptionalDouble number) {
      return number(number.orElse(Double.NaN));
    }
    if (value instanceof OptionalInt whole) {
      return whole.isPresent() ? Integer.toString(whole.getAsInt()) : "";
    }
    if (value instanceof Double number) {
      return number(number);
    }
    if (value instanceof Enum<?> constant) {
      return JsonOutput.spelling(constant);
    }
    return label(value.toString());
  }

  private static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  /**
   * Puts an apostrophe before a label that starts as a formula does, unless it is only a signed
   * number.
   */
  private static String label(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && Labels.parse(start).isEmpty();
    return formula || text.startsWith("\t") || text.startsWith("\r") ? "'" + text : text;
  }
}
