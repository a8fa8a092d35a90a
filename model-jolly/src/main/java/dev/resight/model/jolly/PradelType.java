package dev.resight.model.jolly;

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
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Simulation;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.Histories;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The data type {@code pradel}. */
public final class PradelType implements LikelihoodType {
  static final Parameter F =
      Parameter.of("f", Range.POSITIVE, "recruits for each animal present, in one unit of time")
          .withVariables("time", "Time");
  static final Parameter LAMBDA =
      Parameter.of("Lambda", Range.POSITIVE, "growth in one unit of time, in place of f")
          .withVariables("time", "Time");
  static final Parameter GAMMA =
      Parameter.of(
              "Gamma",
              Range.PROBABILITY,
              "seniority: the chance of having been there one unit of time before, in place of f")
          .withVariables("time", "Time");

  /** Called by the service loader. */
  public PradelType() {}

  static TypeInfo.Builder describe(String id, String title) {
    return TypeInfo.builder(id, title)
        .wording(
            Wording.builder()
                .answer("lambda", "growth for one unit of time, where 1 is no change")
                .answer("Phi", "apparent survival for one unit of time")
                .meaning(
                    "lambda", "growth: abundance after one unit of time, over abundance before it")
                .build())
        .description(
            "Growth, recruitment and survival of an open population, without its abundance. Marked"
                + " and unmarked animals must be caught alike, on an area that stays the same.")
        .scenario(PopanType.settings("the animals that are alive on some occasion"));
  }

  @Override
  public TypeInfo info() {
    return describe("pradel", "Population growth and recruitment")
        .aliases(List.of("Pradrec", "Pradlambda", "Pradsen"))
        .citation(
            "Pradel, R. (1996). Utilization of capture-mark-recapture for the study of recruitment"
                + " and population growth rate. Biometrics 52, 703-709.")
        .options(
            Map.of(
                "seniority",
                "only: the model has just Gamma and p, and reads the histories backwards"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(JollySeber.PHI, JollySeber.P, F, LAMBDA, GAMMA);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Problems problems = new Problems();
    List<Parameter> named = Stream.of(F, LAMBDA, GAMMA).filter(options::mentions).toList();
    if (named.size() > 1) {
      problems.add(
          "model", "It names " + named + ", each of which gives the growth.", "Keep one of them.");
    }
    // Program MARK's type Pradel, whose name is our id, has no survival.
    boolean backwards =
        options.choice("seniority", "with-survival", "only").equals("only")
            || (options.replay().isPresent() && !options.mentions(JollySeber.PHI));
    Parameter usual =
        options.alias().equals("Pradlambda")
            ? LAMBDA
            : options.alias().equals("Pradsen") ? GAMMA : F;
    return likelihood(
        study, backwards ? GAMMA : named.isEmpty() ? usual : named.get(0), backwards, problems);
  }

  static Likelihood likelihood(Study study, Parameter third, boolean backwards, Problems problems) {
    return new JollyLikelihood(Histories.of(study, Alphabet.BINARY, problems), problems) {
      @Override
      protected Model model(Tape tape) {
        return backwards ? new Seniority(tape, occasions) : new Pradel(tape, occasions);
      }

      /** Each start is of a population that neither grows nor shrinks. */
      @Override
      public Cells cells(Parameter parameter, int group) {
        int intervals = occasions.count() - 1;
        if (parameter.is(third)) {
          return cells(
              0,
              intervals,
              start -> third.is(LAMBDA) ? 1 : third.is(F) ? 1 - survival(start) : survival(start));
        }
        if (backwards) {
          return parameter.is(JollySeber.P) ? cells(0, intervals, start -> start[1]) : Cells.of(0);
        }
        return parameter.is(JollySeber.P) || parameter.is(JollySeber.PHI)
            ? super.cells(parameter, group)
            : Cells.of(0);
      }

      @Override
      public double effectiveSampleSize() {
        return histories.sum(
            history -> history.detections() - (backwards && history.seen(0) ? 1 : 0));
      }

      @Override
      public String form() {
        return backwards ? "seniority only" : "";
      }

      @Override
      public OptionalDouble saturated() {
        return backwards ? OptionalDouble.empty() : super.saturated();
      }

      @Override
      public Optional<List<String>> derivedBlocks() {
        return Optional.of(backwards ? List.of() : List.of("lambda", "log(lambda)"));
      }
    };
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    return simulate(this, scenario, random);
  }

  static Simulated simulate(LikelihoodType type, Scenario scenario, RandomGenerator random) {
    return Simulation.of(type, scenario, PopanType.design(scenario))
        .withLosses(scenario.number("losses").orElse(0))
        .withDerived()
        .draw(random);
  }
}
