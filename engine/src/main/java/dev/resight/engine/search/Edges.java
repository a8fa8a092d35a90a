package dev.resight.engine.search;

import dev.resight.api.Range;
import dev.resight.engine.design.Design;
import dev.resight.engine.design.Real;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves reals off the edges of their range. Most links are flat there, so no search brings one back
 * by itself, even when the likelihood would gain.
 */
public final class Edges {
  /** A positive real or an mlogit numerator this many times its start may be on a plateau. */
  private static final double RUNAWAY = 20;

  /** A real has all but reached an edge with this share of its margin left. */
  private static final double REACHED = 1e-2;

  private final Design design;
  private final Margins[] margins;

  /** Takes the reals at a start as the typical ones. */
  public Edges(Design design, double[] start) {
    this.design = design;
    double[] beta = design.basis.beta(start);
    margins =
        design.layout.reals().stream()
            .map(
                real ->
                    new Margins(
                        real.set.isEmpty() ? real.transform.range() : Range.POSITIVE,
                        real.transform.offset(),
                        design.value(real, beta)))
            .toArray(Margins[]::new);
  }

  /** Returns a real's margins; for a member of an mlogit set, those of its share. */
  public Margins margins(Real real) {
    return real.set.isEmpty() ? margins[real.id()] : new Margins(Range.PROBABILITY, 0, 0.5);
  }

  /** Counts the reals near an edge, or far out on a plateau. */
  public int count(double[] point) {
    double[] beta = design.basis.beta(point);
    int count = 0;
    for (Real real : design.layout.reals()) {
      count += Double.isNaN(inside(real, beta)) ? 0 : 1;
    }
    return count;
  }

  /** Returns the design rows, by coordinate, of the reals that have all but reached an edge. */
  public List<double[]> gradients(double[] point) {
    double[] beta = design.basis.beta(point);
    List<double[]> rows = new ArrayList<>();
    for (Real real : design.layout.reals()) {
      if (!real.isFixed() && hasReached(real, design.value(real, beta))) {
        rows.add(design.row(real, design.features.centre()));
      }
    }
    return rows;
  }

  boolean hasReached(Real real, double value) {
    Margins own = margins[real.id()];
    int side = own.side(value);
    return side != 0
        && Math.abs(value - own.edge(side)) < REACHED * Math.abs(own.inside(side) - own.edge(side));
  }

  /** Returns a point with those reals brought a little way in, and the others as they are. */
  public double[] loosened(double[] point) {
    double[] beta = design.basis.beta(point);
    return design.basis.nearest(beta, real -> real.transform.predictor(inside(real, beta)));
  }

  /** Returns where a real is to be brought, or NaN if it is well inside. */
  private double inside(Real real, double[] beta) {
    Margins own = margins[real.id()];
    if (real.isFixed() || own.range() == Range.UNBOUNDED) {
      return Double.NaN;
    }
    double value = design.value(real, beta);
    if (own.range() != Range.PROBABILITY
        && value - own.least() > RUNAWAY * (own.typical() - own.least())) {
      return real.set.isEmpty() ? own.typical() : RUNAWAY * own.typical();
    }
    return own.side(value) == 0 ? Double.NaN : own.inside(own.side(value));
  }
}
