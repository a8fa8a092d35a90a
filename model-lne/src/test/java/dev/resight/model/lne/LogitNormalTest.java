package dev.resight.model.lne;

import static dev.resight.model.lne.Studies.first;
import static dev.resight.model.lne.Studies.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LogitNormalTest {
  private static final Resight RESIGHT = Resight.create();
  private static final double GAP = Double.NaN;
  private static final double[] UNIDENTIFIED = {1, 0, 2, 1};
  private static final double[][] COUNTS = {
    {40, 35, 52, 44}, {40, GAP, 52, 44}, {0, 0, GAP, 0}, {2, 0, 1, 0}
  };

  @Test
  void batchCountsGiveTheEstimatesOfTheMarkBook() {
    Fit fit = RESIGHT.fit(Studies.bookCounts(), "lne", "");
    assertThat(value(fit, "p")).isCloseTo(0.3064700, within(1e-5));
    assertThat(value(fit, "N")).isCloseTo(108.02874, within(2e-3));
    assertThat(first(fit, "N").standardError().orElseThrow()).isCloseTo(8.9593461, within(2e-3));
    assertThat(first(fit, "N").interval().orElseThrow().lower()).isCloseTo(92.350040, within(5e-3));
  }

  @Test
  void artificialHistoriesAreTakenForBatchMarks() {
    Fit counts = RESIGHT.fit(Studies.bookCounts(), "lne", "");
    Fit histories = RESIGHT.fit(Studies.bookArtificial(), "lne", "");
    assertThat(histories.hasWarning("artificial-histories")).isTrue();
    assertThat(histories.aicc().orElseThrow()).isCloseTo(counts.aicc().orElseThrow(), within(1e-6));
    assertThat(
            value(
                RESIGHT.fit(Studies.bookArtificial(), "lne", "sigma(~1) histories=real"), "sigma"))
        .isGreaterThan(2);
  }

  @Property(seed = "4", tries = 60)
  void likelihoodEqualsThePlainOne(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0, max = 2.5) double sigma,
      @ForAll @IntRange(max = 3) int kind,
      @ForAll boolean identifies) {
    List<String> histories = Studies.histories(seed, 15);
    Study study =
        Studies.weighed(histories)
            .counts("Unmarked Seen", COUNTS[kind])
            .counts("Marked Unidentified", UNIDENTIFIED)
            .build();
    int abundance = kind < 2 ? 120 : 19;
    Fit fit =
        RESIGHT.fit(
            study,
            "lne",
            "p(~mass + Time) N=" + abundance + " sigma=" + sigma + (identifies ? " r=0.8" : ""));
    double[] betas = fit.betas().stream().mapToDouble(beta -> beta.value().orElseThrow()).toArray();
    PlainLikelihood plain =
        new PlainLikelihood(
            histories,
            (animal, i) -> betas[0] + betas[1] * Studies.mass(animal) + betas[2] * i,
            sigma);
    assertThat(fit.minus2LogL().orElseThrow())
        .isCloseTo(
            -2 * plain.of(abundance, identifies ? 0.8 : GAP, UNIDENTIFIED, COUNTS[kind]),
            within(1e-3));
  }

  @Test
  void covariateThatIsTheSameForAllChangesNothing() {
    Study study =
        Studies.weighed(Studies.histories(1, 60))
            .counts("Unmarked Seen", 171)
            .counts("Marked Unidentified", UNIDENTIFIED)
            .build();
    Fit plain = RESIGHT.fit(study, "lne", "r(~1)");
    Fit with = RESIGHT.fit(study, "lne", "p(~-1 + same) sigma(~same) r(~same)");
    assertThat(with.aicc().orElseThrow()).isCloseTo(plain.aicc().orElseThrow(), within(1e-5));
    assertThat(value(with, "N")).isCloseTo(value(plain, "N"), within(1e-3));
    assertThat(first(with, "N").standardError().orElseThrow())
        .isCloseTo(first(plain, "N").standardError().orElseThrow(), within(1e-3));
  }

  @Test
  void longSessionDoesNotUnderflow() {
    Study study =
        Studies.of("10".repeat(450), "01".repeat(450)).counts("Unmarked Seen", GAP).build();
    assertThat(
            RESIGHT
                .fit(study, "lne", "p=0.01 sigma=0 N=10 histories=real")
                .minus2LogL()
                .orElseThrow())
        .isCloseTo(-1800 * Math.log(0.01 * 0.99), within(1e-6));
  }

  @Test
  void skippedZeroIsAMissingCount() {
    Study zero =
        Studies.of("1001", "0110", "1100", "0010")
            .sessions(2, 2)
            .counts("Unmarked Seen", 9, 0)
            .build();
    Study missing =
        Studies.of("1001", "0110", "1100", "0010")
            .sessions(2, 2)
            .counts("Unmarked Seen", 9, GAP)
            .build();
    Fit skipped = RESIGHT.fit(zero, "lne", "sigma=0 N(~1) zeroCounts=skip");
    assertThat(skipped.hasWarning("zero-counts-skipped")).isTrue();
    assertThat(value(skipped, "N"))
        .isCloseTo(value(RESIGHT.fit(missing, "lne", "sigma=0 N(~1)"), "N"), within(1e-4));
    assertThat(value(RESIGHT.fit(zero, "lne", "sigma=0 N(~1)"), "N"))
        .isLessThan(value(skipped, "N") - 1);
  }

  /**
   * With these counts Program MARK's variance reaches zero near the maximum. The model with r has
   * no such flaw, and is the yardstick.
   */
  @Test
  void manyUnidentifiedMarksGiveNoFalseMaximum() {
    Study study = Studies.manyUnidentified();
    Estimate sound = first(RESIGHT.fit(study, "lne", "r(~1)"), "N");
    double error = sound.standardError().orElseThrow();
    for (String model : List.of("sigma=0", "sigma=0.3", "sigma(~1)")) {
      Fit fit = RESIGHT.fit(study, "lne", model);
      assertThat(value(fit, "N")).isCloseTo(sound.value().orElseThrow(), within(error / 2));
      assertThat(first(fit, "N").standardError().orElseThrow()).isBetween(error / 2, error);
      assertThat(fit.hasWarning("many-unidentified")).isTrue();
    }
  }

  @Test
  void seeingEveryMarkGivesTheCensusAndAWarning() {
    Fit fit =
        RESIGHT.fit(
            Study.builder()
                .counts("marks", 10)
                .counts("marked-seen", 10, 10)
                .counts("Unmarked Seen", 80)
                .build(),
            "lne",
            "");
    assertThat(value(fit, "N")).isCloseTo(50, within(0.01));
    assertThat(fit.hasWarning("all-seen")).isTrue();
  }

  @Test
  void estimateBelowTheAnimalsSeenAtOnceIsFlagged() {
    Study study =
        Study.builder()
            .counts("marks", 20)
            .counts("marked-seen", 15, 15, 15)
            .counts("Unmarked Seen", 90, 10, 10)
            .build();
    assertThat(RESIGHT.fit(study, "lne", "").hasWarning("below-known")).isTrue();
  }

  @Test
  void noResightingsGiveNoAbundance() {
    Fit fit =
        RESIGHT.fit(
            Studies.of("000", "000", "000").counts("Unmarked Seen", 25).build(), "lne", "sigma=0");
    assertThat(fit.hasWarning("abundance-not-identified")).isTrue();
    assertThat(first(fit, "N").value()).isEmpty();
  }
}
