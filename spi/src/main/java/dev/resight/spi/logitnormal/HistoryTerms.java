package dev.resight.spi.logitnormal;

import dev.resight.spi.Sample;
import java.util.Arrays;

/**
 * The log-likelihood of the marks' histories: in each session, ln E prod (r p(z))^d (1 - r p(z))^(1
 * - d), with d = 1 for a sighting. Derivatives come from the products before and after each factor,
 * so nothing is divided by a chance that may be 0.
 */
final class HistoryTerms {
  /** How many factors are multiplied before the product is scaled back from underflow. */
  private static final int RUN = 8;

  private final Curves curves;
  private final Patterns patterns;
  private final int sessions;
  private final int[] rSlots;
  private final double[] frequencies;
  private final double[] animals;
  private final int[] waiting;
  private final boolean[] loaded;
  private final double[][] chances;
  private final double[][] byIdentified;
  private final double[][] before;
  private final double[] after;
  private final double[] scales;

  HistoryTerms(Sessions sessions, Sample sample, Curves curves) {
    this.curves = curves;
    this.sessions = sessions.count();
    patterns = new Patterns(sessions, sample);
    rSlots = sample.slots(SightingModel.R);
    frequencies = new double[sample.records()];
    Arrays.setAll(frequencies, sample::frequency);
    animals = new double[patterns.factors.length];
    waiting = new int[animals.length];
    int nodes = curves.weights.length;
    int longest = 0;
    for (int[] factors : patterns.factors) {
      longest = Math.max(longest, factors.length);
    }
    loaded = new boolean[patterns.channels.length];
    chances = new double[2 * loaded.length][nodes];
    byIdentified = new double[loaded.length][nodes];
    before = new double[longest + 1][nodes];
    before[0] = curves.weights;
    after = new double[nodes];
    scales = new double[longest];
  }

  double evaluate(int from, int to, double[] real, double[] gradient) {
    int count = 0;
    for (int record = from, at = from * sessions; record < to; record++) {
      for (int s = 0; s < sessions; s++) {
        int pattern = patterns.ofRecords[at++];
        if (pattern >= 0) {
          if (animals[pattern] == 0) {
            waiting[count++] = pattern;
          }
          animals[pattern] += frequencies[record];
        }
      }
    }
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += logProbability(patterns.factors[waiting[k]], animals[waiting[k]], real);
      animals[waiting[k]] = 0;
    }
    for (int channel = 0; channel < loaded.length; channel++) {
      if (loaded[channel]) {
        unload(channel, real, gradient);
      }
    }
    curves.flush(gradient);
    return sum;
  }

  private double logProbability(int[] factors, double weight, double[] real) {
    double logScale = 0;
    for (int k = 0; k < factors.length; k++) {
      if (!loaded[factors[k] >> 1]) {
        load(factors[k] >> 1, real);
      }
      double[] chance = chances[factors[k]];
      double[] product = before[k];
      double[] next = before[k + 1];
      for (int j = 0; j < next.length; j++) {
        next[j] = product[j] * chance[j];
      }
      scales[k] = k % RUN == RUN - 1 ? rescale(next) : 1;
      if (scales[k] != 1) {
        logScale -= Math.log(scales[k]);
      }
    }
    double probability = sum(before[factors.length]);
    if (probability < Double.MIN_NORMAL) {
      return Double.NEGATIVE_INFINITY;
    }
    Arrays.fill(after, weight / probability);
    for (int k = factors.length - 1; k >= 0; k--) {
      double[] chance = chances[factors[k]];
      double[] product = before[k];
      double[] derivative = byIdentified[factors[k] >> 1];
      double scale = scales[k];
      double signed = (factors[k] & 1) == 1 ? scale : -scale;
      for (int j = 0; j < after.length; j++) {
        derivative[j] += signed * product[j] * after[j];
        after[j] *= scale * chance[j];
      }
    }
    return weight * (Math.log(probability) + logScale);
  }

  /** Brings a product that is nearing underflow back to a sum of 1, and returns the multiplier. */
  private static double rescale(double[] product) {
    double sum = sum(product);
    if (sum > 1e-30 || sum < Double.MIN_NORMAL) {
      return 1;
    }
    for (int j = 0; j < product.length; j++) {
      product[j] /= sum;
    }
    return 1 / sum;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  private void load(int channel, double[] real) {
    int occasion = patterns.channels[channel];
    Curves.Curve curve = curves.of(occasion).update(real);
    loaded[channel] = true;
    if (rSlots.length == 0) {
      chances[2 * channel] = curve.missed;
      chances[2 * channel + 1] = curve.seen;
      byIdentified[channel] = curve.bySeen();
      return;
    }
    double r = real[rSlots[occasion]];
    for (int j = 0; j < after.length; j++) {
      chances[2 * channel][j] = 1 - r + r * curve.missed[j];
      chances[2 * channel + 1][j] = r * curve.seen[j];
    }
  }

  private void unload(int channel, double[] real, double[] gradient) {
    loaded[channel] = false;
    if (rSlots.length == 0) {
      return;
    }
    int occasion = patterns.channels[channel];
    Curves.Curve curve = curves.of(occasion);
    double[] bySeen = curve.bySeen();
    double[] derivative = byIdentified[channel];
    double r = real[rSlots[occasion]];
    double byR = 0;
    for (int j = 0; j < derivative.length; j++) {
      bySeen[j] += r * derivative[j];
      byR += curve.seen[j] * derivative[j];
      derivative[j] = 0;
    }
    gradient[rSlots[occasion]] += byR;
  }
}
