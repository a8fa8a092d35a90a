package dev.resight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.Criterion;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import dev.resight.api.Resight;
import dev.resight.api.Warning;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private final Resight resight = Traps.engine(2);

  private static Fit saved(String model, double weight, double abundance, double variance) {
    Estimate n =
        Estimate.builder("N", Range.ABUNDANCE)
            .value(abundance)
            .standardError(Math.sqrt(variance))
            .minimum(283)
            .build();
    return Fit.builder("any", model).aicc(-2 * Math.log(weight)).derived(List.of(n)).build();
  }

  /** The example of section 15.10.1 of Program MARK: A Gentle Introduction. */
  @Test
  void averagedAbundanceStaysAboveTheAnimalsCaught() {
    Estimate n =
        resight
            .compare(
                List.of(
                    saved("a", 0.6346, 368.128, 212.944), saved("b", 0.3654, 392.480, 1234.986)),
                Criterion.AICC)
            .average("N")
            .get(0);
    assertThat(n.value().orElseThrow()).isCloseTo(377.027, within(0.001));
    assertThat(n.interval().orElseThrow().lower()).isCloseTo(337.26, within(0.01));
    assertThat(n.interval().orElseThrow().upper()).isCloseTo(445.94, within(0.01));
  }

  @Test
  void realsAreMatchedByCellAndByTheAnimalsFactors() {
    ModelSet set = resight.fitAll(Traps.weighed(60, 1), "traps", "p(~time | ~sex)");
    assertThat(set.average("p")).hasSize(6);
    double expected = 0;
    for (Fit fit : set.fits()) {
      expected += fit.weight().orElseThrow() * fit.reals().get(1).value().orElseThrow();
    }
    assertThat(set.average("p").get(3).at()).isEqualTo(Map.of("time", "2", "sex", "M"));
    assertThat(set.average("p").get(3).value().orElseThrow()).isCloseTo(expected, within(1e-12));
  }

  @Test
  void aContrastUsesTheCovariance() {
    Fit fit = resight.fit(Traps.study(), "traps", "p(~time)");
    Estimate difference = resight.contrast(fit, "p[time=1] - p[time=2]");
    assertThat(difference.value().orElseThrow()).isCloseTo(0.25, within(1e-5));
    assertThat(difference.standardError().orElseThrow())
        .isCloseTo(Math.sqrt((0.1875 + 0.25) / 40), within(1e-5));
    // N is 30 / p, so the ratio's relative error is twice that of p.
    Estimate ratio = resight.contrast(fit, "N / p[time=1]");
    assertThat(ratio.standardError().orElseThrow() / ratio.value().orElseThrow())
        .isCloseTo(2 * Math.sqrt(0.1875 / 40) / 0.75, within(1e-5));
    assertThatThrownBy(() -> resight.contrast(fit, "p - N")).hasMessageContaining("matches 3");
    assertThatThrownBy(() -> resight.contrast(fit, "p[tim=1] - N"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void anAveragedContrastHasTheUnconditionalVariance() {
    ModelSet set =
        resight.contrast(
            resight.fitAll(Traps.weighed(60, 1), "traps", "p(~1 | ~time)"),
            "p[time=1] - p[time=2]");
    Estimate own = set.fits().get(1).contrasts().get(0);
    double weight = set.fits().get(1).weight().orElseThrow();
    double variance =
        weight * Math.pow(own.standardError().orElseThrow(), 2)
            + weight * (1 - weight) * Math.pow(own.value().orElseThrow(), 2);
    assertThat(set.contrasts().get(0).standardError().orElseThrow())
        .isCloseTo(Math.sqrt(variance), within(1e-9));
  }

  @Test
  void oneFailedModelDoesNotStopTheRest() {
    ModelSet set = resight.fitAll(Traps.study(), "traps", "p[time=3]=0", "p(~1)");
    assertThat(set.fits())
        .extracting(Fit::status)
        .containsExactly(Fit.Status.FAILED, Fit.Status.CONVERGED);
    assertThat(set.fits().get(1).weight()).hasValue(1);
  }

  @Test
  void aRepeatedModelHasWeightOnce() {
    ModelSet set = resight.fitAll(Traps.study(), "traps", "", "p(~1)");
    assertThat(set.fits().get(1).weight()).isEmpty();
    assertThat(set.warnings()).extracting(Warning::code).containsExactly("duplicate-model");
  }

  @Test
  void refusesFitsThatCannotBeCompared() {
    assertThatThrownBy(() -> resight.fitAll(Traps.study(), "traps", "q=0.9", ""))
        .hasMessageContaining("cannot be compared")
        .hasMessageContaining("with q");
    List<Fit> fits =
        List.of(
            resight.fit(Traps.study(), "traps", ""),
            resight.fit(Traps.weighed(40, 1), "traps", ""));
    assertThatThrownBy(() -> resight.compare(fits, Criterion.BIC))
        .hasMessageContaining("different data");
  }

  /** With two degrees of freedom the chi-square tail is exp(-x / 2). */
  @Test
  void testsNestedModels() {
    List<Fit> fits = resight.fitAll(Traps.study(), "traps", "p(~1 | ~time)").fits();
    ChiSquareTest test = resight.likelihoodRatio(fits.get(0), fits.get(1));
    assertThat(test.statistic())
        .isCloseTo(4 * (30 * Math.log(1.5) + 10 * Math.log(0.5)), within(1e-6));
    assertThat(test.probability().orElseThrow())
        .isCloseTo(Math.exp(-test.statistic() / 2), within(1e-12));
    assertThatThrownBy(() -> resight.likelihoodRatio(fits.get(1), fits.get(0)))
        .hasMessageContaining("not nested");
  }
}
