package dev.resight.engine.design;

import dev.resight.api.Covariate;
import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.engine.language.Expression;
import dev.resight.engine.language.Formula;
import dev.resight.engine.language.Operator;
import dev.resight.spi.Parameter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds what the names in one parameter's formula stand for in a cell: a design variable, or a
 * covariate.
 */
final class Symbols {
  private final Study study;
  private final Parameter parameter;
  private final String place;
  private final Map<String, Optional<Covariate>> found = new HashMap<>();

  /** The design variables that tell the formula's reals apart. */
  final Set<String> telling = new LinkedHashSet<>();

  final Map<String, AnimalFactor> factors = new LinkedHashMap<>();

  Symbols(Study study, Parameter parameter, String place) {
    this.study = study;
    this.parameter = parameter;
    this.place = place;
  }

  /** Makes sure that the cells have what a name needs, or throws. */
  void require(String name, CellTable cells) {
    if (cells.size() == 0) {
      return;
    }
    if (!study.designTables().isEmpty() && cells.joined.add(name)) {
      telling.addAll(UserVariables.join(study, name, cells));
    }
    boolean isCovariate = named(name).isPresent();
    if (cells.has(name)) {
      if (study.covariate(name).isPresent()
          && !cells.groupVariables.contains(name)
          && !name.equals(CellTable.GROUP)) {
        throw new InputException(
            place,
            name + " is both a design variable and a covariate.",
            "Rename the covariate, so that it is clear which is meant.");
      }
      refuseRun(name, cells);
      telling.add(name);
      return;
    }
    if (!isCovariate
        && IntStream.range(0, cells.size()).allMatch(cell -> dated(name, cells, cell).isEmpty())) {
      Set<String> known = new LinkedHashSet<>(cells.factors().keySet());
      known.addAll(cells.trends().keySet());
      known.addAll(UserVariables.names(study, cells));
      study.covariates().forEach(covariate -> known.add(covariate.name()));
      throw new InputException(
          place,
          "There is no variable named " + name + " for " + cells.parameter + ".",
          Labels.suggest(name, known));
    }
    if (parameter.covariateRemedy().isPresent()) {
      throw new InputException(
          place,
          parameter + " cannot depend on the individual covariate " + name + ".",
          parameter.covariateRemedy().get());
    }
    if (!isCovariate) {
      telling.addAll(List.of("session", "time"));
    }
  }

  /**
   * Refuses a design variable's name that is also the stem of a run of columns, as age is of age1.
   */
  private void refuseRun(String name, CellTable cells) {
    if (study.covariates().isEmpty() || cells.groupVariables.contains(name)) {
      return;
    }
    Optional<Covariate> column =
        IntStream.range(0, cells.size())
            .boxed()
            .flatMap(cell -> suffixes(cells, cell).stream())
            .filter(suffix -> !suffix.isEmpty())
            .flatMap(suffix -> study.covariate(name + suffix).stream())
            .findFirst();
    if (column.isPresent()) {
      String trend = Character.toUpperCase(name.charAt(0)) + name.substring(1);
      boolean alike =
          !trend.equals(name) && cells.trends().containsKey(trend) && study.ageBins().isEmpty();
      throw new InputException(
          place,
          name
              + " is both a design variable and the run of columns that has "
              + column.get().name()
              + ".",
          "For the columns write "
              + name
              + "_, and for the design variable "
              + (alike ? "write factor(" + trend + ")." : "rename the columns."));
    }
  }

