package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.Interval;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Fits that invite a plausible wrong number, or none where one is to be had. */
class CheckedFitsTest {
  private final Resight resight = Resight.create();

  private static Study study(Object... historiesAndAnimals) {
    StudyBuilder study = Study.builder();
    for (int i = 0; i < historiesAndAnimals.length; i += 2) {
      study.animal((String) historiesAndAnimals[i]).frequency((Integer) historiesAndAnimals[i + 1]);
    }
    return study.build();
  }

  /** Every survivor was seen on the second occasion, so the first survival is a binomial share. */
  @Test
  void fewSurvivorsOfOneCohortStillIdentifyTheirSurvival() {
    for (int dead : new int[] {15, 1_500, 150_000}) {
      Fit fit =
          resight.fit(
              study("10000", dead, "11000", 4, "11100", 2, "11101", 1, "11110", 3, "11111", 17),
              "cjs",
              "Phi(~time) p(~time)");
      assertThat(fit.parameterCount()).hasValue(7);
      assertThat(fit.reals().get(0).value().orElseThrow())
          .isCloseTo(27.0 / (27 + dead), withinPercentage(0.01));
    }
  }

  /** All 20 survive the first interval, so its lower end solves -40 ln S = 1.96^2. */
  @Test
  void aBoundarysIntervalIsTheSameInAnyUnitOfTime() {
    for (double length : new double[] {1 / 12.0, 1, 12, 365}) {
      Study study = study("111", 12, "110", 8).toBuilder().intervals(length, length).build();
      Interval ends =
          resight.fit(study, "cjs", "Phi(~time) p=1").reals().get(0).interval().orElseThrow();
      assertThat(Math.pow(ends.lower(), length))
          .isCloseTo(Math.exp(-1.96 * 1.96 / 40), within(1e-4));
    }
  }

  @Test
  void aFreeLastCaptureGetsTheSameDiagnosisUnderBothLikelihoods() {
    Study study = resight.simulate("closed", "occasions=4 N=200 p=0.3", 1).study();
    for (String type : List.of("closed", "huggins")) {
      Fit fit = resight.fit(study, type, "p(~time) c(~1)");
      assertThat(fit.parameterCount()).hasValue(type.equals("closed") ? 5 : 4);
      assertThat(fit.warnings().get(0).message())
          .contains("no estimate of", "Nothing constrains p at time 4");
    }
  }

  @Test
  void aRidgeIsFoundEvenIfItsProfileHasNoEnd() {
    Study study =
        resight.simulate("cjs", "occasions=7 releases=8,0,0,2,0,0 Phi=0.9 p=0.95", 54713).study();
    Fit fit = resight.fit(study, "cjs", "Phi(~time) p(~time)");
    assertThat(fit.estimates("Phi").get(1).status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
  }

  @Test
  void anAbundanceThatLeansOnABoundaryGetsItsProfileUnasked() {
    Study study = resight.simulate("closed", "occasions=5 N=40 p=0.4 alpha=0.95", 10).study();
    Fit fit = resight.fit(study, "closed", "p(~time) alpha(~1)");
    assertThat(fit.estimates("alpha").get(0).status()).isEqualTo(Estimate.Status.BOUNDARY);
    assertThat(fit.estimates("N").get(0).interval())
        .isEqualTo(
            resight
                .fit(
                    study,
                    "closed",
                    "p(~time) alpha(~1)",
                    FitOptions.builder().profile(true).build())
                .estimates("N")
                .get(0)
                .interval());
  }

  @Test
  void heterogeneityLeftOutIsLackOfFitAndAMixtureMustHaveClasses() {
    Study study =
        resight
            .simulate(
                "closed",
                "occasions=6 N=2000 mixtures=2 pi=0.5 p[mixture=1]=0.2 p[mixture=2]=0.7",
                1)
            .study();
    FitOptions tested = FitOptions.builder().goodnessOfFit(true).build();
    assertThat(resight.fit(study, "closed", "p(~time)", tested).hasWarning("lack-of-fit")).isTrue();
    assertThat(resight.fit(study, "closed", "mixtures=2", tested).warnings()).isEmpty();
    for (String type : List.of("closed", "huggins", "cjs")) {
      assertThat(resight.fit(study, type, "mixtures=2 p(~time)").hasWarning("classes-alike"))
          .as(type)
          .isTrue();
    }
  }
}
