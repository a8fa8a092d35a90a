package dev.resight.engine.design;

import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.engine.language.Expression;
import dev.resight.engine.language.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The design rows of one formula, with R's treatment contrasts and column names. Cells alike in the
 * formula's variables are worked out once.
 */
final class FormulaRows {
  private final String owner;
  private final Formula formula;
  private final Symbols symbols;
  private final Set<String> names;
  private final Map<String, Formula.Variable> variables = new LinkedHashMap<>();
  private final Map<Object, Integer> pointOfKey = new HashMap<>();
  private final List<Map<String, Map<String, Expression>>> points = new ArrayList<>();
  private final Map<String, List<String>> levels = new HashMap<>();

  FormulaRows(String owner, Formula formula, Symbols symbols) {
    this.owner = owner;
    this.formula = formula;
    this.symbols = symbols;
    names = formula.names();
    for (List<Formula.Variable> term : formula.terms()) {
      for (Formula.Variable variable : term) {
        variables.put(variable.label(), variable);
      }
    }
  }

  /** Adds the cells that are not fixed, and returns each one's position in {@link #rows}, or -1. */
  int[] add(CellTable cells, double[] fixed) {
    IntFunction<?> key = cell -> "";
    boolean first = true;
    for (String name : names) {
      IntFunction<?> before = key;
      IntFunction<?> own = symbols.key(name, cells);
      key = first ? own : cell -> List.of(before.apply(cell), own.apply(cell));
      first = false;
    }
    int[] positions = new int[fixed.length];
    for (int cell = 0; cell < positions.length; cell++) {
      boolean alike = names.isEmpty() && cell > 0 && positions[cell - 1] >= 0;
      positions[cell] =
          !Double.isNaN(fixed[cell])
              ? -1
              : alike ? positions[cell - 1] : add(cells, cell, key.apply(cell));
    }
    return positions;
  }

  private int add(CellTable cells, int cell, Object key) {
    Integer known = pointOfKey.get(key);
    if (known != null) {
      return known;
    }
    pointOfKey.put(key, points.size());
    Map<String, Map<String, Expression>> point = new HashMap<>();
    for (Formula.Variable variable : variables.values()) {
      point.put(variable.label(), symbols.encode(variable, cells, cell));
    }
    points.add(point);
    return points.size() - 1;
  }

  /** Adds the formula's columns, and returns the rows of the cells added. */
  Row[] rows(Columns columns) {
    if (points.isEmpty()) {
      return new Row[0];
    }
    for (String label : variables.keySet()) {
      Set<String> seen = new HashSet<>();
      for (Map<String, Map<String, Expression>> point : points) {
        seen.addAll(Objects.requireNonNull(point.get(label)).keySet());
      }
      levels.put(
          label,
          Labels.sorted(seen, symbols.reference(Objects.requireNonNull(variables.get(label)))));
    }
    Row.Builder[] builders = new Row.Builder[points.size()];
    int intercept = formula.intercept() ? columns.add(owner + ":(Intercept)") : -1;
    for (int i = 0; i < builders.length; i++) {
      builders[i] = new Row.Builder();
      if (intercept >= 0) {
        builders[i].add(intercept, 1, 0);
      }
    }
    List<List<String>> earlier = new ArrayList<>();
    if (formula.intercept()) {
      earlier.add(List.of());
    }
    Map<String, String> references = new LinkedHashMap<>();
    for (List<Formula.Variable> term : formula.terms()) {
      List<String> labels = new ArrayList<>();
      for (Formula.Variable variable : term) {
        labels.add(variable.label());
      }
      List<List<String>> coded = new ArrayList<>();
      for (String label : labels) {
        coded.add(code(label, labels, earlier, references));
      }
      expand(labels, coded, builders, columns);
      earlier.add(labels);
      if (labels.size() == 1 && isFactor(labels.get(0))) {
        earlier.add(List.of());
      }
    }
    references.forEach(
        (label, level) ->
            columns.notes.add(
                "In " + owner + ", the reference level of " + label + " is " + level + "."));
    Row[] rows = new Row[builders.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = builders[i].build();
    }
    return rows;
  }

  private boolean isFactor(String label) {
    return !List.of("").equals(levels.get(label));
  }

  /**
   * R's rule: a factor loses its first level where the rest of its term is already in the model.
   */
  private List<String> code(
      String label, List<String> term, List<List<String>> earlier, Map<String, String> references) {
    List<String> all = Objects.requireNonNull(levels.get(label));
    List<String> rest = new ArrayList<>(term);
    rest.remove(label);
    if (!isFactor(label) || all.isEmpty() || !earlier.contains(rest)) {
      return all;
    }
    references.put(label, all.get(0));
    return all.subList(1, all.size());
  }

  private void expand(
      List<String> labels, List<List<String>> coded, Row.Builder[] builders, Columns columns) {
    double possible = 1;
    for (List<String> each : coded) {
      possible *= each.size();
    }
    if (possible > 1e15) {
      throw Columns.tooMany();
    }
    Map<Long, List<Entry>> byColumn = new TreeMap<>();
    for (int point = 0; point < builders.length; point++) {
      for (Entry entry : entries(point, labels, coded)) {
        byColumn.computeIfAbsent(entry.column(), column -> new ArrayList<>()).add(entry);
      }
      if (byColumn.size() > Limits.BETAS) {
        throw Columns.tooMany();
      }
    }
    for (Map.Entry<Long, List<Entry>> column : byColumn.entrySet()) {
      StringBuilder name = new StringBuilder(owner);
      long rest = column.getKey();
      for (int i = 0; i < labels.size(); i++) {
        name.append(':')
            .append(labels.get(i))
            .append(coded.get(i).get((int) (rest % coded.get(i).size())));
        rest /= coded.get(i).size();
      }
      int position = columns.add(name.toString());
      for (Entry entry : column.getValue()) {
        columns.enter(builders[entry.point()], position, entry.coefficient(), entry.feature());
      }
    }
    String term = owner + ":" + String.join(":", labels);
    if (possible == 0) {
      columns.notes.add(term + " was dropped, because a factor in it has only one level.");
    } else if (byColumn.size() < possible) {
      columns.notes.add(
          "Empty columns of "
              + term
              + " were dropped: "
              + Labels.number(possible - byColumn.size())
              + " of "
              + Labels.number(possible)
              + ".");
    }
  }

  /**
   * Returns a point's entries in a term, whose columns are numbered with the first variable
   * changing fastest.
   */
  private List<Entry> entries(int point, List<String> labels, List<List<String>> coded) {
    List<Entry> entries = List.of(new Entry(point, 0, 1, Expression.ONE));
    long stride = 1;
    for (int i = 0; i < labels.size(); i++) {
      List<Entry> longer = new ArrayList<>();
      for (Map.Entry<String, Expression> part :
          Objects.requireNonNull(points.get(point).get(labels.get(i))).entrySet()) {
        int level = coded.get(i).indexOf(part.getKey());
        Expression value = part.getValue();
        if (level < 0 || (value.isConstant() && value.value() == 0)) {
          continue;
        }
        for (Entry entry : entries) {
          longer.add(
              new Entry(
                  point,
                  entry.column() + stride * level,
                  entry.coefficient() * (value.isConstant() ? value.value() : 1),
                  value.isConstant() ? entry.feature() : entry.feature().times(value)));
        }
        if (longer.size() > Limits.BETAS) {
          throw Columns.tooMany();
        }
      }
      entries = longer;
      stride *= coded.get(i).size();
    }
    return entries;
  }

  private record Entry(int point, long column, double coefficient, Expression feature) {}
}
