package dev.resight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import dev.resight.api.Warning;
import dev.resight.spi.Cells;
import dev.resight.spi.DataType;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** What the engine decides for plugins that tell it nothing but their likelihood. */
class IdentifiabilityTest {
  private static final String BY_TIME = "p(~time) b(~time) Phi(~time)";

  private static Study entrants() {
    StudyBuilder study = Study.builder();
    Map.of("111", 60, "110", 140, "101", 60, "100", 740, "011", 210, "010", 490, "001", 900)
        .forEach((history, animals) -> study.animal(history).frequency(animals));
    return study.build();
  }

  private static Resight engine(DataType type) {
    return Engines.create(Settings.builder().threads(1).build(), List.of(type));
  }

  /**
   * Jolly and Seber's model has 3 T - 3 parameters; of those seen on 1 and 3, half were seen on 2,
   * so N2 is 1,800 but for the tilt.
   */
  @Test
  void anAbundanceOnATiltedRidgeIsWithheldAndOneOffItIsNot() {
    Fit fit = engine(new Entrants()).fit(entrants(), "entrants", BY_TIME);
    assertThat(fit.parameterCount()).hasValue(6);
    assertThat(fit.estimates("N").get(0).value()).isEmpty();
    assertThat(fit.estimates("N2").get(0).value().orElseThrow())
        .isCloseTo(
            900 / 0.5, within(fit.estimates("N2").get(0).standardError().orElseThrow() / 10));
    assertThat(fit.hasWarning("confounded")).isTrue();
  }

  @Test
  void itIsWithheldEvenWhereTheTermsHideTheSampling() {
    Fit fit = engine(new Entrants()).fit(entrants(), "entrants", "terms=split " + BY_TIME);
    assertThat(fit.estimates("N").get(0).value()).isEmpty();
    assertThat(fit.hasWarning("abundance-not-identified")).isTrue();
  }

  @Test
  void withAConstantChanceOfCaptureNothingIsConfounded() {
    Fit fit = engine(new Entrants()).fit(entrants(), "entrants", "b(~time) Phi(~time)");
    assertThat(fit.parameterCount()).hasValue(6);
    assertThat(fit.estimates("N").get(0).standardError()).isPresent();
    assertThat(fit.warnings()).isEmpty();
  }

  /** Wraps the traps in another coding, and another kernel. */
  private static LikelihoodType altered(TypeInfo.Histories coding, UnaryOperator<Kernel> change) {
    Traps traps = new Traps();
    return new LikelihoodType() {
      @Override
      public TypeInfo info() {
        return traps.info().toBuilder().histories(coding).build();
      }

      @Override
      public List<Parameter> parameters() {
        return traps.parameters();
      }

      @Override
      public Likelihood likelihood(Study study, Options options) {
        Likelihood plain = traps.likelihood(study, options);
        return new Likelihood() {
          @Override
          public Cells cells(Parameter parameter, int group) {
            return plain.cells(parameter, group);
          }

          @Override
          public Kernel kernel(Sample sample) {
            return change.apply(plain.kernel(sample));
          }

          @Override
          public double effectiveSampleSize() {
            return plain.effectiveSampleSize();
          }
        };
      }
    };
  }

  @Test
  void inAnUnknownCodingWhatTheDataDetermineIsNotCalledConfounded() {
    Resight resight = engine(altered(TypeInfo.Histories.OTHER, kernel -> kernel));
    Study certain = Study.builder().animal("111").frequency(9).build();
    assertThat(resight.fit(certain, "traps", "p(~time)").parameterCount()).hasValue(3);
    assertThat(resight.fit(Traps.study(), "traps", "q(~1)").parameterCount()).hasValue(1);
  }

  @Test
  void aKernelThatGivesNoNumberIsBlamedAndNotTheRecords() {
    Fit fit =
        engine(
                altered(
                    TypeInfo.Histories.OTHER, kernel -> (from, to, real, gradient) -> Double.NaN))
            .fit(Traps.study(), "traps", "");
    assertThat(fit.status()).isEqualTo(Fit.Status.FAILED);
    assertThat(fit.warnings().get(0).message()).contains("NaN", "fault in its plugin");
  }

  @Test
  @SuppressWarnings("UnnecessaryMethodReference") // It hides the kernel's other methods.
  void aRidgeOfTheseDataAloneCountsAndIsToldFromConfounding() {
    // With q free only on the first occasion and no capture at all, p is 0 and that q can be
    // anything.
    Study none = Study.builder().animal("000").frequency(9).build();
    Fit fit =
        engine(altered(TypeInfo.Histories.RESIGHTINGS, kernel -> kernel::histories))
            .fit(none, "traps", "q[time=2]=1 q[time=3]=1");
    assertThat(fit.parameterCount()).hasValue(2);
    assertThat(fit.warnings()).extracting(Warning::code).containsExactly("ridge", "boundary");
    assertThat(fit.estimates("q").get(0).value()).isEmpty();
  }

  @Test
  void countsThatTheTypeDoesNotReadAreNamed() {
    Fit fit =
        Traps.engine(1)
            .fit(Traps.study().toBuilder().counts("Unmarked Seen", 5).build(), "traps", "");
    assertThat(fit.warnings()).extracting(Warning::code).containsExactly("counts-ignored");
  }
}
