package dev.resight.engine.design;

import dev.resight.api.Covariate;
import dev.resight.api.IndexMatrix;
import dev.resight.api.InputException;
import dev.resight.api.Link;
import dev.resight.api.MatrixModel;
import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.RealRow;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.engine.language.Expression;
import dev.resight.engine.language.ExpressionParser;
import dev.resight.engine.language.Model;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Applies parameter index matrices and an explicit design matrix to cells. */
public final class MatrixLayout {
  private final Study study;
  private final Likelihood likelihood;
  private final MatrixOptions options;
  private final MatrixModel model;
  private final Layout layout;
  private final Problems problems = new Problems();
  private final List<Row> rows = new ArrayList<>();

  private MatrixLayout(Study study, Likelihood likelihood, MatrixOptions options) {
    this.study = study;
    this.likelihood = likelihood;
    this.options = options;
    model = options.model();
    layout = new Layout(study, likelihood, options.plugin().parameters(), options);
  }

  /** Lays a model out, or throws all that is wrong with it. */
  public static Layout of(Study study, Likelihood likelihood, MatrixOptions options) {
    MatrixLayout builder = new MatrixLayout(study, likelihood, options);
    builder.layout.text.add(
        options.model().name().isBlank() ? "design matrix" : options.model().name().strip());
    builder.checkMatrices();
    builder.readRows();
    builder.problems.throwIfAny();
    for (List<CellTable> tables : builder.layout.tables().values()) {
      for (CellTable cells : tables) {
        if (builder.problems.isEmpty()) {
          builder.place(cells);
        }
      }
    }
    builder.problems.throwIfAny();
    return builder.layout;
  }

  private void checkMatrices() {
    Set<String> seen = new HashSet<>();
    for (IndexMatrix matrix : model.indexMatrices()) {
      String place = place(matrix);
      Optional<Parameter> parameter = options.parameter(matrix);
      if (parameter.isEmpty()) {
        problems.add(
            place,
            "The type " + options.alias() + " has no parameter " + matrix.parameter() + ".",
            Labels.suggest(
                matrix.parameter(),
                options.plugin().parameters().stream().map(Parameter::name).toList()));
      } else if (!seen.add(
              parameter.get()
                  + " "
                  + options.label(matrix)
                  + " "
                  + matrix.group()
                  + " "
                  + matrix.session())
          || matrix.group() < 0
          || matrix.group() >= study.groups().size()) {
        problems.add(
            place,
            "It is given twice, or is for a group that the study lacks.",
            "Give one matrix for each parameter, group and session.");
      }
      Arrays.stream(matrix.indices())
          .filter(index -> index < 1 || index > model.reals().size())
          .findFirst()
          .ifPresent(
              index ->
                  problems.add(
                      place,
                      "It holds the index " + index + ".",
                      "Use rows of the design matrix, 1 to " + model.reals().size() + "."));
    }
  }

  private static String place(IndexMatrix matrix) {
    return matrix.place().isEmpty()
        ? "index matrix of " + matrix.parameter() + " in group " + (matrix.group() + 1)
        : matrix.place();
  }

  private String place(int index) {
    String read = model.reals().get(index - 1).place();
    return "design row " + index + (read.isEmpty() ? "" : " (" + read + ")");
  }

  private void readRows() {
    int width = model.reals().isEmpty() ? 0 : model.reals().get(0).design().size();
    for (int i = 0; i < width; i++) {
      String label = i < model.betaLabels().size() ? model.betaLabels().get(i) : "";
      layout.columns.add(
          label.isEmpty() || Collections.frequency(model.betaLabels(), label) > 1
              ? (label.isEmpty() ? "beta" : label) + " " + (i + 1)
              : label);
    }
    for (RealRow real : model.reals()) {
      String place = place(rows.size() + 1);
      Row.Builder row = new Row.Builder();
      try {
        if (real.design().size() != width) {
          throw new InputException(
              place,
              "It has " + real.design().size() + " cells, and the first row has " + width + ".",
              "Give every row one cell for each beta.");
        }
        List<Expression> cells = new ArrayList<>();
        for (String text : real.design()) {
          Expression cell = cell(text, cells, place);
          layout.columns.enter(row, cells.size(), 1, cell);
          cells.add(cell);
        }
      } catch (InputException fault) {
        problems.addAll(fault);
      }
      rows.add(row.build());
    }
  }

  private Expression cell(String text, List<Expression> before, String place) {
    if (text.equals("0")) {
      return Expression.ZERO;
    }
    Expression cell =
        covariate(text)
            .or(() -> Labels.parse(text).stream().mapToObj(Expression::of).findFirst())
            .orElseGet(
                () ->
                    ExpressionParser.parse(text, place)
                        .substitute(
                            name -> covariate(name).orElseGet(() -> column(name, before, place))));
    if (cell.isConstant() && !Double.isFinite(cell.value())) {
      throw new InputException(place, text + " is not a finite number.", "Correct the cell.");
    }
    return cell;
  }

