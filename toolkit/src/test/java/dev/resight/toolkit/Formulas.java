package dev.resight.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.Range;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import dev.resight.engine.Engines;
import dev.resight.engine.probe.Probe;
import dev.resight.optim.search.Differences;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Cells;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Occasions;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Scenario;
import dev.resight.toolkit.data.Histories;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** A data type whose model a test writes, with a chance a for each occasion, b, and a spread s. */
record Formulas(Alphabet entries, Function<Tape, Model> model) implements LikelihoodType {
  static final Parameter A = Parameter.of("a", Range.PROBABILITY, "").withVariables("time");
  static final Parameter B = Parameter.of("b", Range.PROBABILITY, "");
  static final Parameter S = Parameter.of("s", Range.POSITIVE, "").asOptional();
  static final Alphabet SITES = Alphabet.BINARY.withBlanks();

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("formulas", "Formulas").scenario(Map.of("animals", "")).build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(A, B, S);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Histories histories = Histories.of(study, entries);
    return new ModelLikelihood(histories) {
      @Override
      protected Model model(Tape tape) {
        return model.apply(tape);
      }

      @Override
      public Cells cells(Parameter parameter, int group) {
        return parameter.is(A)
            ? Occasions.of(study, occasions()).cells(0, occasions())
            : Cells.of(1);
      }

      @Override
      public double effectiveSampleSize() {
        return histories.sum(history -> 1);
      }
    };
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    int animals = scenario.required("animals", 1, 1_000_000);
    return Simulation.of(this, scenario, Study.builder().animal("0000").frequency(animals).build())
        .draw(random);
  }

  Resight engine() {
    return Engines.create(Settings.builder().threads(1).build(), List.of(this));
  }

  Fit fit(Study study, String text) {
    return engine().fit(study, "formulas", text, FitOptions.builder().goodnessOfFit(true).build());
  }

  /** Returns the chance of a history's entries, each a trial with some chance. */
  static Num trials(History history, IntFunction<Num> chance) {
    return Num.product(
        0,
        history.occasions(),
        t -> history.sampled(t) ? chance.apply(t).bernoulli(history.seen(t)) : Num.ONE);
  }

  /**
   * Returns animals with random histories, and a covariate x that all but a few have to themselves.
   */
  static Study study(long seed, int animals, int occasions) {
    Random random = new Random(seed);
    StudyBuilder study = Study.builder();
    for (int animal = 0; animal < animals; animal++) {
      StringBuilder history = new StringBuilder();
      random.ints(occasions, 0, 7).forEach(draw -> history.append("000011.".charAt(draw)));
      study
          .animal(history.toString())
          .frequency(new double[] {1, 1, 1, 2, 0.4, 70}[random.nextInt(6)])
          .covariate("x", animal % 10 == 0 ? 0.5 : random.nextGaussian());
    }
    return study.build();
  }

  /** Checks the gradient against differences, and blocks against single records, near the start. */
  void check(Study study, String text) {
    Probe probe = Probe.of(this, study, text, true);
    double[] point = probe.start();
    Arrays.setAll(point, k -> point[k] + 0.3 * Math.sin(k + 1.0));
    double[] gradient = new double[point.length];
    double value = probe.logLikelihood(point, gradient);
    assertThat(value).isFinite().isCloseTo(probe.sumOfParts(point), withinPercentage(1e-9));
    double[] unused = new double[point.length];
    for (int k = 0; k < point.length; k++) {
      double difference =
          probe.logLikelihood(Differences.moved(point, k, 1e-5), unused)
              - probe.logLikelihood(Differences.moved(point, k, -1e-5), unused);
      assertThat(gradient[k])
          .as(text)
          .isCloseTo(difference / 2e-5, within(1e-8 * (10 + Math.abs(value))));
    }
  }
}
