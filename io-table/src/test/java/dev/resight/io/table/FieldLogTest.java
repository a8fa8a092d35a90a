package dev.resight.io.table;

import static dev.resight.io.table.Samples.codes;
import static dev.resight.io.table.Samples.forType;
import static dev.resight.io.table.Samples.read;
import static dev.resight.io.table.Samples.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo.Histories;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected histories and counts are read off the logs themselves. */
class FieldLogTest {
  private static final String SIGHTINGS =
      "id,occasion,event,count~A,,released,~B,,released,~C,2,released,~A,1,seen,2~,1,unmarked,40~,2,unmarked,30~,2,unmarked,5~,2,unidentified,1~C,2,seen,~B,3,dead,~C,3,away,~,3,survey,";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-05-30       | 2024-05-31T08:15:00+02:00 | 2024/06/01 9:00 pm
          30/05/2024       | 31/05/2024                | 01/06/2024
          5/30/24          | 5/31/24                   | 6/1/24
          30.05.2024       | 31.5.2024                 | 1.6.2024
          30 May 2024      | May 31st, 2024            | 01-Jun-24
          45442            | 45443.5                   | 45444
          20240530         | 20240531                  | 20240601
          """)
  void ordersDatesOfAnySpelling(String first, String second, String third) {
    Study study =
        read(
            "Tag;Date~b;" + third + "~a;" + first + "~b;" + second + "~a;" + third + "~a;" + third);
    assertThat(show(study)).isEqualTo("011 / 101");
    assertThat(codes(study)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              id,night~a,1~b,4~a,2                                 | 1100 / 0001  | occasions-assumed
              id,year~a,2019~b,2020                                | 10 / 01      |
              id,visit~a,v2~b,v1                                   | 01 / 10      |
              id,date~a,2024-01-01~a,2024-01-02~b,2024-01-09       | 110 / 001    | uneven-dates
              id,date~a,06/01/2024~b,06/02/2024                    | 10 / 01      | date-order
              id,occasion,seen~a,1,0~a,2,1~b,1,yes~b,2,no          | 01 / 10      |
              id,occasion,fate~a,1,released~a,2,dead~b,3,released  | 110 x-1 / 001 |
              id,occasion,mass~a,2,9~a,1,7~b,1,~b,2,5              | 11 7 / 11 5  | covariate-varies
              id,occasion~007,1~7,2                                | 10 / 01      | similar-ids
          id,occasion~1,1~2,1~3,2                              | 10 / 10 / 01 | no-recaptures
          id,occasion,eye1,eye2~a,1,0,1~a,2,0,1                | 11 0 1       |
          id,year,occasion~a,2020,1~b,2021,1                   | 1 2020 / 1 2021 | occasions-assumed
          """)
  void buildsCaptureHistories(String log, String expected, String code) {
    assertThat(show(read(log))).isEqualTo(expected);
    assertThat(codes(read(log))).isEqualTo(code == null ? List.of() : List.of(code));
  }

  @Test
  void takesSessionsFromTheLog() {
    Study study = read("id,session,occasion~a,1,1~a,1,3~b,1,2~b,2,1~a,2,2");
    assertThat(show(study)).isEqualTo("10101 / 01010");
    assertThat(study.sessions()).containsExactly(3, 2);
  }

  @Test
  void buildsCountsOfSightingsWithKnownMarks() {
    assertThat(show(read(SIGHTINGS, forType(Histories.COUNTS, "Known Marks"))))
        .isEqualTo(
            "02+0+0 / +0+0.. / ..01*0 / Unmarked Seen 1: 40 35 0 / Marked Unidentified 1: 0 1 0 /"
                + " Known Marks 1: 2 3 1");
  }

  @Test
  void leavesMarksUnknownWhereAsked() {
    assertThat(show(read(SIGHTINGS, forType(Histories.COUNTS, "Known Marks").knownMarks("1"))))
        .startsWith("02-0-0 / +0-0.. / ..01*0 /")
        .endsWith("Known Marks 1: 2 0 0");
  }

  @Test
  void buildsResightingsWithTheirSuperpopulation() {
    assertThat(show(read(SIGHTINGS, forType(Histories.RESIGHTINGS, "Marked Superpopulation"))))
        .startsWith("100 / 00. / .1. /")
        .endsWith("Marked Superpopulation 1: 2 3 2");
  }

  @Test
  void releasesAreNotOccasionsAndTalliesFollowGroups() {
    String log =
        "id,date,event,sex~A,2024-01-05,released,F~B,2024-01-06,released,M~A,2024-03-01,seen,~unmarked,2024-03-01,,M~unmarked,2024-03-02,,F";
    assertThat(show(read(log, forType(Histories.RESIGHTINGS).groupBy(List.of("sex")))))
        .isEqualTo("10 in F / 00 in M / Unmarked Seen 1: 0 1 / Unmarked Seen 2: 1 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DETECTIONS  | id,date~a,01/02/2024~b,02/01/2024                 | Builder.dateOrder
          DETECTIONS  | id,date~a,2024-02-30                              | not a date
          DETECTIONS  | id,occasion~a,May~b,June                          | place in time
          COUNTS      | id,occasion~a,1~,2                                | names no animal
          DETECTIONS  | id,occasion~a,1~b,                                | no time
          DETECTIONS  | id,tag,occasion~1,a,1                             | Builder.columns(Map.of("id"
          DETECTIONS  | id,occasion~9.85E+14,1                            | rounded
          DETECTIONS  | id,occasion~a,1~unmarked,1                        | mark-resight
          DETECTIONS  | id,occasion,event~a,1,dead~a,2,seen               | after it is dead
          DETECTIONS  | id,occasion,event~a,1,sene                        | not an event
          RESIGHTINGS | id,occasion~a,1~unmarked,1                        | no releases
          COUNTS      | id,occasion,event~a,1,released~b,1,seen           | not among those released
          COUNTS      | id,occasion,event~a,2,released~a,1,seen~a,2,seen  | before its release
          """)
  void refusesALogThatIsAmbiguousOrContradictsItself(
      Histories histories, String log, String message) {
    assertThatThrownBy(() -> read(log, forType(histories)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
