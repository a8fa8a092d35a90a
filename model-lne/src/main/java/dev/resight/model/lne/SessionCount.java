package dev.resight.model.lne;

import dev.resight.spi.logitnormal.JointMoments;
import dev.resight.spi.logitnormal.Moments;
import dev.resight.spi.logitnormal.UnmarkedDensity;

/**
 * The term of one session's unmarked sightings T, over the occasions on which they were counted.
 *
 * <p>With U unmarked animals it is TN(T; U sum m_i, U V), where V = sum m_i (1 - m_i) + 2 sum_{i
 * &lt; l} (E p_i(z) p_l(z) - mu_i mu_l - a_i m_l). The last term is not symmetric in i and l; it is
 * what Program MARK computes. A count of zero has the chance that no animal was seen, (E prod (1 -
 * p_i(z)) prod (1 - m_i) / (1 - mu_i))^U.
 *
 * <p>With many unidentified marks the last term would take V to zero, where the density has a spike
 * that gives a false maximum. So where it leaves less than a fifth of V, what is left is bent
 * smoothly to a floor of a tenth.
 */
final class SessionCount {
  private static final double LEAST_KEPT = 0.1;

  private final Moments moments;
  private final JointMoments joint;
  private final UnmarkedDensity density = new UnmarkedDensity();
  private final int[] occasions;
  private final double total;
  private final double marks;
  private final int slot;

  SessionCount(Moments moments, int[] occasions, double total, double marks, int slot) {
    this.moments = moments;
    this.occasions = occasions;
    this.total = total;
    this.marks = marks;
    this.slot = slot;
    joint = moments.join(occasions, total == 0);
  }

  /**
   * Returns the log-likelihood, adding derivatives to the gradient for N and to the moments for the
   * rest.
   */
  double evaluate(double[] real, double[] gradient) {
    double unmarked = real[slot] - marks;
    if (unmarked < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return total == 0 ? noneSeen(unmarked, gradient) : someSeen(unmarked, gradient);
  }

  /** Returns the share of V that its last term takes away, for the moments last computed. */
  double varianceLost() {
    double whole = wholeVariance();
    return total > 0 && whole > 0 ? lastTerm() / whole : 0;
  }

  /** Returns V without its last term. */
  private double wholeVariance() {
    double means = 0;
    double variance = 2 * joint.pairs();
    for (int i : occasions) {
      variance += moments.seen(i) * (1 - moments.seen(i)) - 2 * means * moments.mean(i);
      means += moments.mean(i);
    }
    return variance;
  }

  private double lastTerm() {
    double adjustments = 0;
    double term = 0;
    for (int i : occasions) {
      term += 2 * adjustments * moments.seen(i);
      adjustments += moments.adjustment(i);
    }
    return term;
  }

  private double someSeen(double unmarked, double[] gradient) {
    double means = 0;
    double sightings = 0;
    for (int i : occasions) {
      means += moments.mean(i);
      sightings += moments.seen(i);
    }
    double whole = wholeVariance();
    double lost = whole > 0 ? lastTerm() / whole : 0;
    double slope = Math.max(0, Math.min((1 - lost) / (2 * LEAST_KEPT), 1));
    double kept = slope == 1 ? 1 - lost : LEAST_KEPT * (1 + slope * slope);
    double logDensity = density.logDensity(total, unmarked * sightings, unmarked * kept * whole);
    gradient[slot] += density.byMean() * sightings + density.byVariance() * kept * whole;
    double byWhole = unmarked * density.byVariance() * (kept + slope * lost);
    double byLastTerm = -unmarked * density.byVariance() * slope;
    joint.addByPairs(2 * byWhole);
    double earlier = 0;
    for (int i : occasions) {
      moments.addByMean(
          i,
          unmarked * density.byMean()
              + byWhole * (1 - 2 * (means + moments.adjustment(i)))
              + byLastTerm * 2 * earlier);
      earlier += moments.adjustment(i);
    }
    return logDensity;
  }

  private double noneSeen(double unmarked, double[] gradient) {
    double chance = joint.unseen();
    for (int i : occasions) {
      if (moments.adjustment(i) > 0) {
        chance *= Math.max(0, 1 - moments.adjustment(i) / (1 - moments.mean(i)));
      }
    }
    if (!(chance > 0)) {
      return unmarked == 0 ? 0 : Double.NEGATIVE_INFINITY;
    }
    gradient[slot] += Math.log(chance);
    joint.addByUnseen(unmarked / joint.unseen());
    for (int i : occasions) {
      if (moments.adjustment(i) > 0) {
        moments.addByMean(i, unmarked * (1 / (1 - moments.mean(i)) - 1 / (1 - moments.seen(i))));
      }
    }
    return unmarked * Math.log(chance);
  }
}
