package dev.resight.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.resight.api.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The output flags of the commands that list facts and fit nothing. */
final class ListingFlags extends Flags {
  enum Form {
    TEXT,
    JSON
  }

  private final Flag<Form> format =
      option(
          "--format",
          "text|json",
          Form.class,
          "By default, as the output's name ends, or else text.");

  final Flag<Path> output =
      option(
          "-o --output", "FILE", Path.class, "Where the listing goes; standard output by default.");

  /** Writes the text, or JSON of a kind, made of maps, lists, numbers and strings. */
  void write(Session session, Supplier<Page> text, String kind, Supplier<Map<String, ?>> fields)
      throws IOException {
    if (format.or(OutputFiles.extension(output.orNull()).equals("json") ? Form.JSON : Form.TEXT)
        == Form.TEXT) {
      session.write(output.orNull(), out -> out.write(text.get().toString()));
      return;
    }
    Map<String, Object> document = object("format", kind, "version", 1);
    document.putAll(fields.get());
    session.write(
        output.orNull(),
        out -> {
          try (JsonGenerator json =
              new JsonFactory()
                  .createGenerator(out)
                  .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                  .useDefaultPrettyPrinter()) {
            write(json, document);
          }
          out.write('\n');
        });
  }

  /** Returns names and values, given in turn, as an ordered map. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(namesAndValues[i].toString(), namesAndValues[i + 1]);
    }
    return object;
  }

  static List<Map<String, Object>> warnings(List<Warning> warnings) {
    return warnings.stream()
        .map(warning -> object("code", warning.code(), "message", warning.message()))
        .toList();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Optional<?> optional) {
      write(json, optional.orElse(null));
    } else if (value instanceof Enum<?> constant) {
      json.writeString(Values.spell(constant));
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      json.writeNumber(Values.spell(number.doubleValue()));
    } else if (value instanceof String text) {
      json.writeString(text);
    } else {
      json.writeNull();
    }
  }
}
