package dev.resight.model.lne;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.optim.probability.Variates;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Studies for the tests. */
final class Studies {
  private Studies() {}

  static StudyBuilder of(String... histories) {
    StudyBuilder study = Study.builder();
    for (String history : histories) {
      study.animal(history);
    }
    return study;
  }

  /** The batch marks of section 19.2.1 of the MARK book (B. McClintock), as counts. */
  static Study bookCounts() {
    return Study.builder()
        .sessions(4, 4, 4)
        .counts("marks", 30, 33, 32)
        .counts("marked-seen", 8, 9, 10, 5, 11, 10, 18, 9, 5, 10, 13, 8)
        .counts("Unmarked Seen", 96, 68, 59)
        .build();
  }

  /** The same, as the book's made-up histories. */
  static Study bookArtificial() {
    return Study.builder()
        .sessions(4, 4, 4)
        .animal("111111111111")
        .frequency(5)
        .animal("111011110111")
        .frequency(3)
        .animal("011011110110")
        .animal("001011100110")
        .animal("000010100010")
        .animal("000000100010")
        .frequency(2)
        .animal("000000100000")
        .frequency(5)
        .animal("000000000000")
        .frequency(12)
        .animal("....00000000")
        .frequency(2)
        .animal("....0000....")
        .counts("Unmarked Seen", 96, 68, 59)
        .build();
  }

  /** Returns four-occasion histories of animals that differ, the first two of them never seen. */
  static List<String> histories(long seed, int animals) {
    RandomGenerator random = Variates.stream(seed);
    List<String> histories = new ArrayList<>(List.of("0000", "0000"));
    while (histories.size() < animals) {
      double p = 0.05 + 0.8 * random.nextDouble();
      histories.add(
          IntStream.range(0, 4)
              .mapToObj(i -> Variates.bernoulli(random, p) ? "1" : "0")
              .collect(Collectors.joining()));
    }
    return histories;
  }

  /** Returns a study in which a third of the marks' sightings are unidentified. */
  static Study manyUnidentified() {
    return of("11000 00000 01011 01011 00000 00000 00001 00010 01110 00000 00010 01000 00000 00011 11011 01100 00010 00100 00011 10101"
            .split(" ", -1))
        .counts("Unmarked Seen", 127, 129, 126, 118, 114)
        .counts("Marked Unidentified", 2, 4, 3, 3, 2)
        .build();
  }

  static double mass(int animal) {
    return animal % 5 - 2;
  }

  /** Returns those animals with the covariates mass and same, which is 3 for all. */
  static StudyBuilder weighed(List<String> histories) {
    StudyBuilder study = Study.builder();
    for (int animal = 0; animal < histories.size(); animal++) {
      study.animal(histories.get(animal)).covariate("mass", mass(animal)).covariate("same", 3);
    }
    return study;
  }

  static Estimate first(Fit fit, String parameter) {
    return fit.estimates(parameter).get(0);
  }

  static double value(Fit fit, String parameter) {
    return first(fit, parameter).value().orElseThrow();
  }
}
