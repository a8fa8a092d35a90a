package dev.resight.io.source;

import dev.resight.api.InputException;
import dev.resight.api.text.Decoding;
import dev.resight.api.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The content of one input file, within the size limit. Not safe to share between threads. */
public final class Source {
  private static final int SHOWN = 60;

  private final String name;
  private final Optional<Charset> encoding;
  private byte[] bytes;
  private @Nullable Decoding decoding;

  /** Takes bytes, which it does not copy. */
  public Source(String name, byte[] bytes, Optional<Charset> encoding) {
    this.name = name;
    this.bytes = bytes;
    this.encoding = encoding;
    if (bytes.length > Limits.FILE_BYTES) {
      throw tooLarge(name);
    }
  }

  /** Reads a file. */
  public static Source of(Path path, Optional<Charset> encoding) {
    if (Files.isDirectory(path)) {
      throw new InputException(path.toString(), "It is a folder.", "Name one file.");
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (Files.size(path) > Limits.FILE_BYTES) {
        throw tooLarge(path.toString());
      }
      String name = String.valueOf(path.getFileName());
      // A pipe has no size to go by.
      return Files.isRegularFile(path)
          ? new Source(name, Files.readAllBytes(path), encoding)
          : of(in, name, encoding);
    } catch (NoSuchFileException missing) {
      throw new InputException(
          path.toString(), "There is no such file.", "Check its name and folder.");
    } catch (AccessDeniedException denied) {
      throw new InputException(
          path.toString(), "You may not read the file.", "Check its permissions.");
    } catch (IOException failure) {
      throw unreadable(path.toString(), failure);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Source of(InputStream in, String name, Optional<Charset> encoding) {
    try {
      return new Source(name, in.readNBytes((int) Limits.FILE_BYTES + 1), encoding);
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  /** Returns the refusal of a file that the system could not read. */
  public static InputException unreadable(String name, IOException failure) {
    return new InputException(
        name,
        "It cannot be read: " + failure.getMessage() + ".",
        "Check the file, and close any program that holds it.");
  }

  /** Returns the refusal of input that is past one of the {@link Limits}. */
  public static InputException pastLimit(String place, long limit, String things, String remedy) {
    return new InputException(
        place, "There are more than " + limit + " " + things + ", which is the limit.", remedy);
  }

  private static InputException tooLarge(String name) {
    return pastLimit(
        name,
        Limits.FILE_BYTES >> 20,
        "MB in the file",
        "Give identical records once with a frequency, and leave out columns that no model uses.");
  }

  /** Returns a value as messages show it: quoted, on one line, and cut if it is long. */
  public static String quote(String value) {
    String shown = value.length() > SHOWN ? value.substring(0, SHOWN) + "..." : value;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  /** Returns the warning that a label may be misspelt because its encoding was guessed. */
  public static String encodingAssumed(String name, String label) {
    return name
        + " is not UTF-8, and was read as Windows-1252. If "
        + quote(label)
        + " is misspelt, give --encoding.";
  }

  /** Returns the file's name. */
  public String name() {
    return name;
  }

  /** Returns a line's place, for messages. */
  public String place(int line) {
    return name + " line " + line;
  }

  /** Returns the bytes themselves; none once the text has been asked for. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns whether the content is a zip archive, as a workbook is. */
  public boolean isArchive() {
    return startsWith('P', 'K', 3, 4);
  }

  /** Returns whether the text was decoded with a code page that the file does not state. */
  public boolean isEncodingGuessed() {
    return decoding != null && decoding.guessed();
  }

  /** Returns the text, with {@code \n} for every line end. */
  public String text() {
    if (decoding == null) {
      if (startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
        throw new InputException(
            name,
            "It is an old-style (.xls) or password-protected workbook.",
            "Save it as .xlsx with no password, or as CSV.");
      }
      decoding = Decoding.of(bytes, encoding);
      bytes = new byte[0];
      check(decoding.text());
    }
    return decoding.text();
  }

  /** Lets go of the text once it is parsed, so that a large study has room to be built. */
  public void release() {
    decoding = new Decoding("", isEncodingGuessed());
  }

  private void check(String text) {
    if (text.isBlank()) {
      throw new InputException(name, "The file is empty.", "Save or export the data again.");
    }
    int sample = Math.min(text.length(), 2000);
    int controls = 0;
    for (int i = 0; i < sample; i++) {
      char c = text.charAt(i);
      controls += c < ' ' && c != '\n' && c != '\t' ? 1 : 0;
    }
    if (controls > 2 + sample / 50) {
      throw new InputException(
          name,
          "It is neither text nor an .xlsx workbook.",
          "Save the data as CSV, .xlsx or a MARK .inp file.");
    }
  }

  private boolean startsWith(int... magic) {
    for (int i = 0; i < magic.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != magic[i]) {
        return false;
      }
    }
    return true;
  }
}
