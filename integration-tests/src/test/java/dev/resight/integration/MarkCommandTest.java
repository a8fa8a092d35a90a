package dev.resight.integration;

import static dev.resight.integration.Run.resight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.all.DataFiles;
import dev.resight.api.Fit;
import dev.resight.api.FitOptions;
import dev.resight.api.InputException;
import dev.resight.api.MarkRun;
import dev.resight.api.Resight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The stand-in for Program MARK. The known-fate runs are binomial, which gives their expected
 * values.
 */
class MarkCommandTest {
  /** Of 40 animals 30 live through the first interval, and all 30 through the second. */
  private static final String FATES =
      """
      proc title ; proc chmatrix occasions=2 groups=1 etype=Known;
      1100 10; 1010 30;
      proc estimate link=Logit; model={ S(~time) };
      group=1 S rows=1 cols=2 Square Time=1;
      design matrix constraints=2 covariates=2; 1 0; 1 1;
      proc stop;
      """;

  /**
   * The last survival and recapture are confounded, column 6 is empty, and row 6 is read by no
   * cell.
   */
  private static final String RECAPTURES =
      """
      proc chmatrix occasions=3 groups=1 etype=Live;
      100 40; 110 20; 110 5; 101 10; 111 15; 010 30; 011 20; 001 9;
      proc estimate link=Logit; model={ Phi(~time)p(~time) };
      fixed=1; parm(5)=0.25;
      group=1 Phi rows=2 cols=2 Triang Time=1;
      group=1 p rows=2 cols=2 Triang Time=3;
      design matrix constraints=6 covariates=6;
      1 0 0 0 1 0; 1 1 0 0 1 0; 0 0 1 0 0 0; 0 0 1 1 0 0; 0 0 0 0 0 0; 0 0 0 0 0 1;
      proc stop;
      """;

  /** Survival is 3 in 4 at a mass of 1, and 1 in 2 at a mass of 3. */
  private static final String WEIGHED =
      """
      proc chmatrix occasions=1 groups=2 etype=Known icovar=2;
      icovariates wing mass;
      10 20 10 7 1; 11 10 0 7 1; 10 0 10 4 3; 11 5 5 4 3;
      proc estimate link=Logit;
      group=1 S rows=1 cols=1 Square Constant=1;
      group=2 S rows=1 cols=1 Square Constant=1;
      design matrix constraints=1 covariates=2; 1 mass;
      proc stop;
      """;

  @TempDir Path folder;

  private static double rise(double lived, double all, double p) {
    return 2 * lived * Math.log(lived / all / p)
        + (lived == all ? 0 : 2 * (all - lived) * Math.log((1 - lived / all) / (1 - p)));
  }

  @Test
  void theFirstNumberOfTheVersionIsOneThatRMarkAccepts() {
    assertThat(
            Stream.of(resight("mark", "-v").succeeded().strip().split(" ", -1))
                .filter(word -> word.matches("[0-9.]+")))
        .containsExactly("11.2");
  }

  @Test
  void theStatisticsAndEstimatesAreThoseOfReplay() throws IOException {
    String file = Project.example("closed-run.inp");
    MarkOutput output = MarkOutput.of(folder, Files.readString(Path.of(file)));
    Fit fit = Run.results("replay", file).fits().get(0);
    assertThat(output.value("Effective sample size")).isEqualTo(61 * 5);
    assertThat(output.value("-2logL {")).isEqualTo(fit.minus2LogL().orElseThrow());
    assertThat(output.value("DEVIANCE {")).isEqualTo(fit.deviance().orElseThrow());
    assertThat(output.value("AICc")).isEqualTo(fit.aicc().orElseThrow());
    assertThat(output.value("Degrees of Freedom")).as("24 histories less 2").isEqualTo(22);
    assertThat(output.reals.estimates()).containsExactly(Book.values(fit.reals()));
    assertThat(output.betas.covariance(0, 1)).isEqualTo(fit.covariance()[0][1]);
    assertThat(output.derived.get(0).estimates()).containsExactly(Book.values(fit.derived()));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("run.inp", "run.out", "run.vcv");
  }

