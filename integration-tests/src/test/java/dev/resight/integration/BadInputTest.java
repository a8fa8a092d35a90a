package dev.resight.integration;

import static dev.resight.integration.Run.resight;
import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.cli.Main;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input and usage exit with status 2 and a plain message, and harm no file. */
class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--modle=p(~1) | --model",
        "--model=p(~sesion) | session",
        "--model=q(~1) | q",
        "--format=pdf | pdf",
        "--level=95 | 0.95",
        "--level=1f | not a number",
        "--c-hat=0.5 | 0.5",
        "--threads=0 | threads",
        "--area=-1 | area",
        "--intervals=1,,2 | not a number",
        "--preset=otis | no such preset",
        "--lrt=1 | pair",
        "--lrt=1,5 | no model 5",
        "--contrast=N[session=9]-N[session=1] | 9",
        "--predict=10,20 | mass=10,20",
        "--predict=mass=1 | mass",
        "--count=1,2 | NAME=",
        "--count=marks=30,x | not a number",
        "--count=marks:Male=30 | no group Male",
        "--initial-ages=1,2 | does not match",
        "--groups=a,a | repeated",
        "--encoding=klingon | not an encoding",
        "--design=absent.csv | absent.csv",
        "--plugins=absent | no such folder",
        "--prior=flat | NAME=PRIOR",
        "--chains=0 | chains",
        "--surface=surface.asc | spatial",
        "--output=absent/results.txt | no folder",
        "--output=. | folder"
      })
  void aBadFlagIsNamed(String flag, String said) {
    resight(Book.fit(), flag).refused(said);
  }

  @Test
  void badUsageSuggestsWhatWasMeant() {
    resight().refused("Usage", "simulate");
    resight("fitt").refused("Did you mean", "fit");
    resight("fit", Book.file()).refused("--type");
    resight("fit", Book.file(), "--type", "lnee").refused("lnee", "lne");
    resight("fit", "--type", "lne").refused("No data file");
    resight("fit", "absent.inp", "--type", "lne").refused("absent.inp");
    resight("replay", Book.file()).refused("lne-individual.inp");
    resight("report", Book.file()).refused("lne-individual.inp");
  }

  @Test
  void allOfAFilesProblemsAreListedWithTheirLines() throws IOException {
    Path data =
        Files.writeString(folder.resolve("bad.inp"), "1010 1;\n10x0 1;\n0110 1;\n11y0 1;\n");
    resight("fit", data, "--type", "closed").refused("bad.inp", "line 2", "10x0", "line 4", "11y0");
  }

  @Test
  void noCommandWritesOverAnInputByAnyName() throws IOException {
    Path data =
        Files.copy(Path.of(Project.example("closed-groups.inp")), folder.resolve("data.inp"));
    String before = Files.readString(data);
    for (Path output :
        List.of(
            data,
            folder.resolve("./data.inp"),
            Files.createSymbolicLink(folder.resolve("soft.inp"), data),
            Files.createLink(folder.resolve("hard.inp"), data))) {
      for (String flag : List.of("--output", "--draws", "--surface")) {
        resight("fit", data, "--type", "smr", flag, output).refused("overwrite");
      }
      for (String command : List.of("describe", "convert", "replay", "report")) {
        resight(command, data, "--output", output).refused("overwrite");
      }
      resight(Book.fit(), "--design", data, "--output", output).refused("overwrite");
      resight("fit", folder, "--type", "smr", "--output", output).refused("overwrite");
      resight("simulate", "--merge", data, "--output", output).refused("overwrite");
    }
    assertThat(data).hasContent(before);
  }

  @Test
  void twoOutputsMayNotShareAFile() {
    resight(Book.fit(), "--output", folder.resolve("a.csv"), "--draws", folder.resolve("a.csv"))
        .refused("same name");
  }

  @Test
  void aRefusedRunLeavesEarlierResultsAndNoLitter() throws IOException {
    Path output = Files.writeString(folder.resolve("results.txt"), "earlier");
    resight(Book.fit(), "--contrast", "nonsense", "--output", output).refused("nonsense");
    assertThat(output).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("results.txt");
  }

  @Test
  void resultsThatCannotBeWrittenAreNoSuccess() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new String[] {"types"}, closed, err)).isEqualTo(2);
    assertThat(err.toString()).contains("Stream closed").doesNotContain("Exception");
  }
}
