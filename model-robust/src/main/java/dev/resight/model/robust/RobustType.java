package dev.resight.model.robust;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.wording.Wording;
import dev.resight.family.closed.Captures;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.Mixture;
import dev.resight.toolkit.Simulation;
import dev.resight.toolkit.data.Histories;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The data type {@code robust}. */
public final class RobustType implements LikelihoodType {
  static final Parameter S = triangle("S", "survival for one unit of time, present or away");
  static final Parameter LEAVING =
      triangle("GammaDoublePrime", "the chance that an animal that is present is away next session")
          .withAliases("Gamma''");
  static final Parameter STAYING_AWAY =
      triangle("GammaPrime", "the chance that an animal that is away is still away next session")
          .withAliases("Gamma'")
          .sharing(LEAVING);
  static final Parameter F0 =
      Parameter.of("f0", Range.POSITIVE, "animals present but not caught in a session")
          .withVariables("session", "Session")
          .countingAnimals();

  /** Called by the service loader. */
  public RobustType() {}

  private static Parameter triangle(String name, String meaning) {
    return Parameter.of(name, Range.PROBABILITY, meaning)
        .withVariables("time", "cohort", "age", "Time", "Cohort", "Age");
  }

  /** Returns the parameters that both forms have, with those of capture changed. */
  static Stream<Parameter> shared(UnaryOperator<Parameter> change) {
    String[] variables = {"session", "time", "Session", "Time", Mixture.FACTOR};
    return Stream.concat(
        Stream.of(S, LEAVING, STAYING_AWAY),
        Stream.of(
                Captures.PI.withVariables("session", "Session", Mixture.FACTOR),
                Captures.P.withVariables(variables),
                Captures.C.withVariables(variables))
            .map(change));
  }

  static TypeInfo.Builder describe(String id, String title, String more) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("sessions", "the occasions in each session, as in 4,4,4");
    settings.put("intervals", "the times between sessions; 1 by default");
    settings.put("N", "the animals present in each session; new ones make up the number");
    settings.put(Mixture.OPTION, "the number of classes; 1 by default");
    return TypeInfo.builder(id, title)
        .wording(
            Wording.builder()
                .answer("N", "abundance")
                .answer("S", "survival for one unit of time")
                .meaning("N", "abundance: the animals present in a session")
                .build())
        .description(
            "Abundance in each session, and survival and temporary emigration between them. A"
                + " session is several occasions over which the population is closed. "
                + more)
        .citation(
            "Kendall, W. L., Nichols, J. D. and Hines, J. E. (1997). Estimating temporary"
                + " emigration using capture-recapture data with Pollock's robust design. Ecology"
                + " 78, 563-578.")
        .options(
            Map.of(
                Mixture.OPTION,
                "the number of classes of animals that differ in capture probability; 1 by"
                    + " default"))
        .scenario(settings);
  }

  @Override
  public TypeInfo info() {
    return describe(
            "robust",
            "Robust design, full likelihood",
            "Capture cannot depend on individual covariates.")
        .aliases(List.of("RDHet", "RDFullHet"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    String remedy =
        "The animals never caught have no covariates; use the type robust-huggins, or make groups.";
    return Stream.concat(shared(chance -> chance.withoutCovariates(remedy)), Stream.of(F0))
        .toList();
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Problems problems = new Problems();
    return new RobustLikelihood(
        Histories.of(study, Alphabet.BINARY, problems), options, true, problems);
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    double[] lengths = scenario.numbers("sessions");
    double occasions = Arrays.stream(lengths).sum();
    if (occasions < 1
        || occasions > 1000
        || Arrays.stream(lengths).anyMatch(length -> length < 1 || length != Math.rint(length))) {
      throw new InputException(
          "scenario",
          "It gives no sound sessions.",
          "Give the occasions in each, as in sessions=4,4,4, with at most 1000 in all.");
    }
    // The design's one animal is caught in every session, and f0 is all the others.
    Study design =
        Study.builder()
            .animal("1".repeat((int) occasions))
            .sessions(Arrays.stream(lengths).mapToInt(length -> (int) length).toArray())
            .intervals(scenario.numbers("intervals"))
            .build();
    return Simulation.of(this, scenario, design)
        .withDefault(F0, scenario.required("N", 1, 100_000) - 1)
        .drawnByModel()
        .withDerived()
        .draw(random);
  }
}
