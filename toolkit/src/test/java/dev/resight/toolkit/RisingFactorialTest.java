package dev.resight.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RisingFactorialTest {
  @Test
  void agreesWithTheProductItStandsFor() {
    for (double x : new double[] {1, 1.3, 15.9, 16, 250.5, 1e6, 1e10, 1e14}) {
      for (int n : new int[] {0, 1, 7, 400}) {
        double log = IntStream.range(0, n).mapToDouble(i -> Math.log(x + i)).sum();
        double slope = IntStream.range(0, n).mapToDouble(i -> 1 / (x + i)).sum();
        assertThat(RisingFactorial.log(x, n)).isCloseTo(log, within(1e-14 * (1 + log)));
        assertThat(RisingFactorial.logSlope(x, n)).isCloseTo(slope, within(1e-14 * slope));
      }
    }
  }
}
