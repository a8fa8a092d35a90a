package dev.resight.io.table;

import static dev.resight.io.table.Samples.codes;
import static dev.resight.io.table.Samples.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are those put into the workbooks. */
class WorkbookTest {
  private static Source book(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      content.accept(book);
    }
    return new Source("a.xlsx", bytes.toByteArray(), Optional.empty());
  }

  private static Worksheet sheet(Workbook book, String name, String rows) {
    Worksheet sheet = book.newWorksheet(name);
    String[] lines = rows.split("~", -1);
    for (int r = 0; r < lines.length; r++) {
      String[] cells = lines[r].split(",", -1);
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].matches("[1-9][\\d.]*")) {
          sheet.value(r, c, Double.parseDouble(cells[c]));
        } else {
          sheet.value(r, c, cells[c]);
        }
      }
    }
    return sheet;
  }

  @Test
  void findsTheDataAmongNotesAndAddsASheetOfCounts() throws IOException {
    Source source =
        book(
            book -> {
              sheet(book, "Cover", "Voles");
              sheet(book, "Data", ",,~,ch,mass~,011,1.234~,1,2").style(3, 1).format("000").set();
              sheet(book, "Counts", "Unmarked Seen~5~6");
            });
    assertThat(show(TableFiles.read(source, ReadOptions.defaults())))
        .isEqualTo("011 1.234 / 001 2 / Unmarked Seen 1: 5 6");
  }

  @Test
  void tellsStoredNumbersFromTypedThousands() throws IOException {
    Source source =
        book(
            book -> {
              Worksheet sheet = sheet(book, "Data", "ch,mass~01,1.234~01,x~01,x");
              sheet.value(2, 1, "1.240");
              sheet.value(3, 1, "1.526,4");
            });
    assertThat(show(TableFiles.read(source, ReadOptions.defaults())))
        .isEqualTo("01 1.234 / 01 1240 / 01 1526.4");
  }

  @Test
  void readsDatesInTheHeader() throws IOException {
    Source source =
        book(
            book -> {
              Worksheet sheet = sheet(book, "Data", "id~a,1,0");
              for (int day = 1; day <= 2; day++) {
                sheet.value(0, day, LocalDate.of(2024, 5, day));
                sheet.style(0, day).format("dd/mm/yyyy").set();
              }
            });
    assertThat(
            show(
                TableFiles.read(
                    source, ReadOptions.builder().history("2024-05-01:2024-05-02").build())))
        .isEqualTo("10");
  }

  @Test
  void readsHiddenRowsAndSaysSo() throws IOException {
    Study study =
        TableFiles.read(
            book(book -> sheet(book, "Data", "ch~01~01~01").hideRow(2)), ReadOptions.defaults());
    assertThat(study.size()).isEqualTo(3);
    assertThat(codes(study)).containsExactly("hidden-rows");
  }

  @Test
  void refusesFormulasWithNoSavedValueOnce() throws IOException {
    Source source =
        book(
            book -> {
              Worksheet sheet = sheet(book, "Data", "ch,freq~01~011");
              sheet.formula(1, 1, "1+1");
              sheet.formula(2, 1, "1+2");
            });
    assertThatThrownBy(() -> TableFiles.read(source, ReadOptions.defaults()))
        .hasMessageContaining("formulas with no saved value in 2 rows");
  }

  @Test
  void passesOverFormatsOutToTheLastColumn() throws IOException {
    Source source =
        book(
            book -> {
              Worksheet sheet = sheet(book, "Data", "ch" + "~01".repeat(800));
              IntStream.rangeClosed(0, 800)
                  .forEach(row -> sheet.style(row, Limits.COLUMNS - 1).bold().set());
            });
    assertThat(TableFiles.read(source, ReadOptions.defaults()).size()).isEqualTo(800);
  }

  @Test
  void readsStrictOpenXmlWithIsoDates(@TempDir Path folder) throws IOException {
    Source usual = book(book -> sheet(book, "Data", "id,date~a,71~b,72~a,73"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in =
            new ZipFile(Files.write(folder.resolve("usual.xlsx"), usual.bytes()).toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry part : Collections.list(in.entries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(
            new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8)
                .replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006",
                    "purl.oclc.org/ooxml/spreadsheetml")
                .replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument")
                .replaceAll("t=\"n\"><v>7(\\d)\\.0<", "t=\"d\"><v>2024-05-0$1T00:00:00<")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    Study study =
        TableFiles.read(
            new Source("a.xlsx", bytes.toByteArray(), Optional.empty()), ReadOptions.defaults());
    assertThat(show(study)).isEqualTo("101 / 010");
    assertThat(study.notes()).containsEntry("occasions", "2024-05-01, 2024-05-02, 2024-05-03");
  }

  @Test
  void asksWhichOfTwoStudiesIsMeant() throws IOException {
    Source source =
        book(
            book -> {
              sheet(book, "May", "ch~01");
              sheet(book, "June", "ch~011");
            });
    assertThatThrownBy(() -> TableFiles.read(source, ReadOptions.defaults()))
        .hasMessageContaining("ReadOptions.Builder.sheet");
    assertThat(show(TableFiles.read(source, ReadOptions.builder().sheet("june").build())))
        .isEqualTo("011");
  }

  @Test
  void refusesAHistoryOfMoreDigitsThanANumberHolds() throws IOException {
    Source source = book(book -> sheet(book, "Data", "ch~101010101010101011"));
    assertThatThrownBy(() -> TableFiles.read(source, ReadOptions.defaults()))
        .hasMessageContaining("digits are lost");
  }

  @Test
  void refusesAnArchiveThatUnpacksPastTheLimit() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("xl/media/large"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= Limits.UNPACKED_BYTES >> 20; i++) {
        zip.write(megabyte);
      }
    }
    assertThatThrownBy(
            () ->
                TableFiles.read(
                    new Source("a.xlsx", bytes.toByteArray(), Optional.empty()),
                    ReadOptions.defaults()))
        .hasMessageContaining("256 MB");
  }
}
