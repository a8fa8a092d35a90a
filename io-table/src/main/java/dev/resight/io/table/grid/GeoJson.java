package dev.resight.io.table.grid;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.resight.api.InputException;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Reads GeoJSON polygons as rows of part (from 1), ring (0 for the shell), x and y. */
public final class GeoJson {
  private static final Set<String> CONTAINERS = Set.of("features", "geometry", "geometries");

  private final Source source;
  private final JsonParser json;
  private final Grid grid;
  private int part;
  private int ring;
  private boolean inCrs;

  private GeoJson(Source source, JsonParser json) {
    this.source = source;
    this.json = json;
    grid = new Grid(source.name(), Grid.NONE);
  }

  /** Returns the vertices of every polygon in the file, below a header. */
  public static Grid read(Source source) {
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      GeoJson reader = new GeoJson(source, json);
      List.of("part", "ring", "x", "y").forEach(reader.grid::add);
      reader.grid.endRow(1);
      while (json.nextToken() != null) {
        reader.value(0);
      }
      if (reader.grid.size() == 1) {
        throw reader.refusal("It holds no polygon.");
      }
      return reader.grid;
    } catch (JsonProcessingException malformed) {
      throw new InputException(
          malformed.getLocation() == null
              ? source.name()
              : source.place(malformed.getLocation().getLineNr()),
          "It is not valid JSON.",
          "Export the polygons again as GeoJSON.");
    } catch (IOException failure) {
      throw Source.unreadable(source.name(), failure);
    }
  }

  private void value(int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw refusal("It is nested past the limit.");
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        value(depth + 1);
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      String type = "";
      int levels = 0;
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        type = name.equals("type") ? json.getText() : type;
        if (name.equals("coordinates")) {
          levels = coordinates(0);
        } else if (name.equals("name") && json.getText().matches(".*(CRS84|:4326)")) {
          grid.setGeographic();
        } else if (CONTAINERS.contains(name)
            || name.equals("crs")
            || (inCrs && name.equals("properties"))) {
          boolean outer = inCrs;
          inCrs |= name.equals("crs");
          value(depth + 1);
          inCrs = outer;
        } else {
          json.skipChildren();
        }
      }
      if (levels > 0
          && !type.equals(levels == 3 ? "Polygon" : levels == 4 ? "MultiPolygon" : "/")) {
        throw refusal("It holds a " + Source.quote(type) + ", which is not a well-formed polygon.");
      }
    }
  }

  /** Reads nested arrays and returns their depth: 1 for a position, 2 a ring, 3 a polygon. */
  private int coordinates(int depth) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY || depth > 3) {
      throw refusal("Its coordinates are not arrays of numbers.");
    }
    if (json.nextToken().isNumeric()) {
      position();
      return 1;
    }
    int inner = coordinates(depth + 1);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (coordinates(depth + 1) != inner) {
        throw refusal("Its coordinates are unevenly nested.");
      }
    }
    ring = inner == 1 ? ring + 1 : 0;
    part += inner == 2 ? 1 : 0;
    return inner + 1;
  }

  private void position() throws IOException {
    grid.add(Integer.toString(part + 1));
    grid.add(Integer.toString(ring));
    grid.addNumber(json.getText());
    if (!json.nextToken().isNumeric()) {
      throw refusal("A position lacks its y.");
    }
    grid.addNumber(json.getText());
    grid.endRow(json.currentLocation().getLineNr());
    while (json.nextToken() != JsonToken.END_ARRAY) {
      json.skipChildren();
    }
  }

  private InputException refusal(String message) {
    return new InputException(
        source.place(json.currentLocation().getLineNr()),
        message,
        "Give GeoJSON with polygons only.");
  }
}
