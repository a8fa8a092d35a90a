package dev.resight.model.cjs;

import dev.resight.spi.blocks.BlockKernel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A block of strata under the likelihood of {@link HomogeneousKernel}, with the recursion for chi
 * run over all of them at once.
 */
final class StrataBlock implements BlockKernel.Block {
  /** Each track costs a recursion over the whole block. */
  private static final int MOST_TRACKS = 3;

  private final Scratch scratch;
  private final int size;
  private final BitSet read = new BitSet();
  private final Entries terms = new Entries();
  private final Map<Tracks.Track, Entries> ends = new LinkedHashMap<>();

  private StrataBlock(Scratch scratch, int size) {
    this.scratch = scratch;
    this.size = size;
  }

  /** Gathers the tallies of some strata, each with the number that scales it. */
  static Optional<BlockKernel.Block> of(
      Tally[] tallies, double[] scales, Tracks tracks, Scratch scratch) {
    StrataBlock block = new StrataBlock(scratch, tallies.length);
    double[] common = new double[2 * scratch.slots];
    for (int lane = 0; lane < tallies.length; lane++) {
      int[] codes = tallies[lane].codes;
      double[] weights = tallies[lane].weights;
      int at = 0;
      for (; at < tallies[lane].commonEnd; at++) {
        common[codes[at]] += scales[lane] * weights[at];
      }
      for (; at < tallies[lane].varyingEnd; at++) {
        block.terms.add(codes[at], lane, scales[lane] * weights[at]);
      }
      while (at < codes.length) {
        Entries own = block.ends.computeIfAbsent(tracks.get(codes[at]), track -> new Entries());
        int end = at + 2 + codes[at + 1];
        for (at += 2; at < end; at++) {
          own.add(codes[at], lane, scales[lane] * weights[at]);
        }
      }
    }
    for (int term = 0; term < common.length; term++) {
      if (common[term] != 0) {
        block.terms.add(term, 0, common[term]);
      }
    }
    for (int i = 0; i < block.terms.size; i++) {
      block.read.set(block.terms.codes[i] >> 1);
    }
    block.ends.forEach(
        (track, own) -> {
          for (int t = own.least; t < track.phi.length; t++) {
            block.read.set(track.phi[t]);
            if (track.p[t] != Layout.NONE) {
              block.read.set(track.p[t]);
            }
          }
        });
    return block.ends.size() > MOST_TRACKS ? Optional.empty() : Optional.of(block);
  }

  @Override
  public boolean reads(int slot) {
    return read.get(slot);
  }

  @Override
  public double logLikelihood(double[][] real, double[][] gradient) {
    for (int i = 0; i < terms.size; i++) {
      int slot = terms.codes[i] >> 1;
      int complement = terms.codes[i] & 1;
      double sign = 1 - 2 * complement;
      double value = complement + sign * real[slot][terms.lanes[i]];
      scratch.logs.add(value, terms.weights[i]);
      gradient[slot][terms.lanes[i]] += sign * terms.weights[i] / value;
    }
    ends.forEach((track, own) -> neverSeenAgain(track, own, real, gradient));
    return scratch.logs.take();
  }

