package dev.resight.family.closed;

import java.util.Arrays;

/**
 * The likelihood as its papers write it: logarithms throughout, and the trapezoid rule on a fine
 * grid.
 */
final class PlainHistories {
  private PlainHistories() {}

  static double logLikelihood(Rig rig) {
    double sum = 0;
    for (int record = 0; record < rig.records(); record++) {
      String history = rig.history(record);
      int end = rig.frequency(record) < 0 ? history.lastIndexOf('1') + 1 : history.length();
      double missed = Math.exp(logProbability(rig, history.replace('1', '0')));
      sum +=
          Math.abs(rig.frequency(record))
              * (logProbability(rig, history.substring(0, end)) - Math.log(1 - missed));
    }
    return sum;
  }

  private static double logProbability(Rig rig, String history) {
    double sigma = Arrays.stream(rig.get(Rig.SIGMA)).sum();
    double[] shares = Arrays.copyOf(rig.get(Rig.PI), rig.classes);
    shares[rig.classes - 1] = 1 - Arrays.stream(shares).sum();
    int half = sigma == 0 ? 0 : 90;
    double total = Double.NEGATIVE_INFINITY;
    for (int latent = 0; latent < rig.classes; latent++) {
      for (int node = -half; node <= half; node++) {
        double z = node * 0.1;
        double weight = half == 0 ? 1 : 0.1 * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        total =
            add(total, Math.log(shares[latent] * weight) + given(rig, history, latent, sigma * z));
      }
    }
    return total;
  }

  private static double given(Rig rig, String history, int latent, double effect) {
    double upToFirst = 0;
    double rest = 0;
    int captures = 0;
    for (int t = 0; t < history.length(); t++) {
      if (history.charAt(t) == '.') {
        continue;
      }
      double mean =
          rig.real[
              captures == 0
                  ? rig.slots(Rig.P)[latent * rig.occasions + t]
                  : rig.slots(Rig.C)[latent * (rig.occasions - 1) + t - 1]];
      double p = 1 / (1 + Math.exp(-Math.log(mean / (1 - mean)) - effect));
      double term = Math.log(history.charAt(t) == '1' ? p : 1 - p);
      if (captures == 0) {
        upToFirst += term;
      } else {
        rest += term;
      }
      captures += history.charAt(t) - '0';
    }
    double alpha = captures == 0 ? 1 : Arrays.stream(rig.get(Rig.ALPHA)).findFirst().orElse(1);
    return upToFirst + add(Math.log(alpha) + rest, Math.log(captures == 1 ? 1 - alpha : 0));
  }

  private static double add(double a, double b) {
    double high = Math.max(a, b);
    return high == Double.NEGATIVE_INFINITY
        ? high
        : high + Math.log1p(Math.exp(Math.min(a, b) - high));
  }
}
