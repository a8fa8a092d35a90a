package dev.resight.model.lne;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import org.junit.jupiter.api.Test;

class RefusalTest {
  private static final Resight RESIGHT = Resight.create();

  private static void refuses(Study study, String type, String model, String... words) {
    assertThatThrownBy(() -> RESIGHT.fit(study, type, model))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void heterogeneityOfBatchMarks() {
    refuses(Studies.bookCounts(), "lne", "sigma(~1) r(~1)", "sigma", "batch", "(r)");
    refuses(Studies.bookArtificial(), "lne", "sigma(~1)", "sigma", "batch", "histories=real");
    refuses(Studies.bookCounts(), "bowden", "", "batch");
    refuses(Studies.bookArtificial(), "bowden", "", "batch");
  }

  @Test
  void moreMarksSeenThanPresent() {
    refuses(
        Studies.of("11", "01")
            .counts("Unmarked Seen", 9)
            .counts("Marked Unidentified", 0, 1)
            .build(),
        "lne",
        "",
        "occasion 2",
        "Marked Unidentified is 1");
    refuses(
        Study.builder()
            .counts("marks", 5)
            .counts("marked-seen", 6, 2)
            .counts("Unmarked Seen", 9)
            .build(),
        "lne",
        "",
        "occasion 1",
        "marked-seen is 6");
  }

  @Test
  void marksThatDisagreeWithTheHistories() {
    refuses(
        Studies.of("11", "01").counts("Unmarked Seen", 9).counts("marks", 3).build(),
        "lne",
        "",
        "marks is 3",
        "hold 2");
    refuses(
        Studies.of("03", "+0").counts("Unmarked Seen", 9).counts("Known Marks", 3).build(),
        "bowden",
        "",
        "Known Marks is 3",
        "hold 2");
    refuses(
        Studies.of("03", "-0").counts("Unmarked Seen", 9).counts("Known Marks", 2).build(),
        "bowden",
        "",
        "record 2",
        "-0");
  }

  @Test
  void unidentifiedMarksWhereAllAreIdentified() {
    refuses(
        Studies.of("10", "01")
            .counts("Unmarked Seen", 9)
            .counts("Marked Unidentified", 0, 1)
            .build(),
        "lne",
        "r=1",
        "occasion 2",
        "r fixed at 1");
  }

  @Test
  void everyFaultAtOnce() {
    refuses(
        Studies.of("1100", "1.00", "0200", "110")
            .sessions(2, 2)
            .counts("Unmarked Seen", 9, 8, 7)
            .counts("Marked Unidentifed", 0, 0, 0, 0)
            .build(),
        "lne",
        "",
        "record 2",
        "ielne",
        "record 3",
        "record 4",
        "3 values",
        "Marked Unidentifed");
  }

  @Test
  void sessionsThatDoNotAddUp() {
    refuses(
        Studies.of("1100").sessions(2, 3).counts("Unmarked Seen", 9, 8).build(),
        "lne",
        "",
        "hold 5",
        "have 4");
  }

  @Test
  void sessionTotalsForTheHypergeometric() {
    refuses(Studies.bookCounts(), "jhe", "", "each occasion");
  }
}
