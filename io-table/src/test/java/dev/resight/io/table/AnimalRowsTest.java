package dev.resight.io.table;

import static dev.resight.io.table.Samples.codes;
import static dev.resight.io.table.Samples.forType;
import static dev.resight.io.table.Samples.read;
import static dev.resight.io.table.Samples.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with a row for each animal. Expected values are read off the tables themselves. */
class AnimalRowsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ch,mass~011,23.5~101,1200",
        "sep=;~CH;Mass (g)~011;23,5~101;1.200",
        "Voles 2024;;~~ch;mass;~011;23,5;~;;~101;1 200;~;;",
        "ch\tmass~011\t23.5~101\t1,200",
        "ch  mass~ 011\t23,5~101   1200",
        "\"\",\"ch\",\"mass\"~\"1\",\"011\",23.5~\"2\",\"101\",1200",
        "\"ch\" \"mass\"~\"1\" \"011\" 23.5~\"2\" \"101\" 1200",
        "# Exported: today, by me~ch, mass~\"011\", \"23.5\"~'101, 1.2E+03",
        "ch|mass~-|g~011|23.5 g~101|1200 g~Total|1223.5",
        ",,~,ch,mass~,011,23.5~,ch,mass~,101,\"1,200.0\"",
        "```~mass,Capture history~23.5,0 1 1~1200,=\"101\"~```",
        "011;23,5~101;1200",
        "id,ch,mass~,,g~a,011,23.5~b,101,1200",
        "id,n1,n2,n3,mass~a,0,1,1,23.5~b,1.0,0,1,1200",
        "id,2024-05-01,2024-05-02,2024-05-04,mass~a,,x,x,23.5~b,X,,yes,1200",
        "Details,,~ID,CH,mass~#1,011,23.5~#2,101,1200"
      })
  void readsTheSameAnimalsHoweverTheyAreSaved(String text) {
    assertThat(show(read(text))).isEqualTo("011 23.5 / 101 1200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ch~101~1~11                              | leading zeros
          ch~101~1.01E+11~110                      | 1.01E+11
          ch~101.0~11.0~1.0                        | saved as numbers
          ch,mass~011,1~,2~101,3                   | line 3: The history is missing
          ch,mass~011,23,5~101,20,1                | 3 cells for 2 columns
          ch mass sex~011 20 M~101 F~110 21 F      | 2 cells for 3 columns
          ch,mass~011,"1,234"~101,900              | Builder.decimalMark
          ch;mass~011;1.234~101;900                | Builder.decimalMark
          ch,note~011,a~101,"b~110,c~111,d         | quote
          ch,freq~011,~101,2                       | number of animals
          ch,frequency~011,150.25                  | radio
          011,5~ch,mass~101,6                      | above the header
          ch,mass                                  | no rows
          mass,wing~1,2                            | Builder.history
          011 3 Male~101 2 Female                  | Builder.covariates
          id,n1,n2~a,0,~b,1,1                      | not seen or not sampled
          id,n1,n2,mass,n3~a,0,1,5,1~b,1,1,6,0     | Builder.history
          id,n1,n2,wet1,wet2~a,0,1,1,1~b,1,1,0,0   | Builder.history
          """)
  void refusesWhatCouldBeMisread(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ch,mass~01,2.5~10,about 3~11,4   | 01 2.5 / 10 NaN / 11 4     | not-a-number
          ch,age~01,1~10,2~11,3+           | 01 1 / 10 2 / 11 3+        | mixed-column
          ch,sex~01,Male~10,male~11,Male   | 01 Male / 10 Male / 11 Male | similar-levels
          ch,gene~01,Aa~10,AA              | 01 Aa / 10 AA              | similar-levels
          id,ch~a,01~a,10                  | 01 / 10                    | repeated-id
          ch,count~01,5                    | 01 5                       | frequency-assumed
          ch,a,b~01,1.5,2.5~10,3           | 01 1.5 2.5 / 10 3 NaN      | short-row
          01 Male~10 Female                | 01 Male / 10 Female        | unnamed-columns
          """)
  void saysWhatItAssumed(String text, String expected, String code) {
    assertThat(show(read(text))).isEqualTo(expected);
    assertThat(codes(read(text))).containsExactly(code);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(show(read("ch~101~1~0", ReadOptions.builder().occasions(4))))
        .isEqualTo("0101 / 0001 / 0000");
    assertThat(show(read("ch~203~1", forType(TypeInfo.Histories.COUNTS).occasions(2))))
        .isEqualTo("0203 / 0001");
    assertThat(
            show(
                read(
                    "ch;mass~01;1.234",
                    ReadOptions.builder().decimalMark(ReadOptions.DecimalMark.COMMA))))
        .isEqualTo("01 1234");
    assertThat(show(read("01 3 Male", ReadOptions.builder().covariates(List.of("freq", "sex")))))
        .isEqualTo("01 x3 Male");
    assertThat(
            show(
                read(
                    "y,many~01,3",
                    ReadOptions.builder().columns(Map.of("ch", "y", "freq", "many")))))
        .isEqualTo("01 x3");
    assertThat(
            read("ch,site~01,10~10,2", ReadOptions.builder().factors(List.of("site")))
                .covariates()
                .get(0)
                .levels())
        .containsExactly("2", "10");
  }

  @Test
  void doesNotRestoreHistoriesThatWereRounded() {
    assertThatThrownBy(
            () -> read("ch~101010101010101000~1101", ReadOptions.builder().occasions(18)))
        .hasMessageContaining("15 digits");
  }

  @Test
  void groupsFollowTheNaturalOrderOfTheirLevels() {
    Study study =
        read(
            "ch,Sex,plot~01,M,p10~10,F,p10~11,M,p2",
            ReadOptions.builder().groupBy(List.of("sex", "plot")));
    assertThat(study.groups()).extracting(Group::name).containsExactly("F.p10", "M.p2", "M.p10");
    assertThat(study.groups().get(1).variables()).isEqualTo(Map.of("sex", "M", "plot", "p2"));
    assertThat(study.group(0)).isEqualTo(2);
  }

  @Test
  void joinsColumnsOfCounts() {
    assertThat(
            show(
                read(
                    "id,may,june~a,3,+0~b,NA,120",
                    forType(TypeInfo.Histories.COUNTS).history("may:june"))))
        .isEqualTo("03+0 / ..,120");
  }

  @Test
  void refusesOccasionColumnsSortedAsText() {
    assertThatThrownBy(() -> read("n1,n10,n2~0,1,1", ReadOptions.builder().history("n1:n2")))
        .hasMessageContaining("n10 comes before n2");
  }
}