  /** RMark works the reals and their errors out again from the betas. */
  @ParameterizedTest
  @ValueSource(strings = {"Logit", "Sin", "Log", "LogLog", "CLogLog", "Identity"})
  void betasAtABoundaryGiveBackTheRealsAndTheirErrors(String link) throws IOException {
    DoubleUnaryOperator inverse =
        switch (link) {
          case "Logit" -> x -> 1 / (1 + Math.exp(-x));
          case "Sin" -> x -> (Math.sin(x) + 1) / 2;
          case "Log" -> Math::exp;
          case "LogLog" -> x -> Math.exp(-Math.exp(-x));
          case "CLogLog" -> x -> 1 - Math.exp(-Math.exp(x));
          default -> x -> x;
        };
    MarkOutput output = MarkOutput.of(folder, FATES.replace("Logit", link));
    double[] expected = {0.75, 1};
    double[] errors = {Math.sqrt(0.75 * 0.25 / 40), 0};
    assertThat(output.reals.estimates()).containsExactly(expected, within(1e-6));
    assertThat(output.reals.errors()).containsExactly(errors, within(1e-5));
    assertThat(output.value("Number of Estimated")).isEqualTo(2);
    MarkOutput.Block betas = output.betas;
    for (int row = 0; row < 2; row++) {
      double x = betas.estimates()[0] + row * betas.estimates()[1];
      double variance =
          betas.covariance(0, 0) + row * (2 * betas.covariance(0, 1) + betas.covariance(1, 1));
      double slope = (inverse.applyAsDouble(x + 1e-6) - inverse.applyAsDouble(x - 1e-6)) / 2e-6;
      assertThat(inverse.applyAsDouble(x)).isCloseTo(expected[row], within(1e-6));
      assertThat(variance).isNotNegative();
      assertThat(Math.abs(slope) * Math.sqrt(variance)).isCloseTo(errors[row], within(1e-5));
    }
  }

  /** The likelihood is flat in a sigma long before it is 0, so the search stops short. */
  @Test
  void aLogarithmAtABoundaryIsFarOut() throws IOException {
    MarkOutput output =
        MarkOutput.of(
            folder,
"""
proc chmatrix occasions=3 groups=1 etype=HugginsRE; 110 20; 101 20; 011 20; 100 5; 010 5; 001 5;
proc estimate link=Parm-Specific;
group=1 p rows=1 cols=3 Square Constant=1; group=1 c rows=1 cols=2 Square Constant=1;
group=1 sigmap rows=1 cols=1 Square Constant=2;
design matrix constraints=2 covariates=2; 1 0; 1 1; links=2; Logit; Log;
""");
    double[] beta = output.betas.estimates();
    assertThat(output.reals.estimates()[1]).isZero();
    assertThat(Math.exp(beta[0] + beta[1])).isLessThan(1e-8);
    assertThat(1 / (1 + Math.exp(-beta[0]))).isCloseTo(output.reals.estimates()[0], within(1e-9));
  }

  @Test
  void everyColumnAndRowIsThereThoughSomeCannotBeEstimated() throws IOException {
    MarkOutput output = MarkOutput.of(folder, RECAPTURES);
    double[] beta = output.betas.estimates();
    // Of the 90 released at the start, 40 are seen next; 10 of the 25 known alive are missed.
    double[] reals = {
      40.0 / 90 + 10.0 / 90 / (35.0 / 90), Double.NaN, 0, Double.NaN, 0.25, Double.NaN
    };
    reals[2] = 40.0 / 90 / reals[0];
    assertThat(output.reals.estimates()).containsExactly(reals, within(1e-6));
    assertThat(1 / (1 + Math.exp(-beta[0] - beta[1])) / (1 + Math.exp(-beta[2] - beta[3])))
        .as("the product that is known: 35 of the 90 released on occasion 2")
        .isCloseTo(35.0 / 90, within(1e-6));
    assertThat(output.fixed).containsExactly(5);
    assertThat(Stream.of(output.reals.rows()).limit(4).map(row -> row[4]))
        .containsExactly(0.25, 0.0, 0.25, 0.25);
    assertThat(output.betas.errors()).endsWith(0, 0);
    assertThat(output.value("Number of Estimated")).isEqualTo(3);
    assertThat(output.ordering()).endsWith(4, 5, 6);
    assertThat(output.value("Degrees of Freedom"))
        .as("6 histories less 2 cohorts and 3")
        .isEqualTo(1);
    assertThat(output.derived).isEmpty();
  }

