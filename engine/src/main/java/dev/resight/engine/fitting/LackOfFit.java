package dev.resight.engine.fitting;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Warns of a model that its tests of fit reject. */
final class LackOfFit {
  /** Several tests are made, so the usual 0.05 would warn of too many sound models. */
  static final double IMPROBABLE = 0.01;

  /** Above this, more than overdispersion is likely to be wrong, and errors are 40% too small. */
  static final double OVERDISPERSED = 2;

  private LackOfFit() {}

  /** {@code advice} is the data type's. */
  static Optional<Warning> of(GoodnessOfFit goodness, String advice) {
    List<String> signs = new ArrayList<>();
    for (ChiSquareTest test : goodness.tests()) {
      improbable(test.name(), test.probability(), signs);
    }
    improbable("the bootstrap", goodness.bootstrapProbability(), signs);
    overdispersed("Fletcher's", goodness.fletcherCHat(), signs);
    overdispersed("the bootstrap's", goodness.bootstrapCHat(), signs);
    return signs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "lack-of-fit",
                "The model does not fit: "
                    + String.join("; ", signs)
                    + ". Its estimates may be biased, and their intervals too narrow. "
                    + advice));
  }

  private static void improbable(String test, OptionalDouble probability, List<String> signs) {
    if (probability.orElse(1) < IMPROBABLE) {
      signs.add(String.format(Locale.ROOT, "%s gives P = %.2g", test, probability.getAsDouble()));
    }
  }

  private static void overdispersed(String whose, OptionalDouble cHat, List<String> signs) {
    if (cHat.orElse(1) > OVERDISPERSED) {
      signs.add(String.format(Locale.ROOT, "%s c-hat is %.1f", whose, cHat.getAsDouble()));
    }
  }
}
