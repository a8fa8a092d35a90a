package dev.resight.model.cjs;

import dev.resight.spi.Sample;
import dev.resight.spi.blocks.BlockKernel;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood when animals differ only by what is known of them (Lebreton et al. 1992).
 *
 * <p>With S(t) = Phi(t)^L(t), a history is the product of S(t) and of p(t) or 1 - p(t) from first
 * to last capture, times the chance of not being seen again, chi(t) = 1 - S(t) + S(t) (1 - p(t))
 * chi(t + 1). A run of records is therefore counted once into a {@link Tally}, and each pass reads
 * that.
 */
final class HomogeneousKernel implements BlockKernel {
  private static final int BY_PHI = 1;
  private static final int BY_P = 2;
  private static final int BY_NEXT = 3;
  private static final int SEED = 4;
  private static final int STRIDE = 5;

  private final Records records;
  private final Tracks tracks;
  private final Tally.Counter counter;

  /** Tallies of runs by their first record, and of single animals by their history's key. */
  private final @Nullable Tally[] runs;

  private final @Nullable Tally[] singles;
  private final LogProduct logs = new LogProduct();
  private final double[] commonWeights;

  /**
   * For each interval: chi, its derivatives by Phi, p and the next chi, and the weight of its
   * logarithm over it.
   */
  private final double[] steps;

  private final Sample sample;
  private StrataBlock.@Nullable Scratch scratch;
  private boolean unfinished;

  HomogeneousKernel(Layout layout, Records records, Sample sample) {
    this.records = records;
    this.sample = sample;
    tracks = new Tracks(layout);
    counter = new Tally.Counter(layout, records, tracks, sample);
    runs = new Tally[sample.records()];
    singles = new Tally[records.keyCount];
    commonWeights = new double[2 * sample.slotCount()];
    steps = new double[STRIDE * layout.intervals];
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
        int step = STRIDE * codes[at];
        double weight = scale * weights[at];
        logs.add(steps[step], weight);
        steps[step + SEED] = weight / steps[step];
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

  @Override
  public Optional<Block> block(int from, int to) {
    Tally[] tallies = new Tally[to - from];
    double[] scales = new double[to - from];
    for (int i = 0; i < tallies.length; i++) {
      int first = sample.start(from + i);
      int end = sample.start(from + i + 1);
      tallies[i] = end - first == 1 ? single(first) : counter.count(first, end, false);
      scales[i] = end - first == 1 ? Math.abs(records.frequencies[first]) : 1;
    }
    if (scratch == null) {
      scratch = new StrataBlock.Scratch(steps.length / STRIDE, sample.slotCount());
    }
    return StrataBlock.of(tallies, scales, tracks, scratch);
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
    double chi = 1;
    for (int t = phi.length - 1; t >= earliest; t--) {
      double survives = real[phi[t]];
      double slope = 1;
      Power power = track.powers[t];
      if (power != null) {
        survives = power.of(survives);
        slope = power.slope();
      }
      double misses = p[t] == Layout.NONE ? 1 : 1 - real[p[t]];
      steps[STRIDE * t + BY_PHI] = slope * (misses * chi - 1);
      steps[STRIDE * t + BY_P] = -survives * chi;
      steps[STRIDE * t + BY_NEXT] = survives * misses;
      chi = 1 - survives + survives * misses * chi;
      steps[STRIDE * t] = chi;
      steps[STRIDE * t + SEED] = 0;
    }
  }

  /** Carries the derivatives with respect to chi forward in time to the slots. */
  private void differentiateChi(Tracks.Track track, int earliest, double[] gradient) {
    int[] phi = track.phi;
    int[] p = track.p;
    double adjoint = 0;
    for (int t = earliest; t < phi.length; t++) {
      adjoint += steps[STRIDE * t + SEED];
      gradient[phi[t]] += adjoint * steps[STRIDE * t + BY_PHI];
      if (p[t] != Layout.NONE) {
        gradient[p[t]] += adjoint * steps[STRIDE * t + BY_P];
      }
      adjoint *= steps[STRIDE * t + BY_NEXT];
    }
  }
}
