package dev.resight.io.table.grid;

import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over the elements of one part of a workbook. Names are taken without their namespaces,
 * in which alone Strict Open XML differs. The parser is the JDK's own, whatever the host's is.
 */
final class XmlPart implements AutoCloseable {
  private final String file;
  private final Reader text;
  private final XMLStreamReader xml;
  private int depth;

  XmlPart(InputStream in, String file) throws IOException, XMLStreamException {
    this.file = file;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", Limits.NESTING);
    // No entity can be declared, and these would count each &amp; of a long sheet.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    text = new Guard(decoded(in), file);
    xml = factory.createXMLStreamReader(text);
  }

  /** A part is in UTF-8 or UTF-16. Left to decode it, the parser reports damage on the console. */
  private static Reader decoded(InputStream packed) throws IOException {
    InputStream in = new BufferedInputStream(packed);
    in.mark(1);
    int first = in.read();
    in.reset();
    in.skipNBytes(first == 0xEF ? 3 : 0);
    return new InputStreamReader(
        in, (first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder());
  }

  /** Returns how many elements are open, the current one included. */
  int depth() {
    return depth;
  }

  /** Moves to the next element within the one open at a depth; false once that one has ended. */
  boolean next(int within) throws XMLStreamException {
    while (depth >= within && xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        return true;
      }
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Returns an attribute of the current element, or empty. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  int number(String name, int fallback) {
    String value = attribute(name);
    return value.isEmpty() ? fallback : Integer.parseInt(value);
  }

  boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }

  /** Reads the current element's text, to its end. */
  String text() throws XMLStreamException {
    depth--;
    return xml.getElementText();
  }

  /** Reads the current element as a string of runs, without its phonetic guides. */
  String runs() throws XMLStreamException {
    StringBuilder runs = new StringBuilder();
    int string = depth;
    boolean guide = false;
    while (next(string)) {
      guide = depth == string + 1 ? is("rPh") : guide;
      if (is("t") && !guide) {
        runs.append(text());
      }
      requireShort(runs.length(), file);
    }
    return runs.toString();
  }

  private static void requireShort(int characters, String file) {
    if (characters > Limits.LINE_CHARACTERS) {
      throw Source.pastLimit(
          file, Limits.LINE_CHARACTERS, "characters in a cell", "Save the data as CSV.");
    }
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** Stops a text too long to hold, and a document type, before the parser meets them. */
  private static final class Guard extends FilterReader {
    private final String file;
    private int sinceTag;
    private char last;

    Guard(Reader in, String file) {
      super(in);
      this.file = file;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      for (int i = offset; i < offset + read; i++) {
        sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
        if (sinceTag == 2 && last == '!' && buffer[i] == 'D') {
          throw new IOException("Open XML forbids a document type");
        }
        last = buffer[i];
      }
      requireShort(sinceTag, file);
      return read;
    }
  }
}
