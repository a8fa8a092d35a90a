package dev.resight.optim.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.optim.matrix.Blocks;
import dev.resight.optim.matrix.Spectrum;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The problems and their minima are from More, Garbow and Hillstrom (1981). */
class MinimumTest {
  private static Minimum minimise(Objective objective, double... start) {
    Minimum minimum =
        Minimum.from(objective, Blocks.dense(start.length), new Point(objective, start), false);
    assertThat(minimum.converged()).isTrue();
    return minimum;
  }

  private static double rosenbrock(double[] x, double[] gradient) {
    Arrays.fill(gradient, 0);
    double sum = 0;
    for (int i = 0; i + 1 < x.length; i += 2) {
      double valley = x[i + 1] - x[i] * x[i];
      sum += 100 * valley * valley + (1 - x[i]) * (1 - x[i]);
      gradient[i] = -400 * valley * x[i] - 2 * (1 - x[i]);
      gradient[i + 1] = 200 * valley;
    }
    return sum;
  }

  @Test
  void followsRosenbrocksValley() {
    assertThat(minimise(MinimumTest::rosenbrock, -1.2, 1).point().x())
        .containsExactly(new double[] {1, 1}, within(1e-4));
    double[] start =
        IntStream.range(0, 40).mapToDouble(i -> i % 2 == 0 ? -1.2 - i / 40.0 : 1).toArray();
    assertThat(minimise(MinimumTest::rosenbrock, start).point().value()).isLessThan(1e-7);
  }

  @Test
  void reachesPowellsSingularMinimum() {
    Objective powell =
        Differences.withGradient(
            x ->
                Math.pow(x[0] + 10 * x[1], 2)
                    + 5 * Math.pow(x[2] - x[3], 2)
                    + Math.pow(x[1] - 2 * x[2], 4)
                    + 10 * Math.pow(x[0] - x[3], 4));
    assertThat(minimise(powell, 3, -1, 0, 1).point().value()).isLessThan(1e-8);
  }

  @Test
  void solvesPowellsBadlyScaledProblem() {
    Objective powell =
        (x, gradient) -> {
          double first = 1e4 * x[0] * x[1] - 1;
          double second = Math.exp(-x[0]) + Math.exp(-x[1]) - 1.0001;
          gradient[0] = 2e4 * first * x[1] - 2 * second * Math.exp(-x[0]);
          gradient[1] = 2e4 * first * x[0] - 2 * second * Math.exp(-x[1]);
          return first * first + second * second;
        };
    assertThat(minimise(powell, 0, 1).point().value()).isLessThan(1e-5);
  }

  @Test
  void solvesAQuadraticWhoseCurvaturesSpanTenOrders() {
    Objective bowl =
        (x, gradient) -> {
          gradient[0] = 2e7 * (x[0] - 1);
          gradient[1] = 2e-3 * (x[1] - 30);
          return 1e7 * Math.pow(x[0] - 1, 2) + 1e-3 * Math.pow(x[1] - 30, 2);
        };
    assertThat(minimise(bowl, 0, 0).point().x())
        .containsExactly(new double[] {1, 30}, within(1e-3));
  }

  @Test
  void leavesASaddle() {
    Objective wells = Differences.withGradient(x -> x[0] * x[0] + Math.pow(x[1] * x[1] - 1, 2));
    assertThat(Math.abs(minimise(wells, 1, 0).point().x()[1])).isCloseTo(1, within(1e-4));
  }

  @Test
  void showsACurvedRidgeAsFlat() {
    Minimum minimum =
        minimise(Differences.withGradient(x -> 500 * Math.pow(x[0] * x[1] - 2, 2)), 1, 0.5);
    assertThat(Math.abs(minimum.curvature().least())).isLessThan(minimum.flatness());
  }

  @Test
  void staysInsideTheDomain() {
    assertThat(
            minimise(Differences.withGradient(x -> 20 * x[0] - Math.log(x[0])), 3).point().x()[0])
        .isCloseTo(0.05, within(1e-4));
  }

  @Test
  void aMatrixThatCannotBeDecomposedIsNotTakenForZeros() {
    assertThatThrownBy(() -> new Spectrum(new double[][] {{1, Double.NaN}, {Double.NaN, 1}}))
        .isInstanceOf(ArithmeticException.class);
  }
}
