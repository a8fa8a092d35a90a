package dev.resight.model.multistate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultistateTypeTest {
  private static final Resight RESIGHT = Resight.create();

  private static Study study(String... histories) {
    StudyBuilder study = Study.builder();
    Stream.of(histories).forEach(study::animal);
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
}
