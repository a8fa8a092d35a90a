package dev.resight.io.table.grid;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.resight.api.InputException;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads and writes tables as text: CSV with any separator, and columns set apart by spaces. */
public final class DelimitedText {
  private DelimitedText() {}

  /** Returns the cells of a text file. A stated separator holds for any file that has it. */
  public static Grid read(Source source, Optional<Character> stated) {
    String text = source.text();
    int quote = text.startsWith("\"") ? 1 : 0;
    boolean declared =
        text.regionMatches(true, quote, "sep=", 0, 4)
            && text.length() > 5 + quote
            && ",;\t|: ".indexOf(text.charAt(4 + quote)) >= 0;
    char separator =
        declared
            ? text.charAt(4 + quote)
            : stated
                .filter(given -> given == ' ' || text.indexOf(given) >= 0)
                .orElseGet(() -> Separators.of(text));
    Grid grid = new Grid(source.name(), separator);
    grid.setEncodingGuessed(source.isEncodingGuessed());
    Cells cells = new Cells(grid, declared);
    boolean padded =
        separator != ' '
            && text.indexOf('"') >= 0
            && (text.contains(" \"") || text.contains("\" "));
    try (CsvReader<Grid> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(Limits.LINE_CHARACTERS)
            .build(cells, separator == ' ' ? text.replace('\t', ' ') : text)) {
      for (Iterator<Grid> rows = reader.iterator(); rows.hasNext(); ) {
        rows.next();
      }
    } catch (CsvParseException malformed) {
      if (malformed.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      if (malformed.getCause() instanceof Error error) {
        throw error;
      }
      throw new InputException(
          source.place(cells.line),
          "The row's quotes do not pair up, or a cell is past the limit of "
              + Limits.LINE_CHARACTERS
              + " characters.",
          "Close each quote, and write a quote inside quoted text twice.");
    } catch (IOException failure) {
      throw Source.unreadable(source.name(), failure);
    }
    source.release();
    return grid;
  }

  /** Writes rows as CSV. Text that a spreadsheet would run as a formula gets an apostrophe. */
  public static void write(Stream<List<String>> rows, Appendable out) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter writer =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).commentCharacter('\f').build(text)) {
      // Histories stay bare for MARK and R, though one such as +0-0 looks like a sum.
      int histories = -1;
      for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
        List<String> row = new ArrayList<>(each.next());
        histories = histories < 0 ? row.indexOf("ch") : histories;
        for (int c = 0; c < row.size(); c++) {
          if (isFormula(row.get(c), 0) && !(c == histories && HistoryList.isUsual(row.get(c)))) {
            row.set(c, "'" + row.get(c));
          }
        }
        writer.writeRecord(row);
      }
    }
    out.append(text.getBuffer());
  }

  private static boolean isFormula(String cell, int from) {
    return cell.length() > from + 1
        && "=+-@".indexOf(cell.charAt(from)) >= 0
        && Double.isNaN(Decimals.parse(cell.substring(from)));
  }

  /** Puts the parser's fields straight into the grid. */
  private static final class Cells extends AbstractBaseCsvCallbackHandler<Grid> {
    private final Grid grid;
    private final boolean declared;
    private int line = 1;

    Cells(Grid grid, boolean declared) {
      this.grid = grid;
      this.declared = declared;
    }

    @Override
    protected void handleBegin(long startingLine) {
      line = (int) startingLine;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      if ((declared && line == 1) || (length == 0 && !quoted && grid.separator() == ' ')) {
        return;
      }
      if (quoted) {
        checkClosed(buffer, offset, length);
      }
      boolean guarded =
          length > 0 && buffer[offset] == '\'' && isFormula(new String(buffer, offset, length), 1);
      grid.add(buffer, guarded ? offset + 1 : offset, guarded ? length - 1 : length);
    }

    /** A quote left open takes the rows after it into one cell, where they would be lost. */
    private void checkClosed(char[] buffer, int offset, int length) {
      int separators = -1;
      boolean digit = false;
      for (int i = offset; i <= offset + length; i++) {
        if (i == offset + length || buffer[i] == '\n') {
          // A row of data has a digit somewhere, and a line of a note seldom does.
          if (separators > 0
              && digit
              && grid.size() > 0
              && separators + 1 >= grid.writtenWidth(grid.size() - 1)
              && (grid.separator() == ' '
                  || i == offset + length - 1
                  || separators + 1 == grid.writtenWidth(grid.size() - 1))) {
            throw new InputException(
                grid.source() + " line " + line,
                "A quote opens here and runs on over the next rows.",
                "Close it, or take the line breaks out of the cell.");
          }
          separators = 0;
          digit = false;
        } else if (Character.isDigit(buffer[i])) {
          digit = true;
        } else if (separators >= 0 && buffer[i] == grid.separator()) {
          separators++;
        }
      }
    }

    @Override
    protected Grid buildRecord() {
      grid.endRow(line);
      return grid;
    }
  }
}
