package dev.resight.model.cjs;

import dev.resight.optim.probability.Variates;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.random.RandomGenerator;

/** Draws what becomes of released animals, one at a time. */
final class Fates {
  private final Layout layout;
  private final double[] lossRates;

  /** Takes the chance, by occasion, that a recaptured animal is not released. */
  Fates(Layout layout, double[] lossRates) {
    this.layout = layout;
    this.lossRates = lossRates.clone();
  }

  /**
   * Releases animals with the first capture and the dots of a history, and gives each distinct
   * outcome with its frequency, which is negative for losses on capture.
   */
  void release(
      History like,
      long animals,
      double[] real,
      RandomGenerator random,
      ObjDoubleConsumer<String> outcomes) {
    Map<String, double[]> drawn = new LinkedHashMap<>();
    char[] blank = like.text().replace('1', '0').toCharArray();
    blank[like.first()] = '1';
    for (long animal = 0; animal < animals; animal++) {
      char[] history = blank.clone();
      boolean lost = follow(like.first(), history, real, random);
      drawn.computeIfAbsent(String.valueOf(history), key -> new double[2])[lost ? 1 : 0]++;
    }
    drawn.forEach(
        (history, numbers) -> {
          if (numbers[0] > 0) {
            outcomes.accept(history, numbers[0]);
          }
          if (numbers[1] > 0) {
            outcomes.accept(history, -numbers[1]);
          }
        });
  }

  /** Writes an animal's recaptures, and returns whether it was lost on the last. */
  private boolean follow(int cohort, char[] history, double[] real, RandomGenerator random) {
    int mixture = mixture(real, random);
    double survivalOdds = odds(layout.sigmaPhi, real, random);
    double recaptureOdds = odds(layout.sigmaP, real, random);
    for (int t = cohort; t < layout.intervals; t++) {
      double phi = shift(real[layout.phi(mixture, cohort, t)], survivalOdds);
      if (!Variates.bernoulli(random, Math.pow(phi, layout.occasions.interval(t)))) {
        return false;
      }
      if (history[t + 1] != '.'
          && Variates.bernoulli(random, shift(real[layout.p(mixture, cohort, t)], recaptureOdds))) {
        history[t + 1] = '1';
        if (lossRates[t + 1] > 0 && Variates.bernoulli(random, lossRates[t + 1])) {
          return true;
        }
      }
    }
    return false;
  }

  private int mixture(double[] real, RandomGenerator random) {
    double rest = layout.classes == 1 ? 0 : random.nextDouble();
    for (int m = 0; m < layout.shares.length; m++) {
      rest -= layout.share(m, real);
      if (rest < 0) {
        return m;
      }
    }
    return layout.shares.length;
  }

  private static double odds(int sigmaSlot, double[] real, RandomGenerator random) {
    return sigmaSlot == Layout.NONE
        ? 1
        : Math.exp(Math.max(-100, Math.min(100, real[sigmaSlot] * Variates.normal(random))));
  }

  private static double shift(double probability, double odds) {
    return probability * odds / (1 - probability + probability * odds);
  }
}
