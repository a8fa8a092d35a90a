package dev.resight.model.ielne;

import dev.resight.family.logitnormal.SightingModel;
import dev.resight.spi.Sessions;
import java.util.stream.IntStream;

/**
 * One group's starting values. Every alpha starts at 0 and Nbar lies between the marks present and
 * Nstar, which stays feasible whatever formula alpha has.
 */
final class Starts {
  final double[] mean;
  final double[] superpopulation;
  final double[] seen;

  Starts(OpenSurveys surveys, SightingModel model, int group) {
    Sessions sessions = surveys.data().sessions();
    mean = new double[sessions.count()];
    superpopulation = new double[sessions.count()];
    seen = new double[sessions.occasions()];
    // For a session with no count of unmarked animals.
    double fallback =
        2
            * IntStream.range(0, seen.length)
                .mapToDouble(i -> surveys.known(group, i) + 1)
                .max()
                .orElseThrow();
    for (int s = 0; s < sessions.count(); s++) {
      double share = model.seenShare(group, sessions.start(s), sessions.end(s));
      double estimate =
          surveys
              .occasions(s)
              .mapToDouble(i -> surveys.present(group, i) + surveys.unmarked(group, i) / share)
              .filter(Double::isFinite)
              .average()
              .orElse(fallback);
      mean[s] =
          Math.max(
              estimate,
              surveys
                  .occasions(s)
                  .mapToDouble(i -> 1.05 * surveys.known(group, i) + 1)
                  .max()
                  .orElseThrow());
      double present = surveys.occasions(s).mapToDouble(i -> surveys.present(group, i)).sum();
      double away = surveys.occasions(s).mapToDouble(i -> surveys.away(group, i)).sum();
      superpopulation[s] = mean[s] * Math.max(1.1, 1 + away / (present + 1));
      for (int i = sessions.start(s); i < sessions.end(s); i++) {
        double unmarked = surveys.unmarked(group, i);
        seen[i] = unmarked > 0 ? unmarked / (mean[s] - surveys.present(group, i)) : share;
      }
    }
  }
}
