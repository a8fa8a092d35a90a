package dev.resight.engine.design;

import dev.resight.api.InputException;
import dev.resight.api.text.Limits;
import dev.resight.optim.matrix.Blocks;
import dev.resight.optim.matrix.Orthogonal;
import dev.resight.optim.matrix.Strip;
import dev.resight.optim.matrix.Strips;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Differences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The coordinates in which the search works: the design's columns made orthogonal, over the reals
 * and the animals' covariates, and scaled so that a unit step moves a linear predictor by about 1.
 * The search then behaves alike whatever a covariate's scale, and aliased columns are gone.
 *
 * <p>The columns of a {@link Partition}'s blocks go first, so each of their coordinates moves only
 * the groups of its own block.
 */
public final class Basis {
  private static final long LARGEST = 25_000_000;

  /** Design rows at each group's mean animal, and rows for the spread of its covariates. */
  private final List<Line> lines = new ArrayList<>();

  /** The columns in the order in which they are made orthogonal. */
  private final int[] order;

  private final Orthogonal orthogonal;
  private final Strips combinations;
  private final List<Integer> kept;
  private final Blocks blocks;

  Basis(
      Layout layout,
      Features features,
      List<Pooled> pooled,
      List<Slots> slots,
      Partition partition) {
    list(layout, features, pooled, slots);
    refuseIfTooLarge(partition.width());
    lines.sort(Comparator.comparingInt(line -> partition.blockOf(line.row)));
    order = partition.order();
    orthogonal = orthogonalised(partition);
    combinations = new Strips(orthogonal.combinations);
    kept = orthogonal.kept.stream().map(position -> order[position]).sorted().toList();
    IntUnaryOperator blockOf =
        k -> k < size() ? partition.blockOf[order[orthogonal.kept.get(k)]] : partition.blocks;
    blocks =
        new Blocks(
            IntStream.rangeClosed(0, size())
                .filter(k -> k == 0 || blockOf.applyAsInt(k) != blockOf.applyAsInt(k - 1))
                .toArray(),
            size());
  }

  private void list(Layout layout, Features features, List<Pooled> pooled, List<Slots> slots) {
    boolean[] listed = new boolean[layout.reals().size()];
    for (int group = 0; group < pooled.size(); group++) {
      Slots own = slots.get(group);
      Spread spread = new Spread(pooled.get(group), features);
      for (int slot = 0; slot < own.reals.size(); slot++) {
        Real real = own.reals.get(slot);
        if (!real.isFixed() && (slot >= own.shared || !listed[real.id()])) {
          lines.add(new Line(real, real.row, spread.mean(), false));
        }
        listed[real.id()] = true;
      }
      for (Slots.Run run : own.runs) {
        for (double[] axis : spread.axes(run.slopes())) {
          lines.add(new Line(own.reals.get(run.from()), run.slopes(), axis, true));
        }
      }
    }
  }

  private void refuseIfTooLarge(int together) {
    if (together > Limits.BETAS_TOGETHER) {
      throw new InputException(
          "model",
          together
              + " of its betas bear on one another, and the limit is "
              + Limits.BETAS_TOGETHER
              + ". Only those that belong to different groups are kept apart.",
          "Use fewer interactions, or make a factor with many levels a grouping variable.");
    }
    if ((long) lines.size() * together > LARGEST) {
      throw new InputException(
          "model",
          "Its design has more than " + LARGEST + " distinct entries, which is the limit.",
          "Use fewer interactions or groups.");
    }
  }

  /** Which of some aliased columns is dropped must not depend on the partition's order. */
  private Orthogonal orthogonalised(Partition partition) {
    List<Strip> columns = columns(new BitSet());
    double[] sizes = columns.stream().mapToDouble(Strip::largest).toArray();
    Orthogonal first = new Orthogonal(columns);
    List<double[]> aliases = new ArrayList<>();
    first.aliases.forEach(
        (position, alias) -> {
          if (partition.blocks > 0
              && partition.blockOf[order[position]] == partition.blocks
              && sizes[position] > 0) {
            double[] byColumn = new double[width()];
            for (int i = 0; i <= position; i++) {
              byColumn[order[i]] = alias.at(i) * sizes[i];
            }
            aliases.add(byColumn);
          }
        });
    return aliases.isEmpty() ? first : new Orthogonal(columns(Aliases.last(aliases)));
  }

