package dev.resight.spi.logitnormal;

import java.util.Arrays;

/** The moments that span several occasions of one session; {@link Moments} computes them. */
public final class JointMoments {
  private final double[] weights;
  private final Curves.Curve[] curves;
  private final int first;
  private final boolean withUnseen;
  private final double[] sums;
  private double pairs;
  private double unseen;
  private double byPairs;
  private double byUnseen;

  JointMoments(Curves all, int[] occasions, boolean withUnseen) {
    this.withUnseen = withUnseen;
    weights = all.weights;
    first = occasions[0];
    curves = new Curves.Curve[occasions.length];
    Arrays.setAll(curves, k -> all.of(occasions[k]));
    sums = new double[weights.length];
  }

  /** Returns the sum over pairs of occasions i &lt; l of E p_i(z) p_l(z). */
  public double pairs() {
    return pairs;
  }

  /** Returns E prod (1 - p_i(z)), the chance of never being seen, if it was asked for. */
  public double unseen() {
    return unseen;
  }

  /** Adds a derivative with respect to {@link #pairs}. */
  public void addByPairs(double derivative) {
    byPairs += derivative;
  }

  /** Adds a derivative with respect to {@link #unseen}. */
  public void addByUnseen(double derivative) {
    byUnseen += derivative;
  }

  void clear() {
    pairs = 0;
    unseen = 0;
    byPairs = 0;
    byUnseen = 0;
  }

  void add(double[] shares) {
    double share = shares[first];
    if (share == 0) {
      return;
    }
    Arrays.fill(sums, 0);
    double total = 0;
    for (Curves.Curve curve : curves) {
      for (int j = 0; j < sums.length; j++) {
        total += weights[j] * sums[j] * curve.seen[j];
        sums[j] += curve.seen[j];
      }
    }
    pairs += share * total;
    for (int j = 0; withUnseen && j < sums.length; j++) {
      unseen += share * weights[j] * missedBut(-1, j);
    }
  }

  void propagate(double[] shares) {
    double share = shares[first];
    if (share == 0 || (byPairs == 0 && byUnseen == 0)) {
      return;
    }
    Arrays.fill(sums, 0);
    for (Curves.Curve curve : curves) {
      for (int j = 0; j < sums.length; j++) {
        sums[j] += curve.seen[j];
      }
    }
    double factor = share * byPairs;
    for (int k = 0; k < curves.length; k++) {
      double[] seen = curves[k].seen;
      double[] bySeen = curves[k].bySeen();
      for (int j = 0; j < sums.length; j++) {
        bySeen[j] += factor * weights[j] * (sums[j] - seen[j]);
      }
      for (int j = 0; withUnseen && j < sums.length; j++) {
        bySeen[j] -= share * byUnseen * weights[j] * missedBut(k, j);
      }
    }
  }

  private double missedBut(int skipped, int node) {
    double product = 1;
    for (int k = 0; k < curves.length; k++) {
      product *= k == skipped ? 1 : curves[k].missed[node];
    }
    return product;
  }
}
