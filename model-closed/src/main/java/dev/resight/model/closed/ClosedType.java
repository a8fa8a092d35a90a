package dev.resight.model.closed;

import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Limits;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.spi.closed.CaptureLikelihood;
import dev.resight.spi.closed.CaptureParameters;
import dev.resight.spi.closed.CaptureSimulator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** The data type {@code closed}. */
public final class ClosedType implements LikelihoodType {
  static final Parameter P =
      probability("p", "chance of first capture").withVariables("time", "Time", "mixture");
  static final Parameter C =
      probability("c", "chance of recapture").withVariables("time", "Time", "mixture").sharing(P);
  static final Parameter PI =
      probability("pi", "share of each mixture class but the last").withVariables("mixture");
  static final Parameter ALPHA =
      probability("alpha", "chance that a first capture is identified correctly").asOptional();
  static final Parameter F0 =
      Parameter.of("f0", Range.POSITIVE, "animals never caught").countingAnimals();
  static final CaptureParameters PARAMETERS =
      new CaptureParameters(P, C, PI, ALPHA, Optional.empty());

  /** Called by the service loader. */
  public ClosedType() {}

  private static Parameter probability(String name, String meaning) {
    return Parameter.of(name, Range.PROBABILITY, meaning)
        .withoutCovariates(
            "The animals never caught have no covariates; use the type huggins, or make groups.");
  }

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("closed", "Closed population, full likelihood")
        .aliases(List.of("Closed", "HetClosed", "FullHet"))
        .description(
            "Abundance of a closed population whose animals are marked, or removed, when first"
                + " caught. Capture may depend on time, behaviour and mixture classes, but not on"
                + " individual covariates.")
        .citation(
            "Otis, D. L., Burnham, K. P., White, G. C. and Anderson, D. R. (1978). Statistical"
                + " inference from capture data on closed animal populations. Wildlife Monographs"
                + " 62.")
        .options(
            Map.of(
                CaptureLikelihood.MIXTURES,
                "the number of classes of animals that differ in capture probability; 1 by"
                    + " default"))
        .presets(
            Map.of(
                "otis",
                List.of(
                    "p(~1)",
                    "p(~time)",
                    "p(~1) c(~1)",
                    "p(~time + c)",
                    "mixtures=2 p(~mixture)",
                    "mixtures=2 p(~time + mixture)",
                    "mixtures=2 p(~mixture + c)",
                    "mixtures=2 p(~time + mixture + c)")))
        .scenario(settings("the number of occasions"))
        .build();
  }

  /** Returns the settings of a simulation, which the closed forms share. */
  static Map<String, String> settings(String occasions) {
    Map<String, String> scenario = new LinkedHashMap<>();
    scenario.put(CaptureSimulator.OCCASIONS, occasions);
    scenario.put("N", "the number of animals");
    scenario.put("p", "the chance of first capture, by time and mixture");
    scenario.put("c", "the chance of recapture; p if it is not given");
    scenario.put(CaptureLikelihood.MIXTURES, "the number of classes; 1 if it is not given");
    scenario.put("pi", "the share of each class but the last");
    scenario.put("alpha", "the chance of correct identification; 1 if it is not given");
    return scenario;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PI, P, C, ALPHA, F0);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    return new ClosedLikelihood(study, options, impliesMixture(options));
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    return draw(
        scenario, scenario.required(CaptureSimulator.OCCASIONS, 2, Limits.OCCASIONS), random);
  }

  static Simulated draw(Scenario scenario, int occasions, RandomGenerator random) {
    return new CaptureSimulator(PARAMETERS, scenario, occasions, impliesMixture(scenario))
        .draw("N", "", OptionalDouble.empty(), random);
  }

  private static boolean impliesMixture(Options options) {
    return List.of("HetClosed", "FullHet").contains(options.alias());
  }
}
