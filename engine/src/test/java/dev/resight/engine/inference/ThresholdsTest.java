package dev.resight.engine.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Estimate;
import dev.resight.api.Interval;
import dev.resight.api.PosteriorSummary;
import dev.resight.api.Range;
import dev.resight.optim.matrix.Blocks;
import dev.resight.optim.matrix.Vectors;
import dev.resight.optim.search.Minimum;
import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each threshold of the estimates and their warnings, just below and just above. */
class ThresholdsTest {
  private static Estimate abundance(double value, double standardError) {
    return Estimate.builder("N", Range.ABUNDANCE).value(value).standardError(standardError).build();
  }

  private static Estimate probability(double lower, double upper) {
    return Estimate.builder("p", Range.PROBABILITY)
        .value(0.5)
        .interval(Interval.of(lower, upper, "logit"))
        .build();
  }

  private static Estimate sampled(double rHat, double size) {
    return Estimate.builder("p", Range.PROBABILITY)
        .value(0.5)
        .posterior(PosteriorSummary.builder().rHat(rHat).effectiveSize(size).build())
        .build();
  }

  /** Returns the information of a parabola with these curvatures along its axes. */
  private static Information parabola(double... curvatures) {
    Objective bowl =
        (x, gradient) -> {
          Arrays.setAll(gradient, k -> curvatures[k] * x[k]);
          return Vectors.dot(x, gradient) / 2;
        };
    return new Information(
        Minimum.from(
            bowl,
            Blocks.dense(curvatures.length),
            new Point(bowl, new double[curvatures.length]),
            false),
        List.of(),
        List.of(),
        1);
  }

  @Test
  void aDirectionIsFlatBelowACurvature() {
    assertThat(parabola(1, 1.9e-5).rank()).isEqualTo(1);
    assertThat(parabola(1, 2.1e-5).rank()).isEqualTo(2);
  }

  @Test
  void aLittleOfAFlatDirectionMayLeakIntoADeterminedReal() {
    assertThat(parabola(1, 0).determines(new double[] {1, 0.0009}, true)).isTrue();
    assertThat(parabola(1, 0).determines(new double[] {1, 0.0011}, true)).isFalse();
  }

  @Test
  void aRealMayBeOnAnEdgeWithinAFiftiethOfItsError() {
    assertThat(Estimator.isOnEdge(0.0019, 0.1)).isTrue();
    assertThat(Estimator.isOnEdge(0.0021, 0.1)).isFalse();
  }

  @Test
  void aDerivedQuantityIsAtAnEdgeOrAdrift() {
    assertThat(Estimator.isAtDerivedEdge(Range.PROBABILITY, 0.0009)).isTrue();
    assertThat(Estimator.isAtDerivedEdge(Range.PROBABILITY, 0.0011)).isFalse();
    assertThat(Estimator.isAtDerivedEdge(Range.ABUNDANCE, 0.09)).isTrue();
    assertThat(Estimator.isAtDerivedEdge(Range.ABUNDANCE, 0.11)).isFalse();
    assertThat(Estimator.drifts(0.9, 100, 150)).isFalse();
    assertThat(Estimator.drifts(1.1, 100, 150)).isTrue();
  }

  @Test
  void anAbundanceIsImpreciseAndThenOnAPlateau() {
    assertThat(Findings.isVague(abundance(100, 99))).isFalse();
    assertThat(Findings.isVague(abundance(100, 101))).isTrue();
    assertThat(Rows.isOnPlateau(abundance(100, 2_900))).isFalse();
    assertThat(Rows.isOnPlateau(abundance(100, 3_100))).isTrue();
  }

  @Test
  void aProbabilityIsImpreciseOnlyIfBothEndsAreExtreme() {
    assertThat(Findings.isVague(probability(0.009, 0.991))).isTrue();
    assertThat(Findings.isVague(probability(0.011, 0.991))).isFalse();
    assertThat(Findings.isVague(probability(0.009, 0.989))).isFalse();
  }

  @Test
  void whatAProfileMovesIsProfiledOrWithheld() {
    assertThat(Profiling.isShifted(0.29 * 0.29)).isFalse();
    assertThat(Profiling.isShifted(0.31 * 0.31)).isTrue();
    assertThat(Profiling.hasMoved(abundance(100, 10), 100.4, Profiling.ON_RIDGE)).isFalse();
    assertThat(Profiling.hasMoved(abundance(100, 10), 100.6, Profiling.ON_RIDGE)).isTrue();
    assertThat(Profiling.hasMoved(abundance(100, 10), 199, Profiling.ON_TILTED_RIDGE)).isFalse();
    assertThat(Profiling.hasMoved(abundance(100, 10), 201, Profiling.ON_TILTED_RIDGE)).isTrue();
  }

  @Test
  void chainsMixAgreeAndDiverge() {
    assertThat(Mcmc.isMixed(sampled(1.009, 1_001))).isTrue();
    assertThat(Mcmc.isMixed(sampled(1.011, 1_001))).isFalse();
    assertThat(Mcmc.isMixed(sampled(1.009, 999))).isFalse();
    assertThat(Mcmc.agrees(sampled(1.049, 10))).isTrue();
    assertThat(Mcmc.agrees(sampled(1.051, 10))).isFalse();
    assertThat(Mcmc.divergences(8, 4_000)).isEmpty();
    assertThat(Mcmc.divergences(9, 4_000)).isPresent();
  }
}
