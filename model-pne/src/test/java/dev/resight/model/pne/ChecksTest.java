package dev.resight.model.pne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.spi.Likelihood;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What is refused, and what is warned of, before a fit. */
class ChecksTest {
  private static Likelihood read(StudyBuilder study) {
    return new ZeroTruncated().likelihood(study.build(), new Chosen(Map.of(), false));
  }

  @Test
  void everyFaultyRecordIsNamedAtOnce() {
    StudyBuilder study =
        Studies.of(new double[] {3, 0}, "0200", "-003", "01x1", "011", "010101", "0101")
            .frequency(-1)
            .counts("Marked Unidentifed", 0, 0);
    assertThatThrownBy(() -> read(study))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "0200 has a plain zero",
            "-003 has -0",
            "'x1' on occasion 2",
            "011 has an odd number",
            "010101 has 3 entries",
            "frequency is -1",
            "Marked Unidentifed");
  }

  @Test
  void knownMarksMustMatchTheHistories() {
    assertThatThrownBy(() -> read(Studies.of(new double[] {2, 4}, "0203", "01+0", "0401")))
        .hasMessageContainingAll(
            "Known Marks is 2 on occasion 1, but 3 different marks were seen",
            "Known Marks is 4 on occasion 2, but the histories show 3");
  }

  @Test
  void sessionsAndAnImpossibleTruncationAreRefused() {
    Study study = Studies.of(new double[] {1, 1}, "0203").sessions(2).build();
    Chosen options =
        new Chosen(Map.of("heterogeneity", "across", "truncation", "published"), false);
    assertThatThrownBy(() -> new ZeroTruncated().likelihood(study, options))
        .hasMessageContainingAll("sessions", "truncation=published");
  }

  @Test
  void bothSpellingsOfAHistoryAreTheSame() {
    assertThat(Entries.parse(".,3,+0,-0,*0,0,..")).isEqualTo(Entries.parse("..03+0-0*000.."));
    assertThat(Entries.parse("120,")).containsExactly(120);
    assertThat(Entries.format(List.of(new int[] {120}, new int[] {0})))
        .containsExactly("120,", "+0,");
    assertThat(Entries.format(List.of(new int[] {Entries.DOT, 7, 99, Entries.UNSEEN})))
        .containsExactly("..0799-0");
  }

  @Test
  void whatTheLikelihoodCannotUseIsWarnedOf() {
    StudyBuilder study =
        Studies.of(new double[] {0, 0, 0}, "01..02", "......", "-0-0-0")
            .counts("Marked Unidentified", 0, 2, 0);
    assertThat(read(study).warnings())
        .extracting(Warning::code)
        .containsExactlyInAnyOrder(
            "interior-dots", "empty-history", "marks-never-seen", "no-marks-identified");
  }

  @Test
  void effectiveSampleSizeCountsInformativeEntriesOnce() {
    Study study = Studies.of(new double[] {0, 0, 0}, "-002*0", "01+0-0").build();
    // Three counts or +0, and three occasions; zipne adds a *0 and a first -0.
    assertThat(read(study.toBuilder()).effectiveSampleSize()).isEqualTo(6);
    assertThat(
            new ZeroInflated().likelihood(study, new Chosen(Map.of(), true)).effectiveSampleSize())
        .isEqualTo(8);
  }

  @Test
  void eitherOfMarksTrianglesGivesGammaPrime() {
    Study study = Studies.of(new double[] {0, 0, 0, 0}, "01-0-002", "..-001-0", "....-003").build();
    Likelihood inflated = new ZeroInflated().likelihood(study, new Chosen(Map.of(), true));
    assertThat(inflated.arrange(Parameters.STAYING_AWAY, 0, new int[] {2, 3, 4}))
        .containsExactly(2, 2, 3, 2, 4, 4);
    assertThat(
            read(study.toBuilder())
                .arrange(Parameters.STAYING_AWAY, 0, new int[] {1, 2, 3, 4, 5, 6}))
        .containsExactly(2, 3, 5);
  }
}
