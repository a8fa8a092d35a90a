package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Criterion;
import dev.resight.api.Fit;
import dev.resight.api.ModelSet;
import dev.resight.api.Resight;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.report.Format;
import dev.resight.report.Reports;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of many occasions, whose cells grow as the square of their number. */
class LongStudyTest {
  private static final Resight RESIGHT = Resight.create();

  private static Study study(int occasions) {
    Random random = new Random(1);
    StudyBuilder study = Study.builder();
    for (int animal = 0; animal < 20; animal++) {
      char[] history = "0".repeat(occasions).toCharArray();
      int t = random.nextInt(occasions - 1);
      for (history[t++] = '1'; t < occasions && random.nextDouble() < 0.9; t++) {
        history[t] = random.nextBoolean() ? '1' : '0';
      }
      study.animal(new String(history));
    }
    return study.build();
  }

  private static String saved(int occasions) {
    StringBuilder json = new StringBuilder();
    Reports.write(RESIGHT.fit(study(occasions), "cjs", "Phi(~1) p(~1)"), Format.JSON, json);
    return json.toString();
  }

  @Test
  void savedResultsGrowInStepWithTheOccasions() {
    assertThat(saved(1_000).length()).isLessThan(11 * saved(100).length());
  }

  @Test
  void fitsThatWereSavedInRunsAreAveragedCellByCell(@TempDir Path folder) {
    ModelSet set = RESIGHT.fitAll(study(120), "cjs", "Phi(~1 | ~Time) p(~1)");
    Reports.write(set, Format.JSON, folder.resolve("set.json"));
    ModelSet opened = Reports.read(folder.resolve("set.json"));

    assertThat(opened).isEqualTo(set);
    assertThat(RESIGHT.compare(opened.fits(), Criterion.AICC).averaged()).isEqualTo(set.averaged());
    assertThat(set.average("Phi")).hasSize(119);
    double expected = 0;
    for (Fit fit : set.fits()) {
      expected +=
          fit.weight().orElseThrow()
              * fit.estimate("Phi", Map.of("time", 77)).value().orElseThrow();
    }
    assertThat(set.estimate("Phi", Map.of("time", 77)).value().orElseThrow())
        .isCloseTo(expected, within(1e-12));
  }
}
