package dev.resight.all;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.ReadOptions;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each example layout holds the data of another example file, which gives the expected values. */
class LayoutExamplesTest {
  private static Study read(String name, ReadOptions.Builder options) {
    return DataFiles.read(Path.of("../examples/data", name), options.build());
  }

  private static List<String> contents(Study study) {
    Stream<String> records =
        IntStream.range(0, study.size())
            .mapToObj(
                i ->
                    study.history(i)
                        + study.covariates().stream()
                            .map(covariate -> covariate.value(i))
                            .toList());
    return Stream.concat(
            records,
            study.counts().stream().map(series -> series.name() + Arrays.toString(series.values())))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout-occasion-columns.csv", "layout-capture-log.csv"})
  void theLayoutsOfCapturesAgree(String name) {
    assertThat(contents(read(name, ReadOptions.builder())))
        .isEqualTo(contents(read("layout-histories.csv", ReadOptions.builder())))
        .hasSize(61);
  }

  @Test
  void theSightingLogGivesTheBooksHistoriesAndCounts() {
    Study log =
        read(
            "layout-sighting-log.csv",
            ReadOptions.builder().type(Resight.create().type("ztpne")).knownMarks("1,2"));
    assertThat(contents(log)).isEqualTo(contents(read("pne-robust.inp", ReadOptions.builder())));
  }
}
