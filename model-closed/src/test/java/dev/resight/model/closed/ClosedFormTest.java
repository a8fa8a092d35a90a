package dev.resight.model.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Interval;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * The three worked values are from Powell and Gale (2015), chapter 8; the rest follow from the
 * formulas.
 */
class ClosedFormTest {
  private static final Resight RESIGHT = Resight.create();

  private static Study counts(double[] captured, double... recaptured) {
    return Study.builder().counts("captured", captured).counts("recaptured", recaptured).build();
  }

  private static Estimate abundance(Study study, String type) {
    return RESIGHT.fit(study, type, "").estimates("N").get(0);
  }

  @Test
  void reproducesTheWorkedExamples() {
    Study two = counts(new double[] {148, 82}, 0, 39);
    assertThat(abundance(two, "lincoln-petersen").value()).hasValueCloseTo(311.1795, within(1e-4));
    assertThat(abundance(two, "chapman").value()).hasValueCloseTo(308.175, within(1e-9));
    assertThat(abundance(two, "chapman").standardError()).hasValueCloseTo(29.7254, within(1e-4));
    assertThat(abundance(counts(new double[] {155, 175, 131}, 0, 109, 116), "schnabel").value())
        .hasValueCloseTo(249.2267, within(1e-4));
  }

  @Test
  void theScoreIntervalEndsWhereRecapturesAreZDeviationsFromTheirMean() {
    Interval interval =
        abundance(counts(new double[] {148, 82}, 0, 39), "schnabel").interval().orElseThrow();
    DoubleUnaryOperator deviate =
        n -> (39 - 82 * 148 / n) / Math.sqrt(82 * 148 / n * (1 - 148 / n) * (n - 82) / (n - 1));
    assertThat(deviate.applyAsDouble(interval.lower())).isCloseTo(-1.96, within(1e-9));
    assertThat(deviate.applyAsDouble(interval.upper())).isCloseTo(1.96, within(1e-9));
  }

  @Test
  void animalsLostAtMarkingAreAddedBack() {
    Study study =
        Study.builder()
            .animal("11")
            .frequency(39)
            .animal("10")
            .frequency(109)
            .animal("01")
            .frequency(43)
            .animal("10")
            .frequency(-5)
            .build();
    assertThat(abundance(study, "chapman").value()).hasValueCloseTo(313.175, within(1e-9));
    assertThatThrownBy(() -> abundance(study, "schnabel"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("losses on capture");
  }

  @Test
  void noRecapturesGetsAnExplanationAndNoNumber() {
    for (String type : List.of("lincoln-petersen", "chapman", "schnabel")) {
      Fit fit = RESIGHT.fit(counts(new double[] {20, 15}, 0, 0), type, "");
      assertThat(fit.estimates("N").get(0).value()).isEmpty();
      assertThat(fit.hasWarning("abundance-not-identified")).isTrue();
    }
  }

  @Test
  void aSecondSampleThatIsAllMarkedStillGetsAnInterval() {
    Fit fit = RESIGHT.fit(counts(new double[] {40, 10}, 0, 10), "chapman", "");
    Interval interval = fit.estimates("N").get(0).interval().orElseThrow();
    assertThat(fit.hasWarning("boundary")).isTrue();
    assertThat(interval.lower()).isEqualTo(40);
    assertThat(interval.upper()).isBetween(45.0, 60.0);
  }

  @Test
  void impossibleCountsAreAllReported() {
    assertThatThrownBy(() -> abundance(counts(new double[] {10, 5, 30}, 0, 6, 20), "schnabel"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("occasion 2", "occasion 3");
    assertThatThrownBy(() -> abundance(counts(new double[] {10, 5, 8}, 0, 2, 2), "chapman"))
        .hasMessageContaining("schnabel");
    assertThatThrownBy(
            () -> abundance(Study.builder().animal("11").animal("1.").build(), "chapman"))
        .hasMessageContaining("dot");
  }
}
