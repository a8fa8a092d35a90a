package dev.resight.model.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.IndexMatrix;
import dev.resight.api.MarkRun;
import dev.resight.api.MatrixModel;
import dev.resight.api.RealRow;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CjsFitTest {
  private static final Resight RESIGHT = Resight.create(Settings.builder().threads(1).build());

  private static Study draw(String scenario, int replicate) {
    return RESIGHT.simulate("cjs", scenario, replicate).study();
  }

  private static List<ChiSquareTest> tests(String scenario, int replicate) {
    return Bench.likelihood(draw(scenario, replicate), 1).tests();
  }

  /**
   * A chi-square statistic has its degrees of freedom as its mean, and twice that as its variance.
   */
  @Test
  void releaseTestsAreCalibratedUnderTheTimeModel() {
    double statistic = 0;
    double degrees = 0;
    for (int replicate = 1; replicate <= 200; replicate++) {
      ChiSquareTest total =
          tests("occasions=7 releases=100 Phi=0.75 p=0.5 p[time=3]=0.3 losses=0.1", replicate)
              .get(4);
      statistic += total.statistic();
      degrees += total.degreesOfFreedom();
    }
    assertThat(statistic).isCloseTo(degrees, within(3 * Math.sqrt(2 * degrees)));
  }

  @Test
  void transientsShowInTestThree() {
    assertThat(
            tests("occasions=7 releases=200 Phi=0.8 Phi[age=0]=0.5 p=0.5", 1)
                .get(1)
                .probability()
                .orElseThrow())
        .isLessThan(1e-6);
  }

  /** With three occasions, p(2) is the share caught of those seen before and after: 20 of 30. */
  @Test
  void theTimeModelGivesJollysEstimateAndConfoundsItsLastPair() {
    Study study =
        Study.builder()
            .animal("111")
            .frequency(20)
            .animal("101")
            .frequency(10)
            .animal("110")
            .frequency(20)
            .animal("100")
            .frequency(50)
            .animal("011")
            .frequency(25)
            .animal("010")
            .frequency(25)
            .build();
    Fit fit = RESIGHT.fit(study, "Live", "Phi(~time) p(~time)");
    assertThat(fit.estimates("p").get(0).value().orElseThrow()).isCloseTo(2.0 / 3, within(1e-6));
    assertThat(fit.estimates("p").get(1).value()).isEmpty();
    assertThat(fit.parameterCount()).hasValue(3);
    assertThat(fit.hasWarning("confounded")).isTrue();
  }

  @Test
  void aliasesSwitchOnMixturesAndRandomEffects() {
    Study study =
        draw("occasions=8 releases=200 mixtures=2 pi=0.4 Phi=0.8 p=0.2 p[mixture=1]=0.8", 1);
    assertThat(RESIGHT.fit(study, "CJSRandom", "").model()).contains("sigmaphi(~1)", "sigmap(~1)");
    Fit fit = RESIGHT.fit(study, "CJSMixture", "");
    Estimate share = fit.estimates("pi").get(0);
    assertThat(fit.model()).contains("p(~mixture)");
    assertThat(share.value().orElseThrow())
        .as("the share of the class with the lower p")
        .isCloseTo(0.6, within(3 * share.standardError().orElseThrow()));
  }

  @Test
  void aRunFilesMixturesHaveNoEffectOnLive() {
    Study study = draw("occasions=3 releases=100 Phi=0.8 p=0.5", 1);
    MatrixModel model =
        MatrixModel.builder(
                List.of(
                    IndexMatrix.builder("Phi", new int[] {1, 1, 1}).build(),
                    IndexMatrix.builder("p", new int[] {2, 2, 2}).build()),
                List.of(
                    RealRow.builder(List.of("1", "0")).build(),
                    RealRow.builder(List.of("0", "1")).build()))
            .build();
    Fit replayed =
        RESIGHT.replay(
            MarkRun.builder(study, "Live", model).settings(Map.of("mixtures", "2")).build(),
            FitOptions.defaults());
    assertThat(replayed.minus2LogL().orElseThrow())
        .isCloseTo(RESIGHT.fit(study, "cjs", "").minus2LogL().orElseThrow(), within(1e-6));
  }

  /**
   * With two occasions after release, Pearson's statistic has 4 + 2 outcomes, 2 cohorts and 2
   * parameters.
   */
  @Test
  void expectedFrequenciesAreThoseOfTheFittedModel() {
    Fit fit =
        RESIGHT.fit(
            draw("occasions=3 releases=100 Phi=0.8 p=0.5", 1),
            "cjs",
            "",
            FitOptions.builder().goodnessOfFit(true).build());
    GoodnessOfFit goodness = fit.goodnessOfFit().orElseThrow();
    double again =
        fit.estimates("Phi").get(0).value().orElseThrow()
            * fit.estimates("p").get(0).value().orElseThrow();
    assertThat(goodness.degreesOfFreedom()).hasValue(2);
    assertThat(goodness.frequencies())
        .filteredOn(frequency -> frequency.label().contains("111"))
        .singleElement()
        .satisfies(
            frequency ->
                assertThat(frequency.expected()).isCloseTo(100 * again * again, within(1e-9)));
  }
}
