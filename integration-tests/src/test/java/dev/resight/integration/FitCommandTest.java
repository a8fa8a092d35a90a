package dev.resight.integration;

import static dev.resight.integration.Run.resight;
import static dev.resight.integration.Run.results;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Criterion;
import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  private static final String MODEL = "p(~1) sigma(~1)";

  @TempDir Path folder;

  private static Object[] weights() {
    return new Object[] {"fit", Project.example("closed-weights.csv"), "--type", "huggins"};
  }

  private static Object[] groups(String type) {
    return new Object[] {
      "fit", Project.example("closed-groups.inp"), "--type", type, "--groups", "sex=Female,Male"
    };
  }

  private static Fit fit(Object... arguments) {
    return results(arguments).fits().get(0);
  }

  @Test
  void printsTheBooksEstimatesAndNothingElse() {
    Run run = resight(Book.fit(), "--model", MODEL);
    assertThat(run.succeeded()).containsSubsequence("112.98", "94.94", "136.02", "87.43", "77.94");
    assertThat(run.err()).isEmpty();
  }

  /** The book's batch-mark estimates, section 19.2.1. */
  @Test
  void fitsCountsAloneFromFlagsOrATable() throws IOException {
    Object[] marks = {
      "fit",
      "--type",
      "lne",
      "--sessions",
      "4,4,4",
      "--count",
      "marked-seen=8,9,10,5,11,10,18,9,5,10,13,8"
    };
    Path table =
        Files.writeString(
            folder.resolve("counts.csv"),
            "session,marks,unmarked seen\n1,30,96\n2,33,68\n3,32,59\n");
    for (Fit fit :
        List.of(
            fit(marks, "--count", "MARKS=30,33,32", "--count", "Unmarked Seen=96,68,59"),
            fit(marks, "--counts", table))) {
      assertThat(Book.values(fit.estimates("N")))
          .containsExactly(new double[] {108.029, 88.188, 79.847}, within(0.01));
    }
  }

  /** Chapman's (M + 1)(C + 1)/(R + 1) - 1. */
  @Test
  void countsGoToTheirGroups() {
    Fit fit =
        fit(
            "fit",
            "--type",
            "chapman",
            "--groups",
            "lake=a,b",
            "--count",
            "captured:b=99,49",
            "--count",
            "recaptured:b=0,9",
            "--count",
            "captured:a=148,82",
            "--count",
            "recaptured:a=0,39");
    assertThat(Book.values(fit.estimates("N")))
        .containsExactly(new double[] {308.175, 499}, within(1e-9));
  }

  @Test
  void levelAndOverdispersionWidenIntervalsAsTheyShould() {
    Estimate plain = fit(weights()).betas().get(0);
    Estimate wide = fit(weights(), "--level", "0.99", "--c-hat", "4").betas().get(0);
    assertThat(wide.interval().orElseThrow().upper())
        .isCloseTo(
            plain.value().orElseThrow() + 2.5758 * 2 * plain.standardError().orElseThrow(),
            within(1e-4));
  }

  @Test
  void aSetIsRankedAveragedAndTested() {
    ModelSet set =
        results(weights(), "--model", "p(~1 | ~weight)", "--criterion", "bic", "--lrt", "1,2");
    assertThat(set.criterion()).isEqualTo(Criterion.BIC);
    assertThat(set.tests().get(0).statistic())
        .isCloseTo(
            set.fits().get(0).minus2LogL().orElseThrow()
                - set.fits().get(1).minus2LogL().orElseThrow(),
            within(1e-6));
    assertThat(set.average("N").get(0).value().orElseThrow())
        .isCloseTo(
            set.fits().stream()
                .mapToDouble(fit -> fit.weight().orElseThrow() * Book.values(fit.estimates("N"))[0])
                .sum(),
            within(1e-6));
  }

  @Test
  void aPresetGivesOtissEightModels() {
    assertThat(results(groups("closed"), "--preset", "OTIS").fits()).hasSize(8);
  }

  @Test
  void aContrastIsTheDifferenceOfTheBooksEstimates() {
    Fit fit = fit(Book.fit(), "--model", MODEL, "--contrast", "N[session=1] - N[session=2]");
    assertThat(fit.contrasts().get(0).value().orElseThrow())
        .isCloseTo(Book.ABUNDANCE[0] - Book.ABUNDANCE[1], within(0.01));
  }

  @Test
  void predictionsFollowFromTheBetas() {
    Fit fit = fit(weights(), "--model", "p(~weight)", "--predict", "weight=25,35");
    double[] beta = Book.values(fit.betas());
    assertThat(fit.predictions()).hasSize(2);
    assertThat(Book.values(fit.predictions().get(1).estimates())[0])
        .isCloseTo(1 / (1 + Math.exp(-beta[0] - 35 * beta[1])), within(1e-8));
  }

  @Test
  void profilesAndGoodnessOfFitAreAddedWhenAsked() {
    Fit fit = fit(groups("closed"), "--profile", "--bootstrap", "10");
    assertThat(fit.estimates("N").get(0).interval().orElseThrow().method()).isEqualTo("profile");
    assertThat(fit.goodnessOfFit().orElseThrow().fletcherCHat()).isPresent();
    assertThat(fit.goodnessOfFit().orElseThrow().bootstrapReplicates()).isEqualTo(10);
  }

  @Test
  void drawsDependOnTheSeedAndNotOnTheThreads() throws IOException {
    List<List<String>> draws = new ArrayList<>();
    for (int[] run : new int[][] {{1, 1}, {1, 3}, {2, 1}}) {
      Path file = folder.resolve("draws.csv");
      resight(
              groups("closed"),
              "--chains",
              2,
              "--iterations",
              1000,
              "--prior",
              "p=normal(0,1.75)",
              "--draws",
              file,
              "--seed",
              run[0],
              "--threads",
              run[1])
          .succeeded();
      draws.add(Files.readAllLines(file));
    }
    assertThat(draws.get(0)).hasSize(2001).isEqualTo(draws.get(1)).isNotEqualTo(draws.get(2));
  }

  /** An effort that rises by one on each occasion is the trend under another name. */
  @Test
  void aDesignTableAddsAVariableAtTheBeginTimesLabels() throws IOException {
    Path effort =
        Files.writeString(
            folder.resolve("effort.csv"),
            "time,effort\n2001,0\n2002,1\n2003,2\n2004,3\n2005,4\n2006,5\n");
    ModelSet set =
        results(
            groups("closed"),
            "--begin-time",
            2001,
            "--design",
            effort,
            "--model",
            "p(~effort | ~Time)");
    assertThat(Book.values(set.fits().get(0).betas()))
        .containsExactly(Book.values(set.fits().get(1).betas()), within(1e-5));
  }

  /** Survival over intervals of 2 is the square of survival for each unit of time. */
  @Test
  void intervalsRescaleSurvival() {
    double unit = Book.values(fit(groups("cjs")).estimates("Phi"))[0];
    assertThat(Book.values(fit(groups("cjs"), "--intervals", "2,2,2,2,2").estimates("Phi"))[0])
        .isCloseTo(Math.sqrt(unit), within(1e-5));
  }

  @Test
  void initialAgesAndBinsMakeTheLevelsOfAge() {
    for (String ages : List.of("0,5", "Male=5")) {
      assertThat(
              fit(groups("cjs"), "--initial-ages", ages, "--age-bins", "5", "--model", "Phi(~age)")
                  .estimates("Phi"))
          .extracting(phi -> phi.at().get("age"))
          .containsExactly("0", "5+");
    }
  }

  @Test
  void anAreaTurnsAbundanceIntoDensity() {
    assertThat(fit(Book.fit(), "--model", MODEL, "--area", 10).derived())
        .filteredOn(estimate -> estimate.range() == Range.DENSITY)
        .first()
        .satisfies(
            density ->
                assertThat(density.value().orElseThrow())
                    .isCloseTo(Book.ABUNDANCE[0] / 10, within(0.001)));
  }

  @Test
  void chainsThatDisagreeAreReportedWithStatusThree() {
    Run run = resight(groups("closed"), "--model", "p(~time * sex)", "--iterations", 10);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("No model could be fitted");
    assertThat(run.out()).isNotEmpty();
  }

  @Test
  void argumentsCanComeFromAFile() throws IOException {
    Path arguments = Files.writeString(folder.resolve("models.txt"), "--model '" + MODEL + "'\n");
    assertThat(resight(Book.fit(), "@" + arguments).succeeded()).contains("112.98");
  }
}
