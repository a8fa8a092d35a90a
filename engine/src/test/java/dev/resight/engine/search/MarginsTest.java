package dev.resight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Range;
import org.junit.jupiter.api.Test;

class MarginsTest {
  @Test
  void theMarginsHoldTheSameSurvivalInAnyUnitOfTime() {
    for (double length : new double[] {1, 12, 365}) {
      Margins margins = new Margins(Range.PROBABILITY, 0, Math.pow(0.8, 1 / length));
      assertThat(margins.side(Math.pow(0.998, 1 / length))).isEqualTo(1);
      assertThat(margins.side(Math.pow(0.997, 1 / length))).isZero();
      assertThat(margins.side(Math.pow(0.17, 1 / length))).isZero();
      assertThat(margins.side(Math.pow(0.16, 1 / length))).isEqualTo(-1);
    }
  }

  @Test
  void aNumberIsNearItsLeastWithinAFiftiethOfOneOrOfItsTypicalSize() {
    assertThat(new Margins(Range.ABUNDANCE, 30, 90).side(30.019)).isEqualTo(-1);
    assertThat(new Margins(Range.ABUNDANCE, 30, 90).side(30.021)).isZero();
    assertThat(new Margins(Range.POSITIVE, 0, 0.1).side(0.0019)).isEqualTo(-1);
    assertThat(new Margins(Range.POSITIVE, 0, 0.1).side(0.0021)).isZero();
  }

  @Test
  void aQuadratureIsWarnedOfOnceItsErrorCouldShow() {
    assertThat(Descents.warning(0.0019)).isEmpty();
    assertThat(Descents.warning(0.0021)).isPresent();
  }
}
