package dev.resight.engine.design;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.engine.language.Expression;
import dev.resight.spi.Cells;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A model applied to a study's cells: which real parameter each cell has, and each real's design
 * row.
 */
public final class Layout {
  final Columns columns = new Columns();
  final Map<String, Set<String>> telling = new HashMap<>();
  final Map<String, Collection<AnimalFactor>> factors = new HashMap<>();
  final Map<List<Object>, String> setNames = new HashMap<>();
  final StringJoiner text = new StringJoiner(" ");
  private final Map<String, List<CellTable>> tables = new LinkedHashMap<>();
  private final Map<Real, Real> distinct = new HashMap<>();
  private final List<Real> reals = new ArrayList<>();
  private final Map<String, List<Real>> sets = new HashMap<>();

  Layout() {}

  /** Takes the cells of each parameter that is on. */
  Layout(Study study, Likelihood likelihood, List<Parameter> declared, Options options) {
    long count = 0;
    for (Parameter each : declared) {
      Parameter parameter = likelihood.adapt(each);
      if (parameter.isOptional() && !options.mentions(parameter)) {
        continue;
      }
      List<CellTable> own = new ArrayList<>();
      long before = count;
      for (int group = 0; group < study.groups().size(); group++) {
        Cells cells = likelihood.cells(parameter, group);
        count += cells.size();
        if (count > Limits.CELLS) {
          throw new InputException(
              "study",
              "Its parameters have more than " + Limits.CELLS + " cells, which is the limit.",
              "Pool occasions, or make a grouping variable a covariate.");
        }
        own.add(new CellTable(parameter, study, group, cells));
      }
      if (count > before) {
        add(own);
      }
    }
  }

  void add(List<CellTable> own) {
    tables.put(own.get(0).parameter.name(), own);
  }

  /** Gives a cell its real, or the equal one that another cell has. */
  void place(CellTable cells, int cell, Real real, int index) {
    if (real.fixed < real.transform.offset()) {
      throw new InputException(
          "model",
          cells.parameter
              + " is fixed at "
              + Labels.number(real.fixed)
              + ", below the "
              + Labels.number(real.transform.offset())
              + " animals known to exist.",
          "Fix it at that many or more.");
    }
    Real known = distinct.putIfAbsent(real, real);
    if (known == null) {
      real.number(reals.size());
      reals.add(real);
      if (!real.set.isEmpty()) {
        sets.computeIfAbsent(real.set, name -> new ArrayList<>()).add(real);
      }
    }
    cells.place(cell, known == null ? real : known, index);
  }

  /** Returns, for each parameter that is on, its cells in each group. */
  public Map<String, List<CellTable>> tables() {
    return tables;
  }

  public long cells() {
    return tables.values().stream().flatMap(List::stream).mapToLong(CellTable::size).sum();
  }

  public List<Real> reals() {
    return reals;
  }

  /** Returns the reals of one's multinomial-logit set; empty for other links. */
  public List<Real> set(Real real) {
    return sets.getOrDefault(real.set, List.of());
  }

  /** Returns the betas' names, aliased ones included. */
  public List<String> columnNames() {
    return columns.names;
  }

  /** Returns the functions of covariates that rows use; the first is the constant 1. */
  public List<Expression> features() {
    return columns.features;
  }

  /**
   * Returns the design variables that the model uses for a parameter; absent for an explicit
   * design.
   */
  public Optional<Set<String>> telling(String parameter) {
    return Optional.ofNullable(telling.get(parameter));
  }

  /** Returns the covariates that a parameter's formula uses as factors. */
  public Collection<AnimalFactor> factors(String parameter) {
    return factors.getOrDefault(parameter, List.of());
  }

  /** Returns the model with its defaults written out. */
  public String text() {
    return text.toString();
  }
}
