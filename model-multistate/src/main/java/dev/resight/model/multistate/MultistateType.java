package dev.resight.model.multistate;

import dev.resight.api.Link;
import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.wording.Wording;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.Simulation;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.Releases;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The data type {@code multistate}. */
public final class MultistateType implements LikelihoodType {
  static final String STRATUM = "stratum";
  static final String TO = "tostratum";

  static final Parameter S =
      triangle("S", "survival for one unit of time, by the state at its start", STRATUM)
          .withFormula("~stratum");
  static final Parameter P =
      triangle("p", "recapture probability", STRATUM).withFormula("~stratum");
  static final Parameter PSI =
      triangle("Psi", "a survivor's move in one interval", STRATUM, TO)
          .withFormula("~-1 + stratum:tostratum")
          .withLink(Link.MLOGIT);

  /** Called by the service loader. */
  public MultistateType() {}

  private static Parameter triangle(String name, String meaning, String... own) {
    Stream<String> usual = Stream.of("time", "cohort", "age", "Time", "Cohort", "Age");
    return Parameter.of(name, Range.PROBABILITY, meaning)
        .withVariables(Stream.concat(Stream.of(own), usual).toArray(String[]::new));
  }

  @Override
  public TypeInfo info() {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("strata", "the states' labels, as in ABU; by default those that were seen, sorted");
    options.put(
        "subtract",
        "for each state in turn, the destination that has no Psi, as in BBC; by default, staying");
    Map<String, String> settings =
        Releases.settings("the animals newly marked in each state that can be seen");
    settings.put("strata", "the states' labels, as in AB");
    return TypeInfo.builder("multistate", "Multi-state survival and movement")
        .wording(
            Wording.builder()
                .answer("S", "survival for one unit of time")
                .answer("Psi", "the chance that a survivor moves")
                .meaning(
                    "Psi",
                    "the chance that a survivor moves from one state to another in one interval")
                .meaning(
                    "PsiRest",
                    "the chance of the one destination that has no Psi; by default, of staying")
                .meaning(STRATUM, "the state, such as a site, that an animal is in")
                .meaning(TO, "the state that it moves to")
                .transitions(PSI.name(), STRATUM, TO)
                .build())
        .aliases(List.of("Multistrata"))
        .description(
            "Survival, recapture and movement between sites or conditions. A history has 0, a dot,"
                + " or the letter or digit of the state in which the animal was caught.")
        .citation(
            "Brownie, C., Hines, J. E., Nichols, J. D., Pollock, K. H. and Hestbeck, J. B. (1993)."
                + " Capture-recapture studies for multiple strata including non-Markovian"
                + " transitions. Biometrics 49, 1173-1187.")
        .histories(TypeInfo.Histories.OTHER)
        .options(options)
        .scenario(settings)
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(S, P, PSI);
  }

  @Override
  public Optional<Alphabet> alphabet() {
    return Optional.of(States.alphabet(States.LABELS));
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    States states = new States(study, options);
    Problems problems = new Problems();
    return new MultistateLikelihood(
        Histories.of(study, States.alphabet(states.labels), problems), states, options, problems);
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    String labels = scenario.text("strata").orElse("AB");
    List<String> seen =
        Stream.of(labels.split("", 0))
            .filter(label -> scenario.find(P, Map.of(STRATUM, label)).orElse(1) > 0)
            .toList();
    int occasions = scenario.required("occasions", 2, 1000);
    Study design = Releases.design(scenario, Alphabet.BINARY, occasions, occasions - 1, seen);
    return Simulation.of(this, scenario, design)
        .withLosses(scenario.number("losses").orElse(0))
        .draw(random);
  }
}
