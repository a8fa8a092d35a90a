package dev.resight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import org.junit.jupiter.api.Test;

/** The search and the profiles on likelihoods of known shape. */
class ShapesTest {
  private static Estimate estimate(Fit fit) {
    return fit.reals().get(0);
  }

  /**
   * Has a maximum at 0.7 with an error of 0.15, and beyond a dip another at 1, worse by some
   * amount.
   */
  private static Fit twoMaxima(double worse) {
    return Curved.fit(
        x -> Math.pow((x - 0.7) / 0.15, 2) - (4 - worse) * Math.exp(60 * (x - 1)), false);
  }

  @Test
  void aBetterMaximumOnAnEdgeIsFoundAcrossADipAndItsRivalIsNamed() {
    Fit fit = twoMaxima(-0.27);
    assertThat(fit.minus2LogL().orElseThrow()).isCloseTo(-0.27, within(1e-4));
    assertThat(estimate(fit).value()).hasValue(1);
    assertThat(fit.hasWarning("local-maxima")).isTrue();
  }

  @Test
  void aWorseMaximumIsARivalOnlyIfItIsDistinctAndNotHopeless() {
    assertThat(twoMaxima(0.09).hasWarning("local-maxima")).isFalse();
    assertThat(twoMaxima(0.11).hasWarning("local-maxima")).isTrue();
    assertThat(twoMaxima(1.9).hasWarning("local-maxima")).isTrue();
    assertThat(twoMaxima(2.1).hasWarning("local-maxima")).isFalse();
  }

  /** Falls toward 1 at a slope over the last tenth, and steeply before that. */
  private static Estimate shelf(double slope) {
    return estimate(
        Curved.fit(x -> slope * (1 - x) + 1e4 * Math.pow(Math.max(0, 0.9 - x), 3), false));
  }

  /**
   * The interval is 0.17 wide, so a fiftieth of it is 0.0037, over which 0.0002 is a slope of
   * 0.054.
   */
  @Test
  void aShelfBesideAnEdgeIsARidgeUnlessItSlopes() {
    assertThat(shelf(0.04).status()).isEqualTo(Estimate.Status.NOT_ESTIMABLE);
    assertThat(shelf(0.07).status()).isEqualTo(Estimate.Status.BOUNDARY);
  }

  @Test
  void anEndIsTheEdgeOnlyIfTheRiseThereFallsShort() {
    for (double rise : new double[] {3.83, 3.85}) {
      Interval ends =
          estimate(Curved.fit(x -> rise * Math.pow((x - 0.7) / 0.3, 2), true))
              .interval()
              .orElseThrow();
      assertThat(ends.upper())
          .isCloseTo(Math.min(1, 0.7 + 0.3 * 1.96 / Math.sqrt(rise)), within(5e-5));
    }
  }

  @Test
  void aCliffThatJumpsPastTheBoundIsNoEnd() {
    Fit fit = Curved.fit(x -> Math.pow((x - 0.7) / 0.1, 2) + (x < 0.6 ? 10 : 0), true);
    assertThat(fit.hasWarning("profile-failed")).isTrue();
    assertThat(estimate(fit).interval().orElseThrow().method()).isEqualTo("logit");
  }
}
