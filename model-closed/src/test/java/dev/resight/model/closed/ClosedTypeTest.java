package dev.resight.model.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * Unless a test says otherwise, expected values are from a separate implementation of the
 * likelihood in SciPy.
 */
class ClosedTypeTest {
  private static final Resight RESIGHT = Resight.create();

  private static Study example(String name) throws IOException {
    StudyBuilder study = Study.builder();
    Files.readAllLines(Path.of("../examples/data", name)).stream()
        .skip(1)
        .map(line -> line.split("[ ;]"))
        .forEach(
            fields -> {
              for (int group = 1; group < fields.length; group++) {
                study
                    .animal(fields[0])
                    .frequency(Double.parseDouble(fields[group]))
                    .group("g" + group);
              }
            });
    return study.build();
  }

  private static Study study(Map<String, Integer> frequencies, String suffix) {
    StudyBuilder study = Study.builder();
    new TreeMap<>(frequencies)
        .forEach((history, frequency) -> study.animal(history + suffix).frequency(frequency));
    return study.build();
  }

  private static void assertFit(
      Fit fit, double minus2LogL, double abundance, double standardError) {
    assertThat(fit.minus2LogL()).hasValueCloseTo(minus2LogL, within(1e-3));
    assertThat(fit.estimates("N").get(0).value()).hasValueCloseTo(abundance, within(0.01));
    assertThat(fit.estimates("N").get(0).standardError())
        .hasValueCloseTo(standardError, within(0.01));
  }

  @Test
  void fitsGroupsRemovalAndMisidentification() throws IOException {
    assertFit(
        RESIGHT.fit(example("closed-groups.inp"), "closed", "p(~time + group)"),
        12.1790,
        152.372,
        5.555);
    assertFit(
        RESIGHT.fit(example("closed-removal.inp"), "closed", "c=0"), -1632.4261, 302.182, 17.166);
    assertFit(
        RESIGHT.fit(example("closed-misidentified.inp"), "closed", "alpha(~1)"),
        -543.6002,
        455.416,
        10.236);
  }

  @Test
  void rmarksNameImpliesTwoClassesInRisingOrder() throws IOException {
    Fit fit = RESIGHT.fit(example("closed-mixture.inp"), "HetClosed", "");
    assertFit(fit, 100.9966, 395.155, 13.259);
    assertThat(fit.estimates("p").stream().map(p -> p.value().orElseThrow()).toList())
        .hasSize(2)
        .isSorted();
  }

  @Test
  void losingEveryAnimalOnCaptureIsRemoval() {
    Fit lost = RESIGHT.fit(study(Map.of("100", -60, "010", -35, "001", -22), ""), "closed", "");
    Fit removed = RESIGHT.fit(study(Map.of("100", 60, "010", 35, "001", 22), ""), "closed", "c=0");
    Estimate expected = removed.estimates("N").get(0);
    assertFit(
        lost,
        removed.minus2LogL().orElseThrow(),
        expected.value().orElseThrow(),
        expected.standardError().orElseThrow());
  }

  @Test
  void anOccasionThatDidNotTakePlaceChangesNothing() {
    Map<String, Integer> frequencies = Map.of("11", 20, "10", 35, "01", 30);
    Fit plain = RESIGHT.fit(study(frequencies, ""), "closed", "");
    Fit dotted = RESIGHT.fit(study(frequencies, "."), "closed", "");
    Estimate expected = plain.estimates("N").get(0);
    assertFit(
        dotted,
        plain.minus2LogL().orElseThrow(),
        expected.value().orElseThrow(),
        expected.standardError().orElseThrow());
    assertThat(dotted.warnings()).isEmpty();
  }

  @Test
  void unevenDotsAndEmptyHistoriesAreWarnedOf() {
    Fit fit =
        RESIGHT.fit(
            study(Map.of("110", 20, "10.", 35, "011", 30, "001", 40, "0.0", 2), ""), "closed", "");
    assertThat(fit.warnings())
        .extracting(Warning::code)
        .contains("uneven-sampling", "empty-history");
    assertThat(fit.effectiveSampleSize()).hasValue(125 * 3);
  }

  @Test
  void aFreeLastCaptureProbabilityWithholdsAbundance() throws IOException {
    for (String model : List.of("p(~time) c=0", "p(~time) c(~time)")) {
      Fit fit = RESIGHT.fit(example("closed-removal.inp"), "closed", model);
      assertThat(fit.hasWarning("abundance-not-identified")).as(model).isTrue();
      assertThat(fit.estimates("N").get(0).value()).isEmpty();
    }
  }

  @Test
  void catchingEveryAnimalIsALegitimateResult() {
    Fit fit =
        RESIGHT.fit(
            study(Map.of("1111", 12, "1101", 4, "0111", 3, "1011", 3), ""), "closed", "p(~time)");
    assertThat(fit.hasWarning("abundance-not-identified")).isFalse();
    assertThat(fit.estimates("N").get(0).value()).hasValueCloseTo(22.0, within(0.01));
  }

  @Test
  void aCovariatePointsToHuggins() {
    Study study =
        Study.builder().animal("11").covariate("mass", 3).animal("10").covariate("mass", 4).build();
    assertThatThrownBy(() -> RESIGHT.fit(study, "closed", "p(~mass)"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("huggins");
  }

  /**
   * New captures rise, so the likelihood does too as N grows; the search stops wherever it is
   * level.
   */
  @Test
  void anAbundanceWhoseProfileIsLevelAboveItIsWithheld() {
    Study study =
        Study.builder()
            .animal("100")
            .frequency(4)
            .animal("010")
            .frequency(8)
            .animal("001")
            .frequency(13)
            .animal("110")
            .frequency(2)
            .build();
    Fit fit = Resight.create().fit(study, "closed", "p(~1) c(~1)");
    assertThat(fit.estimates("N").get(0).value()).isEmpty();
    assertThat(fit.hasWarning("abundance-not-identified")).isTrue();
  }
}
