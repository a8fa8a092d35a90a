package dev.resight.optim.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.probability.Variates;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class HamiltonianTest {
  @Test
  void drawsTheMomentsOfAGammaVariableFromItsLogarithm() {
    Objective logGamma =
        (x, gradient) -> {
          gradient[0] = Math.exp(x[0]) - 3;
          return Math.exp(x[0]) - 3 * x[0];
        };
    Hamiltonian chain =
        new Hamiltonian(
            logGamma, new Point(logGamma, new double[1]), new double[][] {{1}}, Variates.stream(1));
    chain.warmUp(400);
    double[] errors =
        DoubleStream.generate(() -> Math.exp(chain.next()[0]) - 3).limit(40_000).toArray();
    assertThat(Arrays.stream(errors).sum() / errors.length).isCloseTo(0, within(0.05));
    assertThat(Vectors.dot(errors, errors) / errors.length).isCloseTo(3, within(0.15));
  }

  /**
   * Beyond 2 the density falls a million times as steeply, which no step tuned inside can follow.
   */
  @Test
  void countsThePathsThatDivergeAtAWallButNotThoseThatLeaveTheDomain() {
    for (double wall : new double[] {0, 1e6, Double.POSITIVE_INFINITY}) {
      Objective walled =
          (x, gradient) -> {
            double beyond = x[0] > 2 ? wall * (x[0] - 2) : 0;
            gradient[0] = x[0] + beyond;
            return (x[0] * x[0] + beyond * (x[0] - 2)) / 2;
          };
      Hamiltonian chain =
          new Hamiltonian(
              walled, new Point(walled, new double[1]), new double[][] {{1}}, Variates.stream(1));
      chain.warmUp(200);
      for (int i = 0; i < 2_000; i++) {
        chain.next();
      }
      assertThat(chain.divergences() > 0).isEqualTo(wall == 1e6);
    }
  }
}
