package dev.resight.model.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.ChiSquareTest;
import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.Likelihood;
import org.junit.jupiter.api.Test;

class CjsLikelihoodTest {
  private static Likelihood of(Object... records) {
    StudyBuilder study = Study.builder();
    for (int i = 0; i < records.length; i += 2) {
      study.animal((String) records[i]).frequency((Integer) records[i + 1]);
    }
    return Bench.likelihood(study.build(), 1);
  }

  @Test
  void dataWithNoRecaptureAreWarnedOf() {
    assertThat(of("100", 9, "010", 9).warnings())
        .singleElement()
        .asString()
        .contains("no-recaptures");
  }

  @Test
  void releasesLeaveOutLossesAndTheLastOccasion() {
    assertThat(of("111", 2, "110", -3, "001", 5, "000", 7).effectiveSampleSize())
        .isEqualTo(2 * 2 + 3);
  }

  @Test
  void emptyHistoriesAreSetAsideWithAWarning() {
    assertThat(of("110", 1, "0.0", 7).warnings())
        .singleElement()
        .asString()
        .contains("empty-history", "7 animals");
  }

  @Test
  void everyBadHistoryIsNamedAtOnce() {
    assertThatThrownBy(() -> of("11", 1, "120", 1, "101", 1, "011", 1))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("history 11 has 2", "history 120");
  }

  @Test
  void theSaturatedModelIsAMultinomialForEachCohort() {
    double expected = 2 * Math.log(0.2) + 3 * Math.log(0.3) + 5 * Math.log(0.5) + 8 * Math.log(0.5);
    assertThat(
            of("111", 2, "101", 3, "100", 5, "011", 4, "010", 4, "001", 9)
                .saturated()
                .orElseThrow())
        .isCloseTo(-2 * expected, within(1e-12));
  }

  @Test
  void aLossIsNoOutcomeOfTheSaturatedModel() {
    assertThat(of("111", 2, "110", -2).saturated().orElseThrow()).isZero();
  }

  /**
   * The tables are (30 10, 20 40) and (10 20, 30 10); a table of two by two gives n (ad - bc)^2
   * over its margins.
   */
  @Test
  void releaseTestsMatchTheirTablesWorkedOutByFormula() {
    assertThat(
            of("011", 30, "010", 10, "111", 20, "110", 40, "110", -50, "101", 9)
                .tests()
                .get(1)
                .statistic())
        .isCloseTo(100.0 * 1000 * 1000 / (40 * 60 * 50 * 50), within(1e-10));
    ChiSquareTest two = of("1110", 10, "1101", 20, "1010", 30, "1001", 10).tests().get(0);
    assertThat(two.statistic()).isCloseTo(70.0 * 500 * 500 / (30 * 40 * 40 * 30), within(1e-10));
    assertThat(two.degreesOfFreedom()).isEqualTo(1);
  }

  /**
   * The one animal missed is the one seen late, which has the chance 1 in 20; Pearson's statistic
   * would be 20.
   */
  @Test
  void aSparseTableTakesFishersExactTest() {
    assertThat(of("1110", 19, "1001", 1).tests().get(0).probability().orElseThrow())
        .isCloseTo(0.05, within(1e-9));
  }
}
