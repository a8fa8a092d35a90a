package dev.resight.io.table.grid;

import dev.resight.api.InputException;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Measures a workbook by unpacking it, since the sizes that an archive declares can be false. */
final class Archives {
  /** Shared strings and styles are held as objects; a sheet is not. */
  private static final int MOST_ELEMENTS = 6_500_000;

  private static final int MOST_IN_ROW = 16 * Limits.COLUMNS;
  private static final int ADDRESS_LETTERS = 3;

  private final Source source;
  private long unpacked;
  private long held;
  private long elements;

  private Archives(Source source) {
    this.source = source;
  }

  static void check(Source source) throws IOException {
    Archives archive = new Archives(source);
    try (ZipFile zip = ZipFile.builder().setByteArray(source.bytes()).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          archive.measure(in, entry.getName().toLowerCase(Locale.ROOT));
        }
      }
    }
  }

  /** Returns whether the xlsx library reads a part. */
  static boolean holdsData(String part) {
    String name = part.toLowerCase(Locale.ROOT);
    return isSheet(name)
        || Stream.of("strings", "styles", "workbook", "content_types").anyMatch(name::contains);
  }

  private static boolean isSheet(String name) {
    return name.contains("worksheets/") && !name.contains("_rels");
  }

  private void measure(InputStream in, String name) throws IOException {
    boolean sheet = isSheet(name);
    boolean kept = !sheet && holdsData(name);
    byte[] buffer = new byte[1 << 16];
    int sinceTag = 0;
    int inRow = 0;
    long recent = 0;
    int letters = -1;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      unpacked += read;
      held += kept ? read : 0;
      for (int i = 0; (sheet || kept) && i < read; i++) {
        byte b = buffer[i];
        sinceTag = b == '<' ? 0 : sinceTag + 1;
        elements += kept && b == '<' ? 1 : 0;
        recent = recent << 8 | (b & 0xFF);
        // The bytes of "row", which starts and ends a row, and of ' r="', which starts a cell's
        // address.
        inRow = ((int) recent & 0xFFFFFF) == 0x726F77 ? 0 : inRow + (sheet && b == '<' ? 1 : 0);
        letters =
            (int) recent == 0x20723D22
                ? 0
                : letters >= 0 && Character.isLetter(b) ? letters + 1 : -1;
        if (letters > ADDRESS_LETTERS) {
          throw Source.pastLimit(source.name(), Limits.COLUMNS, "columns", "Save the data as CSV.");
        }
      }
      if (unpacked > Limits.UNPACKED_BYTES) {
        throw Source.pastLimit(
            source.name(),
            Limits.UNPACKED_BYTES >> 20,
            "MB in the unpacked workbook",
            "Save the data as CSV.");
      }
      if (held > Limits.WORKBOOK_TEXT_BYTES
          || elements > MOST_ELEMENTS
          || sinceTag > Limits.LINE_CHARACTERS
          || inRow > MOST_IN_ROW) {
        throw new InputException(
            source.name(),
            "The workbook's text, or one of its rows or cells, is past the limit of its size.",
            "Save the data as CSV.");
      }
    }
  }
}
