package dev.resight.model.lne;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Resight;
import dev.resight.api.Study;
import org.junit.jupiter.api.Test;

/** Each warning of the review, on both sides of its threshold, at values that the model fixes. */
class ThresholdTest {
  private static boolean warns(String code, Study study, String model) {
    return Resight.create().fit(study, "lne", "sigma=0 " + model).hasWarning(code);
  }

  private static Study study(String history, double unidentified, double unmarked) {
    return Study.builder()
        .animal(history)
        .frequency(50)
        .animal("00")
        .frequency(50)
        .counts("Marked Unidentified", unidentified, 0)
        .counts("Unmarked Seen", unmarked, unmarked)
        .build();
  }

  @Test
  void aCountIsACensusAboveAChanceOfNinetyNinePercent() {
    assertThat(warns("all-seen", study("11", 0, 40), "p=0.991")).isTrue();
    assertThat(warns("all-seen", study("11", 0, 40), "p=0.989")).isFalse();
  }

  @Test
  void noMarkIsResightedBelowAChanceOfOneInTenThousand() {
    assertThat(warns("abundance-not-identified", study("00", 0, 40), "p=0.00009")).isTrue();
    assertThat(warns("abundance-not-identified", study("00", 0, 40), "p=0.00011")).isFalse();
  }

  /** At p = 1/2 the last term takes a / (1/2 - a^2) of the variance, which is 1/2 at a = 0.225. */
  @Test
  void manyAreUnidentifiedWhereTheyTakeHalfTheVariance() {
    assertThat(warns("many-unidentified", study("11", 23, 40), "p=0.5")).isTrue();
    assertThat(warns("many-unidentified", study("11", 22, 40), "p=0.5")).isFalse();
  }

  @Test
  void anAbundanceIsBelowTheKnownOnceItWouldRoundBelow() {
    assertThat(warns("below-known", study("11", 0, 40), "p=0.5 N=139.4")).isTrue();
    assertThat(warns("below-known", study("11", 0, 40), "p=0.5 N=139.6")).isFalse();
  }
}
