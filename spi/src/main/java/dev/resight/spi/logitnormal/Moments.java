package dev.resight.spi.logitnormal;

import dev.resight.api.Range;
import dev.resight.spi.Derived;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The chances of an animal of whom nothing is known: averages over z and, with individual
 * covariates, over the marked animals present. Terms read them after {@link #compute}, add their
 * derivatives, and {@link #propagate} carries those to the reals.
 */
public final class Moments {
  /** E p(z) by occasion. */
  final double[] mean;

  /** r E p(z) by occasion. */
  final double[] identified;

  final double[] byMean;
  final double[] byIdentified;

  private final Sessions sessions;
  private final Curves curves;
  private final int[] rSlots;
  private final double[] adjustment;
  private final Strata strata;
  private final List<JointMoments> joint = new ArrayList<>();

  Moments(Sessions sessions, Sample sample, Marks marks, Curves curves) {
    this.sessions = sessions;
    this.curves = curves;
    rSlots = sample.slots(SightingModel.R);
    strata = new Strata(sample, marks, sessions.occasions());
    mean = new double[sessions.occasions()];
    identified = new double[mean.length];
    byMean = new double[mean.length];
    byIdentified = new double[mean.length];
    adjustment = new double[mean.length];
    if (rSlots.length == 0) {
      Arrays.setAll(adjustment, marks::unidentifiedShare);
    }
  }

  /**
   * Has it also compute the moments of some occasions of one session, whose marks are the same
   * throughout.
   */
  public JointMoments join(int[] occasions, boolean withUnseen) {
    JointMoments added = new JointMoments(curves, occasions, withUnseen);
    joint.add(added);
    return added;
  }

  /**
   * Returns a, the share of marks unidentified, which a model without r adds to the chance of being
   * seen.
   */
  public double adjustment(int occasion) {
    return adjustment[occasion];
  }

  /** Returns mu = E p(z). */
  public double mean(int occasion) {
    return mean[occasion];
  }

  /** Returns m = mu + a, the chance of being seen. */
  public double seen(int occasion) {
    return mean[occasion] + adjustment[occasion];
  }

  /** Adds a derivative with respect to mu, which is also that with respect to m. */
  public void addByMean(int occasion, double derivative) {
    byMean[occasion] += derivative;
  }

  /** Computes the moments, and clears the derivatives. */
  public void compute(Reals reals) {
    Arrays.fill(mean, 0);
    Arrays.fill(identified, 0);
    Arrays.fill(byMean, 0);
    Arrays.fill(byIdentified, 0);
    for (int k = 0; k < joint.size(); k++) {
      joint.get(k).clear();
    }
    for (int row = 0; row < strata.rows(); row++) {
      double[] shares = strata.select(row, reals);
      double[] real = reals.values();
      for (int i = 0; i < mean.length; i++) {
        if (shares[i] > 0) {
          double part = shares[i] * curves.of(i).update(real).mean();
          mean[i] += part;
          identified[i] += rSlots.length == 0 ? part : part * real[rSlots[i]];
        }
      }
      for (int k = 0; k < joint.size(); k++) {
        joint.get(k).add(shares);
      }
    }
  }

  /** Adds the derivatives to the gradient of the reals. */
  public void propagate(Reals reals) {
    double[] weights = curves.weights;
    for (int row = 0; row < strata.rows(); row++) {
      double[] shares = strata.select(row, reals);
      double[] real = reals.values();
      double[] gradient = reals.gradient();
      for (int i = 0; i < mean.length; i++) {
        if (shares[i] > 0) {
          Curves.Curve curve = curves.of(i).update(real);
          double derivative = byMean[i];
          if (rSlots.length > 0) {
            derivative += byIdentified[i] * real[rSlots[i]];
            gradient[rSlots[i]] += shares[i] * byIdentified[i] * curve.mean();
          }
          derivative *= shares[i];
          double[] bySeen = curve.bySeen();
          for (int j = 0; j < weights.length; j++) {
            bySeen[j] += derivative * weights[j];
          }
        }
      }
      for (int k = 0; k < joint.size(); k++) {
        joint.get(k).propagate(shares);
      }
      curves.flush(gradient);
    }
  }

  /** Gives {@code mu}, the chance of being seen, for each occasion. */
  public void derive(Reals reals, Derived derived) {
    compute(reals);
    for (int i = 0; i < mean.length; i++) {
      derived.quantity("mu", Range.PROBABILITY, sessions.atOccasion(i), seen(i));
    }
  }
}
