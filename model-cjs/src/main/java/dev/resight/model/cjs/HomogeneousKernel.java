package dev.resight.model.cjs;

import dev.resight.spi.Kernel;
import dev.resight.spi.Sample;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood when animals differ only by what is known of them (Lebreton et al. 1992).
 *
 * <p>With S(t) = Phi(t)^L(t), a history is the product of S(t) and of p(t) or 1 - p(t) from first
 * to last capture, times the chance of not being seen again, chi(t) = 1 - S(t) + S(t) (1 - p(t))
 * chi(t + 1). A run of records is therefore counted once into a {@link Tally}, and each pass reads
 * that.
 */
final class HomogeneousKernel implements Kernel {
  private final Records records;
  private final Tracks tracks;
  private final Tally.Counter counter;

  /** Tallies of runs by their first record, and of single animals by their history's key. */
  private final @Nullable Tally[] runs;

  private final @Nullable Tally[] singles;
  private final LogProduct logs = new LogProduct();
  private final double[] commonWeights;
  private final double[] chi;
  private final double[] survival;
  private final double[] missed;
  private final double[] seeds;
  private boolean unfinished;

  HomogeneousKernel(Layout layout, Records records, Sample sample) {
    this.records = records;
    tracks = new Tracks(layout);
    counter = new Tally.Counter(layout, records, tracks, sample);
    runs = new Tally[sample.records()];
    singles = new Tally[records.keyCount];
    commonWeights = new double[2 * sample.slotCount()];
    chi = new double[layout.intervals + 1];
    chi[layout.intervals] = 1;
    survival = new double[layout.intervals];
    missed = new double[layout.intervals];
    seeds = new double[layout.intervals];
  }

  @Override
  public void prepare(double[] real) {
    if (unfinished) {
      Arrays.fill(commonWeights, 0);
      logs.take();
      unfinished = false;
    }
  }

  @Override
  public double histories(int from, int to, double[] real, double[] gradient) {
    if (from == to) {
      return 0;
    }
    unfinished = true;
    boolean single = to - from == 1;
    Tally tally = single ? single(from) : run(from, to);
    double scale = single ? Math.abs(records.frequencies[from]) : 1;
    int[] codes = tally.codes;
    double[] weights = tally.weights;
    int at = 0;
    for (; at < tally.commonEnd; at++) {
      commonWeights[codes[at]] += scale * weights[at];
    }
    for (; at < tally.varyingEnd; at++) {
      addTerm(codes[at], scale * weights[at], real, gradient);
    }
    while (at < codes.length) {
      Tracks.Track track = tracks.get(codes[at]);
      int end = at + 2 + codes[at + 1];
      int earliest = codes[at + 2];
      fillChi(track, earliest, real);
      for (at += 2; at < end; at++) {
        int last = codes[at];
        double weight = scale * weights[at];
        logs.add(chi[last], weight);
        seeds[last] = weight / chi[last];
      }
      differentiateChi(track, earliest, gradient);
    }
    return 0;
  }

  @Override
  public double finish(double[] real, double[] gradient) {
    for (int term = 0; term < commonWeights.length; term++) {
      if (commonWeights[term] != 0) {
        addTerm(term, commonWeights[term], real, gradient);
        commonWeights[term] = 0;
      }
    }
    unfinished = false;
    return logs.take();
  }

  private Tally single(int record) {
    Tally tally = singles[records.keys[record]];
    if (tally == null) {
      tally = counter.count(record, record + 1, true);
      singles[records.keys[record]] = tally;
    }
    return tally;
  }

  private Tally run(int from, int to) {
    Tally tally = runs[from];
    if (tally == null || tally.to != to) {
      tally = counter.count(from, to, false);
      runs[from] = tally;
    }
    return tally;
  }

  private void addTerm(int term, double weight, double[] real, double[] gradient) {
    int slot = term >> 1;
    int complement = term & 1;
    double sign = 1 - 2 * complement;
    double value = complement + sign * real[slot];
    logs.add(value, weight);
    gradient[slot] += sign * weight / value;
  }

  private void fillChi(Tracks.Track track, int earliest, double[] real) {
    int[] phi = track.phi;
    int[] p = track.p;
    double next = 1;
    for (int t = phi.length - 1; t >= earliest; t--) {
      Power power = track.powers[t];
      double survives = power == null ? real[phi[t]] : power.of(real[phi[t]]);
      double misses = p[t] == Layout.NONE ? 1 : 1 - real[p[t]];
      next = 1 - survives + survives * misses * next;
      survival[t] = survives;
      missed[t] = misses;
      chi[t] = next;
    }
  }

  /**
   * Carries the derivatives with respect to chi, in {@link #seeds}, forward in time to the slots.
   */
  private void differentiateChi(Tracks.Track track, int earliest, double[] gradient) {
    int[] phi = track.phi;
    int[] p = track.p;
    double adjoint = 0;
    for (int t = earliest; t < phi.length; t++) {
      Power power = track.powers[t];
      adjoint += seeds[t];
      seeds[t] = 0;
      double bySurvival = adjoint * (missed[t] * chi[t + 1] - 1);
      gradient[phi[t]] += power == null ? bySurvival : bySurvival * power.slope();
      if (p[t] != Layout.NONE) {
        gradient[p[t]] -= adjoint * survival[t] * chi[t + 1];
      }
      adjoint *= survival[t] * missed[t];
    }
  }
}
