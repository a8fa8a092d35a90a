package dev.resight.report;

import static dev.resight.report.Examples.estimate;
import static dev.resight.report.Examples.fit;
import static dev.resight.report.Examples.read;
import static dev.resight.report.Examples.set;
import static dev.resight.report.Examples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.atIndex;

import dev.resight.api.CellIndex;
import dev.resight.api.Criterion;
import dev.resight.api.Estimate;
import dev.resight.api.GoodnessOfFit;
import dev.resight.api.InputException;
import dev.resight.api.ModelSet;
import dev.resight.api.Range;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected names and spellings are those of docs/results.md. */
class JsonTest {
  private static final String SAVED = written(set(fit()), Format.JSON);

  @Property(seed = "1", tries = 150)
  void everyFieldSurvivesSaving(@ForAll long seed) {
    ModelSet set = new AnyResults(seed).set();
    assertThat(read(written(set, Format.JSON))).isEqualTo(set);
  }

  @Property(seed = "2", tries = 150)
  void aDamagedFileGivesResultsOrAnInputError(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String[] values = {
      "null",
      "[]",
      "{}",
      "[[]]",
      "[null]",
      "[{}]",
      "-1",
      "1e999",
      "\"x\"",
      "true",
      "99999999999999999999"
    };
    String damaged =
        Pattern.compile("(?<=\": )(-?[\\d.E-]+|null|\\[]|\\{}|\"\\w*\")")
            .matcher(written(new AnyResults(seed).set(), Format.JSON))
            .replaceAll(
                value ->
                    random.nextInt(300) == 0
                        ? values[random.nextInt(values.length)]
                        : value.group());
    try {
      ModelSet set = read(damaged);
      assertThat(Reports.text(set)).isNotEmpty();
      assertThat(read(written(set, Format.JSON))).isEqualTo(set);
    } catch (InputException refused) {
      assertThat(refused.problems()).isNotEmpty();
    }
  }

  @Test
  void fieldsHaveTheirPublishedNames() {
    assertThat(SAVED)
        .startsWith("{\"format\": \"resight-results\",\n \"version\": 1,")
        .contains(
            "\"status\": \"converged\"",
            "\"deltaAicc\": 0.0",
            "\"deviance\": null",
            "{\"name\": \"p:(Intercept)\", \"at\": {}",
            "{\"parameter\": \"N\", \"at\": {\"session\": \"1\"}, \"estimate\": 112.9773, \"se\":"
                + " 10.4159, \"lower\": 94.9402, \"upper\": 136.0249");
    assertThat(written(set(fit()).toBuilder().criterion(Criterion.BIC).build(), Format.JSON))
        .contains("deltaBic")
        .doesNotContain("deltaAicc");
    assertThat(
            written(
                set(fit().goodnessOfFit(GoodnessOfFit.builder().fletcherCHat(1.3).build())),
                Format.JSON))
        .contains("\n   \"fletcherCHat\": 1.3,");
  }

  @Test
  void anUnboundedEndIsNullAndFlagged() {
    Estimate open = estimate("N", Range.ABUNDANCE, 50, 9, 40, Double.POSITIVE_INFINITY).build();
    assertThat(written(set(fit().reals(List.of(open))), Format.JSON))
        .contains("\"upper\": null, \"upperUnbounded\": true")
        .doesNotContain("Infinity");
  }

  @Test
  void unknownFieldsAreIgnored() {
    assertThat(
            read(
                SAVED
                    .replace("\"at\":", "\"later\": [{\"a\": [1, null]}], \"at\":")
                    .replace("\"fits\"", "\"more\": {}, \"fits\"")))
        .isEqualTo(set(fit()));
  }

