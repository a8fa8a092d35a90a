package dev.resight.model.pne;

import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import java.util.Arrays;

/** Studies that several tests use. */
final class Studies {
  private Studies() {}

  /** Returns the data of section 19.4.1 of the MARK book (B. McClintock). */
  static Study book() {
    int[][] marks = {{5, 12, 12, 14, 8, 4, 3, 1, 0, 1}, {0, 8, 11, 5, 3, 5, 0, 1}};
    StudyBuilder study = Study.builder();
    for (int group = 0; group < 2; group++) {
      for (int count = 0; count < marks[group].length; count++) {
        if (marks[group][count] > 0) {
          study
              .animal(count == 0 ? "+0" : "0" + count)
              .frequency(marks[group][count])
              .group("" + (group + 1));
        }
      }
    }
    return study
        .counts("Unmarked Seen", "1", 1237)
        .counts("Unmarked Seen", "2", 588)
        .counts("Marked Unidentified", "1", 10)
        .counts("Marked Unidentified", "2", 5)
        .counts("Known Marks", "1", 60)
        .counts("Known Marks", "2", 0)
        .build();
  }

  /** Returns a builder of one animal for each history, with ten unmarked sightings an occasion. */
  static StudyBuilder of(double[] knownMarks, String... histories) {
    StudyBuilder study =
        Study.builder()
            .counts("Known Marks", knownMarks)
            .counts("Unmarked Seen", Arrays.stream(knownMarks).map(marks -> 10).toArray());
    for (String history : histories) {
      study.animal(history);
    }
    return study;
  }

  /** Returns a study with the covariate mass, which takes three values and means nothing. */
  static Study weighed(Study study) {
    StudyBuilder weighed = study.toEmptyBuilder();
    study.counts().forEach(weighed::counts);
    for (int record = 0; record < study.size(); record++) {
      weighed
          .animal(study.history(record))
          .frequency(study.frequency(record))
          .covariate("mass", record % 3);
    }
    return weighed.build();
  }
}
