package dev.resight.model.jolly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JollySeberTest {
  private static final Resight RESIGHT = Resight.create();
  private static final Study DRAWN =
      RESIGHT.simulate("popan", "occasions=6 N=900 Phi=0.75 p=0.5 pent=0.12", 2).study();
  private static final Study TWO =
      Study.builder().intervals(2).animal("10").animal("01").covariate("x", 1).build();

  private static double minus2LogL(Study study, String type, String model) {
    return RESIGHT.fit(study, type, model).minus2LogL().orElseThrow();
  }

  @Test
  void popanCountsTheAnimalsNeverCaught() {
    double first = 0.6 * 0.5;
    double second = (0.6 * 0.5 * 0.64 + 0.4) * 0.5;
    assertThat(minus2LogL(TWO, "popan", "Phi=0.8 p=0.5 pent=0.4 N=5"))
        .isCloseTo(
            -2 * Math.log(20 * first * second * Math.pow(1 - first - second, 3) * 0.68),
            within(1e-9));
  }

  @Test
  void growthIsRaisedToTheIntervalAsAWhole() {
    double second = (0.5 * 0.64 + 1.21 - 0.64) * 0.5;
    assertThat(minus2LogL(TWO, "pradel", "Phi=0.8 p=0.5 f=0.3"))
        .isCloseTo(-2 * Math.log(0.5 * second / Math.pow(0.5 + second, 2) * 0.68), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"pradel, Lambda(~1)", "pradel, Gamma(~1)", "link-barker, f(~1)"})
  void theFormsOfGrowthAgree(String type, String model) {
    assertThat(minus2LogL(DRAWN, type, model))
        .isCloseTo(minus2LogL(DRAWN, "pradel", ""), within(1e-6));
  }

  @Test
  void refusesTwoFormsAtOnce() {
    assertThatThrownBy(() -> RESIGHT.fit(DRAWN, "pradel", "f(~1) Lambda(~1)"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Keep one");
  }

  @Test
  void withholdsTheSuperpopulationWhenCaptureVariesWithTime() {
    Fit fit = RESIGHT.fit(DRAWN, "popan", "p(~time) pent(~time)");
    assertThat(fit.warnings()).extracting(Warning::code).contains("confounded");
    assertThat(
            Stream.concat(fit.reals().stream(), fit.derived().stream())
                .filter(row -> row.parameter().matches("N|Nstar")))
        .hasSize(2)
        .allMatch(row -> row.value().isEmpty());
  }

  @Test
  void warnsOfNegativeRecruitment() {
    assertThat(RESIGHT.fit(DRAWN, "pradel", "Phi=0.75 Lambda(~1) Lambda[time=1]=0.7").warnings())
        .extracting(Warning::code)
        .contains("negative-recruitment");
    assertThat(RESIGHT.fit(DRAWN, "pradel", "Phi=0.75 Lambda(~1) Lambda[time=1]=0.75").warnings())
        .extracting(Warning::code)
        .doesNotContain("negative-recruitment");
  }

  @Test
  void popanSendsDotsAndCovariatesToPradel() {
    assertThatThrownBy(() -> RESIGHT.fit(Study.builder().animal("1.1").build(), "popan", ""))
        .hasMessageContainingAll("1.1", "pradel");
    assertThatThrownBy(() -> RESIGHT.fit(TWO, "popan", "Phi(~x)")).hasMessageContaining("pradel");
  }
}