  @Test
  void aLaterVersionIsRefusedWithAdviceWhateverItHolds() {
    assertThatThrownBy(
            () ->
                read(
                    "{\"fits\": [{\"type\": 3}], \"version\": 3, \"format\": \"resight-results\"}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("version 3", "later release")
        .hasMessageNotContaining("type");
  }

  @Test
  void everyBadFieldIsNamedAtOnce() {
    assertThatThrownBy(
            () ->
                read(
                    SAVED
                        .replace("112.9773", "\"many\"")
                        .replace("converged", "fine")
                        .replace("\"type\"", "\"kind\"")))
        .isInstanceOfSatisfying(
            InputException.class, refused -> assertThat(refused.problems()).hasSize(3))
        .hasMessageContainingAll(
            "line ",
            "fits[0].real[1].estimate holds \"many\"",
            "fits[0].status holds \"fine\"",
            "fits[0].type is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                                 | is empty
          [1]                                                                | not a JSON object
          1010 1;                                                            | not a JSON object
          {"a": 1}                                                           | "format" is not
          {"format": "resight-results"}                                      | "version" is missing
          {"format": "resight-simulation", "version": 1}                     | simulation study
          {"format": "resight-results", "version": 1}                        | fits is missing
          {"format": "resight-results", "version": 1, "fits": 3}             | needs an array
          {"format": "resight-results", "version": 1, "fits": [3]}           | must be an object
          {"format": "resight-results", "version": 1, "fits": []} {}         | More follows
          {"format": "resight-results", "version": 1, "fits": [], "fits": 1} | Duplicate
          """)
  void whatIsNotResultsIsRefusedInWords(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aFileCutShortAnywhereIsRefused() {
    for (int length = 0; length < SAVED.length() - 1; length++) {
      String start = SAVED.substring(0, length);
      assertThatThrownBy(() -> read(start))
          .isInstanceOf(InputException.class)
          .hasMessageNotContaining("Source:");
    }
  }

  @Test
  void aLabelCutInsideACharacterStillOpens() {
    Estimate cut = Estimate.builder("N", Range.ABUNDANCE).at(Map.of("a\uD83E", "b\uD83E")).build();
    assertThat(
            read(written(set(fit().reals(List.of(cut))), Format.JSON))
                .fits()
                .get(0)
                .reals()
                .get(0)
                .at())
        .isEqualTo(Map.of("a?", "b\uD83E"));
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("{\"a\": " + "[".repeat(100_000)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void whatWindowsShellsAndEditorsSaveOpens(@TempDir Path folder) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertThat(
              Reports.read(
                  Files.writeString(
                      folder.resolve("saved.json"),
                      "\uFEFF" + SAVED.replace("\n", "\r\n"),
                      charset)))
          .isEqualTo(set(fit()));
    }
    assertThat(read("\uFEFF" + SAVED)).isEqualTo(set(fit()));
  }

  private static ModelSet withCells(int count) {
    int[] codes = IntStream.range(0, count).map(cell -> cell % 100).toArray();
    List<String> levels = IntStream.range(0, 100).mapToObj(Integer::toString).toList();
    return set(
        fit()
            .cells(
                List.of(
                    CellIndex.builder("p", new int[count])
                        .variable("time", levels, codes)
                        .build())));
  }

  @Test
  void onlyManyCellsAreWrittenInRunsAndNeedVersionTwo() {
    assertThat(written(withCells(4_000), Format.JSON))
        .contains("\"version\": 1")
        .doesNotContain("Runs");
    String saved = written(withCells(4_001), Format.JSON);
    assertThat(saved).contains("\"version\": 2", "\"realRuns\": [0,0,4001]");
    assertThat(read(saved)).isEqualTo(withCells(4_001));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [0,0,4001] | [0,0,4000] | levelRuns does not give each cell
          [0,0,4001] | [0,1,4001] | realRuns points outside
          [0,0,4001] | [0,0,2000000000] | realRuns does not give each run
          [0,0,4001] | [0,0] | realRuns does not give each run
          [0,1,100, | [1,1,100, | levelRuns does not give each cell
          """)
  void damagedRunsAreRefused(String sound, String damaged, String words) {
    assertThatThrownBy(() -> read(written(withCells(4_001), Format.JSON).replace(sound, damaged)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  private static ModelSet withBetas(int count) {
    List<Estimate> betas = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] loadings = new double[count];
      loadings[0] = 1;
      loadings[i] = 2;
      betas.add(Estimate.builder("b" + i, Range.UNBOUNDED).value(i).loadings(loadings).build());
    }
    return set(fit().betas(betas).covariance(new double[0][]));
  }

  @Test
  void onlyAVeryWideFitLeavesItsCovarianceToItsLoadings() {
    assertThat(written(withBetas(1_000), Format.JSON))
        .contains("\"version\": 1", "\"covariance\": [[4.0,2.0,")
        .doesNotContain("sparseLoadings");
    String saved = written(withBetas(1_001), Format.JSON);
    assertThat(saved)
        .contains(
            "\"version\": 2",
            "\"sparseLoadings\": {\"size\": 1001, \"at\": [0,7], \"values\": [1.0,2.0]}")
        .doesNotContain("covariance");
    assertThat(read(saved)).isEqualTo(withBetas(1_001));
    assertThat(read(saved).fits().get(0).covariance()[7]).startsWith(2, 1).contains(5, atIndex(7));
    assertThatThrownBy(() -> read(saved.replace("[0,7]", "[0,1001]")))
        .hasMessageContaining("sparseLoadings.at");
  }
}
