package dev.resight.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Interval;
import dev.resight.api.Range;
import dev.resight.optim.probability.Distributions;
import dev.resight.spi.Intervals;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AverageTest {
  private static Estimate inside(double value, double error) {
    return Estimate.builder("p", Range.PROBABILITY)
        .value(value)
        .standardError(error)
        .interval(Intervals.of(Range.PROBABILITY, value, error, 0, 0.95).orElseThrow())
        .build();
  }

  private static Estimate atOne(double lower) {
    return Estimate.builder("p", Range.PROBABILITY)
        .value(1)
        .status(Estimate.Status.BOUNDARY)
        .interval(Interval.of(lower, 1, "profile"))
        .build();
  }

  private static Estimate average(double weight, Estimate first, Estimate second) {
    return new Average(
            List.of(
                Fit.builder("", "a").weight(weight).build(),
                Fit.builder("", "b").weight(1 - weight).build()),
            List.of(first, second))
        .named("p", Map.of());
  }

  @Test
  void theEndsLeaveTheRightMeanTailArea() {
    Interval ends = average(0.6, atOne(0.95), inside(0.9, 0.05)).interval().orElseThrow();
    double bounded = Distributions.normal(-1.96 * Math.sqrt((1 - ends.lower()) / 0.05));
    double wald =
        Distributions.normal(
            (Math.log(ends.lower() / (1 - ends.lower())) - Math.log(9)) / (0.05 / 0.09));
    assertThat(0.6 * bounded + 0.4 * wald).isCloseTo(0.025, within(1e-5));
    assertThat(ends.upper()).isEqualTo(1);
  }

  @Test
  void aModelWithNegligibleWeightNeitherChangesTheMethodNorCostsTheAverage() {
    assertThat(average(0.0009, atOne(0.5), inside(0.5, 0.05)).interval().orElseThrow().method())
        .isEqualTo("logit");
    assertThat(average(0.0011, atOne(0.5), inside(0.5, 0.05)).interval().orElseThrow().method())
        .isEqualTo("tail-area");
    Estimate none =
        Estimate.builder("p", Range.PROBABILITY).status(Estimate.Status.NOT_ESTIMABLE).build();
    assertThat(average(0.0009, none, inside(0.5, 0.05)).value()).isPresent();
    assertThat(average(0.0011, none, inside(0.5, 0.05)).value()).isEmpty();
  }

  @Test
  void nearAnEdgeTheIntervalStaysWithinThoseOfTheModels() {
    assertThat(Average.isNearEdge(0.97, 0.029)).isFalse();
    assertThat(Average.isNearEdge(0.97, 0.031)).isTrue();
    Estimate lower = inside(0.9, 0.04);
    assertThat(average(0.95, inside(0.999, 0.001), lower).interval().orElseThrow().lower())
        .isBetween(lower.interval().orElseThrow().lower(), 0.95);
  }

  @Test
  void anUnboundedProfileWithWeightLeavesTheAverageUnbounded() {
    Estimate open =
        Estimate.builder("f", Range.POSITIVE)
            .value(0)
            .status(Estimate.Status.BOUNDARY)
            .interval(Interval.of(0, Double.POSITIVE_INFINITY, "profile"))
            .build();
    Estimate known =
        Estimate.builder("f", Range.POSITIVE)
            .value(5)
            .standardError(1)
            .interval(Interval.of(3.4, 7.4, "log"))
            .build();
    assertThat(average(0.5, open, known).interval().orElseThrow().upper()).isInfinite();
    assertThat(average(0.01, open, known).interval().orElseThrow().upper()).isBetween(7.4, 9.0);
  }
}
