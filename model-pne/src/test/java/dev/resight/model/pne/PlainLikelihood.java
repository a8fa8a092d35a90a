package dev.resight.model.pne;

import dev.resight.api.Study;
import dev.resight.optim.probability.Distributions;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The likelihood as the docs write it: one forward run for each animal, and a fine fixed grid for
 * z.
 */
final class PlainLikelihood {
  private static final double STEP = 0.01;

  private final Bench bench;
  private final Study study;
  private final boolean across;
  private final boolean published;
  private final boolean thinned;

  PlainLikelihood(Bench bench) {
    this.bench = bench;
    study = bench.study;
    across = bench.options.text("heterogeneity").orElse("").equals("across");
    published = !bench.inflated && !across && bench.options.text("truncation").isEmpty();
    thinned = bench.inflated || bench.options.withIdentification();
  }

  double log() {
    double log = 0;
    for (int i = 0; i < study.size(); i++) {
      log += study.frequency(i) * Math.log(history(i));
    }
    for (int t = 0; t < entries(0).length; t++) {
      log += totals(t);
    }
    return log;
  }

  static double average(DoubleUnaryOperator function) {
    double sum = 0;
    for (int node = -1400; node <= 1400; node++) {
      double z = node * STEP;
      sum += function.applyAsDouble(z) * Math.exp(-z * z / 2);
    }
    return sum * STEP / Math.sqrt(2 * Math.PI);
  }

  static DoubleUnaryOperator poisson(int y) {
    double logFactorial = Distributions.logGamma(y + 1.0);
    return mean -> Math.exp(y * Math.log(mean) - mean - logFactorial);
  }

  private int[] entries(int i) {
    return Entries.parse(study.history(i));
  }

  private double count(String name, int t) {
    return study.counts(name, 0).orElseThrow().values()[t];
  }

  private boolean known(int t) {
    return count("Known Marks", t) > 0;
  }

  private double identified(int i, int t) {
    return thinned ? bench.real("r", i, 0, t) : 1;
  }

  private DoubleUnaryOperator rate(int i, int t, double share) {
    double alpha = bench.real("alpha", i, 0, t);
    double sigma = bench.real("sigma", i, 0, t);
    return z -> share * alpha * Math.exp(sigma * z);
  }

  private double seen(int i, int t) {
    DoubleUnaryOperator rate = rate(i, t, identified(i, t));
    return published && !known(t)
        ? -Math.expm1(-average(rate))
        : average(z -> -Math.expm1(-rate.applyAsDouble(z)));
  }

  /** Returns the chance of an entry for a present animal, given its lasting z. */
  private DoubleUnaryOperator emission(int i, int t) {
    int entry = entries(i)[t];
    if (entry == Entries.AWAY) {
      return z -> 0;
    }
    if (entry == Entries.DOT || (entry == 0 && !known(t) && !bench.inflated)) {
      return z -> 1;
    }
    DoubleUnaryOperator rate = rate(i, t, identified(i, t));
    DoubleUnaryOperator given = rate.andThen(poisson(Math.max(0, entry)));
    if (across) {
      return given;
    }
    double chance =
        !published || known(t)
            ? average(given)
            : entry > 0
                ? seen(i, t)
                    * average(z -> given.applyAsDouble(z) / -Math.expm1(-rate.applyAsDouble(z)))
                : 1 - seen(i, t);
    return z -> chance;
  }

  private double history(int i) {
    int[] entries = entries(i);
    int first = Entries.start(entries, bench.inflated);
    if (first == entries.length) {
      return 1;
    }
    double w = bench.inflated ? bench.real("w", i, 0, first) : 1;
    double g = bench.inflated ? bench.real("g", i, 0, first) : 1;
    DoubleUnaryOperator[] emissions = new DoubleUnaryOperator[entries.length];
    double[][] moves = new double[entries.length][];
    for (int t = first; t < entries.length; t++) {
      emissions[t] = emission(i, t);
      if (t > first) {
        double stay = bench.real("GammaPrime", i, first, t - 1);
        moves[t] =
            new double[] {
              Math.pow(bench.real("Phi", i, first, t - 1), study.intervals().get(t - 1)),
              bench.real("GammaDoublePrime", i, first, t - 1),
              Double.isNaN(stay) ? 0 : stay
            };
      }
    }
    double chance =
        average(
            z -> {
              double[] state = {w * g, w * (1 - g), 1 - w};
              for (int t = first; t < entries.length; t++) {
                if (t > first) {
                  double[] m = moves[t];
                  state =
                      new double[] {
                        m[0] * (state[0] * (1 - m[1]) + state[1] * (1 - m[2])),
                        m[0] * (state[0] * m[1] + state[1] * m[2]),
                        state[2] + (1 - m[0]) * (state[0] + state[1])
                      };
                }
                state[0] *= emissions[t].applyAsDouble(z);
                state[1] *= entries[t] >= 0 ? 0 : 1;
                state[2] *= entries[t] >= 0 || entries[t] == Entries.AWAY ? 0 : 1;
              }
              return state[0] + state[1] + state[2];
            });
    return !bench.inflated && entries[first] > 0 && !known(first)
        ? chance / seen(i, first)
        : chance;
  }

  private double totals(int t) {
    Map<Integer, Double> weights = new HashMap<>();
    for (int i = 0; i < study.size(); i++) {
      if (entries(i)[t] > 0 || (entries(i)[t] == 0 && known(t))) {
        weights.put(i, study.frequency(i) / (known(t) ? 1 : seen(i, t)));
      }
    }
    double unread = weights.isEmpty() ? Double.NaN : count("Marked Unidentified", t);
    if (weights.isEmpty()) {
      weights.put(-1, 1.0);
    }
    double marks = weights.values().stream().mapToDouble(weight -> weight).sum();
    double[] all = new double[3];
    double[] lost = new double[3];
    weights.forEach(
        (i, weight) -> {
          DoubleUnaryOperator rate = rate(i, t, 1);
          double share = 1 - identified(i, t);
          double mean = average(rate);
          double square = average(rate.andThen(x -> x * x));
          all[0] += weight / marks * mean;
          all[1] += weight / marks * square;
          all[2] += weight / marks * average(rate.andThen(x -> Math.exp(-x)));
          lost[0] += weight / marks * mean * share;
          lost[1] += weight / marks * square * share * share;
          lost[2] += weight * Math.log(average(rate.andThen(x -> Math.exp(-share * x))));
        });
    double gain = thinned || Double.isNaN(unread) ? 0 : unread / marks;
    double u = bench.real("U", -1, 0, t);
    double unmarked = count("Unmarked Seen", t);
    double log =
        Double.isNaN(unmarked)
            ? 0
            : unmarked == 0
                ? u * (Math.log(all[2]) - gain)
                : normal(
                    unmarked, u * (all[0] + gain), u * (all[0] + gain + all[1] - all[0] * all[0]));
    if (thinned && !Double.isNaN(unread)) {
      log +=
          unread == 0
              ? lost[2]
              : normal(unread, marks * lost[0], marks * (lost[0] + lost[1] - lost[0] * lost[0]));
    }
    return log;
  }

  private static double normal(double x, double mean, double variance) {
    return -(x - mean) * (x - mean) / (2 * variance)
        - Math.log(2 * Math.PI * variance) / 2
        - Math.log(Distributions.normal(mean / Math.sqrt(variance)));
  }
}
