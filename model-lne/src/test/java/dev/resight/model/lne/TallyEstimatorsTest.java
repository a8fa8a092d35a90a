package dev.resight.model.lne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Interval;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.optim.probability.Distributions;
import dev.resight.spi.DataType;
import dev.resight.testkit.PluginContract;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class TallyEstimatorsTest {
  private static final Resight RESIGHT = Resight.create();

  /** Returns one occasion on which so many marks were seen 0, 1, 2 and more times. */
  private static StudyBuilder seen(boolean known, double unmarked, double... frequencies) {
    StudyBuilder study =
        Study.builder()
            .counts("Unmarked Seen", unmarked)
            .counts("Known Marks", known ? Arrays.stream(frequencies).sum() : 0);
    for (int k = 0; k < frequencies.length; k++) {
      study.animal(k > 0 ? "0" + k : known ? "+0" : "-0").frequency(frequencies[k]);
    }
    return study;
  }

  private static Fit fit(StudyBuilder study, String type) {
    return RESIGHT.fit(study.build(), type, "");
  }

  private static Estimate abundance(StudyBuilder study, String type) {
    return fit(study, type).estimates("N").get(0);
  }

  private static double logFactorial(double n) {
    return Distributions.logGamma(n + 1);
  }

  /**
   * With frequencies in the ratio 9:6:1, an animal's sightings are binomial (2, 1/4), and those of
   * U animals binomial (2U, 1/4).
   */
  @Test
  void mintaMangelIsTheBinomialWhereTheFrequenciesAre() {
    IntToDoubleFunction plain =
        u -> logFactorial(2 * u) - logFactorial(2 * u - 61) + 2 * u * Math.log(0.75);
    int best =
        IntStream.range(31, 400)
            .boxed()
            .max(Comparator.comparingDouble(plain::applyAsDouble))
            .orElseThrow();
    int[] likely =
        IntStream.range(31, 400)
            .filter(u -> 2 * (plain.applyAsDouble(best) - plain.applyAsDouble(u)) <= 3.8416)
            .toArray();
    Fit fit = fit(seen(true, 61, 18, 12, 2), "minta-mangel");
    Estimate estimate = fit.estimates("N").get(0);
    assertThat(estimate.value()).hasValue(32 + best);
    assertThat(estimate.interval())
        .hasValue(Interval.of(32 + likely[0], 32 + likely[likely.length - 1], "profile"));
    // Scaled to a sum of 1, the likelihood of 2U is a negative binomial with variance 62 (3/4) /
    // (1/4)^2.
    assertThat(estimate.standardError()).hasValueCloseTo(Math.sqrt(62 * 12) / 2, within(1e-6));
    assertThat(fit.warnings()).extracting(Warning::code).containsExactly("narrow-intervals");
  }

  @Test
  void mintaMangelWithholdsWhatTheFrequenciesCannotGive() {
    assertThat(abundance(seen(true, 7, 5, 0, 5), "minta-mangel").value()).isEmpty();
    assertThat(abundance(seen(true, 7, 5), "minta-mangel").value()).isEmpty();
    assertThat(abundance(seen(true, Double.NaN, 5, 5), "minta-mangel").value()).isEmpty();
    Estimate alike = abundance(seen(true, 8, 0, 0, 5), "minta-mangel");
    assertThat(alike.value()).hasValue(9);
    assertThat(alike.interval()).isEmpty();
    Estimate none = abundance(seen(true, 0, 5, 5), "minta-mangel");
    assertThat(none.status()).isEqualTo(Estimate.Status.BOUNDARY);
    assertThat(none.interval()).hasValue(Interval.of(10, 12, "profile"));
    assertThatThrownBy(
            () -> fit(seen(true, 9, 5, 5).counts("Marked Unidentified", 1), "minta-mangel"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("identified");
    assertThatThrownBy(() -> fit(seen(true, 1e12, 5, 5), "minta-mangel"))
        .hasMessageContaining("Use bowden");
  }

  /** 25 marks are identified 41 times, beside 4 unidentified and 150 unmarked sightings. */
  @Test
  void arnasonMaximisesAndProfilesItsDefinition() {
    DoubleUnaryOperator plain =
        n ->
            IntStream.range(0, 40_000)
                .mapToDouble(i -> 25 + i * 1e-3)
                .map(
                    m ->
                        logFactorial(m)
                            - logFactorial(m - 25)
                            + 4 * Math.log(m)
                            + 150 * Math.log(n - m)
                            - 195 * Math.log(n))
                .max()
                .orElseThrow();
    Estimate estimate =
        abundance(seen(false, 150, 9, 13, 8, 4).counts("Marked Unidentified", 4), "arnason");
    double n = estimate.value().orElseThrow();
    double top = plain.applyAsDouble(n);
    double below = plain.applyAsDouble(n - 0.5);
    double above = plain.applyAsDouble(n + 0.5);
    assertThat(above - below).isCloseTo(0, within(1e-5));
    assertThat(estimate.standardError())
        .hasValueCloseTo(0.5 / Math.sqrt(2 * top - above - below), within(0.02));
    Interval interval = estimate.interval().orElseThrow();
    assertThat(2 * (top - plain.applyAsDouble(interval.lower()))).isCloseTo(3.8416, within(1e-5));
    assertThat(2 * (top - plain.applyAsDouble(interval.upper()))).isCloseTo(3.8416, within(1e-5));
  }

  @Test
  void arnasonNeedsMarksThatWereSeenAgain() {
    assertThat(abundance(seen(false, 50, 0, 20), "arnason").value()).isEmpty();
    assertThat(abundance(seen(false, 50, 20), "arnason").value()).isEmpty();
    assertThat(fit(seen(false, 50, 0, 20, 6), "arnason").warnings())
        .extracting(Warning::code)
        .containsExactly("few-recaptures");
    assertThat(fit(seen(false, 50, 0, 20, 7), "arnason").warnings()).isEmpty();
    assertThat(fit(seen(true, 50, 0, 20, 7), "arnason").warnings())
        .extracting(Warning::code)
        .containsExactly("counts-ignored");
    // Five marks seen five times each are all the marks, and a third of the sightings.
    assertThat(abundance(seen(false, 50, 0, 0, 0, 0, 0, 5), "arnason").value()).hasValue(15);
    assertThat(abundance(seen(false, 0, 0, 0, 0, 0, 0, 5), "arnason").status())
        .isEqualTo(Estimate.Status.BOUNDARY);
    assertThatThrownBy(
            () -> fit(Study.builder().animal("01011").counts("Unmarked Seen", 9), "arnason"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("counts(\"known-marks\", 0)");
  }

  @Nested
  class MintaMangelContract extends PluginContract {
    @Override
    protected DataType type() {
      return new MintaMangelType();
    }

    @Override
    protected Study study() {
      return seen(true, 61, 18, 12, 2).build();
    }

    /** With most of the animals marked, the interval is near its level. */
    @Override
    protected Optional<String> scenario() {
      return Optional.of("occasions=5 N=400 marks=360 p=0.4 sigma=1");
    }
  }

  @Nested
  class ArnasonContract extends PluginContract {
    @Override
    protected DataType type() {
      return new ArnasonType();
    }

    @Override
    protected Study study() {
      return seen(false, 150, 9, 13, 8, 4).build();
    }
  }
}
