package dev.resight.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Source;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are read off the small files themselves. */
class DataFileTest {
  static Source source(String text) {
    return new Source("a.inp", text.getBytes(StandardCharsets.UTF_8), Optional.empty());
  }

  private static Study read(String text) {
    return read(text, ReadOptions.builder());
  }

  private static Study read(String text, ReadOptions.Builder options) {
    return InpFiles.read(source(text), options.build());
  }

  private static List<String> records(Study study) {
    return IntStream.range(0, study.size())
        .mapToObj(
            i ->
                study.history(i)
                    + " "
                    + Labels.number(study.frequency(i))
                    + " "
                    + study.groups().get(study.group(i)).name())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0110 3;\n1.01 -2;\n",
        "0110 3; 1.01 -2;",
        "\"0110\"\t3\t;\r'1.01\t-2;\r\u001A",
        "/* a; b\n*/0110 /* c */ 3; /* d */\n1.01\n-2\n;",
        "0110 3\n1.01 -2;",
        "0110 3\n1.01 -2",
        "0110,3;\n1.01,-2;",
        "0110, 3;\n1.01 -2;",
        "# note\n0110 3;\n0000 0;\n1.01 -2;",
        "PROC TITLE Voles;\nPROC CHMATRIX OCCASIONS=4 GROUPS=1;\n0110 3;\n1.01 -2;\nPROC STOP;",
        "proc title No semicolon\n0110 3;\n1.01 -2;"
      })
  void readsTheSameRecordsHoweverTheyAreSaved(String text) {
    assertThat(InpFiles.recognises(source(text), ReadOptions.defaults())).isTrue();
    assertThat(records(read(text))).containsExactly("0110 3 1", "1.01 -2 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ch,freq\n01,1\n",
        "ch;\n01;\n10;\n11;",
        "0110;23,4\n",
        "0110 Female\n",
        "Title;;\nch;mass;\n01;2 3;\n10;2 4;"
      })
  void leavesTablesAlone(String text) {
    assertThat(InpFiles.recognises(source(text), ReadOptions.defaults())).isFalse();
  }

  @Test
  void warnsOfAMissingSemicolonWithItsLine() {
    assertThat(read("011 1;\n101 2\n110 3;").warnings())
        .singleElement()
        .asString()
        .contains("missing-semicolon", "line 2");
  }

  @Test
  void keepsTagsAndLines() {
    assertThat(read("/* title */\n\n/* B12 */ 011 1;").place(0)).isEqualTo("a.inp line 3 (B12)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "011 1 0; 011 0 1; 101 1 0;",
        "011 4 2; 101 0 3;",
        "001 9 8; 010 7 6; 011 4 2; 100 5 5; 101 1 3; 110 2 1;",
        "/* groups=2 */ 011 4 2; 101 1 3;"
      })
  void takesColumnsAsGroupsWhereNothingElseMakesSense(String text) {
    assertThat(read(text).groups()).hasSize(2);
    assertThat(read(text).warnings())
        .singleElement()
        .asString()
        .contains("ReadOptions.Builder.groups");
  }

  @Test
  void namesGroupsAndCovariates() {
    Study study =
        read(
            "011 2 1 23,5 .;",
            ReadOptions.builder()
                .groupVariable("sex")
                .groups(List.of("M", "F"))
                .covariates(List.of("mass", "wing")));
    assertThat(records(study)).containsExactly("011 2 M", "011 1 F");
    assertThat(study.groups().get(1).variables()).isEqualTo(Map.of("sex", "F"));
    assertThat(study.covariates())
        .extracting(covariate -> covariate.value(1))
        .containsExactly(23.5, Double.NaN);
  }

  @Test
  void countBlocksTellTheGroups() {
    Study study =
        read("3,+0,120 1 1;\nunmarked seen group = 2\n5 . 7\nUnmarked Seen Group=1; 1 2\n3;");
    assertThat(records(study)).containsExactly("3,+0,120 1 1", "3,+0,120 1 2");
    assertThat(study.counts("Unmarked Seen", 0).orElseThrow().values()).containsExactly(1, 2, 3);
    assertThat(Arrays.toString(study.counts("Unmarked Seen", 1).orElseThrow().values()))
        .isEqualTo("[5.0, NaN, 7.0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          011 1 0; 101 1 1;                  | Builder.covariates
          011 1 23.5; 101 1 20;              | Builder.groups
          011 1 0 1; 101 0 1 0;              | Builder.groups
          011 5 1; 011 0 1; 101 2 0;         | Builder.groups
          011 1; 101 1 2; 110 1;             | 2 numbers after it
          011 1; 01 1; 110 1;                | length 2
          101 1; 1 1; 11 1;                  | leading zeros
          011 1; 1O1 1; 110 1;               | does not belong
          011 one;                           | "one" is not a number
          011 1,234;                         | Builder.decimalMark
          011 1,0; 101 0,1;                  | where a frequency belongs
          0110 0101; 1000 0011;              | where a frequency belongs
          011 1; /* open                     | never closed
          011 1; Known Marks Group=1;        | no counts
          011 1; Known Marks Group=1; 3 x;   | "x"
          /* nothing */                      | no records
          proc chmatrix occasions=4; 011 1;  | declares 4 occasions
          """)
  void refusesWhatIsMalformedOrAmbiguous(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void reportsEveryProblemAtOnce() {
    assertThatThrownBy(() -> read("011 1;\n0111 1;\n101 x;\n110 1;\nstray words;"))
        .hasMessageContainingAll("line 2", "line 3", "line 5");
  }

  @Test
  void warnsWhenAnOpenCommentSwallowsARecord() {
    assertThat(read("/* 1 011 1;\n/* 2 */ 101 1;").warnings())
        .extracting(Warning::code)
        .containsExactly("open-comment");
  }
}
