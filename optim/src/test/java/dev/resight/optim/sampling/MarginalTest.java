package dev.resight.optim.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.optim.probability.Variates;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class MarginalTest {
  private final RandomGenerator random = Variates.stream(2);

  private static Marginal draw(java.util.function.DoubleSupplier source) {
    return Marginal.of(
        new double[][] {java.util.stream.DoubleStream.generate(source).limit(50_000).toArray()});
  }

  /** The unit exponential has quantiles -ln(1 - p), and its density is highest at 0. */
  @Test
  void summarisesAnExponential() {
    Marginal marginal = draw(() -> -Math.log(1 - random.nextDouble()));
    assertThat(marginal.mean()).isCloseTo(1, within(0.02));
    assertThat(marginal.standardDeviation()).isCloseTo(1, within(0.02));
    assertThat(marginal.central(0.9))
        .containsExactly(new double[] {-Math.log(0.95), -Math.log(0.05)}, within(0.05));
    assertThat(marginal.highestDensity(0.9))
        .containsExactly(new double[] {0, -Math.log(0.1)}, within(0.05));
    assertThat(marginal.mode()).isCloseTo(0, within(0.02));
  }

  /** A log-normal's mode is exp(m - s^2), and a Poisson's is its mean rounded down. */
  @Test
  void findsInteriorModes() {
    assertThat(draw(() -> Math.exp(0.4 * Variates.normal(random))).mode())
        .isCloseTo(Math.exp(-0.16), within(0.04));
    assertThat(draw(() -> Variates.poisson(random, 3.5)).mode()).isEqualTo(3);
    assertThat(draw(() -> 7).mode()).isEqualTo(7);
  }
}
