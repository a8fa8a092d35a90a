package dev.resight.model.ielne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.optim.probability.Distributions;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ImmigrationTest {
  private static final Resight RESIGHT = Resight.create();

  /** The batch marks of section 19.3.1 of the MARK book (B. McClintock). */
  private static final Study BOOK =
      Study.builder()
          .sessions(4, 4, 4)
          .counts("marks", 27, 22, 18, 29, 28, 23, 20, 32, 31, 19, 21, 33)
          .counts("Marked Superpopulation", 28, 29, 30, 30, 30, 33, 33, 33, 33, 34, 34, 34)
          .counts("marked-seen", 17, 15, 9, 8, 16, 14, 9, 13, 11, 14, 13, 16)
          .counts("Unmarked Seen", 264, 161, 152, 217, 217, 160, 195, 159, 166, 152, 175, 190)
          .build();

  private static double value(Fit fit, String parameter, int position) {
    return fit.estimates(parameter).get(position).value().orElseThrow();
  }

  private static Study batch(double[] present, double[] unmarked) {
    return Study.builder()
        .counts("Marked Superpopulation", 30, 30, 30)
        .counts("marks", present)
        .counts("marked-seen", 14, 11, 10)
        .counts("Unmarked Seen", unmarked)
        .build();
  }

  @Test
  void batchCountsGiveTheEstimatesOfTheMarkBook() {
    Fit fit = RESIGHT.fit(BOOK, "ielne", "p(~session:time)");
    assertThat(value(fit, "Nbar", 0)).isCloseTo(397.32353, within(0.05));
    assertThat(value(fit, "alpha", 0)).isCloseTo(77.488465, within(0.05));
    assertThat(value(fit, "Nstar", 2)).isCloseTo(452.02721, within(0.05));
    assertThat(fit.parameterCount()).hasValue(27);
  }

  /**
   * The book prints 20.95 for the third session's Nstar, which is the standard error of Nstar -
   * Nbar.
   */
  @Test
  void superpopulationHasItsOwnStandardError() {
    Fit fit = RESIGHT.fit(BOOK, "ielne", "p(~session:time)");
    assertThat(fit.estimates("Nstar").get(2).standardError().orElseThrow())
        .isCloseTo(45.5493, within(0.05));
    assertThat(
            RESIGHT
                .contrast(fit, "Nstar[session=3] - Nbar[session=3]")
                .standardError()
                .orElseThrow())
        .isCloseTo(20.950896, within(0.05));
  }

  @Test
  void convergesWhereAnOccasionHoldsTheWholeSuperpopulation() {
    Fit fit =
        RESIGHT.fit(batch(new double[] {30, 22, 20}, new double[] {150, 100, 95}), "ielne", "");
    assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
    assertThat(fit.hasWarning("boundary")).isTrue();
    assertThat(value(fit, "N", 0)).isCloseTo(value(fit, "Nstar", 0), within(0.01));
  }

  @Test
  void abundanceIsNeverBelowTheMarksPresent() {
    Fit fit = RESIGHT.fit(batch(new double[] {25, 22, 20}, new double[] {15, 0, 12}), "ielne", "");
    assertThat(fit.status()).isEqualTo(Fit.Status.CONVERGED);
    assertThat(value(fit, "N", 1)).isCloseTo(22, within(0.01));
  }

  @Test
  void emptyOccasionLeavesTheOthersEstimable() {
    Study study =
        Study.builder()
            .counts("Marked Superpopulation", 30, 30, 30)
            .counts("marks", 20, 0, 13)
            .counts("marked-seen", 14, 0, 5)
            .counts("Unmarked Seen", 150, 0, 90)
            .build();
    Fit fit = RESIGHT.fit(study, "ielne", "");
    assertThat(value(fit, "N", 1)).isCloseTo(0, within(0.01));
    // 19 of 33 marks were seen, so the first occasion had about 20 + 150 * 33 / 19 animals.
    assertThat(value(fit, "N", 0)).isCloseTo(280, within(10.0));
  }

  @Test
  void noResightingsGiveNoAbundanceOnAnyOccasion() {
    Study study =
        Study.builder()
            .counts("Marked Superpopulation", 30, 30, 30)
            .counts("marks", 20, 20, 13)
            .counts("marked-seen", 0, 0, 0)
            .counts("Unmarked Seen", 15, 10, 9)
            .build();
    assertThat(RESIGHT.fit(study, "ielne", "").estimates("N"))
        .hasSize(3)
        .allMatch(estimate -> estimate.value().isEmpty());
  }

  @Test
  void startsWhenSessionsShareAValue() {
    for (String model : List.of("Nstar(~1)", "Nbar(~1)", "Nbar(~1) Nstar(~1) alpha(~time)")) {
      assertThat(RESIGHT.fit(BOOK, "ielne", "p(~session:time) " + model).status())
          .as(model)
          .isEqualTo(Fit.Status.CONVERGED);
    }
  }

  /**
   * Compares with the formulas written plainly, for two occasions of which the second may have no
   * count or a zero.
   */
  @Property(seed = "7", tries = 40)
  void likelihoodEqualsThePlainOne(
      @ForAll @DoubleRange(min = 0, max = 2) double sigma,
      @ForAll @IntRange(min = -1, max = 2) int kind) {
    List<String> histories = List.of("11", "1.", ".0", "00", "01", "0.", "10");
    double[] unmarked = {20, kind < 0 ? Double.NaN : 9 * kind};
    StudyBuilder study =
        Study.builder()
            .counts("Marked Superpopulation", 8, 9)
            .counts("Unmarked Seen", unmarked)
            .counts("Marked Unidentified", 1, 0);
    histories.forEach(study::animal);
    Fit fit = RESIGHT.fit(study.build(), "ielne", "p=0.4 Nbar=50 alpha=6 Nstar=70 sigma=" + sigma);
    double sum = 0;
    for (String history : histories) {
      long seen = history.chars().filter(entry -> entry == '1').count();
      long missed = history.chars().filter(entry -> entry == '0').count();
      sum +=
          Math.log(
              expect(sigma, p -> Math.pow(p, (double) seen) * Math.pow(1 - p, (double) missed)));
    }
    for (int i = 0; i < 2; i++) {
      double abundance = i == 0 ? 56 : 44;
      int present = 6 - i;
      double m = expect(sigma, p -> p) + (1.0 - i) / present;
      double mean = (abundance - present) * m;
      double variance = mean * (1 - m);
      sum += present * Math.log(abundance / 70) + (8 + i - present) * Math.log(1 - abundance / 70);
      if (unmarked[i] == 0) {
        sum += (abundance - present) * Math.log(1 - m);
      } else if (unmarked[i] > 0) {
        sum -=
            Math.log(2 * Math.PI * variance) / 2
                + Math.pow(unmarked[i] - mean, 2) / (2 * variance)
                + Math.log(Distributions.normal(mean / Math.sqrt(variance)));
      }
    }
    assertThat(fit.minus2LogL().orElseThrow()).isCloseTo(-2 * sum, within(1e-3));
  }

  private static double expect(double sigma, DoubleUnaryOperator ofP) {
    double sum = 0;
    for (double z = -8; z <= 8; z += 0.125) {
      sum += ofP.applyAsDouble(1 / (1 + 1.5 * Math.exp(-sigma * z))) * Math.exp(-z * z / 2);
    }
    return sum * 0.125 / Math.sqrt(2 * Math.PI);
  }

  @Test
  void refusesMoreMarksPresentThanExist() {
    assertThatThrownBy(
            () ->
                RESIGHT.fit(
                    batch(new double[] {25, 31, 9}, new double[] {15, 9, 12}),
                    "ielne",
                    "sigma(~1)"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "Marked Superpopulation is 30 on occasion 2", "marked-seen is 10", "sigma");
  }
}
