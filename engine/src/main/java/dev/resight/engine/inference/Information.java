package dev.resight.engine.inference;

import dev.resight.optim.search.Minimum;
import dev.resight.optim.search.Spectrum;
import dev.resight.optim.search.Vectors;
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

  private final List<double[]> flat = new ArrayList<>();

  /** The flat directions that are left when the reals at an edge stay there. */
  private final List<double[]> flatInside;

  /** Their outer products sum to the covariance. */
  private final double[][] axes;

  /**
   * Takes the covariance within any binding limits, and inflates it by the overdispersion.
   *
   * @param atEdges the gradients of the reals that are at an edge
   */
  Information(Minimum minimum, Collection<double[]> limits, List<double[]> atEdges, double cHat) {
    Spectrum spectrum = minimum.curvature();

    List<double[]> curved = new ArrayList<>();
    for (int i = 0; i < spectrum.size(); i++) {
      if (spectrum.value(i) < minimum.flatness()) {
        flat.add(spectrum.vector(i));
      } else {
        curved.add(Vectors.scaled(Math.sqrt(cHat / spectrum.value(i)), spectrum.vector(i)));
      }
    }
    flatInside = new ArrayList<>(List.of(Vectors.copy(flat.toArray(new double[0][]))));
    for (double[] gradient : atEdges) {
      double[] parts = Vectors.times(flatInside.toArray(new double[0][]), gradient);
      if (Vectors.norm(parts) > Vectors.norm(gradient) / 2) {
        Vectors.removeDirection(flatInside, parts);
      }
    }
    axes = curved.toArray(new double[0][]);
    for (double[] limit : limits) {
      double[] loadings = loadings(limit);
      double variance = Vectors.dot(loadings, loadings);
      double[] covariance = new double[limit.length];
      for (int i = 0; i < axes.length; i++) {
        Vectors.add(covariance, loadings[i], axes[i]);
      }
      for (int i = 0; i < axes.length && variance > 1e-14; i++) {
        Vectors.add(axes[i], -loadings[i] / variance, covariance);
      }
    }
  }

  int rank() {
    return axes.length;
  }

  /** Returns a quantity's error in terms of independent standard normal ones. */
  double[] loadings(double[] gradient) {
    return Vectors.times(axes, gradient);
  }

  /**
   * Returns how fast a quantity can change with no change in the likelihood.
   *
   * @param inside whether the reals at an edge stay there; their profiles show if they need not
   */
  double drift(double[] gradient, boolean inside) {
    return Vectors.norm(
        Vectors.times((inside ? flatInside : flat).toArray(new double[0][]), gradient));
  }

  /** Returns whether a linear function of the coordinates is determined. */
  boolean determines(double[] gradient, boolean inside) {
    return drift(gradient, inside) <= LEAK * Vectors.norm(gradient);
  }
}
