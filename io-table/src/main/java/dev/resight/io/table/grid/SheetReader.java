package dev.resight.io.table.grid;

import dev.resight.api.text.Decoding;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a workbook's sheets, which share its strings, its formats and its limits. */
final class SheetReader {
  private static final int LONGEST_NUMBER = 400;

  private enum Kind {
    TEXT,
    NUMBER,
    UNSAVED_FORMULA
  }

  private record Cell(Kind kind, String text) {}

  private static final Cell GAP = new Cell(Kind.TEXT, "");

  private final List<String> strings;
  private final List<CellFormat> formats;
  private long cells;
  private long characters;

  SheetReader(List<String> strings, List<CellFormat> formats) {
    this.strings = strings;
    this.formats = formats;
  }

  void read(XmlPart xml, Grid grid) throws XMLStreamException {
    int line = 0;
    while (xml.next(0)) {
      if (xml.is("sheetData")) {
        while (xml.next(2)) {
          // Rows and cells need not give their places, and then follow the last.
          line = xml.number("r", line + 1);
          if (xml.flag("hidden")) {
            grid.hide(line);
          }
          for (Cell cell : row(xml, grid.source())) {
            switch (cell.kind()) {
              case TEXT -> grid.add(cell.text());
              case NUMBER -> grid.addNumber(cell.text());
              case UNSAVED_FORMULA -> grid.addUnsaved(cell.text());
            }
          }
          grid.endRow(line);
        }
      }
    }
  }

  /** Returns a row up to its last value. It may be formatted out to the sheet's last column. */
  private List<Cell> row(XmlPart xml, String sheet) throws XMLStreamException {
    List<Cell> row = new ArrayList<>();
    int column = -1;
    int depth = xml.depth();
    while (xml.next(depth)) {
      if (!xml.is("c")) {
        continue;
      }
      column = column(xml.attribute("r"), column + 1);
      if (column >= Limits.COLUMNS) {
        throw Source.pastLimit(sheet, Limits.COLUMNS, "columns", "Save the data as CSV.");
      }
      Cell cell = cell(xml);
      if (cell != null) {
        for (; row.size() <= column; cells++) {
          row.add(GAP);
        }
        row.set(column, cell);
        characters += cell.text().length();
      }
      if (cells > Limits.FIELDS || characters > Limits.WORKBOOK_TEXT_BYTES) {
        throw Source.pastLimit(
            sheet,
            Limits.FIELDS,
            "cells, or " + (Limits.WORKBOOK_TEXT_BYTES >> 20) + " MB of text, in the workbook",
            "Save the data as CSV.");
      }
    }
    return row;
  }

  /** Returns the column of an address such as AB12, from 0, or any that is past the limit. */
  private static int column(String address, int fallback) {
    int column = 0;
    for (int i = 0; i < address.length() && column <= Limits.COLUMNS; i++) {
      char letter = Character.toUpperCase(address.charAt(i));
      column = letter >= 'A' && letter <= 'Z' ? 26 * column + letter - 'A' + 1 : column;
    }
    return column == 0 ? fallback : column - 1;
  }

  private @Nullable Cell cell(XmlPart xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String value = "";
    String formula = null;
    int depth = xml.depth();
    while (xml.next(depth)) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.runs();
      } else if (xml.is("f")) {
        formula = xml.text();
      }
    }
    if (value.isEmpty()) {
      return formula == null ? null : new Cell(Kind.UNSAVED_FORMULA, formula);
    }
    return switch (type) {
      case "s" -> text(strings.get(Integer.parseInt(value.strip())));
      case "b" -> text(value.equals("1") ? "true" : value.equals("0") ? "false" : value);
      case "", "n" ->
          number(value, style < formats.size() ? formats.get(style) : CellFormat.GENERAL);
      default -> text(value);
    };
  }

  private static Cell text(String text) {
    return new Cell(Kind.TEXT, Decoding.tidy(text));
  }

  private static Cell number(String value, CellFormat format) {
    try {
      return value.length() > LONGEST_NUMBER
          ? text(value)
          : new Cell(Kind.NUMBER, format.show(new BigDecimal(value.strip())));
    } catch (NumberFormatException notANumber) {
      return text(value);
    }
  }
}
