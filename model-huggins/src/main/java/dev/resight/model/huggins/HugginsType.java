package dev.resight.model.huggins;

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
import java.util.random.RandomGenerator;

/** The data type {@code huggins}. */
public final class HugginsType implements LikelihoodType {
  static final Parameter P =
      Parameter.of("p", Range.PROBABILITY, "chance of first capture")
          .withVariables("time", "Time", "mixture");
  static final Parameter C =
      Parameter.of("c", Range.PROBABILITY, "chance of recapture")
          .withVariables("time", "Time", "mixture")
          .sharing(P);
  static final Parameter PI =
      Parameter.of("pi", Range.PROBABILITY, "share of each mixture class but the last")
          .withVariables("mixture");
  static final Parameter ALPHA =
      Parameter.of(
              "alpha", Range.PROBABILITY, "chance that a first capture is identified correctly")
          .asOptional();
  static final Parameter SIGMA =
      Parameter.of(
          "sigmap", Range.POSITIVE, "standard deviation among animals of logit p and logit c");
  static final CaptureParameters PARAMETERS =
      new CaptureParameters(P, C, PI, ALPHA, Optional.of(SIGMA));

  /** Called by the service loader. */
  public HugginsType() {}

  @Override
  public TypeInfo info() {
    Map<String, String> scenario = new LinkedHashMap<>();
    scenario.put(CaptureSimulator.OCCASIONS, "the number of occasions");
    scenario.put("N", "the number of animals");
    scenario.put("p", "the chance of first capture, by time and mixture");
    scenario.put("c", "the chance of recapture; p if it is not given");
    scenario.put(CaptureLikelihood.MIXTURES, "the number of classes; 1 if it is not given");
    scenario.put("pi", "the share of each class but the last");
    scenario.put("alpha", "the chance of correct identification; 1 if it is not given");
    scenario.put("sigmap", "the standard deviation of the animals' effects; 0 if it is not given");
    scenario.put(
        "slope",
        "the effect on the logits of a standard normal covariate x; none if it is not given");
    return TypeInfo.builder("huggins", "Closed population, conditional likelihood")
        .aliases(List.of("Huggins", "HugHet", "HugFullHet", "HugginsRE"))
        .description(
            "Abundance of a closed population whose animals are marked when first caught. Capture"
                + " may depend on time, behaviour, individual covariates, mixture classes and a"
                + " random effect.")
        .citation(
            "Huggins, R. M. (1989). On the statistical analysis of capture experiments. Biometrika"
                + " 76, 133-140.")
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
                    "mixtures=2 p(~time + mixture + c)",
                    "p(~1) sigmap(~1)",
                    "p(~time) sigmap(~1)",
                    "p(~1) c(~1) sigmap(~1)",
                    "p(~time + c) sigmap(~1)")))
        .scenario(scenario)
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PI, P, C, ALPHA, SIGMA.asOptional());
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    return new HugginsLikelihood(
        study, options, impliesMixture(options), options.alias().equals("HugginsRE"));
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    int occasions = scenario.required(CaptureSimulator.OCCASIONS, 2, Limits.OCCASIONS);
    return new CaptureSimulator(PARAMETERS, scenario, occasions, impliesMixture(scenario))
        .draw("N", "x", scenario.number("slope"), random);
  }

  private static boolean impliesMixture(Options options) {
    return List.of("HugHet", "HugFullHet").contains(options.alias());
  }
}
