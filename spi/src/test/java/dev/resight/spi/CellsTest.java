package dev.resight.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.resight.api.Study;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellsTest {
  private static final Study STUDY = Study.builder().animal("1").build();

  @Test
  void aProductIsLookedUpByPositionAndByName() {
    Cells states = Cells.of(2).withFactor("state", cell -> "AB".substring(cell, cell + 1));
    Cells cells = Occasions.of(STUDY, 4).triangle(0, 1, 1).times(states);
    assertThat(cells.size()).isEqualTo(12);
    assertThat(cells.index(1, 2, 1))
        .isEqualTo(10)
        .isEqualTo(cells.index(Map.of("cohort", "2", "age", "2", "time", "4", "state", "B")));
    assertThat(cells.index(2, 1, 0)).isEqualTo(-1);
  }

  @Test
  void aSubsetKeepsPositionsAndSets() {
    Cells cells =
        Occasions.of(STUDY, 6).cells(2, 6).withSets(cell -> cell / 2).subset(cell -> cell != 1);
    assertThat(IntStream.range(1, 7).map(cells::index)).containsExactly(-1, 0, -1, 1, 2, -1);
    assertThat(IntStream.range(0, 3).map(cells::set)).containsExactly(0, 1, 1);
  }

  @Test
  void everyCellOfTheLargestTriangleKnowsItsPlace() {
    Occasions occasions = Occasions.of(STUDY, 1000);
    assertThat(
            IntStream.range(0, occasions.triangleSize())
                .filter(
                    cell ->
                        occasions.triangleInterval(cell) < occasions.triangleCohort(cell)
                            || occasions.triangleInterval(cell) > 998))
        .isEmpty();
  }
}
