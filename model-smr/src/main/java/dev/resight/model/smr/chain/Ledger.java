package dev.resight.model.smr.chain;

import static dev.resight.model.smr.design.Model.MARKED;
import static dev.resight.model.smr.design.Model.UNMARKED;

import dev.resight.model.smr.design.Layout;
import dev.resight.model.smr.design.Model;
import dev.resight.model.smr.design.Pools;
import dev.resight.model.smr.survey.Survey;
import java.util.Arrays;

/**
 * Judges a change to a few animals of one kind, looking only at the sites in their footprints.
 *
 * <p>Abundance and lam0 lie on a ridge along which the expected number of sightings E is constant.
 * So under Poisson observation each change also multiplies the baselines by E / E', which is its
 * own reverse and has a Jacobian of 1 on the log scale. The likelihood ratio's factor exp(E - E')
 * then becomes (E / E')^T, for T sightings in all.
 */
final class Ledger {
  /**
   * A mean below this share of its peak in the run is only rounding error, left when the last
   * animal went. Rescaling would take it for real, and magnify it to fit the counts.
   */
  private static final double RESIDUE = 1e-12;

  private final State state;
  private final Model model;
  private final boolean rescales;
  private final double sightings;
  private final double[][] means = new double[2][];
  private final double[][] peaks = new double[2][];
  private final double[] changes;
  private final int[] touched;
  private final int[] isTouched;
  private int touchedCount;
  private int kind;
  private long run;
  private double exposure;
  private double exposureChange;
  private double shift;
  private double logPrior;

  Ledger(State state) {
    this.state = state;
    model = state.model;
    rescales = model.scalable && !model.bernoulli;
    Survey survey = model.survey;
    sightings =
        (double) Survey.total(survey.sightings())
            + Survey.total(survey.captures())
            + Survey.total(survey.unmarked())
            + (model.modelsUnidentified ? Survey.total(survey.unidentified()) : 0);
    Arrays.setAll(means, each -> new double[model.pools(each).count.length]);
    Arrays.setAll(peaks, each -> new double[means[each].length]);
    changes = new double[Math.max(means[MARKED].length, means[UNMARKED].length) + 1];
    touched = new int[changes.length + 1];
    isTouched = new int[changes.length];
  }

  /**
   * Starts a run of changes from the tallies, so that rounding errors do not outlive an iteration.
   */
  void open() {
    run++;
    for (int each = MARKED; each <= UNMARKED; each++) {
      State.poolMeans(state.tallies, state.rates, each, means[each]);
      System.arraycopy(means[each], 0, peaks[each], 0, means[each].length);
    }
    exposure = rescales ? State.expected(state.tallies, state.rates) : 0;
    shift = 0;
    logPrior = state.rates.logBaselinePrior(0);
  }

  /** Ends the run, and scales the baselines as its changes agreed. */
  void close() {
    run++;
    if (shift != 0) {
      state.rates.scaleBaselines(shift);
    }
  }

  /** Returns whether, when the run opened, some count had no animal within reach. */
  boolean hasUnreachedCount() {
    return Arrays.stream(means)
        .flatMapToDouble(Arrays::stream)
        .anyMatch(mean -> mean <= State.FLOOR);
  }

  /**
   * Adds to the pending change an animal's arrival at a footprint (sign 1) or its leaving one (sign
   * -1).
   */
  void enter(int ofKind, int group, Footprint footprint, double sign) {
    kind = ofKind;
    exposureChange += sign * exposure(ofKind, group, footprint);
    if (means[kind].length == 0) {
      return;
    }
    Pools pools = model.pools(kind);
    double[] link = state.rates.link[kind][group];
    int count = touchedCount;
    // A site with no link adds to a spare pool that is never listed, which saves a branch that
    // could not be predicted.
    int none = means[kind].length;
    isTouched[none] = 1;
    for (int i = 0; i < footprint.size; i++) {
      int site = footprint.sites[i];
      double value = sign * footprint.values[i];
      int each = pools.firstLink[site];
      int end = pools.firstLink[site + 1];
      for (int pool = pools.firstPool[site]; ; pool = pools.poolOfLink[each]) {
        changes[pool] += link[each] * value;
        touched[count] = pool;
        count += 1 - isTouched[pool];
        isTouched[pool] = 1;
        if (++each >= end) {
          break;
        }
      }
    }
    isTouched[none] = 0;
    changes[none] = 0;
    touchedCount = count;
  }

