package dev.resight.spi.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawsTest {
  private static final double[][] COUNTING = {
    IntStream.rangeClosed(0, 10_000).asDoubleStream().toArray()
  };

  @Test
  void summarisesTheNumbersUpToTenThousand() {
    Estimate estimate =
        Draws.summarise(Estimate.builder("x", Range.UNBOUNDED), COUNTING, 0.9).build();
    assertThat(estimate.value()).hasValue(5000);
    assertThat(estimate.interval().orElseThrow().upper()).isCloseTo(9500, within(1e-6));
    assertThat(estimate.posterior().orElseThrow().rHat().orElseThrow()).isGreaterThan(1.5);
  }

  @Test
  void thinsEvenly() {
    assertThat(Draws.trace("x", COUNTING).chains()[0]).hasSize(2001).startsWith(0, 5, 10);
  }
}
