package dev.resight.model.smr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactPosteriorTest {
  /**
   * The means must agree within four Monte Carlo errors of their difference, which is about a tenth
   * of a posterior standard deviation.
   */
  @ParameterizedTest
  @CsvSource({"poisson, 1", "bernoulli, time"})
  void theSamplerAgreesWithThePlainLikelihood(String observation, String formula) {
    int scale = Integer.getInteger("replicates", 15) < 100 ? 1 : 20;
    PlainPosterior plain =
        new PlainPosterior(
            observation.equals("bernoulli"), formula.equals("time"), 500_000 * scale);
    Fit fit =
        Studies.RESIGHT.fit(
            PlainPosterior.STUDY,
            "smr",
            "marks=unknown marksReleased=6 sigma(~sex) lam0(~"
                + formula
                + ") observation="
                + observation,
            Studies.options(2 * scale, 6_000, PlainPosterior.PRIORS));
    assertThat(plain.effectiveSize()).isGreaterThan(2_000);
    for (int label = 0; label <= PlainPosterior.LABELS.size(); label++) {
      Estimate estimate =
          label < PlainPosterior.LABELS.size()
              ? Studies.estimate(fit, PlainPosterior.LABELS.get(label))
              : fit.estimates("lam0").get(0);
      double error =
          estimate.standardError().orElseThrow()
              * Math.sqrt(
                  1 / plain.effectiveSize()
                      + 1 / estimate.posterior().orElseThrow().effectiveSize().orElseThrow());
      assertThat(estimate.value().orElseThrow())
          .as(estimate.label())
          .isCloseTo(plain.mean(label), within(4 * error));
    }
  }
}
