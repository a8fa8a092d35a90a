package dev.resight.model.smr;

import static dev.resight.model.smr.Studies.RESIGHT;
import static dev.resight.model.smr.Studies.SMALL;
import static dev.resight.model.smr.Studies.estimate;
import static dev.resight.model.smr.Studies.fitBriefly;
import static dev.resight.model.smr.Studies.mean;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Posterior;
import dev.resight.api.PosteriorSummary;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.Surface;
import dev.resight.api.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpatialMarkResightTest {
  private final Study small = Studies.simulate(SMALL);
  private final Study evenCounts =
      Studies.of(
          "traps: trap,x,y; a,0,0; b,1,0; c,0,1; d,1,1",
          "unmarked: trap,occasion,count; a,1,3; b,1,3; c,1,3; d,1,3");

  @Test
  void runsUntilTheChainsAgreeAndTheSurfaceSumsToAbundance() {
    Fit fit = RESIGHT.fit(small, "smr", "");
    assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
    assertThat(fit.warnings()).extracting(Warning::code).containsExactly("marks-assumed-random");
    for (String label : List.of("N", "sigma")) {
      PosteriorSummary summary = estimate(fit, label).posterior().orElseThrow();
      assertThat(summary.rHat().orElseThrow()).isLessThan(1.01);
      assertThat(summary.effectiveSize().orElseThrow()).isGreaterThanOrEqualTo(1000);
    }
    assertThat(mean(fit, "D")).isCloseTo(mean(fit, "N") / 64, within(1e-9));
    Surface surface = fit.surface().orElseThrow();
    assertThat(
            Stream.of(surface.values()).flatMapToDouble(Arrays::stream).sum()
                * surface.cellSize()
                * surface.cellSize())
        .isCloseTo(mean(fit, "N"), within(1e-6));
    assertThat(fit.posterior().orElseThrow().traces())
        .allMatch(trace -> trace.chains().length == 4);
  }

  @Test
  void drawsDependOnTheSeedAndNotOnTheThreads() {
    BiFunction<Integer, Integer, Posterior> draw =
        (seed, threads) ->
            Resight.create(Settings.builder().seed(seed).threads(threads).build())
                .fit(small, "smr", "", Studies.options(3, 20, Map.of()))
                .posterior()
                .orElseThrow();
    assertThat(draw.apply(7, 1)).isEqualTo(draw.apply(7, 3)).isNotEqualTo(draw.apply(8, 1));
  }

  @Test
  void anInterruptionCancelsARunThatWouldTakeHours() {
    Thread caller = Thread.currentThread();
    Resight interrupted =
        Resight.create(
            Settings.builder()
                .threads(2)
                .progress(
                    (task, done, total) -> {
                      if (task.equals("sampling")) {
                        caller.interrupt();
                      }
                    })
                .build());
    assertThatThrownBy(
            () -> interrupted.fit(small, "smr", "", Studies.options(2, 1_000_000_000, Map.of())))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aTrapWithNoEffortChangesNoDraw() {
    String rest = "; b,1,0; c,0,1";
    Study three =
        Studies.of(
            "traps: trap,x,y; a,0,0" + rest,
            "marked: animal; 1; 2",
            "sightings: animal,trap,occasion,count; 1,a,1,9; 1,b,1,5; 2,c,1,7",
            "unmarked: trap,occasion,count; a,1,3");
    Study four =
        Studies.with(
            three,
            "traps: trap,x,y; a,0,0" + rest + "; d,0,0",
            "effort: trap,occasion,effort; d,1,0");
    assertThat(fitBriefly(four, "bounds=-2,3,-2,3").derived())
        .isEqualTo(fitBriefly(three, "bounds=-2,3,-2,3").derived());
  }

  /**
   * The marks came from the middle of the grid; taking them for a sample of the whole state space
   * makes D fall as that grows.
   */
  @Test
  void modellingTheMarkingTrapsFreesDensityFromTheBuffer() {
    Study study =
        Studies.without(
            Studies.simulate(
                "grid=6 buffer=2 occasions=4 N=70 lam0=0.4 sigma=0.5 marking=traps markingGrid=4"
                    + " markingLam0=0.4"),
            "state-space");
    Function<String, Fit> fit =
        model -> RESIGHT.fit(study, "smr", model, Studies.options(1, 1_500, Map.of()));
    assertThat(mean(fit.apply("marking=traps buffer=4"), "D"))
        .isCloseTo(mean(fit.apply("marking=traps buffer=2"), "D"), withinPercentage(3));
    assertThat(mean(fitBriefly(study, "buffer=4"), "D"))
        .isLessThan(0.93 * mean(fitBriefly(study, "buffer=2"), "D"));
  }

  /** With 30 identified and 10 not, c is Beta(31, 11). */
  @Test
  void binomialIdentificationDrawsFromItsBeta() {
    Study study =
        Studies.with(
            small,
            "sightings: animal,trap,occasion,count; 1,7,1,20; 1,8,1,10",
            "unidentified: occasion,count; 1,4; 2,6");
    Estimate c =
        estimate(
            RESIGHT.fit(
                study, "smr", "identification=binomial", Studies.options(1, 2_000, Map.of())),
            "c");
    assertThat(c.value().orElseThrow()).isCloseTo(31.0 / 42, within(0.005));
    assertThat(c.standardError().orElseThrow())
        .isCloseTo(Math.sqrt(31.0 * 11 / (42 * 42 * 43)), within(0.005));
  }

  @Test
  void formulasTakeTrendsTrapCovariatesAndFixedCells() {
    Study study =
        Studies.simulate(
            "grid=5 buffer=2 occasions=3 N=60 m=40 sigma=0.5 lam0[time=1]=0.25 lam0[time=2]=0.5"
                + " lam0[time=3]=1");
    String traps =
        IntStream.range(0, 25)
            .mapToObj(
                trap ->
                    (trap + 1) + "," + trap % 5 + "," + trap / 5 + "," + (1000 + 100 * (trap % 3)))
            .collect(Collectors.joining("; "));
    Fit fit =
        fitBriefly(
            Studies.with(study, "traps: trap,x,y,height; " + traps),
            "lam0(~Time + height) sigma=0.5");
    Map.of("lam0:Time", Math.log(2), "lam0:height", 0.0)
        .forEach(
            (label, truth) ->
                assertThat(mean(fit, label))
                    .isCloseTo(
                        truth, within(3 * estimate(fit, label).standardError().orElseThrow())));
    assertThat(estimate(fit, "lam0:Time").standardError().orElseThrow()).isLessThan(0.2);
    assertThat(fit.estimates("lam0")).hasSize(9);
    assertThat(estimate(fit, "sigma").status()).isEqualTo(Estimate.Status.FIXED);
  }

  @Test
  void warnsOfATightStateSpaceAndOfTooFewDraws() {
    Fit fit = fitBriefly(Studies.without(small, "state-space"), "buffer=0.5");
    assertThat(fit.warnings())
        .extracting(Warning::code)
        .contains("state-space-tight", "not-converged");
    assertThat(fit.status()).isEqualTo(Fit.Status.NOT_CONVERGED);
  }

  @Test
  void warnsWhenAPriorCutsAbundanceOff() {
    assertThat(
            RESIGHT
                .fit(small, "smr", "", Studies.options(1, 200, Map.of("U", "uniform(0, 12)")))
                .hasWarning("prior-limit"))
        .isTrue();
  }

  /** Even counts and no marks suit any number of animals, so the flat prior leaves no posterior. */
  @Test
  void aRunawayGivesAWarningAndNoNumber() {
    Fit fit =
        RESIGHT.fit(evenCounts, "smr", "buffer=2 sigma=0.3", Studies.options(1, 100_000, Map.of()));
    assertThat(fit.warnings())
        .extracting(Warning::code)
        .contains("abundance-not-identified", "weak-information");
    assertThat(estimate(fit, "N").value()).isEmpty();
  }

  /** Counts need an animal, however great lam0 is; few animals put rounding errors to the test. */
  @Test
  void theLastAnimalWithinReachOfACountNeverDies() {
    Fit fit =
        RESIGHT.fit(
            evenCounts,
            "smr",
            "buffer=2 sigma=0.3",
            Studies.options(40, 2_000, Map.of("U", "uniform(0, 6)")));
    assertThat(fit.hasWarning("unexplained-count")).isFalse();
    assertThat(fit.posterior().orElseThrow().traces())
        .filteredOn(trace -> trace.label().equals("U"))
        .singleElement()
        .matches(
            trace ->
                Stream.of(trace.chains()).flatMapToDouble(Arrays::stream).allMatch(u -> u >= 1));
  }
}
