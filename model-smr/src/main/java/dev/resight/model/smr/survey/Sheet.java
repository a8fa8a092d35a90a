package dev.resight.model.smr.survey;

import dev.resight.api.Problems;
import dev.resight.api.Table;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the cells of one table, noting each fault with its row. */
final class Sheet {
  private static final Set<String> DEGREES =
      Set.of(
          "lon",
          "long",
          "lng",
          "longitude",
          "lat",
          "latitude",
          "decimallongitude",
          "decimallatitude");
  private final Table table;
  private final Problems problems;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<List<?>, Integer> keys = new HashMap<>();

  Sheet(Table table, Problems problems) {
    this.table = table;
    this.problems = problems;
  }

  int size() {
    return table.size();
  }

  String place(int row) {
    return table.place(row);
  }

  List<String> columns() {
    return table.columns();
  }

  boolean has(String column) {
    return table.column(column).isPresent();
  }

  /**
   * Returns whether a column other than these, a session's or a year's holds nothing but whole
   * numbers.
   */
  boolean hasNumbersBeside(String... known) {
    return size() > 0
        && columns().stream()
            .filter(
                column ->
                    !List.of(known).contains(Labels.key(column))
                        && !List.of("session", "year").contains(Labels.key(column)))
            .anyMatch(
                column ->
                    IntStream.range(0, size())
                        .allMatch(row -> Decimals.isDigits(text(row, column))));
  }

  /** Returns whether all these columns are there. */
  boolean require(String... columns) {
    List<String> missing = Stream.of(columns).filter(column -> !has(column)).toList();
    if (missing.isEmpty()) {
      return true;
    }
    List<String> degrees =
        table.columns().stream().filter(column -> DEGREES.contains(Labels.key(column))).toList();
    if (!degrees.isEmpty() && (missing.contains("x") || missing.contains("y"))) {
      problems.add(
          header(),
          "The columns "
              + String.join(" and ", degrees)
              + " are longitude and latitude, whose degrees are not distances.",
          "Read the tables with StudyReader, which projects them; or project them yourself, and"
              + " name the columns x and y.");
    } else {
      problems.add(
          header(),
          "It has no column "
              + String.join(" or ", missing)
              + "; its columns are "
              + String.join(", ", table.columns())
              + ".",
          "Give it the columns "
              + String.join(", ", columns)
              + "; in a file, --column "
              + (missing.get(0).equals("animal") ? "id" : missing.get(0))
              + "=NAME points to one of another name.");
    }
    return false;
  }

  String header() {
    return "table "
        + table.name()
        + " header row"
        + (table.source().isEmpty() ? "" : " (" + table.source() + ")");
  }

  String text(int row, String column) {
    return table
        .cell(row, positions.computeIfAbsent(column, name -> table.column(name).orElseThrow()))
        .strip();
  }

  /** Returns a number, or NaN after noting the fault. */
  double number(int row, String column) {
    OptionalDouble number = Labels.parse(text(row, column));
    if (number.isEmpty()) {
      refuse(
          row,
          "The " + column + " '" + text(row, column) + "' is not a number.",
          "Give a number, with a decimal point.");
    } else if (Math.abs(number.getAsDouble()) > 1e12) {
      refuse(
          row, "The " + column + " " + text(row, column) + " is too large.", "Use larger units.");
      return Double.NaN;
    }
    return number.orElse(Double.NaN);
  }

  /** Returns a whole number in a range that starts at 0 or more, or -1 after noting the fault. */
  int whole(int row, String column, int least, int most) {
    double value = Labels.parse(text(row, column)).orElse(Double.NaN);
    if (value == Math.rint(value) && value >= least && value <= most) {
      return (int) value;
    }
    refuse(
        row,
        "The " + column + " is '" + text(row, column) + "'.",
        "Give a whole number from " + least + " to " + most + ".");
    return -1;
  }

  /**
   * Returns the position in a roster of the trap or animal that a cell names, or -1 after noting
   * the fault.
   */
  int member(int row, String column, Roster roster) {
    int position = roster.position(text(row, column));
    if (position < 0 && roster.isReadable()) {
      refuse(
          row,
          "The " + column + " '" + text(row, column) + "' is not in table " + roster.table() + ".",
          "Add it there, or correct it here.");
    }
    return position;
  }

  /** Returns whether no earlier row had this key. */
  boolean isFirst(int row, List<?> key, String what, String remedy) {
    Integer earlier = keys.putIfAbsent(key, row);
    if (earlier != null) {
      refuse(row, "It repeats the " + what + " of row " + (earlier + 1) + ".", remedy);
    }
    return earlier == null;
  }

  void refuse(int row, String message, String remedy) {
    problems.add(table.place(row), message, remedy);
  }
}
