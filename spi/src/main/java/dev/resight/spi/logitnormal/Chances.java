package dev.resight.spi.logitnormal;

import dev.resight.spi.Sample;
import dev.resight.spi.Scenario;
import java.util.Arrays;

/** One kind of animal's true chances of being seen and identified, for simulation. */
public final class Chances {
  final double[] p;
  final double[] sigma;
  final double[] r;

  /** The chance of being seen without identification if p(z) missed it, in a model without r. */
  final double[] further;

  private Chances(Sessions sessions) {
    p = new double[sessions.occasions()];
    sigma = new double[sessions.count()];
    r = new double[p.length];
    further = new double[p.length];
  }

  /** Returns those of a scenario; sigma is 0 and r is 1 unless it gives them. */
  static Chances of(Sessions sessions, Scenario scenario) {
    Chances chances = new Chances(sessions);
    Arrays.setAll(chances.p, i -> scenario.value(SightingModel.P, sessions.atOccasion(i)));
    Arrays.setAll(
        chances.sigma, s -> scenario.find(SightingModel.SIGMA, sessions.atSession(s)).orElse(0));
    Arrays.setAll(chances.r, i -> scenario.find(SightingModel.R, sessions.atOccasion(i)).orElse(1));
    return chances;
  }

  /** Returns those of a fit's reals, whose moments have been computed. */
  static Chances of(Sessions sessions, Sample sample, double[] real, Moments moments) {
    int[] p = sample.slots(SightingModel.P);
    int[] sigma = sample.slots(SightingModel.SIGMA);
    int[] r = sample.slots(SightingModel.R);
    Chances chances = new Chances(sessions);
    Arrays.setAll(chances.p, i -> real[p[i]]);
    Arrays.setAll(chances.sigma, s -> real[sigma[s]]);
    Arrays.setAll(chances.r, i -> r.length == 0 ? 1 : real[r[i]]);
    Arrays.setAll(
        chances.further,
        i -> moments.adjustment(i) == 0 ? 0 : moments.adjustment(i) / (1 - moments.mean(i)));
    return chances;
  }
}
