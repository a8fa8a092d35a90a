package dev.resight.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Covariates as a database returns them. */
class NullCovariateTest {
  @Test
  void nullIsAGapWhateverItsType() {
    Double unweighed = null;
    Study given =
        Study.builder()
            .animal("10")
            .covariate("mass", unweighed)
            .covariate("sex", null)
            .animal("01")
            .covariate("mass", new BigDecimal("2.5"))
            .covariate("sex", (Object) "f")
            .animal("11")
            .covariate("mass", Integer.valueOf(3))
            .covariate("sex", "m")
            .build();
    Covariate mass = given.covariates().get(0);
    Covariate sex = given.covariates().get(1);
    assertThat(new double[] {mass.value(0), mass.value(1), mass.value(2)})
        .containsExactly(Double.NaN, 2.5, 3);
    assertThat(sex.level(0)).isEmpty();
    assertThat(sex.level(1)).contains("f");
  }
}
