package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @Test
  void birthsThatTheModelRulesOutAreFixed() {
    Fit fit = fit("open.csv", "popan", "--model", "pent(~time) pent[time=3]=0");
    assertThat(fit.estimate("B", Map.of("time", 3)).status()).isEqualTo(Estimate.Status.FIXED);
    assertThat(fit.hasWarning("boundary")).isFalse();
  }

  /** RMark gives every cell of Psi a real of its own. Here the move from A depends on age. */
  @Test
  void aReplayTellsOfEqualMovesOnce(@TempDir Path folder) throws IOException {
    StringBuilder run =
        new StringBuilder(
            """
            proc chmatrix occasions=4 groups=1 etype=Multistrata strata=2; strata=A B;
            AAB0 30; AB00 20; ABB0 10; A0A0 20; A000 40; 0AAA 10; 0B0B 5; AA0B 7; 0BBA 9; BAAB 14;
            proc estimate link=Parm-Specific;
            group=1 S A:A rows=3 cols=3 Triang Constant=1;
            group=1 S B:B rows=3 cols=3 Triang Constant=1;
            group=1 p A:A rows=3 cols=3 Triang Constant=2;
            group=1 p B:B rows=3 cols=3 Triang Constant=2;
            group=1 Psi A to B rows=3 cols=3 Triang; 3 4 5; 6 7; 8;
            group=1 Psi B to A rows=3 cols=3 Triang; 9 10 11; 12 13; 14;
            design matrix constraints=14 covariates=5;
            """);
    for (int column : new int[] {0, 1, 2, 3, 3, 2, 3, 2, 4, 4, 4, 4, 4, 4}) {
      run.append("0 ".repeat(column) + "1" + " 0".repeat(4 - column) + ";\n");
    }
    run.append("links=14; Logit; Logit;");
    IntStream.rangeClosed(1, 12).forEach(set -> run.append("mlogit(" + set + ");"));
    Path file = Files.writeString(folder.resolve("run.inp"), run);
    String report = Run.resight("replay", file).succeeded().replaceAll("\\s+", " ");
    assertThat(report)
        .contains(
            "from A to B for age 0 (", "from A to B for age 1, 2 (", "from B to A for any age (")
        .contains("For age=0: From", "For age=1, 2: From");
    assertThat(report.split("From to A to B", -1)).hasSize(3);
  }

  @Test
  void equalMovesKeepTheirEnds(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("sites.inp"),
            List.of("ABC 9;", "BCA 8;", "CAB 7;", "AAA 20;", "B0B 15;", "CC0 18;", "A00 9;"));
    assertThat(
            Run.resight("fit", file, "--type", "multistate", "--model", "S(~1) p(~1) Psi(~1)")
                .succeeded())
        .contains("from B, C to A");
  }

  @Test
  void seniorityAloneIsComparedWithNoOtherForm() {
    Run.resight(
            "fit",
            Project.example("open.csv"),
            "-t",
            "pradel",
            "-m",
            "f(~1)",
            "-m",
            "seniority=only")
        .refused("(the usual form; seniority only)");
  }
}
