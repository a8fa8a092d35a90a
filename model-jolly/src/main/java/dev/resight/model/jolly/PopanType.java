package dev.resight.model.jolly;

import dev.resight.api.Estimate;
import dev.resight.api.Link;
import dev.resight.api.Problems;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.api.wording.Wording;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Cells;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.LogDensity;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Simulation;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.Releases;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The data type {@code popan}. */
public final class PopanType implements LikelihoodType {
  static final Parameter PENT =
      Parameter.of("pent", Range.PROBABILITY, "share of N that enters just before an occasion")
          .withVariables("time", "Time")
          .withLink(Link.MLOGIT);
  static final Parameter N =
      Parameter.of("N", Range.ABUNDANCE, "the superpopulation: all that are alive on some occasion")
          .countingAnimals();

  private static final Alphabet CAPTURES =
      Alphabet.of(
              "Write 1 for caught and 0 for not caught. For dots, use the type pradel; for an"
                  + " occasion with no sampling, write 0 and fix p at 0.",
              "0",
              "1")
          .withLosses();

  /** Called by the service loader. */
  public PopanType() {}

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("popan", "Jolly-Seber abundance (POPAN)")
        .wording(
            Wording.builder()
                .answer("Nhat", "abundance")
                .answer("N", "the number alive on at least one occasion")
                .meaning("Nhat", "abundance on an occasion")
                .meaning("B", "the animals that enter in an interval and are alive at its end")
                .meaning("Bstar", "all that enter in an interval, with those that die within it")
                .meaning(
                    "Nstar",
                    "all that were ever there, with those that came and went between occasions")
                .build())
        .description(
            "Abundance on each occasion, births and survival in an open population whose marked and"
                + " unmarked animals are caught alike.")
        .citation(
            "Schwarz, C. J. and Arnason, A. N. (1996). A general methodology for the analysis of"
                + " capture-recapture experiments in open populations. Biometrics 52, 860-873.")
        .scenario(settings("the superpopulation"))
        .build();
  }

  static Map<String, String> settings(String animals) {
    Map<String, String> settings = Releases.settings("");
    settings.remove("releases");
    settings.put("N", animals);
    return settings;
  }

  /** Returns the design of a scenario's N animals. */
  static Study design(Scenario scenario) {
    return Study.builder()
        .animal("1".repeat(scenario.required("occasions", 2, 1000)))
        .frequency(scenario.required("N", 1, 1_000_000))
        .intervals(scenario.numbers("intervals"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    String remedy =
        "The animals never caught have no covariates; use the type pradel, or make groups.";
    return Stream.concat(
            Stream.of(JollySeber.PHI, JollySeber.P, PENT)
                .map(chance -> chance.withoutCovariates(remedy)),
            Stream.of(N))
        .toList();
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Problems problems = new Problems();
    return new JollyLikelihood(Histories.of(study, CAPTURES, problems), problems) {
      @Override
      protected Model model(Tape tape) {
        return new Popan(tape, occasions, histories);
      }

      @Override
      public Cells cells(Parameter parameter, int group) {
        double caught = histories.sum(group, history -> 1);
        return switch (parameter.name()) {
          case "pent" -> cells(1, occasions.count(), start -> 0.7 / (occasions.count() - 1));
          case "N" ->
              Cells.of(1)
                  .withOffset(cell -> caught)
                  .withStart(cell -> 1.4 * caught + 1)
                  .withStart(cell -> 2 * caught + 1);
          default -> super.cells(parameter, group);
        };
      }

      @Override
      public Optional<List<String>> derivedBlocks() {
        return Optional.of(List.of("Bstar", "B", "Nhat", "Nstar"));
      }

      /** Adds ln M! less the sum of ln u!, as the likelihood has them. */
      @Override
      public OptionalDouble saturated() {
        double orders = 0;
        for (int group = 0; group < study.groups().size(); group++) {
          orders += LogDensity.factorial(histories.sum(group, history -> 1));
          for (int i = 0; i < occasions.count(); i++) {
            int t = i;
            orders -=
                LogDensity.factorial(histories.sum(group, history -> history.first() == t ? 1 : 0));
          }
        }
        OptionalDouble conditional = super.saturated();
        return conditional.isEmpty()
            ? conditional
            : OptionalDouble.of(conditional.getAsDouble() - 2 * orders);
      }
    };
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    Study design = design(scenario);
    double losses = scenario.number("losses").orElse(0);
    Simulation simulation =
        Simulation.of(this, scenario, design)
            .withDefault(N, design.frequency(0))
            .withLosses(losses)
            .withTruth(Estimate.builder(N.name(), N.range()).value(design.frequency(0)).build());
    return (losses > 0 ? simulation : simulation.withDerived()).draw(random);
  }
}
