package dev.resight.spi.posterior;

import dev.resight.api.Estimate;
import dev.resight.api.Interval;
import dev.resight.api.PosteriorSummary;
import dev.resight.api.Trace;
import dev.resight.optim.sampling.Convergence;
import dev.resight.optim.sampling.Marginal;
import java.util.Arrays;

/** Turns the draws of one quantity, in chains of one length, into what a fit reports. */
public final class Draws {
  private static final int KEPT = 2_500;

  private Draws() {}

  /**
   * Sets the posterior mean, standard deviation, central interval and further summaries, and
   * returns the builder.
   */
  public static Estimate.Builder summarise(
      Estimate.Builder estimate, double[][] chains, double level) {
    Marginal marginal = Marginal.of(chains);
    double[] central = marginal.central(level);
    double[] shortest = marginal.highestDensity(level);
    PosteriorSummary.Builder summary =
        PosteriorSummary.builder()
            .median(marginal.quantile(0.5))
            .mode(marginal.mode())
            .highestDensity(Interval.of(shortest[0], shortest[1], "highest-density"));
    double rHat = Convergence.rHat(chains);
    if (!Double.isNaN(rHat)) {
      summary.rHat(rHat).effectiveSize(Convergence.effectiveSize(chains));
    }
    return estimate
        .value(marginal.mean())
        .standardError(marginal.standardDeviation())
        .interval(Interval.of(central[0], central[1], "central"))
        .posterior(summary.build());
  }

  /** Returns the chains thinned evenly to at most 2,500 draws each. */
  public static Trace trace(String label, double[][] chains) {
    int step = Math.max(1, (chains[0].length + KEPT - 1) / KEPT);
    double[][] kept = new double[chains.length][(chains[0].length + step - 1) / step];
    for (int chain = 0; chain < chains.length; chain++) {
      double[] draws = chains[chain];
      Arrays.setAll(kept[chain], i -> draws[i * step]);
    }
    return Trace.of(label, kept);
  }
}
