package dev.resight.spi.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PriorTest {
  @Test
  void densitiesIntegrateToOneAndDerivativesMatchDifferences() {
    for (String text :
        List.of(
            "normal(0, 1.75)",
            "uniform(-1, 3)",
            "gamma(3, 2)",
            "lognormal(-0.5, 0.4)",
            "beta(2, 5)")) {
      Prior prior = Prior.parse(text);
      double mass = 0;
      for (int i = -20_000; i < 20_000; i++) {
        mass += Math.exp(prior.logDensity((i + 0.5) / 1000)) / 1000;
      }
      assertThat(mass).as(text).isCloseTo(1, within(1e-4));
      assertThat(prior.derivative(0.6))
          .as(text)
          .isCloseTo((prior.logDensity(0.60001) - prior.logDensity(0.59999)) / 2e-5, within(1e-6));
      assertThat(prior.text()).isEqualTo(text);
    }
  }

  @Test
  void refusesWhatIsNotADistribution() {
    for (String text :
        List.of("cauchy(0,1)", "normal(0)", "normal(0,0)", "uniform(2,1)", "gamma(a,1)", "")) {
      assertThatThrownBy(() -> Prior.parse(text))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(text);
    }
  }
}
