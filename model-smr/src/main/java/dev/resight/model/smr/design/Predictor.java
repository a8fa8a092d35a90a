package dev.resight.model.smr.design;

import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.spi.DesignMatrix;
import dev.resight.spi.Parameter;
import dev.resight.spi.posterior.Prior;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One parameter's formula and prior. A chain holds its linear predictor at each distinct free row
 * of the design.
 *
 * <p>The prior is on the real scale. With p betas and R distinct rows, the density of the betas is
 * the product over rows of [prior(real) d real / d linear]^(p/R). Where each row has its own beta
 * that is an independent prior on each real, and otherwise it does not depend on the order of
 * levels.
 */
public final class Predictor {
  private final Parameter parameter;
  private final Variables variables;
  private final DesignMatrix design;
  private final Prior prior;
  private final double limit;
  private final boolean logit;
  private final List<double[]> rows = new ArrayList<>();
  private final int[] rowOfCell;
  private final double[] fixed;
  private final Basis basis;
  private final double power;

  Predictor(
      Parameter parameter, Variables variables, DesignMatrix design, Prior prior, double limit) {
    this.parameter = parameter;
    this.variables = variables;
    this.design = design;
    this.prior = prior;
    this.limit = limit;
    logit = parameter.range() == Range.PROBABILITY;
    fixed =
        IntStream.range(0, variables.size())
            .mapToDouble(cell -> design.fixed(cell).orElse(Double.NaN))
            .toArray();
    rowOfCell = new int[fixed.length];
    Map<List<Double>, Integer> known = new HashMap<>();
    double[] weights = new double[fixed.length];
    for (int cell = 0; cell < fixed.length; cell++) {
      double[] row = design.row(cell);
      rowOfCell[cell] =
          Double.isNaN(fixed[cell])
              ? known.computeIfAbsent(
                  Arrays.stream(row).boxed().toList(),
                  key -> {
                    rows.add(row);
                    return rows.size() - 1;
                  })
              : -1;
      if (rowOfCell[cell] >= 0) {
        weights[rowOfCell[cell]] += 1 + variables.sightings(cell);
      }
    }
    basis = new Basis(rows, design.columns().size(), Arrays.copyOf(weights, rows.size()));
    power = (double) design.columns().size() / Math.max(1, rows.size());
  }

  /** Returns a design with no betas, whose cells have these values. */
  static DesignMatrix fixedAt(IntToDoubleFunction value) {
    return new DesignMatrix() {
      @Override
      public List<String> columns() {
        return List.of();
      }

      @Override
      public double[] row(int cell) {
        return new double[0];
      }

      @Override
      public OptionalDouble fixed(int cell) {
        return OptionalDouble.of(value.applyAsDouble(cell));
      }

      @Override
      public Link link() {
        return Link.IDENTITY;
      }

      @Override
      public List<String> notes() {
        return List.of();
      }
    };
  }

  public Parameter parameter() {
    return parameter;
  }

  public Variables variables() {
    return variables;
  }

  public DesignMatrix design() {
    return design;
  }

  public Prior prior() {
    return prior;
  }

  /** Returns the greatest value that is sampled. */
  public double limit() {
    return Math.min(limit, prior.upper());
  }

  /** Returns the number of distinct free rows. */
  public int rows() {
    return rows.size();
  }

  /** Returns a cell's row, or -1 if it is fixed. */
  public int row(int cell) {
    return rowOfCell[cell];
  }

  /** Returns the directions in which a chain steps. */
  public double[][] directions() {
    return basis.directions();
  }

  /** Returns the weights with which the linear predictors sum to one beta. */
  public double[] betaWeights(int column) {
    return basis.betaWeights(column);
  }

  /**
   * Returns linear predictors that come as near as they can to one real value, or to the prior's
   * centre if the prior excludes it.
   */
  public double[] start(double real) {
    double inside =
        real * 1.001 < limit() && real * 0.999 > prior.lower() && prior.logDensity(real) > -50
            ? real
            : prior.centre() > 0 && prior.centre() < limit
                ? prior.centre()
                : (Math.max(0, prior.lower())
                        + Math.min(limit(), 2 * Math.max(real, prior.lower())))
                    / 2;
    return basis.project(constant(Math.log(logit ? inside / (1 - inside) : inside)));
  }

  /**
   * Returns whether adding one number to every linear predictor multiplies every real by one
   * factor.
   */
  boolean isScalable() {
    return Arrays.stream(fixed).noneMatch(value -> value > 0)
        && Arrays.stream(basis.project(constant(1))).allMatch(value -> Math.abs(value - 1) < 1e-9);
  }

  private double[] constant(double value) {
    double[] linear = new double[rows.size()];
    Arrays.fill(linear, value);
    return linear;
  }

  /** Returns the real value of a linear predictor. */
  public double real(double linear) {
    return logit ? 1 / (1 + Math.exp(-linear)) : Math.exp(linear);
  }

  /** Sets the real value of each cell. */
  public void reals(double[] linear, double[] reals) {
    for (int cell = 0; cell < fixed.length; cell++) {
      reals[cell] = rowOfCell[cell] < 0 ? fixed[cell] : real(linear[rowOfCell[cell]]);
    }
  }

  /** Returns the log prior density of the betas after a shift is added to each linear predictor. */
  public double logPrior(double[] linear, double shift) {
    boolean plain = prior.isFlat() && !logit && Double.isInfinite(limit);
    double sum = 0;
    for (double unshifted : linear) {
      double value = unshifted + shift;
      if (Math.abs(value) > 100) {
        return Double.NEGATIVE_INFINITY;
      }
      sum += value;
      if (!plain) {
        double real = real(value);
        if (real > limit) {
          return Double.NEGATIVE_INFINITY;
        }
        sum += prior.logDensity(real) - (logit ? 2 * Math.log1p(Math.exp(value)) : 0);
      }
    }
    return power * sum;
  }
}
