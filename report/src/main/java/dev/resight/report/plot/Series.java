package dev.resight.report.plot;

import dev.resight.report.json.JsonOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The points of one colour in a plot. */
final class Series {
  private static final MathContext ENOUGH_TO_DRAW = new MathContext(6);
  private final String name;
  private final List<String> labels;
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  Series(String name, List<String> labels) {
    this.name = name;
    this.labels = labels;
  }

  Series(String name) {
    this(name, List.of());
  }

  /** Sets positions, which keep every digit: map coordinates differ only in their last ones. */
  Series exact(String column, double... values) {
    columns.put(column, values);
    return this;
  }

  /** Sets values, rounded to keep the page small. */
  Series with(String column, double[] values) {
    return exact(
        column,
        Arrays.stream(values)
            .map(
                value ->
                    Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(ENOUGH_TO_DRAW).doubleValue()
                        : value)
            .toArray());
  }

  static void write(JsonOutput json, Series series) throws IOException {
    json.put("name", series.name);
    json.put("labels", series.labels);
    for (Map.Entry<String, double[]> column : series.columns.entrySet()) {
      json.put(column.getKey(), column.getValue());
    }
  }
}
