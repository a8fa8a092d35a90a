package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.resight.api.Fit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The open-population types, from the files that users have. */
class OpenPopulationsTest {
  private static Fit fit(String file, String type, String... flags) {
    return Run.results("fit", Project.example(file), "--type", type, flags).fits().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "states-log.csv, multistate, S, 0.826",
    "robust-log.csv, robust-huggins, N, 57.52",
    "robust-log.csv, robust, S, 0.777",
    "open.csv, popan, N, 603.24",
    "open.csv, pradel, lambda, 1.017"
  })
  void theManualsExamplesRunWithTheirChecks(
      String file, String type, String parameter, double value) {
    Fit fit = fit(file, type, "--gof", "--bootstrap", "5");
    assertThat(fit.estimates(parameter).get(0).value().orElseThrow())
        .isCloseTo(value, withinPercentage(0.05));
    assertThat(fit.goodnessOfFit()).isPresent();
    assertThat(fit.hasWarning("bootstrap-failures")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"popan", "pradel", "link-barker"})
  void aLogOfSessionsPoolsIntoAnOpenStudy(String type) {
    Fit fit = fit("robust-log.csv", type, "--pool", "session");
    assertThat(fit.study().occasions()).isEqualTo(5);
    assertThat(fit.estimates("Phi").get(0).interval().orElseThrow())
        .matches(ends -> ends.lower() < 0.8 && ends.upper() > 0.8);
  }

  @Test
  void aTypeOfProgramMarkIsNotTakenForAMisspelling() {
    assertThat(Run.resight("fit", Project.example("open.csv"), "--type", "RDOccupEG").err())
        .contains("RDOccupEG is a data type of Program MARK")
        .doesNotContain("Did you mean");
    assertThat(Run.resight("fit", Project.example("open.csv"), "--type", "poppan").err())
        .contains("popan")
        .doesNotContain("Program MARK");
  }
}
