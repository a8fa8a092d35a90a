package dev.resight.model.lne;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import org.junit.jupiter.api.Test;

class SessionCountTest {
  /** A wrong gradient would stop the search where the likelihood itself still has a slope. */
  @Test
  void fitIsAMaximumWhereTheVarianceIsBent() {
    Resight resight = Resight.create();
    Study study = Studies.manyUnidentified();
    Fit fit = resight.fit(study, "lne", "sigma=0.3");
    double p = Studies.value(fit, "p");
    double abundance = Studies.value(fit, "N");
    for (double step : new double[] {-1e-5, 1e-5}) {
      assertThat(
              resight
                  .fit(study, "lne", "sigma=0.3 p=" + (p + step) + " N=" + abundance)
                  .minus2LogL()
                  .orElseThrow())
          .isGreaterThan(fit.minus2LogL().orElseThrow());
    }
  }
}
