package dev.resight.model.ielne;

import dev.resight.spi.Sample;
import dev.resight.spi.logitnormal.Sessions;

/** One group's abundance on each occasion, N = Nbar + alpha, where a session's alphas sum to 0. */
final class Abundances {
  private final Sessions sessions;
  private final int[] means;
  private final int[] alphas;
  private final int[] superpopulations;

  Abundances(Sessions sessions, Sample sample) {
    this.sessions = sessions;
    means = sample.slots(ImmigrationType.NBAR);
    alphas = sample.slots(ImmigrationType.ALPHA);
    superpopulations = sample.slots(ImmigrationType.NSTAR);
  }

  double on(int occasion, double[] real) {
    int session = sessions.sessionOf(occasion);
    double abundance = real[means[session]];
    // Each earlier session has one alpha fewer than it has occasions.
    if (occasion + 1 < sessions.end(session)) {
      return abundance + real[alphas[occasion - session]];
    }
    for (int i = sessions.start(session); i < occasion; i++) {
      abundance -= real[alphas[i - session]];
    }
    return abundance;
  }

  /** Adds a derivative with respect to an occasion's abundance to the gradient. */
  void addDerivative(int occasion, double derivative, double[] gradient) {
    int session = sessions.sessionOf(occasion);
    gradient[means[session]] += derivative;
    if (occasion + 1 < sessions.end(session)) {
      gradient[alphas[occasion - session]] += derivative;
    } else {
      for (int i = sessions.start(session); i < occasion; i++) {
        gradient[alphas[i - session]] -= derivative;
      }
    }
  }

  double superpopulation(int occasion, double[] real) {
    return real[superpopulations[sessions.sessionOf(occasion)]];
  }

  /** Returns N / Nstar. */
  double share(int occasion, double[] real) {
    return on(occasion, real) / superpopulation(occasion, real);
  }

  /** Adds a derivative with respect to N / Nstar to the gradient. */
  void addShareDerivative(int occasion, double derivative, double[] real, double[] gradient) {
    double byAbundance = derivative / superpopulation(occasion, real);
    addDerivative(occasion, byAbundance, gradient);
    gradient[superpopulations[sessions.sessionOf(occasion)]] -= byAbundance * share(occasion, real);
  }
}
