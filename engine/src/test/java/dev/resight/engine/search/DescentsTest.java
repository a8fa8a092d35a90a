package dev.resight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.optim.search.Objective;
import dev.resight.optim.search.Point;
import org.junit.jupiter.api.Test;

class DescentsTest {
  /** The minimum of c |x|^power is at 0. */
  private static boolean isInBowl(double c, double power, double x) {
    Objective cost =
        (at, gradient) -> {
          gradient[0] = c * power * Math.pow(at[0], power - 1);
          return c * Math.pow(at[0], power);
        };
    return Descents.isInBowl(new Point(cost, new double[] {x}), new Point(cost, new double[1]));
  }

  @Test
  void aLaterStartIsGivenUpOnlyLowInAParabolaNearTheMinimumKnown() {
    assertThat(isInBowl(190, 2, 0.1)).isTrue();
    assertThat(isInBowl(210, 2, 0.1)).isFalse();
    assertThat(isInBowl(1, 2, 0.14)).isTrue();
    assertThat(isInBowl(1, 2, 0.16)).isFalse();
    assertThat(isInBowl(1, 2.15, 0.1)).isTrue();
    assertThat(isInBowl(1, 2.25, 0.1)).isFalse();
  }
}
