package dev.resight.family.closed;

import dev.resight.api.Estimate;
import dev.resight.api.InputException;
import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.Mixture;
import dev.resight.toolkit.Simulation;
import java.util.LinkedHashMap;
import java.util.Map;

/** The scenarios of a closed population. */
public final class CaptureScenario {
  /** The setting that gives the number of occasions. */
  public static final String OCCASIONS = "occasions";

  private static final double MOST_IDENTITIES = 2e7;

  private CaptureScenario() {}

  /** Returns the settings, each with its meaning, in a map that a data type may add to. */
  public static Map<String, String> settings(String occasions) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(OCCASIONS, occasions);
    settings.put("N", "the number of animals");
    settings.put("p", "the chance of first capture, by time and mixture");
    settings.put("c", "the chance of recapture; p if it is not given");
    settings.put(Mixture.OPTION, "the number of classes; 1 if it is not given");
    settings.put("pi", "the share of each class but the last");
    settings.put("alpha", "the chance of correct identification; 1 if it is not given");
    return settings;
  }

  /**
   * Begins the simulation of N animals. With misidentification the likelihood counts identities, of
   * which the true animals are a share, so that many more are drawn.
   */
  public static Simulation of(LikelihoodType type, Scenario scenario, int occasions) {
    double identification = scenario.find(Captures.ALPHA, Map.of()).orElse(1);
    double identities = Math.rint(scenario.required("N", 1, Limits.RECORDS) / identification);
    if (!(identities < MOST_IDENTITIES)) {
      throw new InputException(
          "scenario",
          "With alpha="
              + Labels.number(identification)
              + " there would be too many identities to draw.",
          "Give a smaller N, or a larger alpha.");
    }
    return Simulation.of(
            type,
            scenario,
            Study.builder().animal("1".repeat(occasions)).frequency(identities).build())
        .withTruth(
            Estimate.builder("N", Range.ABUNDANCE).value(identification * identities).build());
  }
}
