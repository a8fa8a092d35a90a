package dev.resight.engine.inference;

import dev.resight.api.Frequency;
import dev.resight.api.GoodnessOfFit;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.evaluation.GroupLikelihood;
import dev.resight.spi.Multinomials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Pearson's statistic over all possible histories, and Fletcher's (2012) estimate of overdispersion
 * from it.
 */
public final class Pearson implements Multinomials {
  private static final int MOST_LISTED = 2_000;

  private final List<Frequency> frequencies = new ArrayList<>();
  private String suffix = "";
  private double outcomes;
  private int multinomials;
  private double statistic;
  private double ratios;

  private Pearson() {}

  /** Sets what the kernels can supply, and returns whether they supplied anything. */
  public static boolean measure(
      Cost cost, double[] point, int parameterCount, GoodnessOfFit.Builder goodness) {
    Pearson sums = new Pearson();
    for (int group = 0; group < cost.groups(); group++) {
      sums.suffix =
          cost.groups() > 1 ? " (" + cost.design.study.groups().get(group).name() + ")" : "";
      GroupLikelihood likelihood = cost.group(group);
      if (!likelihood.kernel.expect(likelihood.at(cost.design.basis.beta(point)), sums)) {
        return false;
      }
    }
    double free = sums.outcomes - sums.multinomials;
    double degrees = free - parameterCount;
    sums.frequencies.sort(Comparator.comparingDouble(frequency -> -frequency.observed()));
    goodness.frequencies(
        sums.frequencies.subList(0, Math.min(MOST_LISTED, sums.frequencies.size())));
    if (Double.isFinite(sums.statistic) && Double.isFinite(degrees)) {
      goodness.pearson(Math.max(0, sums.statistic)).degreesOfFreedom(Math.max(0, degrees));
    }
    double cHat = sums.statistic / degrees / (1 + (sums.ratios - sums.outcomes) / free);
    if (degrees > 0 && cHat >= 0 && Double.isFinite(cHat)) {
      goodness.fletcherCHat(cHat);
    }
    return true;
  }

  @Override
  public void begin(double possible) {
    outcomes += possible;
    multinomials++;
  }

  /**
   * Since expected and observed have the same total, the sum of (O - E)^2 / E is that of O^2 / E -
   * O over the outcomes seen.
   */
  @Override
  public void add(String label, double observed, double expected) {
    frequencies.add(Frequency.of(label + suffix, observed, expected));
    if (observed > 0) {
      statistic += observed * observed / expected - observed;
      ratios += observed / expected;
    }
  }
}
