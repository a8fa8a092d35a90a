package dev.resight.engine.inference;

import dev.resight.optim.matrix.Spectrum;
import dev.resight.optim.matrix.Strip;
import dev.resight.optim.matrix.Strips;
import dev.resight.optim.matrix.Subspace;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Minimum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The observed information at a maximum, split into the directions that the data determine and
 * those in which the likelihood is flat.
 */
final class Information {
  /**
   * A real is determined unless more than this share of its gradient lies in flat directions. Those
   * are eigenvectors of a Hessian from differences, so a little of everything leaks into them.
   */
  static final double LEAK = 1e-3;

  private final Subspace flat;

  /** The flat directions that are left when the reals at an edge stay there. */
  private final Subspace flatInside;

  /** Their outer products sum to the covariance. */
  private final Strips axes;

  /**
   * Takes the covariance within any binding limits, and inflates it by the overdispersion.
   *
   * @param atEdges the gradients of the reals that are at an edge
   */
  Information(Minimum minimum, Collection<double[]> limits, List<double[]> atEdges, double cHat) {
    Spectrum spectrum = minimum.curvature();

    List<Strip> level = new ArrayList<>();
    List<Strip> curved = new ArrayList<>();
    for (int i = 0; i < spectrum.size(); i++) {
      if (spectrum.value(i) < minimum.flatness()) {
        level.add(spectrum.vector(i));
      } else {
        curved.add(spectrum.vector(i).scaled(Math.sqrt(cHat / spectrum.value(i))));
      }
    }
    flat = new Subspace(spectrum.blocks(), level);
    flatInside = new Subspace(spectrum.blocks(), level);
    for (double[] gradient : atEdges) {
      if (flatInside.exceeds(gradient, Vectors.norm(gradient) / 2)) {
        flatInside.remove(gradient);
      }
    }
    for (double[] limit : limits) {
      double[] loadings = new Strips(curved).times(limit);
      double variance = Vectors.dot(loadings, loadings);
      Strip covariance = Strip.combination(curved, loadings);
      for (int i = 0; i < curved.size() && variance > 1e-14; i++) {
        curved.get(i).add(-loadings[i] / variance, covariance);
      }
    }
    axes = new Strips(curved);
  }

  int rank() {
    return axes.size();
  }

  /** Returns a quantity's error in terms of independent standard normal ones. */
  double[] loadings(double[] gradient) {
    return axes.times(gradient);
  }

  /**
   * Returns how fast a quantity can change with no change in the likelihood.
   *
   * @param inside whether the reals at an edge stay there; their profiles show if they need not
   */
  double drift(double[] gradient, boolean inside) {
    return (inside ? flatInside : flat).length(gradient);
  }

  /** Returns whether a linear function of the coordinates is determined. */
  boolean determines(double[] gradient, boolean inside) {
    return drift(gradient, inside) <= LEAK * Vectors.norm(gradient);
  }
}
