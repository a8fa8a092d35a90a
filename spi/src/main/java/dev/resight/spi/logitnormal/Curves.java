package dev.resight.spi.logitnormal;

import dev.resight.optim.probability.NormalRule;
import dev.resight.spi.Sample;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The chance of being seen at each quadrature node z, p(z) = logistic(logit p + sigma z), held once
 * for each distinct pair of slots of p and sigma. It is computed as p e / (p e + 1 - p) with e =
 * exp(sigma z), which is exact at 0 and 1 and shares the exponentials.
 *
 * <p>Callers add derivatives with respect to p(z) to a curve, and {@link #flush} carries them to
 * the slots.
 */
final class Curves {
  private static final int ORDER = 20;
  private static final double LARGEST_EXPONENT = 150;

  final double[] weights;
  private final double[] nodes;
  private final Curve[] byOccasion;
  private final Curve[] distinct;

  Curves(Sessions sessions, Sample sample) {
    // A rule leaves out its negligible nodes, so it takes three times the order to double them.
    NormalRule rule =
        NormalRule.of(
            sample.isOffOr(SightingModel.SIGMA, 0)
                ? 1
                : ORDER * (int) Math.pow(3, sample.refinement()));
    nodes = rule.nodes();
    weights = rule.weights();
    int[] p = sample.slots(SightingModel.P);
    int[] sigma = sample.slots(SightingModel.SIGMA);
    Map<Integer, Spread> spreads = new HashMap<>();
    Map<List<Integer>, Curve> curves = new LinkedHashMap<>();
    byOccasion = new Curve[p.length];
    for (int i = 0; i < p.length; i++) {
      Spread spread = spreads.computeIfAbsent(sigma[sessions.sessionOf(i)], Spread::new);
      byOccasion[i] =
          curves.computeIfAbsent(List.of(p[i], spread.slot), key -> new Curve(key.get(0), spread));
    }
    distinct = curves.values().toArray(new Curve[0]);
  }

  Curve of(int occasion) {
    return byOccasion[occasion];
  }

  /** Adds the derivatives gathered since the last flush to the gradient by slot. */
  void flush(double[] gradient) {
    for (Curve curve : distinct) {
      if (curve.touched) {
        curve.flush(gradient);
      }
    }
  }

  /** The odds ratios exp(sigma z) of one slot of sigma. */
  private final class Spread {
    final int slot;
    final double[] ratios = new double[nodes.length];
    double sigma = Double.NaN;

    Spread(int slot) {
      this.slot = slot;
    }

    void update(double value) {
      if (value == sigma) {
        return;
      }
      sigma = value;
      for (int j = 0, mirror = nodes.length - 1; j <= mirror; j++, mirror--) {
        ratios[mirror] =
            Math.exp(
                Math.max(-LARGEST_EXPONENT, Math.min(sigma * nodes[mirror], LARGEST_EXPONENT)));
        ratios[j] = 1 / ratios[mirror];
      }
    }
  }

  /** One pair of slots. Its arrays are by node, and hold for the reals of the last update. */
  final class Curve {
    final double[] seen = new double[nodes.length];
    final double[] missed = new double[nodes.length];
    private final double[] slope = new double[nodes.length];
    private final double[] bySeen = new double[nodes.length];
    private final int slot;
    private final Spread spread;
    private double p = Double.NaN;
    private double sigma;
    private double mean;
    private boolean touched;

    private Curve(int slot, Spread spread) {
      this.slot = slot;
      this.spread = spread;
    }

    Curve update(double[] real) {
      if (real[slot] == p && real[spread.slot] == sigma) {
        return this;
      }
      p = real[slot];
      sigma = real[spread.slot];
      spread.update(sigma);
      double[] ratios = spread.ratios;
      double sum = 0;
      for (int j = 0; j < seen.length; j++) {
        double inverse = 1 / (p * ratios[j] + (1 - p));
        seen[j] = p * ratios[j] * inverse;
        missed[j] = (1 - p) * inverse;
        slope[j] = ratios[j] * inverse * inverse;
        sum += weights[j] * seen[j];
      }
      mean = p == 1 ? 1 : Math.min(sum, 1);
      return this;
    }

    /** Returns E p(z). */
    double mean() {
      return mean;
    }

    /** Returns the array to which derivatives with respect to p(z) are added. */
    double[] bySeen() {
      touched = true;
      return bySeen;
    }

    private void flush(double[] gradient) {
      double byP = 0;
      double bySigma = 0;
      for (int j = 0; j < seen.length; j++) {
        byP += bySeen[j] * slope[j];
        bySigma += bySeen[j] * nodes[j] * seen[j] * missed[j];
        bySeen[j] = 0;
      }
      gradient[slot] += byP;
      gradient[spread.slot] += bySigma;
      touched = false;
    }
  }
}
