package dev.resight.model.cjs;

import dev.resight.optim.probability.NormalRule;
import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A normal effect on the logit scale, at the nodes of a quadrature rule; one that is off has a
 * single node. At node z a probability x becomes x e / (1 - x + x e), with e = exp(sigma z), so one
 * exponential for each node serves every parameter, and 0 and 1 need no care.
 */
final class Effect {
  private static final int COARSEST_ORDER = 24;

  final double[] weights;
  private final double[] nodes;
  private final double[] odds;
  private final int sigmaSlot;
  private final Sample sample;
  private final Map<List<Number>, Chance> chances = new HashMap<>();
  private final List<Chance> pendingCommon = new ArrayList<>();
  private final List<Chance> pendingVarying = new ArrayList<>();
  private double sigma;

  Effect(int sigmaSlot, Sample sample) {
    this.sigmaSlot = sigmaSlot;
    this.sample = sample;
    if (sigmaSlot == Layout.NONE) {
      nodes = new double[1];
      weights = new double[] {1};
    } else {
      NormalRule rule = NormalRule.of(COARSEST_ORDER << sample.refinement());
      nodes = rule.nodes();
      weights = rule.weights();
    }
    odds = new double[nodes.length];
    Arrays.fill(odds, 1);
  }

  /** Returns a slot's probability raised to a length of time; {@link Layout#NONE} is always 0. */
  Chance chance(int slot, double length) {
    return chances.computeIfAbsent(
        List.of(slot, length), key -> new Chance(chances.size(), slot, length));
  }

  /** Takes the standard deviation of the stratum about to be evaluated. */
  void select(double[] real) {
    if (sigmaSlot != Layout.NONE && real[sigmaSlot] != sigma) {
      sigma = real[sigmaSlot];
      for (int z = 0; z < odds.length; z++) {
        odds[z] = Math.exp(Math.max(-100, Math.min(100, sigma * nodes[z])));
      }
    }
  }

  /**
   * Adds to the gradient what has gathered in the chances that vary between strata, or in the rest.
   */
  void flush(boolean varying, double[] gradient) {
    List<Chance> pending = varying ? pendingVarying : pendingCommon;
    for (int i = 0; i < pending.size(); i++) {
      pending.get(i).flush(gradient);
    }
    pending.clear();
  }

  /** Forgets an evaluation that was never finished. */
  void discard() {
    if (!pendingCommon.isEmpty()) {
      flush(false, new double[sample.slotCount()]);
    }
  }

  /** One probability at each node, and the log-likelihood's derivatives with respect to those. */
  final class Chance {
    final int id;
    final double[] value = new double[nodes.length];
    final double[] complement = new double[nodes.length];
    final double[] adjoint = new double[nodes.length];
    private final double[] byReal = new double[nodes.length];
    private final double[] bySigma = new double[nodes.length];
    private final int slot;
    private final double length;
    private final boolean varying;
    private double base = Double.NaN;
    private double baseSigma = Double.NaN;
    private boolean pending;

    private Chance(int id, int slot, double length) {
      this.id = id;
      this.slot = slot;
      this.length = length;
      varying =
          slot != Layout.NONE
              && (sample.varies(slot) || (sigmaSlot != Layout.NONE && sample.varies(sigmaSlot)));
      Arrays.fill(complement, 1);
    }

    /** Brings the values up to date. It must precede any use of the arrays in a stratum. */
    void load(double[] real) {
      if (pending || slot == Layout.NONE) {
        return;
      }
      pending = true;
      (varying ? pendingVarying : pendingCommon).add(this);
      if (real[slot] != base || sigma != baseSigma) {
        base = real[slot];
        baseSigma = sigma;
        compute();
      }
    }

    private void compute() {
      double x = base;
      for (int z = 0; z < value.length; z++) {
        double inverse = 1 / (1 - x + x * odds[z]);
        value[z] = x * odds[z] * inverse;
        complement[z] = (1 - x) * inverse;
        byReal[z] = odds[z] * inverse * inverse;
        bySigma[z] = value[z] * complement[z] * nodes[z];
      }
      for (int z = 0; length != 1 && z < value.length; z++) {
        double power = Math.pow(value[z], length);
        double slope = Power.slope(value[z], power, length);
        value[z] = power;
        complement[z] = 1 - power;
        byReal[z] *= slope;
        bySigma[z] *= slope;
      }
    }

    private void flush(double[] gradient) {
      double toReal = 0;
      double toSigma = 0;
      for (int z = 0; z < adjoint.length; z++) {
        toReal += adjoint[z] * byReal[z];
        toSigma += adjoint[z] * bySigma[z];
        adjoint[z] = 0;
      }
      gradient[slot] += toReal;
      if (sigmaSlot != Layout.NONE) {
        gradient[sigmaSlot] += toSigma;
      }
      pending = false;
    }
  }
}
