package dev.resight.engine.search;

import dev.resight.api.Range;
import dev.resight.engine.design.CellTable;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;
import dev.resight.engine.design.Transform;
import dev.resight.optim.probability.Variates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Points to start from: the plugin's starting values, or the middle of each range, carried onto the
 * design by least squares.
 */
public final class Starts {
  /** Of more cells than this, each real's first is read, and then a sample. */
  private static final int MOST_READ = 50_000;

  private static final int STRIDE = 31;

  private final Design design;

  public Starts(Design design) {
    this.design = design;
  }

  /** Returns the number of starts that the free parameters declare. */
  int count() {
    int count = 1;
    for (List<CellTable> tables : design.layout.tables().values()) {
      for (CellTable cells : tables) {
        for (int cell = 0; cell < cells.size() && cells.cells.starts().size() > count; cell++) {
          count = cells.real(cell).isFixed() ? count : cells.cells.starts().size();
        }
      }
    }
    return count;
  }

  /** Returns the k-th start. */
  public double[] point(int k) {
    return project((cells, cell) -> value(cells, cell, k));
  }

  /**
   * Returns the first start with every number of animals at a multiple of its parameter's largest,
   * for when shared values make that start impossible.
   */
  double[] generous(double multiple) {
    Map<String, Double> largest = new HashMap<>();
    for (List<CellTable> tables : design.layout.tables().values()) {
      for (CellTable cells : tables) {
        for (int cell = 0; cell < cells.size(); cell++) {
          largest.merge(cells.parameter.name(), value(cells, cell, 0), Math::max);
        }
      }
    }
    return project(
        (cells, cell) ->
            cells.parameter.countsAnimals()
                ? multiple * largest.getOrDefault(cells.parameter.name(), 1.0)
                : cells.parameter.range() == Range.UNBOUNDED ? 0 : value(cells, cell, 0));
  }

  /** Returns a cell's k-th starting value. */
  static double value(CellTable cells, int cell, int k) {
    List<IntToDoubleFunction> starts = cells.cells.starts();
    double given =
        starts.isEmpty() ? Double.NaN : starts.get(k < starts.size() ? k : 0).applyAsDouble(cell);
    if (Double.isFinite(given)) {
      return given;
    }
    return switch (cells.parameter.range()) {
      case PROBABILITY -> cells.real(cell).set.isEmpty() ? 0.5 : 1.0 / (cells.setSize() + 1);
      case UNBOUNDED -> 0;
      case POSITIVE, ABUNDANCE, DENSITY -> 1 + 2 * cells.cells.known(cell);
    };
  }

  /** Returns the point nearest to a value for each cell, with no effect of covariates. */
  double[] project(CellValues values) {
    int size = design.layout.reals().size();
    double[] sums = new double[size];
    double[] plain = new double[size];
    int[] counts = new int[size];

    for (List<CellTable> tables : design.layout.tables().values()) {
      for (CellTable cells : tables) {
        for (int cell = 0; cell < cells.size(); cell++) {
          Real real = cells.real(cell);
          if (cells.size() > MOST_READ && counts[real.id()] > 0 && cell % STRIDE != 0) {
            continue;
          }
          double value = real.isFixed() ? real.fixed : inside(real, values.at(cells, cell));
          sums[real.id()] += real.transform.predictor(value);
          plain[real.id()] += value;
          counts[real.id()]++;
        }
      }
    }
    return design.basis.nearest(
        real -> {
          double rest = 1;
          for (Real member : design.layout.set(real)) {
            rest -= plain[member.id()] / counts[member.id()];
          }
          return sums[real.id()] / counts[real.id()] - Math.log(Math.max(rest, 1e-3));
        });
  }

  private static double inside(Real real, double value) {
    Transform transform = real.transform;
    if (transform.range() == Range.PROBABILITY) {
      // A survival for a very long or short unit of time is rightly close to an edge.
      return value > 0 && value < 1
          ? Math.max(1e-100, Math.min(1 - 1e-8, value))
          : Math.max(1e-4, Math.min(1 - 1e-4, value));
    }
    return transform.range() == Range.UNBOUNDED
        ? value
        : Math.max(value, transform.offset() + (real.parameter.countsAnimals() ? 0.01 : 1e-6));
  }

  /**
   * Returns a point with every real moved, always alike for the same number. A probability's hazard
   * and a positive real are multiplied by up to exp(distance), so that the move is the same
   * whatever the link, the coding of the design or the unit of time.
   */
  public static double[] jittered(Design design, double[] point, double distance, int number) {
    RandomGenerator random = Variates.stream(0, number);
    double[] beta = design.basis.beta(point);
    return design.basis.shifted(
        point,
        real -> {
          Transform transform = real.transform;
          double step = distance * (2 * random.nextDouble() - 1);
          double value = design.value(real, beta);
          double moved =
              transform.range() == Range.PROBABILITY && real.set.isEmpty()
                  ? Math.pow(value, Math.exp(step))
                  : transform.offset() + (value - transform.offset()) * Math.exp(step);
          double shift = transform.predictor(moved) - transform.predictor(value);
          return transform.range() == Range.UNBOUNDED || !Double.isFinite(shift)
              ? step * transform.scale()
              : shift;
        });
  }

  @FunctionalInterface
  interface CellValues {
    double at(CellTable cells, int cell);
  }
}
