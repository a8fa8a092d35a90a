package dev.resight.model.closed;

import dev.resight.api.Problems;
import dev.resight.family.closed.CaptureScenario;
import dev.resight.spi.Scenario;

/**
 * An estimator from n1 animals marked and released, and n2 caught later, of which m2 were marked.
 * Animals lost on the first occasion are added to the estimate.
 */
abstract class TwoSampleType extends RatioType {
  abstract double abundance(double n1, double n2, double m2);

  abstract double variance(double n1, double n2, double m2);

  @Override
  final double abundance(Catches catches) {
    return catches.lost()
        + abundance(catches.atLarge(1), catches.captured(1), catches.recaptures());
  }

  @Override
  final double variance(Catches catches, double abundance) {
    return variance(catches.atLarge(1), catches.captured(1), catches.recaptures());
  }

  @Override
  final void check(Catches catches, String place, Problems problems) {
    if (catches.occasions() != 2) {
      problems.add(
          place,
          "There are " + catches.occasions() + " occasions, but " + info().id() + " takes two.",
          "Use the type schnabel or, with histories, closed.");
    }
  }

  @Override
  final int occasions(Scenario scenario) {
    return scenario.integer(CaptureScenario.OCCASIONS, 2, 2).orElse(2);
  }
}
