package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.report.Format;
import dev.resight.report.Reports;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding an estimate by its place. Abundances are the book's. */
class OneEstimateTest {
  private static final Resight RESIGHT = Resight.create();
  private static final Fit FIT = RESIGHT.fit(Book.study(), "lne", "p(~1) sigma(~1)");

  private static Study oneSession() {
    return Study.builder()
        .animal("1010")
        .frequency(6)
        .animal("0100")
        .frequency(7)
        .animal("0011")
        .frequency(5)
        .animal("0000")
        .frequency(9)
        .beginTime(2021)
        .counts("Unmarked Seen", 20, 25, 30, 21)
        .build();
  }

  @Test
  void aPlaceIsGivenInTextOrNumbers() {
    for (Object session : List.of("2", 2, 2.0)) {
      assertThat(FIT.estimate("N", Map.of("session", session)).value().orElseThrow())
          .isCloseTo(Book.ABUNDANCE[1], within(1e-3));
    }
  }

  @Test
  void anEstimateThatSessionsShareIsFoundAtEachAndHasNoSession() {
    Estimate p = FIT.estimates("p").get(0);
    assertThat(FIT.estimate("p")).isEqualTo(p);
    assertThat(FIT.estimate("p", Map.of("session", 3, "time", 1))).isEqualTo(p);
    assertThat(FIT.session(p)).isEmpty();
  }

  @Test
  void aFixedCellIsFoundApartFromTheRest() {
    Fit fit = RESIGHT.fit(oneSession(), "lne", "p(~1) p[time=1]=0.2 sigma=0");
    assertThat(fit.estimate("p", Map.of("session", 2021, "time", 1)).value()).hasValue(0.2);
    assertThat(fit.estimate("p", Map.of("time", 2)).status()).isEqualTo(Estimate.Status.ESTIMATED);
  }

  @Test
  void anUnknownNameVariableOrLevelIsRefusedWithTheChoices() {
    assertThat(FIT.estimates("n")).isEmpty();
    assertThatThrownBy(() -> FIT.estimate("n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean N?");
    assertThatThrownBy(() -> FIT.estimate("p", Map.of("sesion", 1)))
        .hasMessageContaining("Did you mean session?");
    assertThatThrownBy(() -> FIT.estimate("p", Map.of("session", 40)))
        .hasMessageContainingAll("no session 40", "1, 2, 3");
    assertThatThrownBy(() -> FIT.estimate("N"))
        .hasMessageContainingAll("matches 3", "N[session=3]");
  }

  @Test
  void aSetGivesItsAverages() {
    ModelSet set = RESIGHT.fitAll(Book.study(), "lne", "p(~1 | ~session) sigma=0");
    Estimate last = set.average("N").get(2);
    assertThat(set.estimate("N", Map.of("session", 3))).isEqualTo(last);
    assertThat(set.session(last)).contains("3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lne", "jhe", "bowden"})
  void theOnlySessionIsKnownAfterSavingToo(String type, @TempDir Path folder) {
    Fit fit = RESIGHT.fit(oneSession(), type, "");
    Reports.write(fit, Format.JSON, folder.resolve("fit.json"));
    ModelSet saved = Reports.read(folder.resolve("fit.json"));
    Estimate n = fit.estimate("N", Map.of("session", 2021));
    assertThat(n.label()).isEqualTo("N");
    assertThat(fit.session(n)).contains("2021");
    assertThat(saved.session(saved.estimate("N"))).contains("2021");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2021", "spring"})
  void theOnlySessionOfALogKeepsItsName(String session, @TempDir Path folder) throws IOException {
    Sample log =
        Sample.file(
            folder,
            "id,session,occasion~a,S,1~a,S,2~b,S,1~c,S,2~c,S,3~d,S,3".replace("S", session));
    ModelSet set = Run.results("fit", log.path(), "--type", "closed", "--per", "session");
    assertThat(set.session(set.estimate("N"))).contains(session);
  }

  @Test
  void aFitIsWrittenAsItsText() {
    StringBuilder text = new StringBuilder();
    Reports.write(FIT, Format.TEXT, text);
    assertThat(text.toString()).isEqualTo(Reports.text(FIT)).contains("113");
  }
}
