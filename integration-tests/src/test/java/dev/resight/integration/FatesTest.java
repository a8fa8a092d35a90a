package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Collars, nests and rings, in the forms in which users keep them. */
class FatesTest {
  private static final String NESTS = "FirstFound,LastPresent,LastChecked,Fate\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Fit fit(String name, String text, String type, String... flags) throws IOException {
    return Run.results("fit", file(name, text), "--type", type, flags).fits().get(0);
  }

  private static double value(Fit fit, String parameter) {
    return fit.estimates(parameter).get(0).value().orElseThrow();
  }

  @Test
  void aTelemetryTableCountsTheDaysAfterEachStart() throws IOException {
    for (String rows :
        List.of(
            "a,0,10,alive\nb,4,9,dead\nc,7,7,1\nd,2,6,censored\n",
"""
a,2024-02-25,2024-03-06,0
b,2024-02-29,2024-03-05,1
c,2024-03-03,2024-03-03,died
d,2024-02-27,2024-03-02,0
""")) {
      Fit fit = fit("collars.csv", "id,start,end,fate\n" + rows, "known-fate");
      assertThat(fit.effectiveSampleSize()).hasValue(20);
      assertThat(value(fit, "S")).isCloseTo(0.9, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"2023-12-31, false", "2024-01-20, true"})
  void poolingSaysWhenItCountsDaysThatWereNotWatched(String start, boolean warned)
      throws IOException {
    Fit fit =
        fit(
            "collars.csv",
            "start,end,fate\n" + start + ",2024-03-31,0\n" + start + ",2024-02-03,1\n",
            "known-fate",
            "--pool",
            "month");
    assertThat(value(fit, "S")).isCloseTo(0.8, within(1e-6));
    assertThat(
            Stream.concat(fit.warnings().stream(), fit.study().warnings().stream())
                .anyMatch(warning -> warning.code().equals("partial-intervals")))
        .isEqualTo(warned);
  }

  @Test
  void aNestIsTheSameInEveryForm() throws IOException {
    double expected =
        fit("n.inp", "Nest survival group=1;\n1 9 9 0 1;\n3 5 8 1 1;\n", "nest")
            .minus2LogL()
            .orElseThrow();
    for (String rows :
        List.of(
            "1,9,9,0\n3,5,8,1\n",
            "2024-05-01,2024-05-09,2024-05-09,fledged\n2024-05-03,2024-05-05,2024-05-08,failed\n",
            "2021-05-01,2021-05-09,2021-05-09,0\n2025-05-03,2025-05-05,2025-05-08,1\n")) {
      Fit fit = fit("n.csv", NESTS + rows, "nest");
      assertThat(fit.minus2LogL().orElseThrow()).isCloseTo(expected, within(1e-9));
      assertThat(fit.study().occasions()).isEqualTo(9);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nests.inp", "nests.csv"})
  void convertedNestsKeepTheirSeasonAndAges(String name) {
    Path copy = folder.resolve(name);
    String[] flags = {"--type", "nest", "--model", "S(~NestAge) period=25"};
    Run.resight("convert", Project.example("nests.csv"), "--occasions", "70", "--output", copy)
        .succeeded();
    Fit fit = Run.results("fit", copy, flags).fits().get(0);
    assertThat(fit.study().occasions()).isEqualTo(70);
    assertThat(value(fit, "nestSuccess"))
        .isCloseTo(
            value(
                Run.results("fit", Project.example("nests.csv"), flags).fits().get(0),
                "nestSuccess"),
            within(1e-6));
  }

  @Test
  void nestSuccessStartsWhenTheMeanNestIsNew() throws IOException {
    String nests =
"""
FirstFound,LastPresent,LastChecked,Fate,AgeDay1
2,14,14,0,0
6,8,10,1,-4
4,11,13,1,-2
4,14,14,0,-2
""";
    Fit fit = fit("n.csv", nests, "nest", "--model", "S(~NestAge) period=5");
    assertThat(value(fit, "periodStart")).isEqualTo(4);
    assertThat(fit.hasWarning("nest-age")).isFalse();
    assertThat(
            fit("n.csv", nests, "nest", "--model", "S(~NestAge) period=5 start=5")
                .hasWarning("nest-age"))
        .isTrue();
  }

  @Test
  void aTrendThatRoundsToOneIsNoBoundary() throws IOException {
    Fit fit =
        fit(
            "n.csv",
            NESTS + "1,1,2,1\n1,2,2,0\n2,2,3,1\n" + "2,3,3,0\n".repeat(9),
            "nest",
            "--occasions",
            "25",
            "--model",
            "S(~Time)");
    assertThat(fit.estimates("S"))
        .extracting(Estimate::status)
        .containsOnly(Estimate.Status.ESTIMATED);
    assertThat(fit.estimates("S").get(23).value()).hasValue(1);
  }

  @Test
  void summariesGiveTheFitOfTheirHistories() throws IOException {
    assertThat(
            fit("m.inp", "recovery matrix group=1;\n06 3;\n5;\n50 40;\n", "brownie")
                .minus2LogL()
                .orElseThrow())
        .isCloseTo(
            fit("h.inp", "1100 6;\n1001 3;\n1000 41;\n0011 5;\n0010 35;\n", "brownie")
                .minus2LogL()
                .orElseThrow(),
            within(1e-8));
    Fit fit =
        fit(
            "k.inp",
            "known fate group=1;\n20 2;\n25 5;\n10 1;\n",
            "known-fate",
            "--model",
            "S(~time)");
    assertThat(value(fit, "overallSurvival")).isCloseTo(0.9 * 0.8 * 0.9, within(1e-6));
    assertThat(fit.effectiveSampleSize()).hasValue(55);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x.inp | brownie | recovery matrix group=1;/6 3;/5 1;/50 40; | line 3 | not 1 counts",
        "x.inp | brownie | recovery matrix group=1;/6 3;/5;/8 40; | line 2 | more recoveries",
        "x.inp | brownie | recovery matrix group=1;/6 3;/5; | line 1 | numbers marked",
        "x.inp | known-fate | known fate group=1;/2 20; | line 2 | more deaths",
        "x.inp | nest | Nest survival group=1;/1 5 8 2 1; | line 2 | 1 if it failed",
        "x.csv | nest | FirstFound,LastPresent,LastChecked,Fate/1,5,8,1/1,,8,0 | line 3 |"
            + " LastPresent",
        "x.csv | known-fate | start,end,fate/1,5,1/1,8,shed | line 3 | --code dead=",
        "x.csv | known-fate | start,end,fate/1,5,1/9,8,0 | line 3 | ends before"
      })
  void aFaultIsNamedWithItsRemedy(
      String name, String type, String text, String place, String remedy) throws IOException {
    assertThat(Run.resight("fit", file(name, text.replace('/', '\n') + "\n"), "--type", type).err())
        .contains(place, remedy);
  }

  @Test
  void cjsWarnsOfLiveDeadPairs() throws IOException {
    String pairs = "101010 10;\n101100 6;\n001010 9;\n";
    assertThat(fit("x.inp", pairs, "cjs").hasWarning("live-dead")).isTrue();
    assertThat(fit("x.inp", pairs + "110100 1;\n", "cjs").hasWarning("live-dead")).isFalse();
  }

  @Test
  void aSurvivalNearOnePrintsWithItsDigits() throws IOException {
    assertThat(
            Run.resight("fit", file("x.inp", "10 999975;\n11 25;\n"), "--type", "known-fate")
                .succeeded())
        .contains("0.9999750", "0.0000050");
    assertThat(
            Run.resight("fit", file("x.inp", "10 100000;\n"), "--type", "known-fate").succeeded())
        .contains("0.9999808 to 1.0000000");
  }
}
