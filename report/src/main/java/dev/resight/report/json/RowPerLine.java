package dev.resight.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/**
 * Gives a line to each field of the document and of a fit, and to each row of a table, so that
 * files can be searched and compared.
 */
final class RowPerLine extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    JsonStreamContext parent = json.getOutputContext().getParent();
    if (parent.inArray()) {
      newLine(json, parent);
    }
    json.writeRaw('{');
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    JsonStreamContext object = json.getOutputContext();
    JsonStreamContext parent = object.getParent();
    json.writeRaw(',');
    if (parent.inRoot()
        || (parent.inArray() && "fits".equals(parent.getParent().getCurrentName()))) {
      newLine(json, object);
    } else {
      json.writeRaw(' ');
    }
  }

  private static void newLine(JsonGenerator json, JsonStreamContext within) throws IOException {
    json.writeRaw('\n');
    json.writeRaw(" ".repeat(Node.depth(within)));
  }
}