  private void neverSeenAgain(
      Tracks.Track track, Entries own, double[][] real, double[][] gradient) {
    double[][] chi = scratch.chi;
    for (int t = track.phi.length - 1; t >= own.least; t--) {
      Power power = track.powers[t];
      for (int i = 0; power != null && i < size; i++) {
        scratch.powers[t][i] = power.of(real[track.phi[t]][i]);
        scratch.slopes[t][i] = power.slope();
      }
      step(chi[t], chi[t + 1], survival(track, t, real), capture(track, t, real), size);
    }
    for (int i = 0; i < own.size; i++) {
      double value = chi[own.codes[i]][own.lanes[i]];
      scratch.logs.add(value, own.weights[i]);
      scratch.seeds[own.codes[i]][own.lanes[i]] = own.weights[i] / value;
    }
    double[] adjoint = scratch.adjoint;
    Arrays.fill(adjoint, 0);
    for (int t = own.least; t < track.phi.length; t++) {
      take(adjoint, scratch.seeds[t], size);
      double[] weighted = adjoint;
      if (track.powers[t] != null) {
        weighted = scratch.slopes[t];
        for (int i = 0; i < size; i++) {
          weighted[i] *= adjoint[i];
        }
      }
      bySurvival(gradient[track.phi[t]], weighted, capture(track, t, real), chi[t + 1], size);
      byCapture(
          track.p[t] == Layout.NONE ? scratch.unused : gradient[track.p[t]],
          adjoint,
          survival(track, t, real),
          capture(track, t, real),
          chi[t + 1],
          size);
    }
  }

  private double[] survival(Tracks.Track track, int t, double[][] real) {
    return track.powers[t] == null ? real[track.phi[t]] : scratch.powers[t];
  }

  private double[] capture(Tracks.Track track, int t, double[][] real) {
    return track.p[t] == Layout.NONE ? scratch.zeros : real[track.p[t]];
  }

  private static void step(double[] chi, double[] next, double[] survival, double[] p, int size) {
    for (int i = 0; i < size; i++) {
      double survives = survival[i];
      chi[i] = 1 - survives + survives * (1 - p[i]) * next[i];
    }
  }

  private static void take(double[] sum, double[] seeds, int size) {
    for (int i = 0; i < size; i++) {
      sum[i] += seeds[i];
      seeds[i] = 0;
    }
  }

  private static void bySurvival(
      double[] gradient, double[] adjoint, double[] p, double[] next, int size) {
    for (int i = 0; i < size; i++) {
      gradient[i] += adjoint[i] * ((1 - p[i]) * next[i] - 1);
    }
  }

  /** Also carries the adjoint on to the next interval. */
  private static void byCapture(
      double[] gradient, double[] adjoint, double[] survival, double[] p, double[] next, int size) {
    for (int i = 0; i < size; i++) {
      adjoint[i] *= survival[i];
    }
    for (int i = 0; i < size; i++) {
      gradient[i] -= adjoint[i] * next[i];
    }
    for (int i = 0; i < size; i++) {
      adjoint[i] *= 1 - p[i];
    }
  }

  /** The arrays that a kernel's blocks share, by interval and stratum. */
  static final class Scratch {
    private final int slots;
    private final LogProduct logs = new LogProduct();
    private final double[][] chi;
    private final double[][] seeds;
    private final double[][] powers;
    private final double[][] slopes;
    private final double[] adjoint = new double[BlockKernel.WIDTH];
    private final double[] zeros = new double[BlockKernel.WIDTH];
    private final double[] unused = new double[BlockKernel.WIDTH];

    Scratch(int intervals, int slots) {
      this.slots = slots;
      chi = new double[intervals + 1][BlockKernel.WIDTH];
      Arrays.fill(chi[intervals], 1);
      seeds = new double[intervals][BlockKernel.WIDTH];
      powers = new double[intervals][BlockKernel.WIDTH];
      slopes = new double[intervals][BlockKernel.WIDTH];
    }
  }

  /** Weighted entries of tallies, each with its stratum's position in the block. */
  private static final class Entries {
    int[] codes = new int[BlockKernel.WIDTH];
    int[] lanes = new int[BlockKernel.WIDTH];
    double[] weights = new double[BlockKernel.WIDTH];
    int size;
    int least = Integer.MAX_VALUE;

    void add(int code, int lane, double weight) {
      if (size == codes.length) {
        codes = Arrays.copyOf(codes, 2 * size);
        lanes = Arrays.copyOf(lanes, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      codes[size] = code;
      lanes[size] = lane;
      weights[size++] = weight;
      least = Math.min(least, code);
    }
  }
}
