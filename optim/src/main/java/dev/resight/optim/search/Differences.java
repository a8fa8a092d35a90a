package dev.resight.optim.search;

import java.util.function.ToDoubleFunction;

/** Derivatives by finite differences. */
public final class Differences {
  private Differences() {}

  /** Returns the Hessian from one further gradient for each variable, to about six digits. */
  public static double[][] forwardHessian(Objective objective, Point at) {
    return hessian(objective, at, 1e-6, false);
  }

  /** Returns the Hessian from two further gradients for each variable, to about nine digits. */
  public static double[][] centralHessian(Objective objective, Point at) {
    return hessian(objective, at, 3e-5, true);
  }

  private static double[][] hessian(Objective objective, Point at, double step, boolean central) {
    double[][] hessian = new double[at.x().length][];
    for (int i = 0; i < hessian.length; i++) {
      Point above = new Point(objective, moved(at.x(), i, step));
      Point below =
          central || !above.isFinite() ? new Point(objective, moved(at.x(), i, -step)) : at;
      above = above.isFinite() ? above : at;
      below = below.isFinite() ? below : at;
      double width = above.x()[i] - below.x()[i];
      hessian[i] =
          Vectors.scaled(
              width > 0 ? 1 / width : 0, Vectors.plus(above.gradient(), -1, below.gradient()));
    }
    return hessian;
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
