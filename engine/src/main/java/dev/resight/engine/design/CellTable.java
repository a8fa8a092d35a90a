package dev.resight.engine.design;

import dev.resight.api.Group;
import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.spi.Cells;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one parameter in one group, with every design variable that they have: the plugin's,
 * the group's and the user's.
 */
public final class CellTable {
  static final String GROUP = "group";

  public final Parameter parameter;
  public final int group;
  public final Cells cells;
  private final Map<String, IntFunction<String>> factors = new LinkedHashMap<>();
  private final Map<String, IntToDoubleFunction> trends;
  final Set<String> groupVariables;

  /** The names already looked for among the user's variables. */
  final Set<String> joined = new HashSet<>();

  /** The numeric ones that were found there. */
  final Set<String> numbers = new HashSet<>();

  /** The most cells in one of its multinomial-logit sets. */
  int setSize;

  private final Real[] reals;
  private int[] indices = {};

  CellTable(Parameter parameter, Study study, int group, Cells cells) {
    this.parameter = parameter;
    this.group = group;
    this.cells = cells;
    Group own = study.groups().get(group);
    groupVariables = own.variables().keySet();
    factors.put(GROUP, cell -> own.name());
    own.variables().forEach((name, level) -> factors.put(name, cell -> level));
    factors.putAll(cells.factors());
    trends = new LinkedHashMap<>(cells.trends());
    reals = new Real[cells.size()];

    setSize = cells.size();
  }

  public int size() {
    return reals.length;
  }

  /** Returns the plugin's and the group's factors, and those of the user's that the model reads. */
  public Map<String, IntFunction<String>> factors() {
    return factors;
  }

  Map<String, IntToDoubleFunction> trends() {
    return trends;
  }

  /** Returns the variables that can describe a real: the factors, and the user's numbers. */
  public List<String> describing() {
    List<String> names = new ArrayList<>(factors.keySet());
    for (String name : trends.keySet()) {
      if (numbers.contains(name)) {
        names.add(name);
      }
    }
    return names;
  }

  boolean has(String variable) {
    return factors.containsKey(variable) || trends.containsKey(variable);
  }

  /** Returns a cell's level or number as text; null if there is no such variable. */
  public @Nullable String label(String variable, int cell) {
    IntFunction<String> factor = factors.get(variable);
    if (factor != null) {
      return factor.apply(cell);
    }
    IntToDoubleFunction trend = trends.get(variable);
    return trend == null ? null : Labels.number(trend.applyAsDouble(cell));
  }

  /** Returns those of all cells, which are empty if there is no such variable. */
  public IntFunction<String> labels(String variable) {
    return factors.getOrDefault(
        variable, cell -> Objects.requireNonNullElse(label(variable, cell), ""));
  }

  /** Returns the cells of each set. */
  List<int[]> sets() {
    int[] sizes = new int[size()];
    for (int cell = 0; cell < sizes.length; cell++) {
      sizes[cells.set(cell)]++;
    }
    int[][] sets = new int[sizes.length][];
    for (int cell = sizes.length - 1; cell >= 0; cell--) {
      int set = cells.set(cell);
      sets[set] = sets[set] == null ? new int[sizes[set]] : sets[set];
      sets[set][--sizes[set]] = cell;
    }
    return Arrays.stream(sets).filter(Objects::nonNull).toList();
  }

  public int setSize() {
    return setSize;
  }

  public Real real(int cell) {
    return reals[cell];
  }

  /** Returns a cell's row in an explicit design matrix, from 1; otherwise 0. */
  public int index(int cell) {
    return indices.length == 0 ? 0 : indices[cell];
  }

  void place(int cell, Real real, int index) {
    reals[cell] = real;
    if (index > 0) {
      indices = indices.length == 0 ? new int[size()] : indices;
      indices[cell] = index;
    }
  }

  /** Returns a link as it applies to a cell. */
  Transform transform(int cell, Link link) {
    Range range = parameter.range();
    double scale = 1;
    if (range == Range.UNBOUNDED) {
      scale = link == Link.IDENTITY ? cells.scale() : 1;
    } else if (range == Range.PROBABILITY) {
      scale = link == Link.IDENTITY || link == Link.LOG ? 0.1 : 1;
    } else if (link == Link.IDENTITY) {
      scale =
          Math.max(
                  1e-3,
                  cells.starts().isEmpty()
                      ? 1
                      : cells.starts().get(0).applyAsDouble(cell) - cells.offset(cell))
              / 4;
    }
    return new Transform(link, range, cells.offset(cell), scale);
  }

  /** Returns whether a link can serve the parameter: one onto 0 to 1 serves only a probability. */
  static boolean suits(Link link, Parameter parameter) {
    return parameter.range() == Range.PROBABILITY || link == Link.LOG || link == Link.IDENTITY;
  }
}
