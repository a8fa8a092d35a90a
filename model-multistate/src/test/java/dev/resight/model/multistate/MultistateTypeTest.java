package dev.resight.model.multistate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultistateTypeTest {
  private static final Resight RESIGHT = Resight.create();

  /** Animals go from state 1 to state 2, and never back. */
  private static final Study ONE_WAY =
      counted("1120:30 1200:20 1220:10 1010:20 1000:40 0111:10 0202:5 1102:7 0220:9 0200:14");

  private static Study study(String... histories) {
    StudyBuilder study = Study.builder();
    Stream.of(histories).forEach(study::animal);
    return study.build();
  }

  /** Takes records such as {@code 0120:3}, with spaces between them. */
  private static Study counted(String records) {
    StudyBuilder study = Study.builder();
    for (String record : records.split(" ", 0)) {
      String[] parts = record.split(":", 0);
      study.animal(parts[0]).frequency(Integer.parseInt(parts[1]));
    }
    return study.build();
  }

  @Test
  void sumsOverTheStatesThatWereNotSeen() {
    Study study =
        Study.builder()
            .intervals(2, 1)
            .animal("A0B")
            .animal("B.A")
            .animal("0A0")
            .animal("AB0")
            .frequency(-1)
            .build();
    Fit fit =
        RESIGHT.fit(
            study,
            "multistate",
            "S[stratum=A]=0.8 S[stratum=B]=0.5 p[stratum=A]=0.6 p[stratum=B]=0.3 Psi[stratum=A]=0.1"
                + " Psi[stratum=B]=0.4");
    double missed = 0.64 * (0.9 * 0.4 * 0.8 * 0.1 + 0.1 * 0.7 * 0.5 * 0.6) * 0.3;
    double dotted = 0.25 * (0.4 * 0.8 * 0.9 + 0.6 * 0.5 * 0.4) * 0.6;
    double never = 1 - 0.8 * (0.9 * 0.6 + 0.1 * 0.3);
    double lost = 0.64 * 0.1 * 0.3;
    assertThat(fit.minus2LogL().orElseThrow())
        .isCloseTo(-2 * Math.log(missed * dotted * never * lost), within(1e-9));
  }

  @Test
  void theSubtractedStateChangesNothingButTheNames() {
    Study study =
        RESIGHT.simulate("multistate", "occasions=5 releases=60 S=0.8 p=0.6 Psi=0.2", 3).study();
    assertThat(RESIGHT.fit(study, "multistate", "subtract=BA").minus2LogL().orElseThrow())
        .isCloseTo(RESIGHT.fit(study, "multistate", "").minus2LogL().orElseThrow(), within(1e-6));
  }

  @Test
  void warnsOfAStateThatIsNeverSeen() {
    Study study =
        RESIGHT.simulate("multistate", "occasions=5 releases=60 S=0.8 p=0.6 Psi=0.2", 3).study();
    assertThat(
            RESIGHT
                .fit(study, "multistate", "strata=ABU S(~1) Psi(~1) p[stratum=U]=0")
                .hasWarning("state-unseen"))
        .isTrue();
    assertThat(RESIGHT.fit(study, "multistate", "").hasWarning("state-unseen")).isFalse();
  }

  @Test
  void quotesAHistoryThatTheModelForbids() {
    assertThatThrownBy(
            () -> RESIGHT.fit(study("AAB", "ABA", "B0B"), "multistate", "Psi[stratum=B]=0"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ABA");
  }

  @Test
  void namesARecordWithAStateThatIsNotListed() {
    assertThatThrownBy(() -> RESIGHT.fit(study("AAB", "ACA"), "multistate", "strata=AB"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("record 2", "ACA", "one of AB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"strata=AA", "strata=A0B", "subtract=A", "subtract=AC"})
  void refusesAnUnsoundOption(String option) {
    assertThatThrownBy(() -> RESIGHT.fit(study("AAB", "ABA"), "multistate", option))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("option " + option.substring(0, option.indexOf('=')));
  }

  @Test
  void withholdsTheLastIntervalWhenAllVariesWithTime() {
    Study study =
        RESIGHT.simulate("multistate", "occasions=4 releases=400 S=0.8 p=0.6 Psi=0.2", 3).study();
    Fit fit =
        RESIGHT.fit(
            study,
            "multistate",
            "S(~stratum * time) p(~stratum * time) Psi(~-1 + stratum:tostratum:time)");
    assertThat(fit.warnings()).extracting(Warning::code).contains("confounded");
    assertThat(fit.parameterCount()).hasValue(16);
  }

  /**
   * The data are simulated. Each maximum is the best of 60 random starts of a separate EM
   * algorithm. In the first, the missed animals are in state 1; in the second, animals seldom stay
   * put.
   */
  @ParameterizedTest
  @CsvSource({
    "0220:1 0033:7 0300:4 2220:1 0030:5 0032:2 3000:5 0023:1 3313:1 2101:1 3330:3 0210:1 2200:1"
        + " 0310:1 0330:3 3200:2 2033:2 2203:1 0020:4 0312:1 0022:1 3033:1 3133:1 3003:1 0333:1"
        + " 3311:1 3300:1 3111:1 0331:1 0230:1 0200:1 0203:1 3320:1, 263.83",
    "0010:2 1202:1 0210:1 2100:1 1002:1 0100:7 0101:3 1000:1 0020:3 1100:1 0200:2 0202:1 0110:2"
        + " 1011:1 2020:1 1101:2, 96.30"
  })
  void findsTheHighestMaximumOfSparseData(String records, double minus2LogL) {
    Fit fit = RESIGHT.fit(counted(records), "multistate", "");
    assertThat(fit.minus2LogL().orElseThrow()).isCloseTo(minus2LogL, within(0.01));
    assertThat(fit.hasWarning("local-maxima")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"49, 6", "50, 3"})
  void onlyAStateWithFewRecapturesCallsForMoreStarts(int recaptures, int starts) {
    Likelihood likelihood =
        new MultistateType().likelihood(counted("AA0:200 A0B:" + recaptures), new NoOptions());
    assertThat(likelihood.cells(MultistateType.P, 0).starts()).hasSize(starts);
  }

  @Test
  void stayingInAStateWithNoWayOutIsFixedAndNotAtABoundary() {
    Fit fixed = RESIGHT.fit(ONE_WAY, "multistate", "Psi[stratum=2]=0");
    assertThat(fixed.estimate("PsiRest", Map.of("stratum", 2)).status())
        .isEqualTo(Estimate.Status.FIXED);
    assertThat(fixed.hasWarning("boundary")).isFalse();
    Fit free = RESIGHT.fit(ONE_WAY, "multistate", "");
    assertThat(free.estimate("PsiRest", Map.of("stratum", 2)).status())
        .isEqualTo(Estimate.Status.BOUNDARY);
  }

  @Test
  void aRemainderIsPlacedByTheVariablesThatTheModelUses() {
    ModelSet set =
        RESIGHT.fitAll(
            ONE_WAY, "multistate", "Psi[stratum=2]=0 Psi[stratum=1,age=2]=1 p(~1 | ~stratum)");
    assertThat(set.average("PsiRest"))
        .extracting(Estimate::label, Estimate::status)
        .containsExactly(
            tuple("PsiRest[stratum=1]", Estimate.Status.ESTIMATED),
            tuple("PsiRest[age=2, stratum=1]", Estimate.Status.FIXED),
            tuple("PsiRest[stratum=2]", Estimate.Status.FIXED));
  }

  @ParameterizedTest
  @CsvSource({
    "subtract=12, subtract=21",
    "subtract=11, subtract=22",
    "Psi(~1), subtract=21 Psi(~1)",
    "Psi[time=1]=0.3, Psi[time=2]=0.3"
  })
  void remaindersOfDifferentThingsAreNotAveraged(String one, String other) {
    ModelSet set = RESIGHT.fitAll(ONE_WAY, "multistate", "p(~1) " + one, "p(~1) " + other);
    assertThat(set.average("S")).isNotEmpty();
    assertThat(set.average("PsiRest")).isEmpty();
  }

  @Test
  void refusesFixedMovesThatSumToMoreThanOne() {
    Study study = study("ABC", "BCA", "CAB");
    assertThatThrownBy(() -> RESIGHT.fit(study, "multistate", "Psi[stratum=B]=0.6"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("stratum=B", "sum to 1.2.");
    assertThat(RESIGHT.fit(study, "multistate", "Psi[stratum=B]=0.5").minus2LogL()).isPresent();
  }

  private static final class NoOptions implements Options {
    @Override
    public String alias() {
      return "multistate";
    }

    @Override
    public Optional<String> text(String name) {
      return Optional.empty();
    }

    @Override
    public boolean mentions(Parameter parameter) {
      return false;
    }

    @Override
    public boolean estimates(Parameter parameter) {
      return true;
    }
  }
}
