package dev.resight.model.cjs;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.text.Labels;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The Cormack-Jolly-Seber model, with finite mixtures and individual random effects. */
public final class CjsType implements LikelihoodType {
  private static final String MIXTURES = "mixtures";

  /** For {@link java.util.ServiceLoader}. */
  public CjsType() {}

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("cjs", "Cormack-Jolly-Seber survival")
        .aliases(List.of("CJS", "Live", "CJSRandom", "CJSMixture"))
        .description(
            "Apparent survival and recapture in an open population, from live recaptures of"
                + " individually marked animals. It does not estimate abundance.")
        .citation(
            "Lebreton, J.-D., K. P. Burnham, J. Clobert and D. R. Anderson. 1992. Modeling survival"
                + " and testing biological hypotheses using marked animals. Ecological Monographs"
                + " 62:67-118.")
        .options(Map.of(MIXTURES, "the number of latent classes of animals; 1 by default"))
        .scenario(ScenarioSimulator.settings())
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return Parameters.ALL;
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Problems problems = new Problems();
    int classes = 1;
    try {
      classes = classes(options);
    } catch (InputException e) {
      problems.addAll(e);
    }
    Encounters encounters = Encounters.of(study, problems);
    return new CjsLikelihood(encounters, classes, options.alias().equals("CJSRandom"));
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    return new ScenarioSimulator(scenario, classes(scenario)).draw(random);
  }

  private static int classes(Options options) {
    int unstated = 1;
    // Run files of the other types carry a number of mixtures too, to no effect.
    if (options.alias().equals("CJSMixture")) {
      String stated = options.replay().map(settings -> settings.get(MIXTURES)).orElse("2");
      double number = Labels.parse(stated).orElse(0);
      if (number != Math.rint(number) || number < 1 || number > Parameters.MOST_CLASSES) {
        throw new InputException(
            "proc chmatrix",
            "It has mixtures=" + stated + ".",
            "Give a whole number from 1 to " + Parameters.MOST_CLASSES + ".");
      }
      unstated = (int) number;
    }
    int classes = options.integer(MIXTURES, 1, Parameters.MOST_CLASSES).orElse(unstated);
    if (classes == 1 && options.text(MIXTURES).isEmpty() && options.mentions(Parameters.PI)) {
      throw new InputException(
          "parameter pi",
          "It is a share of mixture classes, and there are none.",
          "Add mixtures=2, or leave pi out.");
    }
    return classes;
  }
}
