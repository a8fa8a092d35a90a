package dev.resight.family.logitnormal;

import dev.resight.spi.Scenario;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.Tape;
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

  /** Returns the fitted ones of the stratum that is selected, with a given {@link #further}. */
  static Chances of(MarkedAnimals animals, double[] further) {
    Tape tape = animals.tape;
    Chances chances = new Chances(animals.data.sessions());
    Arrays.setAll(chances.p, i -> tape.value(tape.at(SightingModel.P, i)));
    Arrays.setAll(chances.sigma, s -> tape.value(tape.at(SightingModel.SIGMA, s)));
    Arrays.setAll(chances.r, i -> tape.value(animals.identification(i)));
    Arrays.setAll(chances.further, i -> further[i]);
    return chances;
  }
}
