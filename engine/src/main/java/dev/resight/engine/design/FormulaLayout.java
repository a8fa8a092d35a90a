package dev.resight.engine.design;

import dev.resight.api.InputException;
import dev.resight.api.Link;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.engine.language.Clause;
import dev.resight.engine.language.Formula;
import dev.resight.engine.language.Model;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Applies a model's formulas, links and fixed values to cells. A parameter and those that share
 * with it are one block.
 */
public final class FormulaLayout {
  private final Study study;
  private final Model model;
  private final Layout layout;

  FormulaLayout(Study study, Model model, Layout layout) {
    this.study = study;
    this.model = model;
    this.layout = layout;
  }

  /** Lays a model out, or throws all that is wrong with it. */
  public static Layout of(Study study, Likelihood likelihood, Model model) {
    Layout layout = new Layout(study, likelihood, model.plugin().parameters(), model);
    model.options().forEach((name, value) -> layout.text.add(name + "=" + value));
    Problems problems = new Problems();
    for (Parameter parameter : model.plugin().parameters()) {
      if (model.mentions(parameter) && !layout.tables().containsKey(parameter.name())) {
        problems.add(
            "model " + model,
            parameter + " does not apply to these data and options.",
            "Leave it out, or see what it needs with: resight types " + model.plugin().info().id());
      }
    }
    Map<String, List<CellTable>> blocks = new LinkedHashMap<>();
    layout
        .tables()
        .forEach(
            (name, own) -> {
              Parameter parameter = own.get(0).parameter;
              String leader =
                  parameter
                      .partner()
                      .filter(
                          partner ->
                              !model.estimates(parameter) && layout.tables().containsKey(partner))
                      .orElse(name);
              List<CellTable> block = blocks.computeIfAbsent(leader, unused -> new ArrayList<>());
              block.addAll(leader.equals(name) ? 0 : block.size(), own);
            });
    for (List<CellTable> block : blocks.values()) {
      new FormulaLayout(study, model, layout).block(block, problems);
    }
    problems.throwIfAny();
    return layout;
  }

  /** Lays out cells of which the first are the leading parameter's. */
  void block(List<CellTable> block, Problems problems) {
    Parameter leader = block.get(0).parameter;
    Map<String, Parameter> members = new LinkedHashMap<>();
    for (CellTable cells : block) {
      members.put(cells.parameter.name(), cells.parameter);
    }
    for (CellTable cells : block) {
      for (String name : members.keySet()) {
        if (!name.equals(leader.name())) {
          cells.trends().put(name, cell -> name.equals(cells.parameter.name()) ? 1 : 0);
        }
      }
    }
    try {
      Symbols symbols = new Symbols(study, leader, "formula for " + leader);
      double[][] fixed = new FixedCells(model, block, symbols).values();
      Formula formula =
          model
              .formula(leader)
              .orElseGet(() -> Formula.parse(leader.formula().orElseGet(() -> freeCells(block))));
      Link link = model.link(leader).orElse(leader.link());
      if (!CellTable.suits(link, leader)) {
        throw new InputException(
            "link for " + leader,
            "That link gives only values from 0 to 1.",
            "Use log or identity.");
      }
      boolean known = true;
      for (String name : formula.names()) {
        try {
          for (CellTable cells : block) {
            symbols.require(name, cells);
          }
        } catch (InputException unknown) {
          problems.addAll(unknown);
          known = false;
        }
      }
      if (known && place(block, formula, link, fixed, symbols)) {
        layout.text.add(
            new Clause.Regression(
                    leader.name(),
                    Optional.of(formula),
                    Optional.of(link).filter(chosen -> chosen != leader.link()))
                .text());
      }
      symbols.telling.removeAll(members.keySet());
      for (Parameter member : members.values()) {
        model.fixes(member).forEach(fix -> layout.text.add(fix.text()));
        layout.telling.put(member.name(), symbols.telling);
        layout.factors.put(member.name(), symbols.factors.values());
      }
    } catch (InputException fault) {
      problems.addAll(fault);
    }
  }

  /** Returns whether any cell is free. */
  private boolean place(
      List<CellTable> block, Formula formula, Link link, double[][] fixed, Symbols symbols) {
    Parameter leader = block.get(0).parameter;
    FormulaRows builder = new FormulaRows(leader.name(), formula, symbols);
    int[][] points = new int[block.size()][];
    for (int i = 0; i < points.length; i++) {
      points[i] = builder.add(block.get(i), fixed[i]);
    }
    Row[] rows = builder.rows(layout.columns);
    // The last real at each point, which most of its other cells will have too.
    @Nullable Real[] ofPoint = new Real[rows.length];
    for (int i = 0; i < points.length; i++) {
      CellTable cells = block.get(i);
      int[] own = points[i];
      double[] values = fixed[i];
      if (link == Link.MLOGIT || cells.cells.hasSets()) {
        FixedCells.checkSets(cells, values);
      }
      IntFunction<Row> row = cell -> own[cell] < 0 ? Row.EMPTY : rows[own[cell]];
      LinkSets sets =
          link == Link.MLOGIT
              ? new LinkSets(layout, cells, cell -> own[cell] < 0 ? values[cell] : row.apply(cell))
              : null;
      if (i > 0 && !cells.parameter.is(block.get(i - 1).parameter)) {
        Arrays.fill(ofPoint, null);
      }
      for (int cell = 0; cell < cells.size(); cell++) {
        Transform transform = cells.transform(cell, link);
        Real known = own[cell] < 0 || sets != null ? null : ofPoint[own[cell]];
        if (known != null && known.transform.offset() == transform.offset()) {
          cells.place(cell, known, 0);
          continue;
        }
        layout.place(
            cells,
            cell,
            new Real(
                cells.parameter,
                row.apply(cell),
                transform,
                values[cell],
                sets == null ? "" : sets.name(cell),
                sets == null ? 0 : sets.member(cell)),
            0);
        if (own[cell] >= 0) {
          ofPoint[own[cell]] = cells.real(cell);
        }
      }
    }
    return rows.length > 0;
  }

  /** Returns the formula that gives each cell its own value. */
  private static String freeCells(List<CellTable> block) {
    List<String> varying = new ArrayList<>();
    List<String> candidates = new ArrayList<>(List.of(CellTable.GROUP));
    candidates.addAll(block.get(0).cells.factors().keySet());
    for (String name : candidates) {
      Set<@Nullable String> levels = new HashSet<>();
      for (CellTable cells : block) {
        for (int cell = 0; cell < cells.size(); cell++) {
          levels.add(cells.label(name, cell));
        }
      }
      if (levels.size() > 1) {
        varying.add(name);
      }
    }
    return varying.isEmpty()
        ? "~1"
        : (varying.size() == 1 ? "~" : "~-1 + ") + String.join(":", varying);
  }
}
