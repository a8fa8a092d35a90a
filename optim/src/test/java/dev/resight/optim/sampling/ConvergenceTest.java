package dev.resight.optim.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.resight.optim.probability.Variates;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
  private static double[][] autoregressive(double correlation, int length) {
    RandomGenerator random = Variates.stream(1);
    double[][] chains = new double[4][length];
    for (double[] chain : chains) {
      chain[0] = Variates.normal(random);
      for (int i = 1; i < length; i++) {
        chain[i] =
            correlation * chain[i - 1]
                + Math.sqrt(1 - correlation * correlation) * Variates.normal(random);
      }
    }
    return chains;
  }

  /** An AR(1) process has n (1 - r) / (1 + r) effective draws. */
  @Test
  void effectiveSizeMatchesTheAutoregressiveFormula() {
    for (double r : new double[] {-0.3, 0, 0.5, 0.9}) {
      double[][] chains = autoregressive(r, 10_001);
      assertThat(Convergence.effectiveSize(chains))
          .isCloseTo(40_000 * (1 - r) / (1 + r), withinPercentage(12));
      assertThat(Convergence.rHat(chains)).isBetween(0.999, 1.01);
    }
  }

  @Test
  void effectiveSizeIgnoresAMonotoneTransformation() {
    double[][] chains = autoregressive(0.5, 500);
    double size = Convergence.effectiveSize(chains);
    for (double[] chain : chains) {
      Arrays.setAll(chain, i -> Math.exp(5 * chain[i]));
    }
    assertThat(Convergence.effectiveSize(chains)).isEqualTo(size);
  }

  @Test
  void rHatSeesAShiftASpreadAndADrift() {
    double[][] shifted = autoregressive(0, 1000);
    Arrays.setAll(shifted[0], i -> shifted[0][i] + 1);
    double[][] spread = autoregressive(0, 1000);
    Arrays.setAll(spread[0], i -> spread[0][i] * 3);
    double[][] drifting = autoregressive(0, 1000);
    for (double[] chain : drifting) {
      Arrays.setAll(chain, i -> chain[i] + i / 500.0);
    }
    assertThat(Convergence.rHat(shifted)).isGreaterThan(1.05);
    assertThat(Convergence.rHat(spread)).isGreaterThan(1.05);
    assertThat(Convergence.rHat(drifting)).isGreaterThan(1.05);
    assertThat(Convergence.effectiveSize(shifted)).isLessThan(100);
  }

  @Test
  void constantDrawsHaveNoDiagnosticsAndStuckChainsFail() {
    double[][] chains = new double[2][20];
    assertThat(Convergence.rHat(chains)).isNaN();
    assertThat(Convergence.effectiveSize(chains)).isNaN();
    Arrays.fill(chains[1], 1);
    assertThat(Convergence.rHat(chains)).isGreaterThan(100);
  }
}
