package dev.resight.optim.search;

import dev.resight.optim.matrix.Spectrum;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.probability.Variates;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * One chain of Hamiltonian Monte Carlo on the density exp(-objective) (Neal 2011), with paths of
 * random length, and a step size tuned during warm-up by stochastic approximation.
 */
public final class Hamiltonian {
  private static final double TARGET_ACCEPTANCE = 0.85;
  private static final int MOST_STEPS = 64;

  /** An error in the energy that no stable path has (Betancourt 2017). */
  static final double DIVERGENT = 1_000;

  private final Objective objective;
  private final RandomGenerator random;
  private double[][] axes;
  private Point point;
  private double stepSize = 0.4;
  private int divergences;

  /**
   * Starts at a finite point. The outer products of the axes should sum to about the covariance.
   */
  public Hamiltonian(Objective objective, Point start, double[][] axes, RandomGenerator random) {
    this.objective = objective;
    this.random = random;
    this.axes = axes;
    point = start;
  }

  /** Tunes the step size, and midway blends the axes with the covariance of the draws so far. */
  public void warmUp(int iterations) {
    int size = axes.length;
    double[][] draws = new double[iterations / 2][];
    for (int i = 0; i < draws.length; i++) {
      tune(i);
      draws[i] = point.x();
    }
    double[] mean = new double[size];
    for (double[] draw : draws) {
      Vectors.add(mean, 1.0 / draws.length, draw);
    }
    double trust = draws.length / (draws.length + 20.0 * size);
    double[][] covariance = new double[size][size];
    for (double[] draw : draws) {
      Vectors.addOuter(covariance, trust / draws.length, Vectors.plus(draw, -1, mean));
    }
    for (double[] axis : axes) {
      Vectors.addOuter(covariance, 1 - trust, axis);
    }
    Spectrum spectrum = new Spectrum(covariance);
    axes = new double[size][];
    Arrays.setAll(
        axes,
        i ->
            Vectors.scaled(Math.sqrt(Math.abs(spectrum.value(i))), spectrum.vector(i).dense(size)));
    for (int i = 0; i < iterations - draws.length; i++) {
      tune(i);
    }
    divergences = 0;
  }

  private void tune(int iteration) {
    stepSize =
        Math.min(
            1.2,
            stepSize * Math.exp(2 * (move() - TARGET_ACCEPTANCE) / Math.pow(iteration + 3, 0.7)));
  }

  /**
   * Returns how many paths since the warm-up diverged. They mark places too sharply curved for the
   * step, which the draws then miss. A path that merely leaves the domain is not counted.
   */
  public int divergences() {
    return divergences;
  }

  /** Returns the next draw. */
  public double[] next() {
    move();
    return point.x();
  }

  /** Makes one proposal, and returns the probability with which it was accepted. */
  private double move() {
    double[] momentum = new double[axes.length];
    Arrays.setAll(momentum, i -> Variates.normal(random));
    double energy = point.value() + Vectors.dot(momentum, momentum) / 2;
    double step = stepSize * (0.5 + random.nextDouble() * 0.7);
    int steps = (int) Math.min(MOST_STEPS, Math.ceil((0.5 + 2 * random.nextDouble()) / stepSize));
    Point at = point;
    for (int i = 0; i < steps && at.isFinite(); i++) {
      Vectors.add(momentum, -step / 2, Vectors.times(axes, at.gradient()));
      double[] x = at.x().clone();
      for (int k = 0; k < axes.length; k++) {
        Vectors.add(x, step * momentum[k], axes[k]);
      }
      at = new Point(objective, x);
      Vectors.add(momentum, -step / 2, Vectors.times(axes, at.gradient()));
      if (at.isFinite() && at.value() + Vectors.dot(momentum, momentum) / 2 > energy + DIVERGENT) {
        divergences++;
        return 0;
      }
    }
    double acceptance =
        at.isFinite()
            ? Math.min(1, Math.exp(energy - at.value() - Vectors.dot(momentum, momentum) / 2))
            : 0;
    if (random.nextDouble() < acceptance) {
      point = at;
    }
    return acceptance;
  }
}
