package dev.resight.model.cjs;

import dev.resight.optim.probability.NormalRule;
import dev.resight.spi.Occasions;
import java.util.Arrays;

/**
 * The likelihood as the textbook has it: every class, every pair of nodes, and chi by recursion.
 */
final class PlainLikelihood {
  private static final NormalRule RULE = NormalRule.of(24);

  private PlainLikelihood() {}

  static double of(Bench bench, double[] real) {
    int[] shares = bench.slots(CjsType.PI);
    double rest = 1 - Arrays.stream(shares).mapToDouble(slot -> real[slot]).sum();
    double total = 0;
    double[][] survival = rule(bench.slots(CjsType.SIGMA_PHI), real);
    double[][] recapture = rule(bench.slots(CjsType.SIGMA_P), real);
    for (int record = 0; record < bench.records(); record++) {
      double chance = 0;
      for (int m = 0; m < bench.classes(); m++) {
        for (int a = 0; a < survival[0].length; a++) {
          for (int b = 0; b < recapture[0].length; b++) {
            chance +=
                (m < shares.length ? real[shares[m]] : rest)
                    * survival[1][a]
                    * recapture[1][b]
                    * history(
                        bench,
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

  private static double[][] rule(int[] slots, double[] real) {
    return slots.length == 0
        ? new double[][] {{1}, {1}}
        : new double[][] {
          Arrays.stream(RULE.nodes()).map(z -> Math.exp(z * real[slots[0]])).toArray(),
          RULE.weights()
        };
  }

  private static double history(
      Bench bench,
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
    Occasions occasions = Occasions.of(bench.study, history.length());
    for (int t = history.length() - 2; t >= first; t--) {
      double length = occasions.interval(t);
      int cell = m * occasions.triangleSize() + occasions.triangleCell(first, t);
      double phi = shift(real[bench.slots(CjsType.PHI)[cell]], phiOdds);
      double survives = length == 1 ? phi : Math.pow(phi, length);
      double p =
          history.charAt(t + 1) == '.' ? 0 : shift(real[bench.slots(CjsType.P)[cell]], pOdds);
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
