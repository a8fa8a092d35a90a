package dev.resight.report.json;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Writes named values by the format's conventions: absent and NaN are null, and constants are in
 * lower case.
 */
public final class JsonOutput implements Closeable {
  /** Writes the fields of one object. */
  public interface Fields<T> {
    /** Writes them. */
    void write(JsonOutput json, T value) throws IOException;
  }

  private final JsonGenerator generator;

  /** Whether loadings are written without their zeros. */
  boolean sparse;

  /** Starts a document of one object. It is all ASCII, so no console's encoding can damage it. */
  public JsonOutput(Writer out) throws IOException {
    JsonFactoryBuilder factory =
        new JsonFactoryBuilder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT);
    for (StreamWriteFeature feature : StreamWriteFeature.values()) {
      // By name, since the host's Jackson may be too old to have it.
      if (feature.name().equals("USE_FAST_DOUBLE_WRITER")) {
        factory.enable(feature);
      }
    }
    generator = factory.build().createGenerator(out);
    generator.setPrettyPrinter(new RowPerLine());
    generator.writeStartObject();
  }

  /** Returns a constant as the format spells it. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes text. */
  public void put(String name, String text) throws IOException {
    generator.writeStringField(name, text);
  }

  void put(String name, Enum<?> constant) throws IOException {
    put(name, spelling(constant));
  }

  void put(String name, boolean flag) throws IOException {
    generator.writeBooleanField(name, flag);
  }

  void put(String name, long whole) throws IOException {
    generator.writeNumberField(name, whole);
  }

  /** Writes a number. */
  public void put(String name, double value) throws IOException {
    generator.writeFieldName(name);
    number(value);
  }

  void put(String name, OptionalDouble value) throws IOException {
    put(name, value.orElse(Double.NaN));
  }

  void put(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      put(name, value.getAsInt());
    } else {
      absent(name);
    }
  }

  /** Writes an array of numbers. */
  public void put(String name, double[] values) throws IOException {
    generator.writeFieldName(name);
    numbers(values);
  }

  void put(String name, int[] values) throws IOException {
    generator.writeFieldName(name);
    generator.writeArray(values, 0, values.length);
  }

  /** Writes an array of arrays of numbers. */
  public void put(String name, double[][] rows) throws IOException {
    generator.writeArrayFieldStart(name);
    for (double[] row : rows) {
      numbers(row);
    }
    generator.writeEndArray();
  }

  /** Writes an array of texts. */
  public void put(String name, List<String> texts) throws IOException {
    generator.writeFieldName(name);
    generator.writeArray(texts.toArray(new String[0]), 0, texts.size());
  }

  void put(String name, String[][] rows) throws IOException {
    generator.writeArrayFieldStart(name);
    for (String[] row : rows) {
      generator.writeArray(row, 0, row.length);
    }
    generator.writeEndArray();
  }

  void put(String name, Map<String, ?> values) throws IOException {
    generator.writeObjectFieldStart(name);
    for (Map.Entry<String, ?> entry : values.entrySet()) {
      // Half a surrogate pair in a name would make a file that cannot be read; this makes it a "?".
      String key =
          new String(entry.getKey().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
      if (entry.getValue() instanceof Double number) {
        put(key, number.doubleValue());
      } else if (entry.getValue() instanceof Integer whole) {
        put(key, whole.longValue());
      } else {
        put(key, entry.getValue().toString());
      }
    }
    generator.writeEndObject();
  }

  void absent(String name) throws IOException {
    generator.writeNullField(name);
  }

  <T> void object(String name, T value, Fields<T> fields) throws IOException {
    generator.writeObjectFieldStart(name);
    fields.write(this, value);
    generator.writeEndObject();
  }

  /** Writes an array of objects. */
  public <T> void objects(String name, List<T> values, Fields<T> fields) throws IOException {
    generator.writeArrayFieldStart(name);
    for (T value : values) {
      generator.writeStartObject();
      fields.write(this, value);
      generator.writeEndObject();
    }
    generator.writeEndArray();
  }

  private void numbers(double[] values) throws IOException {
    generator.writeStartArray();
    for (double value : values) {
      number(value);
    }
    generator.writeEndArray();
  }

  /** JSON has no infinite numbers; Jackson writes those as the strings Infinity and -Infinity. */
  private void number(double value) throws IOException {
    if (Double.isNaN(value)) {
      generator.writeNull();
    } else if (Double.doubleToRawLongBits(value) == 0) {
      // Most of a wide model's numbers.
      generator.writeNumber("0.0");
    } else {
      generator.writeNumber(value);
    }
  }

  /**
   * Ends the document. Without this it is left unfinished, so that a failure never looks like a
   * result.
   */
  public void finish() throws IOException {
    generator.writeEndObject();
    generator.writeRaw('\n');
  }

  @Override
  public void close() throws IOException {
    generator.close();
  }
}
