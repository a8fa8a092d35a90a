package dev.resight.io.table.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks written by hand, in the forms that ECMA-376 allows. */
class WorkbookReaderTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String ONE = "<row><c><v>1</v></c></row>";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private Charset encoding = StandardCharsets.UTF_8;
  private int method = ZipEntry.DEFLATED;

  WorkbookReaderTest() {
    parts.put(
        "_rels/.rels",
        "<Relationships>"
            + relationship("officeDocument", "/xl/workbook.xml")
            + "</Relationships>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + relationship("worksheet", "../xl/./worksheets/Sheet1.xml")
            + relationship("sharedStrings", "sharedStrings.xml")
            + relationship("styles", "styles.xml")
            + "</Relationships>");
    book("");
  }

  private static String relationship(String type, String target) {
    return "<Relationship Id='" + type + "' Type='x/" + type + "' Target='" + target + "'/>";
  }

  private void book(String properties) {
    parts.put(
        "xl/workbook.xml",
        "<x:workbook xmlns:x='x' xmlns:r='r'><x:workbookPr "
            + properties
            + "/><x:sheets><x:sheet name='A' sheetId='1'"
            + " r:id='worksheet'/></x:sheets></x:workbook>");
  }

  private static String sheet(String rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }

  private byte[] zipped() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setComment("A comment");
      zip.setMethod(method);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        byte[] content = part.getValue().getBytes(encoding);
        CRC32 sum = new CRC32();
        sum.update(content);
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setSize(content.length);
        entry.setCrc(sum.getValue());
        zip.putNextEntry(entry);
        zip.write(content);
      }
    }
    return bytes.toByteArray();
  }

  private static String read(byte[] bytes) {
    Grid grid = WorkbookReader.read(new Source("a.xlsx", bytes, Optional.empty()), "").get("A");
    return IntStream.range(0, grid.size())
        .mapToObj(row -> grid.line(row) + ":" + String.join(",", grid.cells(row)))
        .collect(Collectors.joining(" "));
  }

  private String read(String rows) throws IOException {
    parts.put(SHEET, sheet(rows));
    return read(zipped());
  }

  @Test
  void readsEachKindOfCell() throws IOException {
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t/></si><si><r><rPr/><t>a</t></r><r><t>&amp;b</t></r><rPh><t>c</t></rPh></si></sst>");
    assertThat(
            read(
                "<row><c t='s'><v>1</v></c><c t='inlineStr'><is><t>é</t></is></c><c"
                    + " t='b'><v>0</v></c><c t='e'><v>#N/A</v></c><c"
                    + " t='str'><f>A1</f><v>01</v></c><c><f>1+1</f><v>2</v></c><c><f>A1</f><v/></c></row>"))
        .isEqualTo("1:a&b,é,false,#N/A,01,2,=A1");
  }

  @Test
  void placesCellsWithAndWithoutAddresses() throws IOException {
    assertThat(
            read(
                "<row r='3'><c r='C3'><v>3</v></c><c><v>4</v></c><c r='A3'><v>1</v></c></row>"
                    + ONE))
        .isEqualTo("3:1,,3,4 4:1");
  }

  /** Microsoft gives 5 July 2011 as day 40729 from 1900, and 39267 from 1904. */
  @Test
  void readsDatesOfBothSystems() throws IOException {
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='d/m/yy"
            + " h:mm'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf"
            + " numFmtId='0'/><xf numFmtId='14'><alignment/></xf><xf"
            + " numFmtId='164'/></cellXfs></styleSheet>");
    assertThat(
            read(
                "<row><c><v>40729</v></c><c s='1'><v>40729</v></c><c s='2'><v>40729.75</v></c><c"
                    + " s='2'><v>0.5</v></c></row>"))
        .isEqualTo("1:40729,2011-07-05,2011-07-05T18:00,12:00");
    book("date1904='true'");
    assertThat(read("<row><c s='1'><v>39267</v></c></row>")).isEqualTo("1:2011-07-05");
  }

  @Test
  void readsStoredEntriesInUtf16() throws IOException {
    method = ZipEntry.STORED;
    encoding = StandardCharsets.UTF_16;
    assertThat(read(ONE)).isEqualTo("1:1");
  }

  @Test
  void readsZip64(@TempDir Path folder) throws IOException {
    parts.put(SHEET, sheet(ONE));
    Path file = folder.resolve("a.xlsx");
    try (FileSystem zip =
        FileSystems.newFileSystem(file, Map.of("create", "true", "forceZIP64End", "true"))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        Path entry = zip.getPath(part.getKey());
        Files.createDirectories(entry.getParent());
        Files.writeString(entry, "\uFEFF" + part.getValue());
      }
    }
    assertThat(read(Files.readAllBytes(file))).isEqualTo("1:1");
  }

  @Test
  void refusesEntitiesInsideAndOutside(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "7");
    for (String declaration : List.of("'7'", "SYSTEM '" + other.toUri() + "'")) {
      parts.put(
          SHEET,
          "<!DOCTYPE worksheet [<!ENTITY e "
              + declaration
              + ">]>"
              + sheet("<row><c><v>&e;</v></c></row>"));
      byte[] bytes = zipped();
      assertThatThrownBy(() -> read(bytes)).hasMessageContaining("not a readable .xlsx");
    }
  }

  @Test
  void refusesACellTooLongOrTooFarOut() {
    assertThatThrownBy(() -> read("<row><c r='AAAAAAAAAA1'><v>1</v></c></row>"))
        .hasMessageContaining("columns");
    assertThatThrownBy(
            () -> read("<row><c><v>" + "1".repeat(2 * Limits.LINE_CHARACTERS) + "</v></c></row>"))
        .hasMessageContaining("characters in a cell");
  }

  @Test
  void damageAnywhereIsReadOrRefusedInSilence() throws IOException {
    method = ZipEntry.STORED;
    parts.put(SHEET, sheet(ONE));
    byte[] sound = zipped();
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    PrintStream usual = System.err;
    System.setErr(new PrintStream(console, true, StandardCharsets.UTF_8));
    int refused = 0;
    try {
      for (int i = 0; i < sound.length; i++) {
        byte[] damaged = sound.clone();
        damaged[i] = (byte) ~damaged[i];
        try {
          assertThat(read(damaged)).isEqualTo("1:1");
        } catch (InputException refusal) {
          refused++;
        }
      }
    } finally {
      System.setErr(usual);
    }
    assertThat(refused).isPositive();
    assertThat(console.size()).isZero();
  }
}
