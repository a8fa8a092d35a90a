package dev.resight.engine.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.GoodnessOfFit;
import java.util.List;
import org.junit.jupiter.api.Test;

class LackOfFitTest {
  private static boolean warns(GoodnessOfFit.Builder goodness) {
    return LackOfFit.of(goodness.build(), "").isPresent();
  }

  private static GoodnessOfFit.Builder tested(double probability) {
    return GoodnessOfFit.builder()
        .tests(List.of(ChiSquareTest.builder("test", 1, 1).probability(probability).build()));
  }

  @Test
  void aTestWarnsBelowOneInAHundred() {
    assertThat(warns(tested(0.011))).isFalse();
    assertThat(warns(tested(0.009))).isTrue();
    assertThat(warns(GoodnessOfFit.builder().bootstrapProbability(0.009))).isTrue();
  }

  @Test
  void overdispersionWarnsAboveTwo() {
    assertThat(warns(GoodnessOfFit.builder().fletcherCHat(1.99))).isFalse();
    assertThat(warns(GoodnessOfFit.builder().fletcherCHat(2.01))).isTrue();
    assertThat(warns(GoodnessOfFit.builder().bootstrapCHat(2.01))).isTrue();
  }
}
