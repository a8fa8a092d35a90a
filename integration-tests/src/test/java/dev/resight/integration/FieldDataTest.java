package dev.resight.integration;

import static dev.resight.integration.Run.resight;
import static dev.resight.integration.Run.results;
import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Fit;
import dev.resight.api.Warning;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Tables as their owners keep them. Expected records and counts are read off the tables themselves.
 */
class FieldDataTest {
  private static final String VOLES = Project.example("layout-capture-log.csv");

  @TempDir Path folder;

  private static List<String> codes(Fit fit) {
    return fit.study().warnings().stream().map(Warning::code).toList();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/field/readings.txt", delimiter = '|', quoteCharacter = '`')
  void readsTheStudyAndWarnsOfNothingElse(
      String table, @Nullable String flags, String study, @Nullable String warnings)
      throws IOException {
    Run run = Sample.file(folder, table).convert(flags);
    assertThat(Sample.study(run)).isEqualTo(study);
    assertThat(String.join(" ", Sample.codes(run))).isEqualTo(warnings == null ? "" : warnings);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/field/refusals.txt", delimiter = '|', quoteCharacter = '`')
  void refusesWithOneMessageForOneCause(String table, @Nullable String flags, String said)
      throws IOException {
    Run run = Sample.file(folder, table).convert(flags);
    run.refused(said);
    assertThat(run.err()).hasLineCount(1);
  }

  @Test
  void theWorkedExamplePrintsWhatTheManualShows() throws IOException {
    String manual = Files.readString(Project.ROOT.resolve("docs/data.md")).replace("\r", "");
    Matcher example =
        Pattern.compile("(?s)resight fit examples/data/(field-log.csv) (.*?)\n```\\s+```\n(.*?)```")
            .matcher(manual);
    assertThat(example.find()).isTrue();
    assertThat(
            resight(
                    "fit",
                    Project.example(example.group(1)),
                    Sample.words(example.group(2).replace("\\", "")))
                .succeeded())
        .contains(example.group(3));
  }

  @Test
  void aTypeReportsOneFaultOnceWhateverTheHistories() throws IOException {
    Run run = resight("fit", Sample.file(folder, "ch~1.1~0.1~1.0~111").path(), "-t", "schnabel");
    run.refused("line 2", "2 more places");
    assertThat(run.err()).hasLineCount(1);
  }

  @Test
  void aColumnWarnsOnlyTheModelsThatItBearsOn() throws IOException {
    Path log =
        Sample.file(
                folder,
                "id,occasion,species,sex,note,note~a,1,vole,Male,x,y~a,2,vole,Male,,~b,1,mouse,male,,~c,2,mouse,Female,,~c,1,mouse,Female,,~d,2,vole,Female,,")
            .path();
    assertThat(codes(results("fit", log, "-t", "huggins", "-m", "p(~sex)").fits().get(0)))
        .contains("several-species", "similar-levels")
        .doesNotContain("column-left-out");
    assertThat(codes(results("fit", log, "-t", "huggins", "-m", "p(~species)").fits().get(0)))
        .doesNotContain("several-species", "similar-levels", "column-left-out");
    resight("fit", log, "-t", "huggins", "-m", "p(~note)").refused("Two columns");
  }

  @Test
  void aDesignTableIsSelectedAndCheckedAsTheDataAre() throws IOException {
    Path design = folder.resolve("design.csv");
    Files.writeString(
        design,
        """
        time;weather;use
        1;Regen;y
        2;regen;y
        3;tr\u00fcb;y
        4;tr\u00fcb;y
        5;Regen;y
        5;Schnee;n
        """,
        Charset.forName("windows-1252"));
    Fit fit =
        results(
                "fit",
                VOLES,
                "-t",
                "huggins",
                "--design",
                design,
                "--where",
                "use=y",
                "-m",
                "p(~weather)")
            .fits()
            .get(0);
    assertThat(codes(fit)).contains("similar-levels", "encoding-assumed");
    assertThat(fit.betas()).hasSize(2);
  }

  @Test
  void aReferenceLevelChangesTheBetasAndNotTheFit() throws IOException {
    Path data =
        Sample.file(
                folder,
                "ch,freq,stage~110,9,young~100,7,young~011,5,young~010,4,adult~001,8,adult~101,2,adult")
            .path();
    Object[] fit = {"fit", data, "-t", "huggins", "-m", "p(~stage)"};
    assertThat(resight(fit).succeeded()).contains("p:stageyoung");
    assertThat(resight(fit, "--reference", "stage=young").succeeded())
        .contains(
            "p:stageadult",
            resight(fit)
                .out()
                .lines()
                .filter(line -> line.contains("AICc"))
                .findFirst()
                .orElseThrow());
  }

  @Test
  void eachPopulationOfAClosedFormHasItsOwnOccasions() throws IOException {
    Path log =
        Sample.file(
                folder,
                "id,occasion,plot~a,1,x~b,1,x~c,1,x~a,2,x~d,2,x~e,1,y~f,1,y~e,2,y~g,2,y~f,3,y~h,3,y~i,3,y")
            .path();
    // Schnabel's sum of C M over the sum of R: 2 * 3 / 1, and (2 * 2 + 3 * 3) / 2.
    assertThat(results("fit", log, "-t", "schnabel", "--per", "plot").fits().get(0).estimates("N"))
        .extracting(n -> n.value().orElseThrow())
        .containsExactly(6.0, 6.5);
  }

  @Test
  void animalsThatWereNotReleasedAreNoMarksAtLarge() throws IOException {
    Path counts =
        Sample.file(folder, "day,captured,recaptured,released~1,20,0,20~2,25,4,20~3,22,6,22")
            .path();
    // The marks at large are 20 and 36, so N is (25 * 20 + 22 * 36) / 10.
    assertThat(results("fit", counts, "-t", "schnabel").fits().get(0).estimates("N").get(0).value())
        .hasValue(129.2);
  }

  @Test
  void describeShowsEachStepAndTheFlagsThatEachTypeNeeds() throws IOException {
    Path log =
        Sample.file(
                folder,
                "tag,date,dead,species~a,2024-05-01,,vole~b,2024-05-02,yes,vole~,2024-05-03,,shrew~a,2024-05-03,,vole~a,2024-06-01,,vole~c,2024-06-02,,vole")
            .path();
    assertThat(
            resight(
                    "describe",
                    log,
                    "--only",
                    "species=vole",
                    "--session-gap",
                    7,
                    "--time-unit",
                    "day")
                .succeeded()
                .replaceAll("\\s+", " "))
        .contains(
            "6 read",
            "1 set aside by --only species=vole",
            "id = tag; date = date; dead = dead",
            "session 2: 2024-06-01, 2024-06-02",
            "30.5, between sessions, in days",
            "losses 1 on capture",
            "--type cjs --per session, or --pool session");
    assertThat(resight("describe", Book.file()).succeeded())
        .contains("--type lne --sessions 4,4,4")
        .doesNotContain("cjs");
  }

  @Test
  void anArgumentFileIsDecodedAndKeepsHashesAndBackslashesInItsWords() throws IOException {
    Path log = Sample.file(folder, "id,occasion,plot~a,1,A#1~a,2,B\\2~b,2,C").path();
    Path arguments =
        Files.writeString(
            folder.resolve("a.args"),
            "# Two plots\r\n--where plot=A#1,B\\2 # not C\r\n",
            StandardCharsets.UTF_16);
    assertThat(Sample.study(resight("convert", log, "--format", "csv", "@" + arguments)))
        .isEqualTo("a,11,1,A#1");
  }

  @Test
  void resultsAreNotWrittenAsTextUnderAWorkbooksName() {
    resight(Book.fit(), "-o", folder.resolve("x.xlsx")).refused(".csv");
    assertThat(folder).isEmptyDirectory();
  }
}
