package dev.resight.engine.evaluation;

import dev.resight.engine.design.Slots;
import dev.resight.spi.Kernel;
import dev.resight.spi.Sample;
import dev.resight.spi.blocks.BlockKernel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The reals of many strata side by side, for a {@link BlockKernel}. Each loop runs over strata and
 * is kept small, so that the JIT vectorises it.
 */
final class BlockReals {
  private static final int WIDTH = BlockKernel.WIDTH;

  private final BlockKernel kernel;
  private final GroupReals reals;
  private final int shared;
  private final double[][] values;
  private final double[][] gradient;
  private final double[][] byPredictor;
  private final double[] own = new double[WIDTH];
  private final Map<Integer, Optional<BlockKernel.Block>> blocks = new HashMap<>();

  private BlockReals(BlockKernel kernel, GroupReals reals, Slots slots) {
    this.kernel = kernel;
    this.reals = reals;
    shared = slots.shared;
    values = new double[slots.reals.size()][WIDTH];
    gradient = new double[values.length][WIDTH];
    byPredictor = new double[values.length][WIDTH];
  }

  /**
   * Returns one if the kernel takes blocks, every varying link is the logit, and pooling has left
   * about a stratum for each record.
   */
  static @Nullable BlockReals of(Kernel kernel, GroupReals reals, Slots slots, Sample sample) {
    boolean worthwhile =
        sample.strata() >= 4 * WIDTH
            && 2L * sample.strata() > sample.records()
            && slots.reals.size() <= 2 * WIDTH;
    return worthwhile
            && kernel instanceof BlockKernel blocked
            && slots.runs.stream().allMatch(run -> run.kind() == Slots.Kind.LOGIT)
        ? new BlockReals(blocked, reals, slots)
        : null;
  }

  /**
   * Returns the log-likelihood of a run of strata, handing to {@code singly} those that make no
   * block.
   */
  double strata(int from, int to, IntToDoubleFunction singly) {
    for (int slot = 0; slot < shared; slot++) {
      Arrays.fill(values[slot], reals.values()[slot]);
    }
    double sum = 0;
    for (int start = from; start < to; start += WIDTH) {
      int size = Math.min(WIDTH, to - start);
      // A stratum always belongs to the same piece of work, so its position identifies the block.
      BlockKernel.Block block =
          blocks.computeIfAbsent(start, first -> kernel.block(first, first + size)).orElse(null);
      if (block != null && forward(block, start, size)) {
        sum += block.logLikelihood(values, gradient);
        backward(block, start, size);
      } else {
        for (int stratum = start; stratum < start + size; stratum++) {
          sum += singly.applyAsDouble(stratum);
        }
      }
    }
    for (int slot = 0; slot < values.length; slot++) {
      if (slot < shared) {
        reals.gradient()[slot] += drain(gradient[slot]);
      } else {
        reals.byPredictor[slot] += drain(byPredictor[slot]);
      }
    }
    return sum;
  }

  /** Returns false if a product of exponentials could overflow. */
  private boolean forward(BlockKernel.Block block, int start, int size) {
    boolean tame = reals.tame;
    for (Slope slope : reals.slopes) {
      for (int i = 0; i < size; i++) {
        double shift = slope.shift(reals.features, (start + i) * reals.width);
        tame &= Math.abs(shift) <= GroupReals.TAME;
        own[i] = Math.exp(-shift);
      }
      for (int slot = slope.from; slot < slope.to; slot++) {
        if (block.reads(slot)) {
          logistic(values[slot], own, reals.exponentials[slot], size);
        }
      }
    }
    return tame;
  }

  private void backward(BlockKernel.Block block, int start, int size) {
    for (Slope slope : reals.slopes) {
      Arrays.fill(own, 0);
      for (int slot = slope.from; slot < slope.to; slot++) {
        if (block.reads(slot)) {
          throughLogistic(gradient[slot], values[slot], size);
          move(gradient[slot], byPredictor[slot], own, size);
        }
      }
      slope.addDerivatives(own, size, reals.features, start * reals.width, reals.width);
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

  private static void move(double[] from, double[] first, double[] second, int size) {
    for (int i = 0; i < size; i++) {
      double moved = from[i];
      first[i] += moved;
      second[i] += moved;
      from[i] = 0;
    }
  }

  private static double drain(double[] lanes) {
    double sum = 0;
    for (double lane : lanes) {
      sum += lane;
    }
    Arrays.fill(lanes, 0);
    return sum;
  }
}
