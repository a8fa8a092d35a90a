package dev.resight.engine.evaluation;

import dev.resight.optim.matrix.Vectors;
import dev.resight.spi.blocks.Lanes;
import java.util.Arrays;

/**
 * The reals of many strata side by side, where all that vary have the logit link. Each loop runs
 * over strata and is kept small, so that the JIT vectorises it.
 */
final class LogitLanes implements Lanes {
  private final GroupReals reals;
  private final double[] own = new double[WIDTH];

  LogitLanes(GroupReals reals) {
    this.reals = reals;
  }

  @Override
  public void load(int first, int size, int[] slots, double[][] values) {
    boolean tame = reals.tame;
    int next = 0;
    for (Slope slope : reals.slopes) {
      if (next < slots.length && slots[next] < slope.to) {
        slope.shifts(own, size, reals.features, first * reals.width, reals.width);
        for (int i = 0; i < size; i++) {
          tame &= Math.abs(own[i]) <= GroupReals.TAME;
          own[i] = Math.exp(-own[i]);
        }
      }
      for (; next < slots.length && slots[next] < slope.to; next++) {
        logistic(values[next], own, reals.exponentials[slots[next]], size);
      }
    }
    if (!tame) {
      Lanes.bySelecting(reals).load(first, size, slots, values);
    }
  }

  @Override
  public void unload(int first, int size, int[] slots, double[][] values, double[][] gradient) {
    int next = 0;
    for (Slope slope : reals.slopes) {
      if (next < slots.length && slots[next] < slope.to) {
        Arrays.fill(own, 0, size, 0);
        for (; next < slots.length && slots[next] < slope.to; next++) {
          throughLogistic(gradient[next], values[next], size);
          reals.byPredictor[slots[next]] += Vectors.sum(gradient[next], 0, size);
          move(gradient[next], own, size);
        }
        slope.addDerivatives(own, size, reals.features, first * reals.width, reals.width);
      }
    }
  }

  private static void logistic(double[] values, double[] own, double common, int size) {
    for (int i = 0; i < size; i++) {
      values[i] = 1 / (1 + own[i] * common);
    }
  }

  private static void throughLogistic(double[] gradient, double[] values, int size) {
    for (int i = 0; i < size; i++) {
      gradient[i] *= values[i] * (1 - values[i]);
    }
  }

  private static void move(double[] from, double[] to, int size) {
    for (int i = 0; i < size; i++) {
      to[i] += from[i];
      from[i] = 0;
    }
  }
}