  /** Returns the columns in their order, with some left empty. */
  private List<Strip> columns(BitSet emptied) {
    int[] from = new int[width()];
    int[] to = new int[width()];
    for (int i = 0; i < lines.size(); i++) {
      for (int column : lines.get(i).row.columns) {
        from[column] = to[column] == 0 ? i : from[column];
        to[column] = i + 1;
      }
    }
    double[][] values = new double[width()][];
    Arrays.setAll(values, column -> new double[to[column] - from[column]]);
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      for (int k = 0; k < line.row.columns.length; k++) {
        int column = line.row.columns[k];
        values[column][i - from[column]] +=
            line.row.coefficients[k] * line.features[line.row.features[k]] / line.scale();
      }
    }
    return Arrays.stream(order)
        .mapToObj(
            column -> emptied.get(column) ? new Strip(0) : new Strip(from[column], values[column]))
        .toList();
  }

  /** Returns the number of coordinates. */
  public int size() {
    return orthogonal.kept.size();
  }

  /** Returns the number of columns, dropped ones included. */
  public int width() {
    return order.length;
  }

  /** Returns the columns that were not dropped. */
  public List<Integer> kept() {
    return kept;
  }

  /** Returns where the Hessian by coordinate may be other than zero. */
  public Blocks blocks() {
    return blocks;
  }

  /** Returns the betas at a point; those of dropped columns are 0. */
  public double[] beta(double[] point) {
    double[] ordered = new double[width()];
    for (int k = 0; k < point.length; k++) {
      orthogonal.combinations.get(k).addTo(ordered, point[k]);
    }

    double[] beta = new double[width()];
    for (int i = 0; i < beta.length; i++) {
      beta[order[i]] = ordered[i];
    }
    return beta;
  }

  /** Turns derivatives by beta into derivatives by coordinate. */
  public double[] gradient(double[] byBeta) {
    double[] ordered = new double[width()];
    for (int i = 0; i < ordered.length; i++) {
      ordered[i] = byBeta[order[i]];
    }
    return combinations.times(ordered);
  }

  /** Returns one beta's derivatives by coordinate. */
  public double[] betaGradient(int column) {
    return gradient(Differences.moved(new double[width()], column, 1));
  }

  /**
   * Returns the point whose linear predictors are nearest to targets, with no effect of covariates.
   */
  public double[] nearest(ToDoubleFunction<Real> predictor) {
    return project(line -> line.spread ? 0 : predictor.applyAsDouble(line.owner));
  }

  /**
   * Returns the point nearest to some betas with new targets for the reals that are given one that
   * is not NaN.
   */
  public double[] nearest(double[] beta, ToDoubleFunction<Real> predictor) {
    return project(
        line -> {
          double wanted = predictor.applyAsDouble(line.owner);
          return Double.isNaN(wanted)
              ? line.row.times(beta, line.features)
              : line.spread ? 0 : wanted;
        });
  }

  /** Returns a point with each real's predictor moved, and each effect of covariates too. */
  public double[] shifted(double[] point, ToDoubleFunction<Real> shift) {
    return Vectors.plus(point, 1, project(line -> shift.applyAsDouble(line.owner)));
  }

  /** Returns the point of some betas. */
  public double[] point(double[] beta) {
    return project(line -> line.row.times(beta, line.features));
  }

  private double[] project(ToDoubleFunction<Line> predictor) {
    double[] target = new double[lines.size()];
    Arrays.setAll(target, i -> predictor.applyAsDouble(lines.get(i)) / lines.get(i).scale());
    double[] point = new double[size()];
    Arrays.setAll(point, k -> orthogonal.coordinate(k, target));
    return point;
  }

  /**
   * Gives each row by coordinate, in units of its real's scale. A row of spread is the change in
   * the predictor over one standard deviation of the covariates.
   */
  public void forEachRow(RowConsumer consumer) {
    for (Line line : lines) {
      double[] dense = new double[width()];
      line.row.addTo(dense, 1 / line.scale(), line.features);
      consumer.accept(line.owner, line.spread, gradient(dense));
    }
  }

  /** Takes the rows of {@link #forEachRow}. */
  @FunctionalInterface
  public interface RowConsumer {
    void accept(Real real, boolean spread, double[] row);
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Line(Real owner, Row row, double[] features, boolean spread) {
    double scale() {
      return owner.transform.scale();
    }
  }
}
