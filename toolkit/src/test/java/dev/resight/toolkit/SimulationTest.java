package dev.resight.toolkit;

import static dev.resight.toolkit.Formulas.A;
import static dev.resight.toolkit.Formulas.B;
import static dev.resight.toolkit.Formulas.SITES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.engine.probe.Probe;
import dev.resight.optim.probability.Distributions;
import dev.resight.spi.Alphabet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimulationTest {
  /** An animal is there with the chance b, and is then seen with a. */
  private static final Formulas INFLATED =
      new Formulas(
          SITES,
          tape ->
              history ->
                  tape.at(B)
                      .times(Formulas.trials(history, t -> tape.at(A, t)))
                      .plus(history.first() < 0 ? tape.at(B).not() : Num.ZERO));

  @Test
  void historiesAreDrawnWithTheirProbabilitiesAndTheTruthIsPlacedByWhatItVariesWith() {
    String truth = "a=0.3 a[time=2]=0.6 b=0.7";
    Simulated drawn = INFLATED.engine().simulate("formulas", "animals=200000 " + truth, 1);
    GoodnessOfFit fit = INFLATED.fit(drawn.study(), truth).goodnessOfFit().orElseThrow();
    assertThat(fit.degreesOfFreedom()).hasValue(15);
    assertThat(Distributions.chiSquareTail(fit.pearson().orElseThrow(), 15)).isBetween(0.01, 0.99);
    assertThat(drawn.truth())
        .extracting(Estimate::label)
        .containsExactly("a[time=1]", "a[time=2]", "a[time=3]", "a[time=4]", "b");
  }

  @Test
  void fixedRealsRuleHistoriesOutOfTheDegreesOfFreedom() {
    Study study = Study.builder().animal("0110").animal("0010").animal("0000").build();
    assertThat(
            INFLATED
                .fit(study, "a=0.3 a[time=1]=0 b=0.5")
                .goodnessOfFit()
                .orElseThrow()
                .degreesOfFreedom())
        .hasValue(7);
  }

  @Test
  void aModelThatReadsDotsAsZerosCannotSimulate() {
    Formulas careless =
        new Formulas(
            SITES,
            tape -> history -> Num.product(0, 4, t -> tape.at(A, t).bernoulli(history.seen(t))));
    Probe probe = Probe.of(careless, Formulas.study(1, 50, 4), "a(~1) b=1", true);
    assertThat(probe.simulate(probe.start(), new Random(1))).isEmpty();
  }

  @Test
  void theBootstrapKeepsDotsFirstCapturesAndTheRateOfLoss() {
    Formulas released =
        new Formulas(
            Alphabet.BINARY,
            tape ->
                history ->
                    Num.product(
                        history.first() + 1,
                        4,
                        t -> history.sampled(t) ? tape.at(B).bernoulli(history.seen(t)) : Num.ONE));
    Study study =
        Study.builder()
            .animal("01.1")
            .frequency(3000)
            .animal("01.1")
            .frequency(-1000)
            .animal("1000")
            .frequency(-7)
            .build();
    Probe probe = Probe.of(released, study, "a=1 b=0.5", true);
    Study drawn = probe.simulate(probe.start(), new Random(1)).orElseThrow();
    Map<String, Double> animals = new HashMap<>();
    for (int record = 0; record < drawn.size(); record++) {
      animals.merge(
          drawn.history(record) + (drawn.frequency(record) < 0 ? " lost" : ""),
          Math.abs(drawn.frequency(record)),
          Double::sum);
    }
    assertThat(animals)
        .containsOnlyKeys("01.0", "01.1", "01.1 lost", "1000 lost")
        .containsEntry("1000 lost", 7.0);
    assertThat(animals.get("01.1 lost")).isCloseTo(500, within(80.0));
  }
}
