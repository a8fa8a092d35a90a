package dev.resight.report.outline;

import dev.resight.api.CellIndex;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import dev.resight.api.RealRow;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Remedies;
import dev.resight.report.estimates.Models;
import dev.resight.report.estimates.Places;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A fit's parameter index matrices and design matrix, laid out as in Program MARK. */
public final class MatrixOutline {
  /** The most entries of each kind that a page shows for one model. */
  private static final int MOST_ENTRIES = 5000;

  private MatrixOutline() {}

  /** Returns the matrices of every fit, whatever their size. */
  public static List<Block> of(ModelSet set) {
    Models models = new Models(set);
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < set.fits().size(); i++) {
      Fit fit = set.fits().get(i);
      blocks.add(new Block.Heading("Index and design matrices" + models.whose(i)));
      blocks.addAll(
          fit.cells().isEmpty()
              ? List.of(
                  new Block.Paragraph("This fit has none: only a likelihood that was fitted does."))
              : of(fit));
    }
    return blocks;
  }

  static List<Block> brief(Fit fit) {
    return fit.cells().stream().mapToLong(CellIndex::size).sum() > MOST_ENTRIES
            || (long) fit.design().size() * fit.betas().size() > MOST_ENTRIES
        ? List.of(
            new Block.Paragraph(
                Remedies.forCaller("They are too large to show here; see --matrices.")))
        : of(fit);
  }

  private static List<Block> of(Fit fit) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            "Each cell of an index matrix holds the number of its real parameter, which is a row of"
                + " the design matrix."));
    for (CellIndex index : fit.cells()) {
      List<String> variables = index.variables();
      String rows =
          variables.contains("cohort") ? "cohort" : variables.contains("time") ? "session" : "";
      String columns = variables.contains("time") ? "time" : "session";
      // A cohort and a time tell the age.
      List<Layer> layers =
          Layer.of(
              index,
              rows,
              columns,
              rows.equals("cohort") && columns.equals("time") ? Set.of("age") : Set.of());
      for (Layer layer : layers) {
        String where = layer.where(layers);
        blocks.add(
            new Block.Paragraph(
                index.parameter()
                    + (where.isEmpty() ? "" : " for " + where)
                    + (variables.contains(columns) ? ", by " + columns : "")));
        GridBuilder<String> grid = new GridBuilder<>(List.copyOf(layer.reals().keySet()));
        if (variables.contains(rows)) {
          grid.text(rows, row -> row);
        } else if (variables.contains(columns)) {
          grid.text(columns, row -> "index");
        }
        for (String column : layer.columns()) {
          grid.number(
              column.isEmpty() ? "index" : column,
              row ->
                  Optional.ofNullable(layer.reals().getOrDefault(row, Map.of()).get(column))
                      .map(real -> number(fit, real))
                      .orElse(""));
        }
        blocks.add(grid.build());
      }
    }
    blocks.addAll(design(fit));
    return blocks;
  }

  /** A run file has numbered its reals itself. */
  private static String number(Fit fit, int real) {
    return Integer.toString(fit.reals().get(real).index().orElse(real + 1));
  }

  private static List<Block> design(Fit fit) {
    List<RealRow> design = fit.design();
    if (design.size() != fit.reals().size()
        || design.stream().anyMatch(row -> row.design().size() != fit.betas().size())) {
      return List.of(
          new Block.Paragraph(
              "These results were saved without their design matrix. Fit the model again to see"
                  + " it."));
    }
    Places places = new Places(fit.study());
    GridBuilder<Integer> grid =
        new GridBuilder<>(IntStream.range(0, design.size()).boxed().toList())
            .number("Index", i -> number(fit, i))
            .text(
                "Real", i -> places.label(fit.reals().get(i).parameter(), fit.reals().get(i).at()));
    Map<String, String> key = new LinkedHashMap<>();
    for (Estimate beta : fit.betas()) {
      int column = key.size();
      key.put("B" + (column + 1), beta.parameter());
      grid.number("B" + (column + 1), i -> design.get(i).design().get(column));
    }
    grid.text(
        "Link",
        i ->
            design.get(i).fixed().isPresent()
                ? "fixed at " + Labels.number(design.get(i).fixed().getAsDouble())
                : design
                    .get(i)
                    .link()
                    .map(link -> link.name().toLowerCase(Locale.ROOT))
                    .orElse(""));
    if (fit.reals().stream().anyMatch(row -> row.minimum() > 0)) {
      key.put("Link", "for a number of animals, it may be of the excess over those known to exist");
    }
    return List.of(new Block.Paragraph("Design matrix"), grid.build(), new Block.Key(key));
  }
}
