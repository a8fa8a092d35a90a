package dev.resight.model.smr.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.optim.probability.Variates;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void theTabledKernelMatchesTheExponentialUpToItsCutOff() {
    for (int i = 0; i < 15_000; i++) {
      assertThat(HalfNormal.of(i / 1000.0) / Math.exp(-i / 1000.0)).isCloseTo(1, within(1e-11));
    }
    assertThat(HalfNormal.of(15)).isZero();
  }

  @Test
  void theHazardSeriesMatchesTheLogarithm() {
    for (int i = 1; i < 1_000; i++) {
      assertThat(Ledger.hazard(i / 1000.0) / -Math.log1p(-i / 1000.0)).isCloseTo(1, within(1e-10));
    }
  }

  /** The allowance of 1e-15 is for rounding. */
  @Test
  void theLogSeriesIsWithinItsErrorBound() {
    for (int i = -999; i < 1_000; i++) {
      double y = i / 1000.0;
      assertThat(Ledger.logSeries(y))
          .isCloseTo(Math.log1p(y) - Math.log1p(-y), within(Ledger.logSeriesError(y) + 1e-15));
    }
    assertThat(Ledger.logSeriesError(1)).isInfinite();
    assertThat(Ledger.logSeriesError(-1)).isInfinite();
  }

  @Test
  void aLongProductOfMissesDoesNotUnderflow() {
    Column column = new Column();
    IntStream.range(0, 10_003).forEach(owner -> column.add(1, owner));
    assertThat(column.logMissed(0.9)).isCloseTo(10_003 * Math.log(0.1), within(1e-6));
  }

  /** A gamma variate's mean and variance both equal its shape. */
  @Test
  void gammaVariatesHaveTheRightMoments() {
    RandomGenerator random = Variates.stream(4);
    for (double shape : new double[] {1, 4.5, 2_000}) {
      double[] scores =
          DoubleStream.generate(() -> (Gammas.draw(random, shape) - shape) / Math.sqrt(shape))
              .limit(100_000)
              .toArray();
      assertThat(Arrays.stream(scores).average().orElseThrow()).isCloseTo(0, within(0.012));
      assertThat(Arrays.stream(scores).map(score -> score * score).average().orElseThrow())
          .isCloseTo(1, within(0.035));
    }
  }
}
