package dev.resight.engine.design;

import dev.resight.api.Link;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Table;
import dev.resight.engine.language.Formula;
import dev.resight.engine.language.Model;
import dev.resight.optim.matrix.Orthogonal;
import dev.resight.spi.Cells;
import dev.resight.spi.DesignMatrix;
import dev.resight.spi.Parameter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** A formula applied to the cells of one of a sampler's parameters. */
public final class SamplerDesign implements DesignMatrix {
  private final Layout layout = new Layout();
  private final CellTable table;
  private final Link link;
  private final Orthogonal orthogonal;

  public SamplerDesign(Study study, Model model, Parameter parameter, Cells cells) {
    // A sampler's covariates are in its tables, and come as variables of the cells.
    Study bare = study.toEmptyBuilder().build();
    table = new CellTable(parameter, bare, 0, cells);
    link = model.link(parameter).orElse(parameter.link());
    layout.add(List.of(table));
    Problems problems = new Problems();
    new FormulaLayout(bare, model, layout).block(List.of(table), problems);
    problems.throwIfAny();
    double[][] columns = new double[layout.columnNames().size()][layout.reals().size()];
    for (Real real : layout.reals()) {
      for (int i = 0; i < real.row.columns.length; i++) {
        columns[real.row.columns[i]][real.id()] = real.row.coefficients[i];
      }
    }
    orthogonal = new Orthogonal(columns);
  }

  /**
   * Returns the variables that a parameter's formula and fixed cells name, with those that key any
   * of the user's.
   */
  public static Set<String> variables(Study study, Model model, Parameter parameter) {
    Set<String> names =
        new LinkedHashSet<>(
            model
                .formula(parameter)
                .orElseGet(() -> Formula.parse(parameter.formula().orElse("~1")))
                .names());
    model.fixes(parameter).forEach(fix -> names.addAll(fix.cells().levels().keySet()));
    for (Table table : study.designTables()) {
      if (table.columns().stream().anyMatch(names::contains)) {
        names.removeAll(table.columns());
        table.columns().stream()
            .map(column -> column.toLowerCase(Locale.ROOT))
            .filter(UserVariables.USUAL_KEYS::contains)
            .forEach(names::add);
      }
    }
    return names;
  }

  /** Returns the parameter's terms in the model language. */
  public String text() {
    return layout.text();
  }

  @Override
  public List<String> columns() {
    return orthogonal.kept.stream().map(layout.columnNames()::get).toList();
  }

  @Override
  public double[] row(int cell) {
    double[] dense = new double[layout.columnNames().size()];
    table.real(cell).row.addTo(dense, 1, new double[] {1});
    return orthogonal.kept.stream().mapToDouble(column -> dense[column]).toArray();
  }

  @Override
  public OptionalDouble fixed(int cell) {
    return table.real(cell).isFixed()
        ? OptionalDouble.of(table.real(cell).fixed)
        : OptionalDouble.empty();
  }

  @Override
  public Link link() {
    return link;
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            layout.columns.notes.stream(),
            Aliases.note(layout.columnNames(), orthogonal.kept).stream())
        .toList();
  }
}
