package dev.resight.io.table.grid;

import dev.resight.api.InputException;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Finds the parts of an xlsx workbook (ECMA-376), and reads its sheets. */
public final class WorkbookReader {
  /** Shared strings, styles and relationships are held as objects; a sheet is not. */
  private static final int MOST_HELD = 2_200_000;

  private record Sheet(String name, boolean visible, String relationship) {}

  private record Relationship(String type, String part) {}

  private final String file;
  private final Archive archive;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<CellFormat> formats = new ArrayList<>();
  private boolean from1904;
  private int held;
  private long heldText;

  private WorkbookReader(Source source) throws IOException {
    file = source.name();
    archive = new Archive(source);
  }

  /** Returns the visible sheets that are not empty, by name; or only the sheet that is named. */
  public static Map<String, Grid> read(Source source, String only) {
    try {
      return new WorkbookReader(source).grids(only);
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      throw new InputException(
          source.name(),
          "It is a zip archive, but not a readable .xlsx workbook.",
          "Open it in a spreadsheet and save it as .xlsx or CSV; or unpack it.");
    }
  }

  private Map<String, Grid> grids(String only) throws IOException, XMLStreamException {
    String book =
        archive.has("_rels/.rels")
            ? part(relationships(""), "officeDocument").orElseThrow()
            : "xl/workbook.xml";
    Map<String, Relationship> related = relationships(book);
    readBook(book);
    List<Sheet> chosen = choose(only);
    for (String part : part(related, "sharedStrings").stream().toList()) {
      readStrings(part);
    }
    for (String part : part(related, "styles").stream().toList()) {
      readStyles(part);
    }
    SheetReader reader = new SheetReader(strings, formats);
    Map<String, Grid> grids = new LinkedHashMap<>();
    for (Sheet sheet : chosen) {
      Grid grid = new Grid(sheets.size() > 1 ? file + " sheet " + sheet.name() : file, Grid.NONE);
      try (XmlPart xml = open(Objects.requireNonNull(related.get(sheet.relationship())).part())) {
        reader.read(xml, grid);
      }
      if (grid.size() > 0) {
        grids.put(sheet.name(), grid);
      }
    }
    if (grids.isEmpty()) {
      throw new InputException(file, "The workbook is empty.", "Save or export the data again.");
    }
    return grids;
  }

  private List<Sheet> choose(String only) {
    List<Sheet> chosen =
        sheets.stream()
            .filter(
                sheet ->
                    only.isEmpty()
                        ? sheet.visible()
                        : Labels.key(sheet.name()).equals(Labels.key(only)))
            .toList();
    if (chosen.isEmpty() && !only.isEmpty()) {
      throw new InputException(
          file,
          "It has no sheet " + Source.quote(only) + ".",
          Labels.suggest(only, sheets.stream().map(Sheet::name).toList()));
    }
    return chosen;
  }

  /** Returns what a part refers to, by id; the empty name stands for the archive itself. */
  private Map<String, Relationship> relationships(String part)
      throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Relationship> related = new LinkedHashMap<>();
    try (XmlPart xml = open(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
      while (xml.next(0)) {
        if (xml.is("Relationship")) {
          String target = hold(xml.attribute("Target")).replace('\\', '/');
          related.put(
              hold(xml.attribute("Id")),
              new Relationship(
                  hold(xml.attribute("Type")),
                  (target.startsWith("/") ? target : folder + target)
                      .replaceAll("(?<![^/])(?:[^/]+/\\.)?\\./", "")));
        }
      }
    }
    return related;
  }

  private Optional<String> part(Map<String, Relationship> related, String type) {
    return related.values().stream()
        .filter(one -> one.type().endsWith("/" + type) && archive.has(one.part()))
        .map(Relationship::part)
        .findFirst();
  }

  private void readBook(String part) throws IOException, XMLStreamException {
    try (XmlPart xml = open(part)) {
      while (xml.next(0)) {
        if (xml.is("workbookPr")) {
          from1904 |= xml.flag("date1904");
        } else if (xml.is("sheet")) {
          if (sheets.size() == Limits.TABLES) {
            throw Source.pastLimit(
                file, Limits.TABLES, "sheets", "Copy the data to a new workbook.");
          }
          String state = xml.attribute("state");
          sheets.add(
              new Sheet(
                  xml.attribute("name"),
                  state.isEmpty() || state.equals("visible"),
                  xml.attribute("id")));
        }
      }
    }
  }

  private void readStrings(String part) throws IOException, XMLStreamException {
    try (XmlPart xml = open(part)) {
      while (xml.next(0)) {
        if (xml.is("si")) {
          strings.add(hold(xml.runs()));
        }
      }
    }
  }

  private void readStyles(String part) throws IOException, XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    try (XmlPart xml = open(part)) {
      while (xml.next(0)) {
        // Other lists hold elements of the same names.
        if (xml.is("numFmts")) {
          while (xml.next(2)) {
            codes.put(xml.number("numFmtId", 0), hold(xml.attribute("formatCode")));
          }
        } else if (xml.is("cellXfs")) {
          while (xml.next(2)) {
            if (xml.is("xf")) {
              int id = xml.number("numFmtId", 0);
              formats.add(new CellFormat(id, hold(codes.getOrDefault(id, "")), from1904));
            }
          }
        }
      }
    }
  }

  private XmlPart open(String part) throws IOException, XMLStreamException {
    return new XmlPart(archive.open(part), file);
  }

  private String hold(String text) {
    heldText += text.length();
    if (++held > MOST_HELD || heldText > Limits.WORKBOOK_TEXT_BYTES) {
      throw Source.pastLimit(
          file,
          MOST_HELD,
          "different texts, or "
              + (Limits.WORKBOOK_TEXT_BYTES >> 20)
              + " MB of text, in the workbook",
          "Save the data as CSV.");
    }
    return text;
  }
}