  private Optional<Expression> covariate(String name) {
    return study
        .covariate(name)
        .or(
            () ->
                study.covariates().stream()
                    .filter(covariate -> covariate.name().equalsIgnoreCase(name))
                    .findFirst())
        .filter(covariate -> !covariate.isFactor())
        .map(covariate -> Expression.variable(covariate.name()));
  }

  /** Program MARK's COL03 stands for an earlier cell of the row. */
  private Expression column(String name, List<Expression> before, String place) {
    int column = name.matches("(?i)col[0-9]{1,4}") ? Integer.parseInt(name.substring(3)) : 0;
    if (column < 1 || column > before.size()) {
      throw new InputException(
          place,
          name + " is neither a numeric covariate nor an earlier column.",
          Labels.suggest(name, study.covariates().stream().map(Covariate::name).toList()));
    }
    return before.get(column - 1);
  }

  private void place(CellTable cells) {
    List<IndexMatrix> matrices =
        options.matrices(cells.parameter).stream()
            .filter(matrix -> matrix.group() == cells.group)
            .toList();
    int[] given =
        matrices.stream().flatMapToInt(matrix -> Arrays.stream(matrix.indices())).toArray();
    int[] indices =
        matrices.isEmpty()
            ? inherited(cells)
            : likelihood.arrange(cells.parameter, cells.group, given);
    if (indices.length != cells.size()) {
      problems.add(
          matrices.isEmpty() ? "group " + (cells.group + 1) : place(matrices.get(0)),
          "There are "
              + given.length
              + " indices for the "
              + cells.size()
              + " cells of "
              + cells.parameter
              + ".",
          "Give one for each cell; check the occasions, sessions and mixture classes.");
      return;
    }
    LinkSets declared = null;
    for (int cell = 0; cell < indices.length; cell++) {
      int index = indices[cell];
      RealRow real = model.reals().get(index - 1);
      Link link =
          real.link()
              .or(model::link)
              .filter(
                  chosen ->
                      real.link().isPresent()
                          || (CellTable.suits(chosen, cells.parameter)
                              && cells.parameter.range() != Range.UNBOUNDED))
              .orElse(cells.parameter.link());
      double fixed = real.fixed().orElse(cells.cells.fixed(cell));
      if (real.fixed().isPresent() && !Model.holds(cells.parameter.range(), fixed)) {
        problems.add(
            place(index),
            cells.parameter + " is fixed at " + Labels.number(fixed) + ".",
            "Give " + Model.describe(cells.parameter.range()) + ".");
      } else if (Double.isNaN(fixed)
          && cells.parameter.covariateRemedy().isPresent()
          && !rows.get(index - 1).slopes().isEmpty()) {
        problems.add(
            place(index),
            cells.parameter + " cannot depend on an individual covariate.",
            cells.parameter.covariateRemedy().get());
      } else {
        if (!CellTable.suits(link, cells.parameter) && Double.isNaN(fixed)) {
          String note =
              "The link "
                  + link
                  + " cannot reach all values of "
                  + cells.parameter
                  + ", so its usual link was taken.";
          if (!layout.columns.notes.contains(note)) {
            layout.columns.notes.add(note);
          }
          link = cells.parameter.link();
        }
        String set =
            link != Link.MLOGIT
                ? ""
                : real.link().or(model::link).isPresent()
                    ? "set " + real.linkSet()
                    : cells.parameter + " " + cells.group;
        int member = index;
        if (link == Link.MLOGIT && cells.cells.hasSets() && real.link().or(model::link).isEmpty()) {
          declared = declared == null ? new LinkSets(layout, cells, at -> indices[at]) : declared;
          set = declared.name(cell);
          member = declared.member(cell);
        }
        layout.place(
            cells,
            cell,
            new Real(
                cells.parameter,
                rows.get(index - 1),
                cells.transform(cell, link),
                fixed,
                set,
                member),
            index);
      }
    }
  }

  /**
   * A shared parameter with no matrix takes its partner's index in the cell with the same levels.
   */
  private int[] inherited(CellTable cells) {
    List<CellTable> partners = layout.tables().get(cells.parameter.partner().orElse(""));
    if (partners == null) {
      return new int[0];
    }
    CellTable partner = partners.get(cells.group);
    Map<String, Integer> indices = new HashMap<>();
    for (int cell = 0; cell < partner.size(); cell++) {
      indices.put(key(cells, partner, cell), partner.index(cell));
    }
    return IntStream.range(0, cells.size())
        .map(cell -> indices.getOrDefault(key(cells, cells, cell), 0))
        .filter(index -> index > 0)
        .toArray();
  }

  private static String key(CellTable variables, CellTable cells, int cell) {
    return variables.factors().keySet().stream()
        .map(name -> String.valueOf(cells.label(name, cell)))
        .collect(Collectors.joining("\0"));
  }
}
