package dev.resight.model.smr.survey;

import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The traps or the marked animals of a study: names, positions if they have any, and covariates.
 */
public final class Roster {
  private final String table;
  private final List<String> names = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, List<String>> covariates = new LinkedHashMap<>();
  private final List<double[]> points = new ArrayList<>();
  private boolean readable = true;

  Roster(String table) {
    this.table = table;
  }

  /** Reads a table whose first column names each member, and whose others are none or x and y. */
  void read(Sheet sheet, String... columns) {
    boolean complete = sheet.require(columns);
    readable = sheet.has(columns[0]);
    if (!readable) {
      return;
    }
    sheet.columns().stream()
        .filter(column -> !List.of(columns).contains(Labels.key(column)))
        .forEach(column -> covariates.put(column, new ArrayList<>()));
    for (int row = 0; row < sheet.size(); row++) {
      String name = sheet.text(row, columns[0]);
      if (name.isEmpty()) {
        sheet.refuse(row, "The " + columns[0] + " has no name.", "Name it, or remove the row.");
      } else if (sheet.isFirst(
          row, List.of(name), columns[0] + " '" + name + "'", "List each once.")) {
        positions.put(name, names.size());
        names.add(name);
        places.add(sheet.place(row));
        points.add(
            complete && columns.length > 1
                ? new double[] {sheet.number(row, "x"), sheet.number(row, "y")}
                : new double[] {Double.NaN, Double.NaN});
        for (Map.Entry<String, List<String>> covariate : covariates.entrySet()) {
          String value = sheet.text(row, covariate.getKey());
          covariate
              .getValue()
              .add(value.equals("NA") || value.equals(".") || value.equals("?") ? "" : value);
        }
      }
    }
  }

  /** Stops the rows that refer to a missing table from each being reported. */
  void markUnreadable() {
    readable = false;
  }

  boolean isReadable() {
    return readable;
  }

  String table() {
    return table;
  }

  int position(String name) {
    return positions.getOrDefault(name, -1);
  }

  /** Returns whether there are members, each with a position. */
  boolean isLocated() {
    return size() > 0 && points.stream().allMatch(point -> Double.isFinite(point[0] + point[1]));
  }

  public int size() {
    return names.size();
  }

  public String name(int member) {
    return names.get(member);
  }

  public String place(int member) {
    return places.get(member);
  }

  public double x(int member) {
    return points.get(member)[0];
  }

  public double y(int member) {
    return points.get(member)[1];
  }

  /** Returns each further column's values, with an empty text for a gap. */
  public Map<String, List<String>> covariates() {
    return covariates;
  }

  /** Returns the median distance to the nearest member at another position; 0 if there is none. */
  public double spacing() {
    double[] nearest = nearest();
    Arrays.sort(nearest);
    return nearest[nearest.length / 2];
  }

  /** Returns each member's distance to the nearest at another position. */
  public double[] nearest() {
    return points.stream()
        .mapToDouble(
            from ->
                Math.sqrt(
                    points.stream()
                        .mapToDouble(
                            to ->
                                (from[0] - to[0]) * (from[0] - to[0])
                                    + (from[1] - to[1]) * (from[1] - to[1]))
                        .filter(square -> square > 0)
                        .min()
                        .orElse(0)))
        .toArray();
  }
}
