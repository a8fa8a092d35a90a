package dev.resight.engine.design;

import dev.resight.api.InputException;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Orthogonal;
import dev.resight.optim.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The coordinates in which the search works: the design's columns made orthogonal, over the reals
 * and the animals' covariates, and scaled so that a unit step moves a linear predictor by about 1.
 * The search then behaves alike whatever a covariate's scale, and aliased columns are gone.
 */
public final class Basis {
  private static final long LARGEST = 25_000_000;

  /** Design rows at each group's mean animal, and rows for the spread of its covariates. */
  private final List<double[]> rows = new ArrayList<>();

  private final List<Real> owners = new ArrayList<>();
  private final BitSet spreads = new BitSet();
  private final int width;
  private final Orthogonal orthogonal;
  private final int[] firsts;

  Basis(Layout layout, Features features, List<Pooled> pooled, List<Slots> slots) {
    width = layout.columnNames().size();
    boolean[] listed = new boolean[layout.reals().size()];
    for (int group = 0; group < pooled.size(); group++) {
      Slots own = slots.get(group);
      Spread spread = new Spread(pooled.get(group), features);
      for (int slot = 0; slot < own.reals.size(); slot++) {
        Real real = own.reals.get(slot);
        if (!real.isFixed() && (slot >= own.shared || !listed[real.id()])) {
          add(real, real.row, spread.mean());
        }
        listed[real.id()] = true;
      }
      for (Slots.Run run : own.runs) {
        for (double[] axis : spread.axes(run.slopes())) {
          spreads.set(rows.size());
          add(own.reals.get(run.from()), run.slopes(), axis);
        }
      }
    }
    double[][] columns = new double[width][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < width; j++) {
        columns[j][i] = rows.get(i)[j];
      }
    }
    orthogonal = new Orthogonal(columns);
    firsts = new int[size()];
    for (int k = 0; k < firsts.length; k++) {
      while (orthogonal.combinations.get(k)[firsts[k]] == 0) {
        firsts[k]++;
      }
    }
  }

  private void add(Real owner, Row row, double[] features) {
    if ((long) rows.size() * width > LARGEST) {
      throw new InputException(
          "model",
          "Its design has more than " + LARGEST + " distinct entries, which is the limit.",
          "Use fewer interactions or groups.");
    }
    double[] dense = new double[width];
    row.addTo(dense, 1 / owner.transform.scale(), features);
    rows.add(dense);
    owners.add(owner);
  }

  /** Returns the number of coordinates. */
  public int size() {
    return orthogonal.kept.size();
  }

  /** Returns the number of columns, dropped ones included. */
  public int width() {
    return width;
  }

  /** Returns the columns that were not dropped. */
  public List<Integer> kept() {
    return orthogonal.kept;
  }

  Optional<String> note(List<String> names) {
    return orthogonal.note(names);
  }

  /** Returns the betas at a point; those of dropped columns are 0. */
  public double[] beta(double[] point) {
    double[] beta = new double[width];
    for (int k = 0; k < point.length; k++) {
      double[] combination = orthogonal.combinations.get(k);
      for (int j = firsts[k], last = orthogonal.kept.get(k); j <= last; j++) {
        beta[j] += point[k] * combination[j];
      }
    }
    return beta;
  }

  /** Turns derivatives by beta into derivatives by coordinate. */
  public double[] gradient(double[] byBeta) {
    double[] gradient = new double[size()];
    for (int k = 0; k < gradient.length; k++) {
      gradient[k] = Vectors.dot(orthogonal.combinations.get(k), byBeta);
    }
    return gradient;
  }

  /** Returns one beta's derivatives by coordinate. */
  public double[] betaGradient(int column) {
    return gradient(Differences.moved(new double[width], column, 1));
  }

  /**
   * Returns the point whose linear predictors are nearest to targets, with no effect of covariates.
   */
  public double[] nearest(ToDoubleFunction<Real> predictor) {
    double[] target = new double[rows.size()];
    Arrays.setAll(
        target,
        i ->
            spreads.get(i)
                ? 0
                : predictor.applyAsDouble(owners.get(i)) / owners.get(i).transform.scale());
    return project(target);
  }

  /**
   * Returns the point nearest to some betas with new targets for the reals that are given one that
   * is not NaN.
   */
  public double[] nearest(double[] beta, ToDoubleFunction<Real> predictor) {
    double[] target = Vectors.times(rows.toArray(new double[0][]), beta);
    for (int i = 0; i < target.length; i++) {
      double wanted = predictor.applyAsDouble(owners.get(i)) / owners.get(i).transform.scale();
      target[i] = Double.isNaN(wanted) ? target[i] : spreads.get(i) ? 0 : wanted;
    }
    return project(target);
  }

  /** Returns a point with each real's predictor moved, and each effect of covariates too. */
  public double[] shifted(double[] point, ToDoubleFunction<Real> shift) {
    double[] target = new double[rows.size()];
    Arrays.setAll(
        target, i -> shift.applyAsDouble(owners.get(i)) / owners.get(i).transform.scale());
    return Vectors.plus(point, 1, project(target));
  }

  /** Returns the point of some betas. */
  public double[] point(double[] beta) {
    return project(Vectors.times(rows.toArray(new double[0][]), beta));
  }

  private double[] project(double[] target) {
    double[] point = new double[size()];
    Arrays.setAll(point, k -> orthogonal.coordinate(k, target));
    return point;
  }

  /**
   * Gives each row by coordinate, in units of its real's scale. A row of spread is the change in
   * the predictor over one standard deviation of the covariates.
   */
  public void forEachRow(RowConsumer consumer) {
    for (int i = 0; i < rows.size(); i++) {
      consumer.accept(owners.get(i), spreads.get(i), gradient(rows.get(i)));
    }
  }

  /** Takes the rows of {@link #forEachRow}. */
  @FunctionalInterface
  public interface RowConsumer {
    void accept(Real real, boolean spread, double[] row);
  }
}
