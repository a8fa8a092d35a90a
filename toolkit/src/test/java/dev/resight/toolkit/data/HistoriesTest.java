package dev.resight.toolkit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.spi.Alphabet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HistoriesTest {
  private static final Alphabet PAIRS = Alphabet.of("Write 00, 10 or 11.", "00", "10", "11");

  @Test
  void everyFaultIsNamedAtOnceWithTheLegend() {
    Study study =
        Study.builder()
            .animal("1010")
            .animal("1001")
            .animal("10")
            .animal("101")
            .animal("10..")
            .animal("1011")
            .frequency(-1)
            .build();
    assertThatThrownBy(() -> Histories.of(study, PAIRS))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "1001 holds '01' on occasion 2",
            "10 has 1 occasions, where others have 2",
            "101 has 3 characters",
            "1 more place: record 5",
            "no losses on capture",
            "Write 00, 10 or 11.");
  }

  @Test
  void blanksAreSetAsideWithAWarningUnlessTheyAreData() {
    Study study = Study.builder().animal("0010").animal("0000").frequency(4).build();
    assertThat(Histories.of(study, PAIRS).warnings())
        .singleElement()
        .asString()
        .contains("4 animals");
    assertThat(Histories.of(study, PAIRS).sum(history -> 1)).isEqualTo(1);
    assertThat(Histories.of(study, PAIRS.withBlanks()).warnings()).isEmpty();
    assertThat(Histories.of(study, PAIRS.withBlanks()).sum(history -> 1)).isEqualTo(5);
  }

  @Test
  void nothingIsObservedAfterALoss() {
    History lost = History.of(".101.00", Alphabet.BINARY, true);
    assertThat(IntStream.range(0, 7).filter(lost::sampled)).containsExactly(1, 2, 3);
    assertThat(lost.openFrom(2).text()).isEqualTo("01??.??");
  }
}
