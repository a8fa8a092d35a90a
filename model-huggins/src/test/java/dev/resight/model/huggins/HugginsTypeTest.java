package dev.resight.model.huggins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * Unless a test says otherwise, expected values are from a separate implementation of the
 * likelihood.
 */
class HugginsTypeTest {
  private static final Resight RESIGHT = Resight.create();

  private static Study weights() throws IOException {
    StudyBuilder study = Study.builder();
    Files.readAllLines(Path.of("../examples/data/closed-weights.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .forEach(
            fields -> study.animal(fields[0]).covariate("weight", Double.parseDouble(fields[1])));
    return study.build();
  }

  private static void assertFit(
      Fit fit, double minus2LogL, double abundance, double standardError) {
    assertThat(fit.minus2LogL()).hasValueCloseTo(minus2LogL, within(1e-3));
    assertThat(fit.estimates("N").get(0).value()).hasValueCloseTo(abundance, within(0.02));
    assertThat(fit.estimates("N").get(0).standardError())
        .hasValueCloseTo(standardError, within(0.02));
  }

  @Test
  void fitsACovariate() throws IOException {
    assertFit(
        RESIGHT.fit(weights(), "huggins", "p(~time + weight + c)"), 3572.8034, 456.825, 22.754);
  }

  @Test
  void rmarksNameImpliesTheRandomEffect() throws IOException {
    assertFit(
        RESIGHT.fit(weights(), "HugginsRE", "p(~time + weight + c)"), 3525.1892, 489.123, 33.801);
  }

  @Test
  void twoOccasionsGiveLincolnPetersenAndASaturatedModel() {
    Study study =
        Study.builder()
            .animal("11")
            .frequency(39)
            .animal("10")
            .frequency(109)
            .animal("01")
            .frequency(43)
            .build();
    Fit fit = RESIGHT.fit(study, "huggins", "p(~time)");
    assertThat(fit.estimates("N").get(0).value()).hasValueCloseTo(148 * 82 / 39.0, within(1e-3));
    assertThat(fit.estimates("N").get(0).standardError())
        .hasValueCloseTo(Math.sqrt(148.0 * 82 * 109 * 43 / Math.pow(39, 3)), within(1e-2));
    assertThat(fit.deviance()).hasValueCloseTo(0.0, within(1e-6));
  }

  @Test
  void aDotLeavesTheAnimalsChanceOfCapture() {
    // At p = 1/2 an animal sampled twice stands for 4/3, and one sampled three times for 8/7.
    Study study = Study.builder().animal(".10").frequency(3).animal("110").frequency(7).build();
    assertThat(RESIGHT.fit(study, "huggins", "p=0.5").estimates("N").get(0).value())
        .hasValueCloseTo(12.0, within(1e-9));
  }

  @Test
  void dotsThatOnlyFollowCaptureAreWarnedOf() {
    Study study =
        Study.builder()
            .animal("1..")
            .frequency(9)
            .animal("110")
            .frequency(7)
            .animal("001")
            .frequency(7)
            .build();
    assertThat(RESIGHT.fit(study, "huggins", "").hasWarning("dots-after-capture")).isTrue();
  }

  @Test
  void aFreeLastCaptureProbabilityWithholdsAbundance() throws IOException {
    Fit fit = RESIGHT.fit(weights(), "huggins", "p(~time) c(~time)");
    assertThat(fit.hasWarning("abundance-not-identified")).isTrue();
    assertThat(fit.estimates("N").get(0).value()).isEmpty();
  }

  @Test
  void aGroupWithNoAnimalsHasNoAbundance() {
    Study study =
        Study.builder()
            .defineGroups("site", "a", "b")
            .animal("11")
            .frequency(9)
            .group("a")
            .animal("10")
            .frequency(7)
            .group("a")
            .build();
    Fit fit = RESIGHT.fit(study, "huggins", "");
    assertThat(fit.hasWarning("empty-group")).isTrue();
    assertThat(fit.estimates("N")).hasSize(1);
  }

  @Test
  void aShareNeedsClasses() throws IOException {
    Study study = weights();
    assertThatThrownBy(() -> RESIGHT.fit(study, "huggins", "pi(~1)"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mixtures=2");
  }
}
