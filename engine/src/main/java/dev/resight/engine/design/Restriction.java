package dev.resight.engine.design;

import dev.resight.optim.matrix.Orthogonal;
import dev.resight.optim.matrix.Strip;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The leverages of the cells of the parameter that a likelihood is {@link Likelihood#restricted}
 * for: the diagonal of its design's hat matrix, over all groups.
 */
public final class Restriction {
  /** That of a likelihood that is taken whole. */
  static final Restriction NONE = new Restriction("", new double[0], new int[0]);

  /** Leverages are rounded, so that two codings of one design give the same. */
  private static final double DIGITS = 1e6;

  private final String parameter;
  private final double[] leverages;

  /** Each group's first cell among the leverages. */
  private final int[] firsts;

  private Restriction(String parameter, double[] leverages, int[] firsts) {
    this.parameter = parameter;
    this.leverages = leverages;
    this.firsts = firsts;
  }

  public static Restriction of(Likelihood likelihood, Layout layout) {
    String name = likelihood.restricted().map(Parameter::name).orElse("");
    List<CellTable> tables = layout.tables().get(name);
    if (tables == null) {
      return NONE;
    }
    int[] firsts = new int[tables.size()];
    List<Row> rows = new ArrayList<>();
    for (CellTable cells : tables) {
      firsts[cells.group] = rows.size();
      for (int cell = 0; cell < cells.size(); cell++) {
        rows.add(cells.real(cell).row);
      }
    }
    Map<Integer, double[]> columns = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int k = 0; k < row.columns.length; k++) {
        columns.computeIfAbsent(row.columns[k], column -> new double[rows.size()])[i] +=
            row.coefficients[k];
      }
    }
    double[] leverages = new double[rows.size()];
    for (Strip vector : new Orthogonal(columns.values().toArray(double[][]::new)).vectors) {
      double squared = vector.dot(vector);
      Arrays.setAll(leverages, i -> leverages[i] + vector.at(i) * vector.at(i) / squared);
    }
    Arrays.setAll(leverages, i -> Math.rint(leverages[i] * DIGITS) / DIGITS);
    return new Restriction(name, leverages, firsts);
  }

  double leverage(int group, int cell) {
    return firsts.length == 0 ? 0 : leverages[firsts[group] + cell];
  }

  /** Returns a likelihood's form with the leverages told, since fits compare only if they agree. */
  public String form(Likelihood likelihood) {
    if (firsts.length == 0) {
      return likelihood.form();
    }
    long betas = Math.round(Arrays.stream(leverages).sum());
    boolean even = Arrays.stream(leverages).allMatch(leverage -> leverage == leverages[0]);
    return likelihood.form()
        + ", restricted for "
        + (betas == leverages.length
            ? "a free "
            : betas + (betas == 1 ? " beta of " : " betas of "))
        + parameter
        + (even ? "" : " in design " + Integer.toHexString(Arrays.hashCode(leverages)));
  }
}