  @Test
  void reportsStillWithholdWhatTheListingMustGive() throws IOException {
    MarkRun run = DataFiles.readRun(Files.writeString(folder.resolve("run.inp"), RECAPTURES));
    Fit plain = Resight.create().replay(run, FitOptions.defaults());
    Fit whole = Resight.create().replay(run, FitOptions.builder().wholeMatrix(true).build());
    assertThat(whole.betas()).isEqualTo(plain.betas()).anyMatch(beta -> beta.value().isEmpty());
    assertThat(whole.wholeMatrix().orElseThrow().betas())
        .hasSize(6)
        .allMatch(beta -> beta.value().isPresent());
    assertThatThrownBy(
            () -> DataFiles.writeRun(run, plain, folder.resolve("a"), folder.resolve("b")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("wholeMatrix");
  }

  @Test
  void realsAreAtTheMeansOrAtTheFilesValues() throws IOException {
    MarkOutput atMeans = MarkOutput.of(folder, WEIGHED);
    assertThat(atMeans.groups).isEqualTo(2);
    assertThat(atMeans.covariates(2)).containsExactly(new double[] {6, 5.0 / 3}, within(1e-12));
    assertThat(atMeans.reals.estimates()[0])
        .isCloseTo(1 / (1 + Math.pow(3, -2.0 / 3)), within(1e-6));
    assertThat(atMeans.value("DEVIANCE {")).isEqualTo(atMeans.value("-2logL {"));
    assertThat(atMeans.value("Degrees of Freedom")).isNaN();
    String chosen = WEIGHED.replace("design", "Profile Intervals chat=1 1; icvalues=2,1; design");
    MarkOutput atValues = MarkOutput.of(folder, chosen);
    assertThat(atValues.covariates(2)).containsExactly(2, 1);
    assertThat(atValues.reals.estimates()[0]).isCloseTo(0.75, within(1e-6));
    assertThat(rise(30, 40, atValues.reals.rows()[2][0])).isCloseTo(3.8416, within(2e-3));
    assertThat(MarkOutput.call(folder, chosen).err()).contains("derived-at-means");
  }

  @Test
  void withCovariatesTheDegreesOfFreedomCountRecords() throws IOException {
    String weighed =
        RECAPTURES
            .replace("Live;", "Live icovar=1; icovariates mass;")
            .replaceAll("\\b([01]{3} ([0-9]+));", "$1 $2;")
            .replace("0 0 1 0 0 0;", "0 0 1 0 0 mass;");
    MarkOutput output = MarkOutput.of(folder, weighed);
    assertThat(output.value("Degrees of Freedom") + output.value("Number of Estimated"))
        .isEqualTo(7 - 2);
  }

  @Test
  void onlyTheRowsAskedForAreProfiledAndTheirCHatWidensNothingElse() throws IOException {
    String both = FATES.replace("1010 30", "1010 20; 1011 10");
    MarkOutput usual = MarkOutput.of(folder, both);
    MarkOutput output =
        MarkOutput.of(folder, both.replace("design", "Profile Intervals chat=2 2; design"));
    for (int end = 2; end < 4; end++) {
      assertThat(output.reals.rows()[end][0]).isEqualTo(usual.reals.rows()[end][0]);
      assertThat(rise(20, 30, output.reals.rows()[end][1]) / 2).isCloseTo(3.8416, within(2e-3));
    }
    assertThat(output.betas.rows()).isDeepEqualTo(usual.betas.rows());
    assertThat(Run.results("replay", folder.resolve("run.inp")).fits().get(0).reals())
        .extracting(real -> real.interval().orElseThrow().method())
        .containsExactly("logit", "profile");
  }

  @Test
  void namesCannotBeMistakenForWhatRMarkSeeks() throws IOException {
    String name =
        "AICc deviance } = 1 #\t-2logL { Logit link \u00e9 Real Function Parameters Number of"
            + " Estimated proc stop";
    MarkOutput output =
        MarkOutput.of(
            folder,
            FATES
                .replace("S(~time)", name)
                .replace(
                    "proc stop;\n",
                    "blabel(1)=deviance; blabel(2)=#aicc\u00e9; rlabel(1)=logit link 2: x;"));
    assertThat(output.value("Number of Estimated")).isEqualTo(2);
  }

  @Test
  void warningsGoToTheConsoleWithTheModelsName() throws IOException {
    assertThat(MarkOutput.call(folder, RECAPTURES).err())
        .contains("warning: Phi(~time)p(~time): ", "[confounded]");
    String closed = Files.readString(Path.of(Project.example("closed-run.inp")));
    assertThat(MarkOutput.call(folder, closed).err()).isEmpty();
    assertThat(MarkOutput.call(folder, closed.replace("Log;", "Sin;")).err())
        .contains("f0 (real 2)", "[link-replaced]");
  }

  @ParameterizedTest
  @CsvSource({
    "Known, Barker, Barker",
    "design, simulate; Profile Intervals 3; design, resight replay",
    "design, Profile Intervals 3; design, the 2 reals"
  })
  void aRefusalIsOneLineAndLeavesNoResultsNotEvenOldOnes(String from, String to, String message)
      throws IOException {
    MarkOutput.of(folder, FATES);
    Run run = MarkOutput.call(folder, FATES.replace(from, to));
    run.refused(message);
    assertThat(run.err()).hasLineCount(1);
    assertThat(folder.toFile().list()).containsExactly("run.inp");
  }

  @Test
  void aWrongCallDeletesNothing() throws IOException {
    MarkOutput.call(folder, FATES, "o=" + folder.resolve("run.inp")).refused("overwrite");
    assertThat(folder.resolve("run.inp")).hasContent(FATES);
    resight("mark", "i=" + folder.resolve("run.inp")).refused("o=");
    MarkOutput.call(folder, FATES, "threads=many").refused("threads=many");
  }
}
