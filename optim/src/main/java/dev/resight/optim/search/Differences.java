package dev.resight.optim.search;

import dev.resight.optim.matrix.Blocks;
import dev.resight.optim.matrix.Spectrum;
import dev.resight.optim.matrix.Vectors;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Derivatives by finite differences, where an objective does not give them. */
public final class Differences {
  private Differences() {}

  /** Returns the Hessian from one further gradient for each probe, to about six digits. */
  public static Spectrum forwardHessian(Objective objective, Blocks blocks, Point at) {
    return hessian(objective, blocks, at, 1e-6, false);
  }

  /** Returns the Hessian from two further gradients for each probe, to about nine digits. */
  public static Spectrum centralHessian(Objective objective, Blocks blocks, Point at) {
    return hessian(objective, blocks, at, 3e-5, true);
  }

  private static Spectrum hessian(
      Objective objective, Blocks blocks, Point at, double step, boolean central) {
    Optional<double[][]> exact = blocks.count() == 0 ? objective.hessian(at.x()) : Optional.empty();
    if (exact.isPresent()) {
      return new Spectrum(exact.get());
    }
    double[][] products = new double[blocks.probes()][];
    for (int probe = 0; probe < products.length; probe++) {
      int[] probed = blocks.probed(probe);
      Point above = moved(objective, at, probed, step);
      Point below = central || !above.isFinite() ? moved(objective, at, probed, -step) : at;
      above = above.isFinite() ? above : at;
      below = below.isFinite() ? below : at;
      double width = above.x()[probed[0]] - below.x()[probed[0]];
      products[probe] =
          Vectors.scaled(
              width > 0 ? 1 / width : 0, Vectors.plus(above.gradient(), -1, below.gradient()));
    }
    return new Spectrum(blocks, products);
  }

  private static Point moved(Objective objective, Point from, int[] positions, double step) {
    double[] x = from.x().clone();
    for (int i : positions) {
      x[i] += step;
    }
    return new Point(objective, x);
  }

  /**
   * Gives a function its gradient, by a five-point formula that is exact enough to be differenced
   * again.
   */
  public static Objective withGradient(ToDoubleFunction<double[]> function) {
    return (x, gradient) -> {
      double value = function.applyAsDouble(x);
      for (int i = 0; i < x.length && Double.isFinite(value); i++) {
        gradient[i] = Double.NaN;
        for (double step = 2e-3; step > 1e-9 && !Double.isFinite(gradient[i]); step /= 30) {
          double near =
              function.applyAsDouble(moved(x, i, step))
                  - function.applyAsDouble(moved(x, i, -step));
          double far =
              function.applyAsDouble(moved(x, i, 2 * step))
                  - function.applyAsDouble(moved(x, i, -2 * step));
          gradient[i] = (8 * near - far) / (12 * step);
        }
      }
      return value;
    };
  }

  /** Returns a copy with one element moved. */
  public static double[] moved(double[] x, int i, double step) {
    double[] moved = x.clone();
    moved[i] += step;
    return moved;
  }
}
