package dev.resight.model.cjs;

import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Limits;
import dev.resight.api.wording.Wording;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.Mixture;
import dev.resight.toolkit.Simulation;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.Releases;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The Cormack-Jolly-Seber model, with finite mixtures and individual random effects. */
public final class CjsType implements LikelihoodType {
  private static final String[] TRIANGLE = {
    "time", "cohort", "age", "Time", "Cohort", "Age", Mixture.FACTOR
  };

  static final Parameter PHI =
      Parameter.of("Phi", Range.PROBABILITY, "apparent survival for one unit of time")
          .withVariables(TRIANGLE);
  static final Parameter P =
      Parameter.of("p", Range.PROBABILITY, "recapture probability").withVariables(TRIANGLE);
  static final Parameter PI =
      Parameter.of(
              "pi", Range.PROBABILITY, "share of new animals in each mixture class but the last")
          .withVariables(Mixture.FACTOR);
  static final Parameter SIGMA_PHI =
      Parameter.of("sigmaphi", Range.POSITIVE, "standard deviation among animals of logit Phi");
  static final Parameter SIGMA_P =
      Parameter.of("sigmap", Range.POSITIVE, "standard deviation among animals of logit p");

  /** For {@link java.util.ServiceLoader}. */
  public CjsType() {}

  @Override
  public TypeInfo info() {
    Map<String, String> settings =
        Releases.settings("the animals newly marked on each occasion but the last");
    settings.put(Mixture.OPTION, "the number of latent classes; 1 by default");
    return TypeInfo.builder("cjs", "Cormack-Jolly-Seber survival")
        .wording(
            Wording.builder()
                .answer("Phi", "apparent survival for one unit of time")
                .meaning(
                    "Phi",
                    "apparent survival: the chance of living, and staying in the study area, for"
                        + " one unit of time")
                .build())
        .aliases(List.of("CJS", "Live", "CJSRandom", "CJSMixture"))
        .description(
            "Apparent survival and recapture in an open population, from live recaptures of"
                + " individually marked animals. It does not estimate abundance.")
        .citation(
            "Lebreton, J.-D., K. P. Burnham, J. Clobert and D. R. Anderson. 1992. Modeling survival"
                + " and testing biological hypotheses using marked animals: a unified approach with"
                + " case studies. Ecological Monographs 62:67-118.")
        .options(Map.of(Mixture.OPTION, "the number of latent classes of animals; 1 by default"))
        .scenario(settings)
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PHI, P, PI, SIGMA_PHI.asOptional(), SIGMA_P.asOptional());
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Problems problems = new Problems();
    Mixture mixture = Mixture.of(options, PI, options.alias().equals("CJSMixture"), problems);
    return new CjsLikelihood(
        Histories.of(study, Alphabet.BINARY, problems),
        mixture,
        options.alias().equals("CJSRandom"),
        problems);
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    int occasions = scenario.required("occasions", 2, Limits.OCCASIONS);
    Study design =
        Releases.design(scenario, Alphabet.BINARY, occasions, occasions - 1, List.of("1"));
    return Simulation.of(this, scenario, design)
        .withLosses(scenario.number("losses").orElse(0))
        .draw(random);
  }
}
