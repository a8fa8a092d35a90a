package dev.resight.model.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingingTest {
  private static final Resight RESIGHT = Resight.create();

  private static double minus2LogL(Study study, String type, String model) {
    return RESIGHT.fit(study, type, model).minus2LogL().orElseThrow();
  }

  @Test
  void onlySurvivalIsRaisedToTheInterval() {
    Study study = Study.builder().intervals(2, 1).animal("1001").animal("1000").build();
    assertThat(minus2LogL(study, "recovery", "S=0.8 r=0.5"))
        .isCloseTo(-2 * Math.log(0.064 * (1 - 0.18 - 0.064)), within(1e-9));
    assertThat(minus2LogL(study, "brownie", "S=0.8 f=0.1"))
        .isCloseTo(-2 * Math.log(0.064 * (1 - 0.1 - 0.064)), within(1e-9));
  }

  @Test
  void anAnimalThatWasMissedMayHaveLeft() {
    Study study =
        Study.builder().animal("1001").animal("1010").frequency(-1).animal("0010").build();
    double recovered = 0.8 * (0.9 * 0.4 + 0.1) * 0.2 * 0.5;
    assertThat(minus2LogL(study, "burnham", "S=0.8 p=0.6 r=0.5 F=0.9"))
        .isCloseTo(-2 * Math.log(recovered * (0.8 * 0.9 * 0.6) * 0.9), within(1e-9));
  }

  @Test
  void theTwoFormsReachOneMaximumWithTheSameCount() {
    Study study = RESIGHT.simulate("recovery", "occasions=4 releases=3000 S=0.6 r=0.3", 1).study();
    Fit seber = RESIGHT.fit(study, "recovery", "S(~time) r(~time)");
    assertThat(seber.minus2LogL().orElseThrow())
        .isCloseTo(minus2LogL(study, "brownie", "S(~time) f(~time)"), within(1e-5));
    assertThat(seber.parameterCount()).hasValue(7);
    assertThat(seber.hasWarning("confounded")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "recovery, 1010, burnham",
    "brownie, 0100, before the animal was marked",
    "burnham, 1101, found dead"
  })
  void quotesAFaultyHistory(String type, String history, String fault) {
    Study study = Study.builder().animal("1000").animal(history).build();
    assertThatThrownBy(() -> RESIGHT.fit(study, type, ""))
        .hasMessageContainingAll("record 2", history, fault);
  }

  @Test
  void asksForTheLastIntervalToo() {
    Study study = Study.builder().intervals(1).animal("1001").build();
    assertThatThrownBy(() -> RESIGHT.fit(study, "recovery", "")).hasMessageContaining("Give 2");
  }
}
