package dev.resight.api.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;

/**
 * Turns bytes into plain text, whatever program saved them.
 *
 * @param text the text, tidied as by {@link #tidy}
 * @param guessed whether some bytes were not of the encoding, and were read as Windows-1252
 */
public record Decoding(String text, boolean guessed) {
  private static final int CONTROL_Z = 0x1A;

  /** Decodes by the byte-order mark, else by the stated encoding, else as UTF-8. */
  public static Decoding of(byte[] bytes, Optional<Charset> stated) {
    Charset charset = marked(bytes).orElse(stated.orElse(StandardCharsets.UTF_8));
    if (charset.equals(StandardCharsets.UTF_8) && isPlain(bytes)) {
      return new Decoding(new String(bytes, StandardCharsets.ISO_8859_1), false);
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer piece = CharBuffer.allocate(8192);
    Tidier tidier = new Tidier(bytes.length);
    String legacy = "";
    CoderResult result;
    do {
      result = decoder.decode(in, piece, true);
      for (int i = 0; i < piece.position(); i++) {
        tidier.add(piece.get(i));
      }
      piece.clear();
      if (result.isError()) {
        legacy = legacy.isEmpty() ? windows1252() : legacy;
        for (int i = 0; i < result.length(); i++) {
          tidier.add(legacy.charAt(in.get() & 0xFF));
        }
      }
    } while (!result.isUnderflow());
    return new Decoding(tidier.finish(), !legacy.isEmpty());
  }

  /**
   * Returns text with one kind of line end, composed accents, and ASCII in place of the look-alike
   * spaces, dashes, quotes and digits that word processors and input methods put in.
   */
  public static String tidy(String text) {
    Tidier tidier = new Tidier(text.length());
    for (int i = 0; i < text.length(); i++) {
      tidier.add(text.charAt(i));
    }
    return tidier.finish();
  }

  private static boolean isPlain(byte[] bytes) {
    for (byte b : bytes) {
      if (b < ' ' && b != '\n' && b != '\t') {
        return false;
      }
    }
    return true;
  }

  private static Optional<Charset> marked(byte[] bytes) {
    int head = 0;
    for (int i = 0; i < 4; i++) {
      head = head << 8 | (i < bytes.length ? bytes[i] & 0xFF : 1);
    }
    if (head == 0xFFFE0000 || head == 0xFEFF) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head >>> 8 == 0xEFBBBF) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    // With no mark, UTF-16 shows by the zero halves of its ASCII characters.
    int[] zeros = new int[2];
    int sample = Math.min(bytes.length, 2000);
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (head >>> 16 == 0xFFFE || (zeros[1] > sample / 4 && zeros[0] <= sample / 40)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (head >>> 16 == 0xFEFF || (zeros[0] > sample / 4 && zeros[1] <= sample / 40)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** Gives the code page's five holes their Latin-1 values, so that unlike labels stay unlike. */
  private static String windows1252() {
    Charset page = Charset.forName("windows-1252");
    StringBuilder table = new StringBuilder();
    for (int b = 0; b < 256; b++) {
      char c = new String(new byte[] {(byte) b}, page).charAt(0);
      table.append(c == 0xFFFD ? (char) b : c);
    }
    return table.toString();
  }

  private static final class Tidier {
    private final StringBuilder text;
    private boolean afterReturn;
    private boolean combining;

    Tidier(int length) {
      text = new StringBuilder(length);
    }

    void add(char c) {
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c >= ' ' && c < 0x7F) {
        text.append(c);
        return;
      }
      switch (c) {
        case '\r', '\n', '\f', 0x2028, 0x2029 -> text.append(secondHalf ? "" : "\n");
        case 0, CONTROL_Z, 0xFEFF, 0x200B, 0x200E, 0x200F -> {}
        case 0xA0, 0x2007, 0x2009, 0x202F, 0x3000 -> text.append(' ');
        case 0x2010, 0x2011, 0x2013, 0x2212 -> text.append('-');
        case 0x2018, 0x2019 -> text.append('\'');
        case 0x2026 -> text.append("...");
        default -> {
          combining |= Character.getType(c) == Character.NON_SPACING_MARK;
          text.append(isFullWidth(c) ? (char) (c - 0xFEE0) : c);
        }
      }
    }

    /** Leaves out the separators and the quote, which would move the edges of a table's cells. */
    private static boolean isFullWidth(char c) {
      return c > 0xFF00 && c < 0xFF5F && ",;|\"".indexOf(c - 0xFEE0) < 0;
    }

    String finish() {
      if (!combining) {
        return text.toString();
      }
      // Short pieces keep the work linear, and the memory small, on any input.
      int kept = 0;
      for (int start = 0; start < text.length(); ) {
        int end = start + 1;
        while (end < text.length() && end - start < 32 && text.charAt(end) >= 0x300) {
          end++;
        }
        String piece =
            end - start > 1
                ? Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC)
                : "";
        boolean shorter = !piece.isEmpty() && piece.length() <= end - start;
        for (int i = 0; i < (shorter ? piece.length() : end - start); i++) {
          text.setCharAt(kept++, shorter ? piece.charAt(i) : text.charAt(start + i));
        }
        start = end;
      }
      return text.substring(0, kept);
    }
  }
}