  /** Returns minus the log chance that an animal with this footprint is never seen. */
  double exposure(int ofKind, int group, Footprint footprint) {
    if (footprint.exposedIn == run) {
      return footprint.exposure;
    }
    double[] rates = state.rates.exposure[ofKind][group];
    double sum = 0;
    if (!model.bernoulli || model.modelsUnidentified) {
      for (int i = 0; i < footprint.size; i++) {
        sum += rates[footprint.sites[i]] * footprint.values[i];
      }
    }
    if (model.bernoulli) {
      Layout layout = model.layout;
      double[] chance = state.rates.own[ofKind][group];
      for (int i = 0; i < footprint.size; i++) {
        int site = footprint.sites[i];
        // Most sites have one visit, which is faster outside a loop.
        int first = layout.firstVisit[site];
        sum += layout.trials[first] * hazard(chance[first] * footprint.values[i]);
        for (int visit = first + 1; visit < layout.firstVisit[site + 1]; visit++) {
          sum += layout.trials[visit] * hazard(chance[visit] * footprint.values[i]);
        }
      }
    }
    footprint.exposedIn = run;
    footprint.exposure = sum;
    return sum;
  }

  /**
   * Returns -log(1 - p); for most p as the series of 2 atanh(p / (2 - p)), to a relative error
   * below 1e-10.
   */
  static double hazard(double p) {
    if (p > 0.3) {
      return -Math.log(1 - p);
    }
    double y = p / (2 - p);
    double y2 = y * y;
    double y4 = y2 * y2;
    return y
        * (2 + y2 * (2.0 / 3) + y4 * (0.4 + y2 * (2.0 / 7) + y4 * (2.0 / 9 + y2 * (2.0 / 11))));
  }

  /** Accepts or refuses the pending change, given the rest of its log ratio. */
  boolean settle(double otherTerms) {
    double logRatio = otherTerms;
    double step = 0;
    double newPrior = logPrior;
    // With nothing in reach of any trap there is no ridge to follow.
    if (rescales && exposure > 0) {
      step = Math.log(exposure / (exposure + exposureChange));
      newPrior = state.rates.logBaselinePrior(shift + step);
      logRatio += sightings * step + newPrior - logPrior;
    } else {
      logRatio -= exposureChange;
    }
    double[] mean = means[kind];
    boolean accepted = poolsGainMoreThan(Math.log(state.random.nextDouble()) - logRatio);
    for (int i = 0; i < touchedCount; i++) {
      int pool = touched[i];
      if (accepted) {
        mean[pool] += changes[pool];
        peaks[kind][pool] = Math.max(peaks[kind][pool], mean[pool]);
      }
      changes[pool] = 0;
      isTouched[pool] = 0;
    }
    if (accepted) {
      exposure += exposureChange;
      shift += step;
      logPrior = newPrior;
    }
    touchedCount = 0;
    exposureChange = 0;
    return accepted;
  }

  /**
   * Returns whether the sum over pools of count x log(new mean / mean) passes a bound; false if
   * either is not a number. The logs are taken only where a series and its error cannot tell.
   */
  private boolean poolsGainMoreThan(double bound) {
    double[] mean = means[kind];
    double[] counts = model.pools(kind).count;
    double gain = 0;
    double error = 0;
    for (int i = 0; i < touchedCount; i++) {
      int pool = touched[i];
      double y = changes[pool] / (2 * mean[pool] + changes[pool]);
      gain += counts[pool] * logSeries(y);
      error += counts[pool] * logSeriesError(y);
    }
    if (Math.abs(gain - bound) > error) {
      return gain > bound;
    }
    gain = 0;
    for (int i = 0; i < touchedCount; i++) {
      int pool = touched[i];
      if (mean[pool] + changes[pool] < RESIDUE * peaks[kind][pool]) {
        return false;
      }
      gain += counts[pool] * Math.log(1 + changes[pool] / mean[pool]);
    }
    return gain > bound;
  }

  /** Returns the first two terms of log((1 + y) / (1 - y)). */
  static double logSeries(double y) {
    return y * (2 + y * y * (2.0 / 3));
  }

  /** Returns a bound on the other terms, as a geometric series. */
  static double logSeriesError(double y) {
    double y2 = y * y;
    return Math.abs(0.4 * y * y2 * y2 / (1 - y2));
  }
}
