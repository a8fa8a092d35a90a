package dev.resight.io.table.grid;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Scanner;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Respells Strict Open XML, and cells that hold ISO dates, in the form that the xlsx library reads.
 */
final class StrictWorkbooks {
  private StrictWorkbooks() {}

  /** Returns an archive that {@link Archives} has passed, with only the parts that hold data. */
  static byte[] transitional(byte[] archive) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(archive).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (Archives.holdsData(entry.getName())) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream in = zip.getInputStream(entry)) {
            respell(
                in, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.ISO_8859_1)));
          }
        }
      }
    }
    return bytes.toByteArray();
  }

  /** Goes tag by tag, in an encoding that keeps every byte. */
  private static void respell(InputStream in, Writer out) throws IOException {
    Scanner tags = new Scanner(in, StandardCharsets.ISO_8859_1).useDelimiter("(?=<)");
    while (tags.hasNext()) {
      String tag = tags.next();
      out.write(
          tag.startsWith("<c ") || tag.contains(":c ")
              ? tag.replace(" t=\"d\"", " t=\"str\"")
              : tag.replace(
                  "http://purl.oclc.org/ooxml/officeDocument/relationships",
                  "http://schemas.openxmlformats.org/officeDocument/2006/relationships"));
    }
    out.flush();
  }
}
