package dev.resight.engine.profile;

import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.search.Edges;
import dev.resight.engine.search.Search;
import dev.resight.optim.matrix.Metric;
import dev.resight.optim.search.Differences;
import dev.resight.optim.search.Point;
import org.jspecify.annotations.Nullable;

/** The likelihood about one maximum, as all its profiles need it. One thread uses it at a time. */
public final class Surface {
  final Point optimum;
  final Edges edges;
  final double[] start;
  final double cHat;

  /** A safe inverse of the Hessian at the maximum; it must not be written to. */
  final Metric inverse;

  private final Cost cost;
  private @Nullable Metric loosenedInverse;

  /** {@code cost} is for this object's own use. */
  public Surface(Cost cost, Search search, double cHat) {
    this.cost = cost;
    edges = search.edges();
    start = search.start();
    this.cHat = cHat;
    optimum = search.minimum().point();
    inverse = search.minimum().curvature().safeInverse(optimum.gradient(), 0.02);
  }

  /** Returns a cost for one profile, which may tighten its limits and refine its quadrature. */
  public Cost fork() {
    return cost.fork();
  }

  /** Returns the inverse with the reals brought in from their edges, where they have curvature. */
  Metric loosenedInverse() {
    if (loosenedInverse == null) {
      Point inside = new Point(cost, edges.loosened(optimum.x()));
      loosenedInverse =
          edges.count(optimum.x()) == 0 || !inside.isFinite()
              ? inverse
              : Differences.forwardHessian(cost, cost.design.basis.blocks(), inside)
                  .safeInverse(new double[start.length], 0.1);
    }
    return loosenedInverse;
  }
}
