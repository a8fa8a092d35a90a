package dev.resight.optim.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;

class NormalRuleTest {
  private static double mean(int order, DoubleUnaryOperator function) {
    NormalRule rule = NormalRule.of(order);
    double[] nodes = rule.nodes();
    double[] weights = rule.weights();
    return IntStream.range(0, nodes.length)
        .mapToDouble(i -> weights[i] * function.applyAsDouble(nodes[i]))
        .sum();
  }

  @Test
  void everyOrderGivesTheNormalMoments() {
    for (int order = 3; order < 600; order += 1 + order / 40) {
      assertThat(mean(order, z -> 1)).as("order %d", order).isCloseTo(1, within(1e-12));
      assertThat(mean(order, z -> z * z * z * z)).isCloseTo(3, within(1e-11));
    }
  }

  @Test
  void integratesTheLogNormalMean() {
    assertThat(mean(31, z -> Math.exp(1.5 * z))).isCloseTo(Math.exp(1.125), within(1e-11));
  }

  @Test
  void agreesWithCommonsMath() {
    GaussIntegrator theirs = new GaussIntegratorFactory().hermite(20);
    NormalRule ours = NormalRule.of(20);
    for (int i = 0; i < 20; i++) {
      assertThat(ours.nodes()[i]).isCloseTo(theirs.getPoint(i) * Math.sqrt(2), within(1e-12));
      assertThat(ours.weights()[i])
          .isCloseTo(theirs.getWeight(i) / Math.sqrt(Math.PI), within(1e-13));
    }
  }
}
