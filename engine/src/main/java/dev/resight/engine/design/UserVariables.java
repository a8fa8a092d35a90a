package dev.resight.engine.design;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Joins the study's design tables to cells. */
final class UserVariables {
  static final Set<String> USUAL_KEYS =
      Set.of(CellTable.GROUP, "time", "session", "cohort", "age", "mixture");

  private UserVariables() {}

  /** Returns the names that the tables define. */
  static List<String> names(Study study, CellTable cells) {
    List<String> names = new ArrayList<>();
    for (Table table : study.designTables()) {
      table.columns().stream().filter(column -> key(column, cells).isEmpty()).forEach(names::add);
    }
    return names;
  }

  /**
   * Adds a variable to the cells if a table defines it, and returns the factors that it is keyed
   * by.
   */
  static List<String> join(Study study, String name, CellTable cells) {
    List<Table> holding =
        study.designTables().stream()
            .filter(table -> table.columns().contains(name) && key(name, cells).isEmpty())
            .toList();
    if (holding.isEmpty()) {
      return List.of();
    }
    Table table = holding.get(0);
    String place = "design table " + (table.source().isEmpty() ? table.name() : table.source());
    if (holding.size() > 1 || cells.has(name)) {
      throw new InputException(
          place, "The design variable " + name + " is defined twice.", "Rename one of them.");
    }
    Map<String, Integer> keys = new LinkedHashMap<>();
    for (int i = 0; i < table.columns().size(); i++) {
      String key = key(table.columns().get(i), cells).orElse(null);
      if (key != null && !cells.has(key)) {
        throw new InputException(
            place,
            name + " is given by " + key + ", which " + cells.parameter + " does not have.",
            "Give it by one of: " + String.join(", ", cells.factors().keySet()) + ".");
      }
      if (key != null) {
        keys.put(key, i);
      }
    }
    if (keys.isEmpty()) {
      throw new InputException(
          place,
          "No column says which cells a row is for.",
          "Add a column named one of: " + String.join(", ", cells.factors().keySet()) + ".");
    }
    Map<String, String> values = values(table, table.columns().indexOf(name), keys);
    IntFunction<String> value =
        cell -> {
          String at = at(keys.keySet(), key -> Objects.requireNonNull(cells.label(key, cell)));
          String found = values.get(at);
          if (found == null) {
            throw new InputException(
                place,
                "There is no value of " + name + " for " + cells.parameter + " at " + at + ".",
                "Add that row, or fix the cell.");
          }
          return found;
        };
    long numbers = values.values().stream().filter(text -> Labels.parse(text).isPresent()).count();
    if (numbers == values.size()) {
      cells.numbers.add(name);
      cells.trends().put(name, cell -> Double.parseDouble(value.apply(cell)));
    } else if (numbers > values.size() / 2) {
      throw new InputException(
          place,
          name
              + " mixes numbers with text, such as "
              + values.values().stream()
                  .filter(text -> Labels.parse(text).isEmpty())
                  .findFirst()
                  .orElse("")
              + ".",
          "Give numbers only, or words only.");
    } else {
      cells.factors().put(name, value);
    }
    return List.copyOf(keys.keySet());
  }

  private static Map<String, String> values(Table table, int column, Map<String, Integer> keys) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < table.size(); i++) {
      int row = i;
      String at = at(keys.keySet(), key -> table.cell(row, Objects.requireNonNull(keys.get(key))));
      String text = table.cell(row, column);
      if (!text.isEmpty() && !text.equals("NA") && values.put(at, text) != null) {
        throw new InputException(
            table.place(row), "There is already a row for " + at + ".", "Keep one.");
      }
    }
    return values;
  }

  private static String at(Set<String> keys, UnaryOperator<String> level) {
    StringJoiner at = new StringJoiner(", ");
    for (String key : keys) {
      String text = level.apply(key);
      OptionalDouble number = Labels.parse(text);
      at.add(key + "=" + (number.isPresent() ? Labels.number(number.getAsDouble()) : text));
    }
    return at.toString();
  }

  /** Returns the existing factor that a column is named for, if any. */
  private static Optional<String> key(String column, CellTable cells) {
    String lower = column.toLowerCase(Locale.ROOT);
    if (USUAL_KEYS.contains(lower)) {
      return Optional.of(lower);
    }
    return cells.cells.factors().containsKey(column) || cells.groupVariables.contains(column)
        ? Optional.of(column)
        : Optional.empty();
  }
}
