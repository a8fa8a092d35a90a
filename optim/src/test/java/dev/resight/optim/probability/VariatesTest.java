package dev.resight.optim.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class VariatesTest {
  @Test
  void poissonHasItsMeanAndVariance() {
    RandomGenerator random = Variates.stream(1, 2);
    for (double mean : new double[] {0.4, 100}) {
      double[] draws =
          DoubleStream.generate(() -> Variates.poisson(random, mean) - mean)
              .limit(40_000)
              .toArray();
      assertThat(Arrays.stream(draws).sum() / draws.length)
          .isCloseTo(0, within(4 * Math.sqrt(mean / draws.length)));
      assertThat(Arrays.stream(draws).map(x -> x * x).sum() / draws.length)
          .isCloseTo(mean, withinPercentage(4));
    }
  }

  @Test
  void streamsRepeatAndDiffer() {
    assertThat(Variates.stream(1, 2).nextLong())
        .isEqualTo(Variates.stream(1, 2).nextLong())
        .isNotEqualTo(Variates.stream(2, 1).nextLong());
  }
}
