package dev.resight.io.table;

import static dev.resight.io.table.Samples.show;
import static dev.resight.io.table.Samples.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.Table;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of counts, sites and polygons. Expected values are read off the tables themselves. */
class NamedTablesTest {
  private static final Study SEXES = Study.builder().defineGroups("sex", "F", "M").build();

  private static Table table(String text) {
    return TableFiles.readTable(source(text), ReadOptions.defaults());
  }

  @Test
  void numbersGetDecimalPointsAndTagsKeepTheirZeros() {
    Table table = table("Traps;;~~trap;X (m);y~007;1.234,5;NA~b;2,25;3");
    assertThat(table.columns()).containsExactly("trap", "X", "y");
    assertThat(table.cells())
        .isDeepEqualTo(new String[][] {{"007", "1234.5", ""}, {"b", "2.25", "3"}});
    assertThat(table.lines()).containsExactly(4, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "group,Unmarked Seen~F,5~F,NA~M,7~M,8",
        "sex,occasion,Unmarked Seen~F,2,~F,1,5~M,1,7~M,2,8",
        "series,group,occasion,count~Unmarked Seen,1,1,5~Unmarked Seen,1,2,NA~Unmarked"
            + " Seen,2,2,8~Unmarked Seen,2,1,7"
      })
  void readsCountsLongOrWide(String text) {
    assertThat(show(TableFiles.withCounts(SEXES, table(text))))
        .isEqualTo("Unmarked Seen 1: 5 NA / Unmarked Seen 2: 7 8");
  }

  @Test
  void aRowOfCountsEndsAtItsLastCount() {
    assertThat(
            show(
                TableFiles.withCounts(
                    Study.builder().build(), table("name,a,b,c~marks,30,,~seen,4,NA,6"))))
        .isEqualTo("marks 1: 30 / seen 1: 4 NA 6");
  }

  @Test
  void aGapInTheOnlyColumnKeepsItsPlace() {
    assertThat(show(TableFiles.withCounts(Study.builder().build(), table("seen~4~NA~6"))))
        .isEqualTo("seen 1: 4 NA 6");
  }

  @Test
  void aSeriesWithNoOccasionsIsForSessions() {
    Study study =
        TableFiles.withCounts(
            Study.builder().build(),
            table(
                "series,session,occasion,count~marks,2,,31~marks,1,,30~seen,1,1,4~seen,1,2,5~seen,2,1,6"));
    assertThat(show(study)).isEqualTo("marks 1: 30 31 / seen 1: 4 5 6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Unmarked Seen~5~6",
        "group,Unmarked Seen~X,5",
        "group,occasion,u~F,1,5~F,3,6",
        "group,occasion,u~F,1,5~F,1,6",
        "group,u~F,many"
      })
  void refusesCountsWhosePlaceIsNotPlain(String text) {
    assertThatThrownBy(() -> TableFiles.withCounts(SEXES, table(text)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void numbersThePartsAndRingsOfPolygons() {
    Table table =
        table(
            "{\"features\":[{\"properties\":{\"coordinates\":1},\"geometry\":{\"coordinates\":[[[[0,1,9]],[[2,3]]],[[[4,5.5]]]],\"type\":\"MultiPolygon\"}},{\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[6,7]]]}}]}");
    assertThat(Arrays.stream(table.cells()).map(row -> String.join(" ", row)))
        .containsExactly("1 0 0 1", "1 1 2 3", "2 0 4 5.5", "3 0 6 7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"type\":\"MultiLineString\",\"coordinates\":[[[0,1]]]}",
        "{\"type\":\"Polygon\",\"coordinates\":[[[0",
        "{}"
      })
  void refusesOtherJson(String text) {
    assertThatThrownBy(() -> table(text)).isInstanceOf(InputException.class);
  }
}
