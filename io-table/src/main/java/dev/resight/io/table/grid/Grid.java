package dev.resight.io.table.grid;

import dev.resight.api.InputException;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Decoding;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rows of trimmed cells without the blank rows, packed so that millions of cells stay small. */
public final class Grid {
  /** The separator of a workbook's sheet, which has none. */
  public static final char NONE = 0;

  private static final int BLOCK = 1 << 14;

  private final String source;
  private final char separator;

  /** The text of each block of cells, and where each cell ends in it. */
  private final List<StringBuilder> texts = new ArrayList<>();

  private final List<int[]> ends = new ArrayList<>();
  private final BitSet numbers = new BitSet();
  private final BitSet hidden = new BitSet();
  private final BitSet unsaved = new BitSet();
  private boolean encodingGuessed;
  private boolean geographic;
  private int[] starts = new int[65];
  private int[] lines = new int[64];
  private int[] written = new int[64];
  private int cells;
  private int characters;
  private int rows;
  private int pending;

  Grid(String source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  /** Returns the cells of a table, below its column names. */
  public static Grid of(Table table) {
    Grid grid = new Grid(table.source().isEmpty() ? "table " + table.name() : table.source(), NONE);
    table.columns().forEach(grid::add);
    grid.endRow(1);
    int[] lines = table.lines();
    for (int row = 0; row < table.size(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        String cell = table.cell(row, column);
        grid.addNumber(cell.isEmpty() && table.columns().size() == 1 ? "NA" : cell);
      }
      grid.endRow(row < lines.length ? lines[row] : row + 2);
    }
    return grid;
  }

  /** Returns rows that a program gives, numbered from 1 below their column names. */
  public static Grid of(String name, List<String> columns, Iterable<? extends List<?>> rows) {
    Grid grid = new Grid(name, NONE);
    columns.forEach(grid::add);
    grid.endRow(0);
    int line = 0;
    for (List<?> row : rows) {
      line++;
      if (row.size() != columns.size()) {
        throw new InputException(
            name + " line " + line,
            "The row has " + row.size() + " cells for " + columns.size() + " columns.",
            "Give one for each column, with null for a gap.");
      }
      row.forEach(grid::addValue);
      grid.endRow(line);
    }
    return grid;
  }

  private void addValue(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      addNumber(Decimals.write(Double.parseDouble(value.toString())));
    } else if (value instanceof BigDecimal number) {
      addNumber(number.toPlainString());
    } else if (value instanceof ZonedDateTime time) {
      add(time.toLocalDateTime().toString());
    } else {
      add(value == null ? "" : Decoding.tidy(value.toString()));
    }
  }

  /** Adds a formula whose value was never saved. */
  void addUnsaved(String formula) {
    add("=" + formula);
    unsaved.set(cells - 1);
  }

  void hide(int line) {
    hidden.set(line);
  }

  void setEncodingGuessed(boolean guessed) {
    encodingGuessed = guessed;
  }

  void setGeographic() {
    geographic = true;
  }

  /** Returns whether the text was decoded with a code page that the file does not state. */
  public boolean isEncodingGuessed() {
    return encodingGuessed;
  }

  /** Returns whether the file declares that its coordinates are longitude and latitude. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Returns whether a spreadsheet hides a row. */
  public boolean isHidden(int row) {
    return hidden.get(lines[row]);
  }

  /** Returns whether a cell is a formula whose value was never saved. */
  public boolean isUnsaved(int row, int column) {
    return column < width(row) && unsaved.get(starts[row] + column);
  }

  /** Adds a cell in which a point can only be a decimal point. */
  void addNumber(String cell) {
    add(cell);
    if (pending == 0) {
      numbers.set(cells - 1);
    }
  }

  void add(String cell) {
    add(cell.toCharArray(), 0, cell.length());
  }

