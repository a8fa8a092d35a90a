package dev.resight.model.lne;

import static dev.resight.model.lne.Studies.first;
import static dev.resight.model.lne.Studies.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.optim.probability.Distributions;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OlderEstimatorsTest {
  private static final Resight RESIGHT = Resight.create();

  private static double logChoose(double n, double k) {
    return Distributions.logGamma(n + 1)
        - Distributions.logGamma(k + 1)
        - Distributions.logGamma(n - k + 1);
  }

  @Test
  void hypergeometricMaximisesAndProfilesItsDefinition() {
    double[] marked = {8, 9, 10, 5};
    double[] unmarked = {22, 27, 29, 18};
    DoubleUnaryOperator plain =
        n ->
            IntStream.range(0, 4)
                .mapToDouble(
                    i -> logChoose(n - 30, unmarked[i]) - logChoose(n, marked[i] + unmarked[i]))
                .sum();
    Estimate estimate =
        first(
            RESIGHT.fit(
                Study.builder()
                    .counts("marks", 30)
                    .counts("marked-seen", marked)
                    .counts("Unmarked Seen", unmarked)
                    .build(),
                "jhe",
                ""),
            "N");
    double n = estimate.value().orElseThrow();
    double top = plain.applyAsDouble(n);
    double below = plain.applyAsDouble(n - 0.05);
    double above = plain.applyAsDouble(n + 0.05);
    assertThat(above - below).isCloseTo(0, within(1e-7));
    assertThat(estimate.standardError().orElseThrow())
        .isCloseTo(0.05 / Math.sqrt(2 * top - above - below), within(1e-3));
    Interval interval = estimate.interval().orElseThrow();
    assertThat(n).isStrictlyBetween(interval.lower(), interval.upper());
    assertThat(2 * (top - plain.applyAsDouble(interval.lower()))).isCloseTo(3.8416, within(1e-6));
    assertThat(2 * (top - plain.applyAsDouble(interval.upper()))).isCloseTo(3.8416, within(1e-6));
  }

  @Test
  void hypergeometricStopsAtTheAnimalsKnown() {
    Fit fit =
        RESIGHT.fit(
            Study.builder()
                .counts("marks", 10)
                .counts("marked-seen", 10, 10)
                .counts("Unmarked Seen", 30, 28)
                .build(),
            "jhe",
            "");
    assertThat(value(fit, "N")).isEqualTo(40);
    assertThat(fit.hasWarning("boundary")).isTrue();
  }

  /**
   * Sightings of 3, 2, 2 and 1 give f = 2, s^2 = 1/2 and k = 33/32; S = 48, and t on 3 degrees of
   * freedom is 3.182446.
   */
  @Test
  void bowdenFollowsItsFormulaForBothKindsOfHistory() {
    double n = (24 + 0.125) * 32 / 33;
    double variation = Math.sqrt((0.25 - 1 / n) * 0.125) * 32 / 33;
    for (StudyBuilder study :
        List.of(
            Studies.of("111", "110", "011", "010"),
            Studies.of("03", "02", "02", "01").counts("Known Marks", 4))) {
      Estimate estimate =
          first(RESIGHT.fit(study.counts("Unmarked Seen", 40).build(), "bowden", ""), "N");
      assertThat(estimate.value().orElseThrow()).isCloseTo(n, within(1e-9));
      assertThat(estimate.standardError().orElseThrow()).isCloseTo(n * variation, within(1e-9));
      assertThat(estimate.interval().orElseThrow().upper())
          .isCloseTo(n * Math.exp(3.182446 * variation), within(1e-4));
    }
  }

  @Test
  void bowdenGivesNoIntervalOfZeroWidth() {
    Fit fit = RESIGHT.fit(Studies.of("10", "01").counts("Unmarked Seen", 20).build(), "bowden", "");
    assertThat(value(fit, "N")).isEqualTo(22);
    assertThat(first(fit, "N").interval()).isEmpty();
  }

  @Test
  void noResightingsAreExplained() {
    for (String type : List.of("jhe", "bowden")) {
      Fit fit =
          RESIGHT.fit(Studies.of("00", "00").counts("Unmarked Seen", 20, 12).build(), type, "");
      assertThat(first(fit, "N").value()).isEmpty();
      assertThat(fit.hasWarning("abundance-not-identified")).isTrue();
    }
  }
}