  /** Returns the level that the user chose as a factor's reference; or empty. */
  String reference(Formula.Variable variable) {
    String name = variable.expression().toString();
    return study.references().entrySet().stream()
        .filter(entry -> Labels.key(entry.getKey()).equals(Labels.key(name)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** Returns what decides a name's meaning in each cell. */
  IntFunction<?> key(String name, CellTable cells) {
    IntToDoubleFunction trend = cells.trends().get(name);
    if (trend != null) {
      // Whole numbers differ only in their high bits, which would crowd a hash table.
      return cell -> Double.doubleToLongBits(trend.applyAsDouble(cell)) * 0x9E3779B97F4A7C15L;
    }
    return cells.factors().getOrDefault(name, cell -> covariate(name, cells, cell).name());
  }

  /** Returns a variable's value in a cell by level; a number has the one level "". */
  Map<String, Expression> encode(Formula.Variable variable, CellTable cells, int cell) {
    if (variable.expression().isVariable()) {
      String name = variable.expression().toString();
      if (cells.factors().containsKey(name)) {
        return Map.of(Objects.requireNonNull(cells.label(name, cell)), Expression.ONE);
      }
      if (!cells.has(name) && (variable.factor() || covariate(name, cells, cell).isFactor())) {
        return indicators(name, covariate(name, cells, cell));
      }
    }
    Expression value = variable.expression().substitute(name -> number(name, cells, cell));
    if (value.isConstant() && !Double.isFinite(value.value())) {
      throw new InputException(
          place,
          variable.label() + " is " + value + " in some cells.",
          "Keep it finite, as with log(x + 1).");
    }
    if (variable.factor() && !value.isConstant()) {
      throw new InputException(
          place,
          variable.label() + " makes a factor of arithmetic on a covariate.",
          "Use I() for a comparison, or add the factor as a column.");
    }
    return variable.factor()
        ? Map.of(Labels.number(value.value()), Expression.ONE)
        : Map.of("", value);
  }

  private Map<String, Expression> indicators(String name, Covariate covariate) {
    factors
        .computeIfAbsent(name, unused -> new AnimalFactor(name, new LinkedHashSet<>()))
        .columns()
        .add(covariate);
    List<String> levels = AnimalFactor.levels(covariate, study.size());
    if (levels.size() > Limits.BETAS) {
      throw Columns.tooMany();
    }
    Map<String, Expression> indicators = new LinkedHashMap<>();
    for (String level : levels) {
      indicators.put(
          level,
          Expression.of(
              Operator.EQ,
              List.of(
                  Expression.variable(covariate.name()),
                  Expression.of(AnimalFactor.value(covariate, level)))));
    }
    return indicators;
  }

  private Expression number(String name, CellTable cells, int cell) {
    IntToDoubleFunction trend = cells.trends().get(name);
    if (trend != null) {
      return Expression.of(trend.applyAsDouble(cell));
    }
    String label = cells.label(name, cell);
    if (label != null && Labels.parse(label).isPresent()) {
      return Expression.of(Double.parseDouble(label));
    }
    if (label != null || covariate(name, cells, cell).isFactor()) {
      throw new InputException(
          place,
          name + " is text, so it cannot be used in arithmetic.",
          "Use it by itself, as a factor.");
    }
    return Expression.variable(covariate(name, cells, cell).name());
  }

  private Covariate covariate(String name, CellTable cells, int cell) {
    return named(name)
        .or(() -> dated(name, cells, cell))
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    name
                        + " changes with time, but there is no column "
                        + name
                        + suffixes(cells, cell).get(0)
                        + ".",
                    "Add it, even if it is empty; a column is named for the time of the cell that"
                        + " reads it."));
  }

  /**
   * Headers are typed in any case, so where no name is exact, the only one that differs just in
   * that way serves.
   */
  private Optional<Covariate> named(String name) {
    return found.computeIfAbsent(
        name,
        unused ->
            study
                .covariate(name)
                .or(
                    () -> {
                      List<Covariate> alike =
                          study.covariates().stream()
                              .filter(
                                  covariate ->
                                      Labels.key(covariate.name()).equals(Labels.key(name)))
                              .toList();
                      return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
                    }));
  }

  private Optional<Covariate> dated(String name, CellTable cells, int cell) {
    return suffixes(cells, cell).stream()
        .flatMap(suffix -> named(name + suffix).stream())
        .findFirst();
  }

  /**
   * RMark's names: by session and occasion, or else by session, or by occasion where there is one
   * session.
   */
  private List<String> suffixes(CellTable cells, int cell) {
    String session = Objects.requireNonNullElse(cells.label("session", cell), "");
    String time = Objects.requireNonNullElse(cells.label("time", cell), "");
    return List.of(
        session + time, study.sessions().size() > 1 && !session.isEmpty() ? session : time);
  }
}
