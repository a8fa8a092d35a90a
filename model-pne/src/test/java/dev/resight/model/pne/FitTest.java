package dev.resight.model.pne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whole fits, against published values and against models that must agree. */
class FitTest {
  private static final Resight RESIGHT = Resight.create();
  private static final String DESIGN =
      "occasions=4 marks=80 U=300 marking=0.05 alpha=2.5 sigma=0.5 r=0.8 Phi=0.85"
          + " GammaDoublePrime=0.2 ";

  private static Study simulated(String settings) {
    return RESIGHT.simulate("zipne", DESIGN + settings, 1).study();
  }

  private static double[] values(Fit fit, String name) {
    return fit.estimates(name).stream()
        .mapToDouble(estimate -> estimate.value().orElseThrow())
        .toArray();
  }

  private static double[] errors(Fit fit) {
    return fit.estimates("N").stream()
        .mapToDouble(estimate -> estimate.standardError().orElseThrow())
        .toArray();
  }

  private static void assertAlike(Fit one, Fit other) {
    assertThat(one.minus2LogL().orElseThrow())
        .isCloseTo(other.minus2LogL().orElseThrow(), within(1e-5));
    assertThat(values(one, "N")).containsExactly(values(other, "N"), within(0.01));
    assertThat(errors(one)).containsExactly(errors(other), within(0.01));
  }

  @Test
  void reproducesSection19Point4Point1OfTheMarkBook() {
    Fit fit = RESIGHT.fit(Studies.book(), "ztpne", "alpha(~group) sigma(~group)");
    assertThat(values(fit, "N"))
        .containsExactly(new double[] {486.66770, 263.21721}, within(0.005));
    assertThat(errors(fit)).containsExactly(new double[] {37.155822, 30.821410}, within(0.02));
    assertThat(values(fit, "sigma"))
        .containsExactly(new double[] {0.2782579, 0.2316744}, within(1e-4));
    assertThat(values(fit, "lambda"))
        .containsExactly(new double[] {2.8977973, 2.5867444}, within(1e-4));
    assertThat(fit.hasWarning("truncation-bias")).isTrue();
  }

  @Test
  void withAllMarksKnownTheTwoTypesAgree() {
    Study study = simulated("known=4");
    for (String heterogeneity : List.of("heterogeneity=within", "heterogeneity=across")) {
      assertAlike(
          RESIGHT.fit(study, "zipne", heterogeneity + " w=1 g=1 Phi=1"),
          RESIGHT.fit(study, "ztpne", heterogeneity + " r(~1) Phi=1"));
    }
  }

  @Test
  void withoutHeterogeneityWithinEqualsAcross() {
    Study study = simulated("w=0.8 g=0.8");
    for (String type : List.of("ztpne", "zipne")) {
      Fit within = RESIGHT.fit(study, type, "sigma=0");
      assertAlike(within, RESIGHT.fit(study, type, "sigma=0 heterogeneity=across"));
      // A fixed zero takes a shorter path, which this does not.
      assertAlike(within, RESIGHT.fit(study, type, "sigma=0.000001 heterogeneity=across"));
    }
  }

  @Test
  void aCovariateThatIsTheSameForAllChangesNothing() {
    Study study = simulated("w=0.8 g=0.8");
    StudyBuilder weighed = study.toEmptyBuilder();
    study.counts().forEach(weighed::counts);
    for (int record = 0; record < study.size(); record++) {
      weighed.animal(study.history(record)).frequency(study.frequency(record)).covariate("mass", 3);
    }
    for (String type : List.of("ztpne", "zipne")) {
      assertAlike(
          RESIGHT.fit(study, type, ""),
          RESIGHT.fit(weighed.build(), type, "alpha(~mass) Phi(~mass)"));
    }
  }

  @Test
  void aliasesChooseTheirVariant() {
    Study study = simulated("");
    assertAlike(
        RESIGHT.fit(study, "UnIdPoissonMRacross", ""),
        RESIGHT.fit(study, "ztpne", "heterogeneity=across r(~1)"));
  }

  @Test
  void aHundredSightingsAnOccasionRecoverTheTruth() {
    Simulated simulated =
        RESIGHT.simulate(
            "zipne",
            "occasions=3 marks=100 U=400 lambda=100 tau=5 r=0.9 Phi=0.9 heterogeneity=across",
            1);
    Fit fit = RESIGHT.fit(simulated.study(), "zipne", "heterogeneity=across GammaDoublePrime=0");
    assertThat(simulated.study().history(0)).contains(",");
    assertThat(values(fit, "N")[0]).isCloseTo(500, within(3 * errors(fit)[0]));
    assertThat(values(fit, "sigma")[0]).isCloseTo(Math.sqrt(Math.log(1.05)), within(0.05));
  }

  @Test
  void modelsWithAndWithoutIdentificationAreNotCompared() {
    assertThatThrownBy(() -> RESIGHT.fitAll(Studies.book(), "ztpne", "r(~1)", "sigma=0"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("without r");
  }

  @Test
  void unidentifiedMarksContradictPerfectIdentification() {
    assertThatThrownBy(() -> RESIGHT.fit(Studies.book(), "ztpne", "r=1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Marked Unidentified is 10");
  }

  @Test
  void warnsOfFewerMarksThanAreKnownAlive() {
    Study study = Studies.of(new double[] {0}, "05", "06", "04", "+0", "+0").build();
    assertThat(RESIGHT.fit(study, "ztpne", "sigma=0").hasWarning("marks-below-known")).isTrue();
  }

  @Test
  void warnsWhenZeroInflationIsGivenOnlyTheMarksThatWereSeen() {
    assertThat(RESIGHT.fit(Studies.book(), "zipne", "g=1").hasWarning("unseen-marks-missing"))
        .isTrue();
    assertThat(
            RESIGHT.fit(simulated("w=0.8 g=0.8"), "zipne", "").hasWarning("unseen-marks-missing"))
        .isFalse();
  }

  @Test
  void aMissingCountLeavesOnlyItsOwnAbundanceUnknown() {
    Study study =
        Study.builder()
            .animal("0203")
            .frequency(4)
            .animal("01+0")
            .frequency(3)
            .animal("+002")
            .frequency(2)
            .counts("Unmarked Seen", 1, Double.NaN)
            .build();
    List<Estimate> abundance =
        RESIGHT.fit(study, "ztpne", "sigma=0 Phi=1 GammaDoublePrime=0").estimates("N");
    assertThat(abundance.get(0).value().orElseThrow()).isGreaterThan(9);
    assertThat(abundance.get(0).standardError()).isPresent();
    assertThat(abundance.get(1).value()).isEmpty();
  }

  @Test
  void warnsWhenUnreadMarksMakeIntervalsTooNarrow() {
    // With half unread, the variance is understated by 2 without r; with r, by 1 at tau = 0 and 1.7
    // at 5.
    Study alike = RESIGHT.simulate("ztpne", "marks=200 U=300 lambda=20 r=0.5", 1).study();
    Study unlike = RESIGHT.simulate("ztpne", "marks=200 U=300 lambda=20 tau=5 r=0.5", 1).study();
    assertThat(RESIGHT.fit(alike, "ztpne", "sigma=0").hasWarning("narrow-intervals")).isTrue();
    assertThat(RESIGHT.fit(alike, "ztpne", "sigma=0 r(~1)").hasWarning("narrow-intervals"))
        .isFalse();
    assertThat(RESIGHT.fit(unlike, "ztpne", "r(~1)").hasWarning("narrow-intervals")).isTrue();
  }
}
