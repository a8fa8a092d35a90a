package dev.resight.model.cjs;

import dev.resight.optim.probability.NormalRule;
import java.util.Arrays;

/**
 * The likelihood as the textbook has it: every class, every pair of nodes, and chi by recursion.
 */
final class PlainLikelihood {
  private static final NormalRule RULE = NormalRule.of(24);

  private PlainLikelihood() {}

  static double of(Bench bench, double[] real) {
    Layout layout = Layout.of(Bench.encounters(bench.study).occasions(), bench);
    double total = 0;
    double[][] survival = rule(layout.sigmaPhi, real);
    double[][] recapture = rule(layout.sigmaP, real);
    for (int record = 0; record < bench.records(); record++) {
      double chance = 0;
      for (int m = 0; m < layout.classes; m++) {
        for (int a = 0; a < survival[0].length; a++) {
          for (int b = 0; b < recapture[0].length; b++) {
            chance +=
                layout.share(m, real)
                    * survival[1][a]
                    * recapture[1][b]
                    * history(
                        layout,
                        bench.history(record),
                        bench.frequency(record) < 0,
                        m,
                        survival[0][a],
                        recapture[0][b],
                        real);
          }
        }
      }
      total += Math.abs(bench.frequency(record)) * Math.log(chance);
    }
    return total;
  }

  private static double[][] rule(int slot, double[] real) {
    return slot < 0
        ? new double[][] {{1}, {1}}
        : new double[][] {
          Arrays.stream(RULE.nodes()).map(z -> Math.exp(z * real[slot])).toArray(), RULE.weights()
        };
  }

  private static double history(
      Layout layout,
      String history,
      boolean lost,
      int m,
      double phiOdds,
      double pOdds,
      double[] real) {
    int first = history.indexOf('1');
    int last = history.lastIndexOf('1');
    double known = 1;
    double chi = 1;
    for (int t = layout.intervals - 1; t >= first; t--) {
      double length = layout.occasions.interval(t);
      double phi = shift(real[layout.phi(m, first, t)], phiOdds);
      double survives = length == 1 ? phi : Math.pow(phi, length);
      double p = history.charAt(t + 1) == '.' ? 0 : shift(real[layout.p(m, first, t)], pOdds);
      if (t < last) {
        known *= survives * (history.charAt(t + 1) == '1' ? p : 1 - p);
      } else {
        chi = 1 - survives + survives * (1 - p) * chi;
      }
    }
    return lost ? known : known * chi;
  }

  private static double shift(double probability, double odds) {
    return 1 / (1 + (1 - probability) / probability / odds);
  }
}