  void add(char[] buffer, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && buffer[from] <= ' ') {
      from++;
    }
    while (to > from && buffer[to - 1] <= ' ') {
      to--;
    }
    // Empty cells are stored only once a filled one follows them.
    pending++;
    if (from == to) {
      return;
    }
    if (cells - starts[rows] + pending > Limits.COLUMNS) {
      throw pastLimit(Limits.COLUMNS, "columns");
    }
    if (cells + pending > Limits.FIELDS) {
      throw pastLimit(Limits.FIELDS, "cells");
    }
    characters += to - from;
    if (characters > Limits.FILE_BYTES) {
      throw pastLimit(Limits.FILE_BYTES, "characters");
    }
    for (; pending > 0; pending--) {
      if (cells % BLOCK == 0) {
        addBlock();
      }
      StringBuilder text = texts.get(cells / BLOCK);
      if (pending == 1) {
        text.append(buffer, from, to - from);
      }
      ends.get(cells / BLOCK)[cells % BLOCK] = text.length();
      cells++;
    }
  }

  private void addBlock() {
    if (cells > 0) {
      texts.get(texts.size() - 1).trimToSize();
    }
    texts.add(new StringBuilder(BLOCK));
    ends.add(new int[BLOCK]);
  }

  void endRow(int line) {
    int width = cells - starts[rows];
    if (width > 0) {
      if (rows > Limits.RECORDS + Limits.OCCASIONS) {
        throw pastLimit(Limits.RECORDS, "rows");
      }
      if (rows == lines.length) {
        starts = Arrays.copyOf(starts, 2 * rows + 1);
        lines = Arrays.copyOf(lines, 2 * rows);
        written = Arrays.copyOf(written, 2 * rows);
      }
      lines[rows] = line;
      written[rows] = width + pending;
      starts[++rows] = cells;
    }
    pending = 0;
  }

  private InputException pastLimit(long limit, String things) {
    return Source.pastLimit(
        source,
        limit,
        things,
        "Give identical records once with a frequency, and leave out columns that no model uses.");
  }

  /** Returns the name of the file, and of the sheet if there are several. */
  public String source() {
    return source;
  }

  /** Returns the character between cells: a space for any white space, or {@link #NONE}. */
  public char separator() {
    return separator;
  }

  /** Returns the length of all cells together. */
  public int characters() {
    return characters;
  }

  /** Returns the number of cells. */
  public int cellCount() {
    return cells;
  }

  /** Returns the number of rows. */
  public int size() {
    return rows;
  }

  /** Returns a row's cells up to its last filled one. */
  public int width(int row) {
    return starts[row + 1] - starts[row];
  }

  /** Returns a row's cells as written, with the empty ones at its end. */
  public int writtenWidth(int row) {
    return written[row];
  }

  /** Returns a cell, which is empty beyond the row's end. */
  public String cell(int row, int column) {
    int cell = starts[row] + column;
    return cell < starts[row + 1] ? texts.get(cell / BLOCK).substring(start(cell), end(cell)) : "";
  }

  /** Returns whether a filled cell was stored as a number, not typed as text. */
  public boolean isNumber(int row, int column) {
    return numbers.get(starts[row] + column);
  }

  private int start(int cell) {
    return cell % BLOCK == 0 ? 0 : end(cell - 1);
  }

  private int end(int cell) {
    return ends.get(cell / BLOCK)[cell % BLOCK];
  }

  /** Returns the first character of a row's first filled cell. */
  public char initial(int row) {
    int cell = starts[row];
    while (start(cell) == end(cell)) {
      cell++;
    }
    return texts.get(cell / BLOCK).charAt(start(cell));
  }

  /** Returns a row's cells. */
  public List<String> cells(int row) {
    List<String> all = new ArrayList<>();
    for (int column = 0; column < width(row); column++) {
      all.add(cell(row, column));
    }
    return all;
  }

  /** Returns a row's cells that are not empty. */
  public List<String> filled(int row) {
    List<String> filled = cells(row);
    filled.removeAll(Set.of(""));
    return filled;
  }

  /** Returns a row's line in the file or sheet. */
  public int line(int row) {
    return lines[row];
  }

  /** Returns a row's place, for messages. */
  public String place(int row) {
    return source + " line " + lines[row];
  }
}
