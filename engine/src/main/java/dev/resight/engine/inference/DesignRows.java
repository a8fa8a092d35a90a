package dev.resight.engine.inference;

import dev.resight.api.RealRow;
import dev.resight.api.text.Labels;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Row;
import dev.resight.engine.language.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A fit's design matrix as people read it: a row for each real and a column for each beta. */
final class DesignRows {
  private DesignRows() {}

  static List<RealRow> of(Design design, Listing listing) {
    List<Integer> kept = design.basis.kept();
    int[] positions = new int[design.basis.width()];
    Arrays.fill(positions, -1);
    for (int i = 0; i < kept.size(); i++) {
      positions[kept.get(i)] = i;
    }
    List<RealRow> rows = new ArrayList<>();
    for (Listing.Entry entry : listing.entries) {
      Row row = entry.real().row;
      String[] cells = new String[kept.size()];
      Arrays.fill(cells, "0");
      for (int i = 0; i < row.columns.length; i++) {
        int column = positions[row.columns[i]];
        if (column >= 0) {
          String cell =
              cell(
                  row.coefficients[i], design.features.expression(row.features[i]), entry.chosen());
          cells[column] =
              cells[column].equals("0") ? cell : "add(" + cells[column] + "," + cell + ")";
        }
      }
      RealRow.Builder real =
          RealRow.builder(Arrays.asList(cells)).link(entry.real().transform.link());
      rows.add((entry.real().isFixed() ? real.fixed(entry.real().fixed) : real).build());
    }
    return rows;
  }

  /** The factors that a row is listed for become numbers; other covariates keep their names. */
  private static String cell(double coefficient, Expression feature, Map<String, Double> chosen) {
    Expression known =
        feature.isConstant()
            ? feature
            : feature
                .substitute(
                    name ->
                        chosen.containsKey(name)
                            ? Expression.of(chosen.get(name))
                            : Expression.variable(name))
                .simplified();
    return known.isConstant()
        ? Labels.number(coefficient * known.value())
        : Expression.of(coefficient).times(known).toString();
  }
}
