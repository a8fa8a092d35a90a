package dev.resight.report.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.resight.api.Problem;
import dev.resight.api.text.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One JSON object that was read. A field of the wrong kind is noted as a problem and read as
 * missing, so that all are found at once.
 */
final class Node {
  private static final int MOST_PROBLEMS = 50;
  private static final Object NULL = new Object();
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final String source;
  private final String path;
  private final int line;
  private final List<Problem> problems;

  Node(String source, String path, int line, List<Problem> problems) {
    this.source = source;
    this.path = path;
    this.line = line;
    this.problems = problems;
  }

  /** Reads the value that the parser is at, as a member of this object. */
  Object parse(JsonParser parser, String name) throws IOException {
    if (parser.currentToken().isStructStart()
        && depth(parser.getParsingContext()) > Limits.NESTING) {
      throw new JsonParseException(parser, "it is nested more than " + Limits.NESTING + " deep");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> parseObject(parser, name);
      case START_ARRAY -> parseArray(parser, name);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          isLong(parser) ? (Object) parser.getLongValue() : (Object) parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> NULL;
    };
  }

  /** Returns how many objects and arrays are open, which Jackson itself tells only from 2.15. */
  static int depth(JsonStreamContext context) {
    return context.inRoot() ? 0 : 1 + depth(context.getParent());
  }

  private static boolean isLong(JsonParser parser) throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }

  private Node parseObject(JsonParser parser, String name) throws IOException {
    Node child =
        new Node(source, path + name + ".", parser.currentTokenLocation().getLineNr(), problems);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String field = parser.currentName();
      parser.nextToken();
      child.add(field, child.parse(parser, field));
    }
    return child;
  }

  private List<Object> parseArray(JsonParser parser, String name) throws IOException {
    List<Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(
          parse(
              parser,
              parser.currentToken().isStructStart() ? name + "[" + items.size() + "]" : name));
    }
    return items;
  }

  void add(String name, Object value) {
    fields.put(name, value);
  }

  boolean has(String name) {
    return fields.getOrDefault(name, NULL) != NULL;
  }

  void require(String... names) {
    for (String name : names) {
      if (!has(name)) {
        problem(name, "is missing");
      }
    }
  }

  void problem(String name, String fault) {
    if (problems.size() < MOST_PROBLEMS) {
      problems.add(
          Problem.of(
              source + " line " + line,
              "The field " + path + name + " " + fault + ".",
              "Restore the file from a copy, or fit the models again."));
    }
  }

  private <T> T wrong(String name, Object value, String kind, T fallback) {
    String found =
        value == NULL
            ? "null"
            : value instanceof Node
                ? "an object"
                : value instanceof List
                    ? "an array"
                    : value instanceof String ? "\"" + value + "\"" : value.toString();
    problem(
        name,
        "holds "
            + (found.length() > 60 ? found.substring(0, 60) + "..." : found)
            + " where it needs "
            + kind);
    return fallback;
  }

  private Object get(String name, Object fallback) {
    return has(name) ? fields.getOrDefault(name, fallback) : fallback;
  }

  private String asText(String name, Object value) {
    return value instanceof String text ? text : wrong(name, value, "text", "");
  }

  private double asNumber(String name, Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value.equals("Infinity") || value.equals("-Infinity")) {
      return Double.parseDouble(value.toString());
    }
    return value == NULL ? Double.NaN : wrong(name, value, "a number", Double.NaN);
  }

  private long asWhole(String name, Object value) {
    if (value instanceof Long whole) {
      return whole;
    }
    return value instanceof Double number
            && number == Math.rint(number)
            && Math.abs(number) < 0x1p63
        ? number.longValue()
        : wrong(name, value, "a whole number", 0L);
  }

  private int asInteger(String name, Object value) {
    long whole = asWhole(name, value);
    return whole == (int) whole ? (int) whole : wrong(name, value, "a smaller number", 0);
  }

  private List<?> asList(String name, Object value) {
    return value instanceof List<?> items ? items : wrong(name, value, "an array", List.of());
  }

  private double[] asNumbers(String name, Object value) {
    return asList(name, value).stream().mapToDouble(item -> asNumber(name, item)).toArray();
  }

  private List<String> asTexts(String name, Object value) {
    return asList(name, value).stream().map(item -> asText(name, item)).toList();
  }

  private List<?> list(String name) {
    return asList(name, get(name, List.of()));
  }

  String text(String name) {
    return asText(name, get(name, ""));
  }

  boolean flag(String name) {
    Object value = get(name, false);
    return value instanceof Boolean flag ? flag : wrong(name, value, "true or false", false);
  }

  /** Returns a number, which is NaN if it is null, and the fallback if it is not there. */
  double number(String name, double fallback) {
    return asNumber(name, fields.getOrDefault(name, fallback));
  }

  OptionalDouble number(String name) {
    return has(name) ? OptionalDouble.of(number(name, 0)) : OptionalDouble.empty();
  }

  long whole(String name) {
    return asWhole(name, get(name, 0L));
  }

  int integer(String name) {
    return asInteger(name, get(name, 0L));
  }

  int[] wholes(String name) {
    return list(name).stream().mapToInt(item -> asInteger(name, item)).toArray();
  }

  /**
   * Returns whether it has a possible {@code size}, and {@code at} places some values within that.
   */
  boolean isSparse(int values, int largest) {
    int size = integer("size");
    int[] at = wholes("at");
    boolean sound =
        size >= 0
            && size <= largest
            && at.length == values
            && Arrays.stream(at).allMatch(i -> i >= 0 && i < size);
    if (!sound) {
      problem("at", "does not give each value a position below a possible size");
    }
    return sound;
  }

  double[] numbers(String name) {
    return asNumbers(name, list(name));
  }

  double[][] matrix(String name) {
    return list(name).stream().map(row -> asNumbers(name, row)).toArray(double[][]::new);
  }

  List<String> texts(String name) {
    return asTexts(name, list(name));
  }

  String[][] textRows(String name) {
    return list(name).stream()
        .map(row -> asTexts(name, row).toArray(new String[0]))
        .toArray(String[][]::new);
  }

  <E extends Enum<E>> E constant(String name, E fallback) {
    Object value = get(name, JsonOutput.spelling(fallback));
    List<String> choices = new ArrayList<>();
    for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
      if (value.equals(JsonOutput.spelling(constant))) {
        return constant;
      }
      choices.add(JsonOutput.spelling(constant));
    }
    return wrong(name, value, "one of " + String.join(", ", choices), fallback);
  }

  Optional<Node> object(String name) {
    Object value = get(name, NULL);
    if (value instanceof Node node) {
      return Optional.of(node);
    }
    return value == NULL ? Optional.empty() : wrong(name, value, "an object", Optional.empty());
  }

  <T> List<T> objects(String name, Function<Node, T> reader) {
    List<T> values = new ArrayList<>();
    for (Object item : list(name)) {
      if (item instanceof Node node) {
        values.add(reader.apply(node));
      } else {
        return wrong(name, item, "an object", values);
      }
    }
    return values;
  }

  /** Returns an object whose field names are data, in their order. */
  <T> Map<String, T> map(String name, BiFunction<Node, String, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    object(name)
        .ifPresent(
            node -> node.fields.keySet().forEach(key -> values.put(key, reader.apply(node, key))));
    return values;
  }
}
