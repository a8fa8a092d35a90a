package dev.resight.io.table.grid;

import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/**
 * A zip archive in memory, read by its central directory (PKWARE's APPNOTE, section 4.3). The JDK
 * does that only for a file, and its stream fails on the entries that some spreadsheets write.
 * Damage shows as an {@link IOException} or a {@link RuntimeException}.
 */
final class Archive {
  private static final int END = 0x06054b50;
  private static final int END_LOCATOR_64 = 0x07064b50;
  private static final int DIRECTORY_ENTRY = 0x02014b50;
  private static final int EXTRA_64 = 1;

  private record Entry(boolean stored, int start, int length) {}

  private final ByteBuffer bytes;
  private final Map<String, Entry> entries = new HashMap<>();

  /** Unpacks every entry once to measure it, since the sizes that it declares can be false. */
  Archive(Source source) throws IOException {
    bytes = ByteBuffer.wrap(source.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    int at = directory();
    while (bytes.getInt(at) == DIRECTORY_ENTRY) {
      at = list(at);
    }
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (String name : entries.keySet()) {
      try (InputStream in = open(name)) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          unpacked += read;
          if (unpacked > Limits.UNPACKED_BYTES) {
            throw Source.pastLimit(
                source.name(),
                Limits.UNPACKED_BYTES >> 20,
                "MB in the unpacked workbook",
                "Save the data as CSV.");
          }
        }
      }
    }
  }

  /** Returns the content of an entry, whose name may be in any case. */
  InputStream open(String name) throws ZipException {
    Entry entry = entries.get(key(name));
    if (entry == null) {
      throw new ZipException("No entry " + name);
    }
    InputStream packed = new ByteArrayInputStream(bytes.array(), entry.start(), entry.length());
    return entry.stored()
        ? packed
        : new InflaterInputStream(packed, new Inflater(true), 1 << 13) {
          @Override
          public void close() {
            inf.end();
          }
        };
  }

  boolean has(String name) {
    return entries.containsKey(key(name));
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** Returns where the directory starts. A comment may follow the record that says so. */
  private int directory() {
    int end = bytes.limit() - 22;
    while (bytes.getInt(end) != END) {
      end--;
    }
    return end >= 20 && bytes.getInt(end - 20) == END_LOCATOR_64
        ? wide(wide(end - 12) + 48)
        : bytes.getInt(end + 16);
  }

  /** Adds the entry that the directory describes at a place, and returns the place of the next. */
  private int list(int at) throws ZipException {
    int extra = at + 46 + bytes.getChar(at + 28);
    int comment = extra + bytes.getChar(at + 30);
    // Size, packed size and offset. Those that are -1 follow, in this order, in an extra field.
    int[] fields = {bytes.getInt(at + 24), bytes.getInt(at + 20), bytes.getInt(at + 42)};
    for (int field = extra; field + 4 <= comment; field += 4 + bytes.getChar(field + 2)) {
      int next = field + 4;
      for (int i = 0; i < fields.length; i++) {
        if (fields[i] == -1 && bytes.getChar(field) == EXTRA_64) {
          fields[i] = wide(next);
          next += Long.BYTES;
        }
      }
    }
    String name = new String(bytes.array(), at + 46, extra - at - 46, StandardCharsets.UTF_8);
    int method = bytes.getChar(at + 10);
    if (method != ZipEntry.STORED && method != ZipEntry.DEFLATED) {
      throw new ZipException("Unknown compression of " + name);
    }
    int header = fields[2];
    int start = header + 30 + bytes.getChar(header + 26) + bytes.getChar(header + 28);
    if (fields[1] > 0) {
      entries.put(key(name), new Entry(method == ZipEntry.STORED, start, fields[1]));
    }
    return comment + bytes.getChar(at + 32);
  }

  private int wide(int at) {
    return Math.toIntExact(bytes.getLong(at));
  }
}
