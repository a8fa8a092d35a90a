package dev.resight.model.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.engine.probe.Probe;
import dev.resight.optim.search.Differences;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each record by itself takes the plain path, which is the reference. */
class BlockTest {
  private static Study study(boolean unequal) {
    Random random = new Random(1);
    StudyBuilder builder = unequal ? Study.builder().intervals(1, 0.5, 2, 1) : Study.builder();
    for (int animal = 0; animal < 1_300; animal++) {
      char[] history = "00000".toCharArray();
      int first = random.nextInt(4);
      for (int t = first; t < 5 && (t == first || random.nextDouble() < 0.7); t++) {
        history[t] = t == first || random.nextBoolean() ? '1' : '0';
      }
      history[3] = unequal && first < 3 ? '.' : history[3];
      builder
          .animal(new String(history))
          .frequency(animal % 9 == 0 ? -1 : 1 + animal % 2)
          .covariate("x", random.nextGaussian());
    }
    return builder.build();
  }

  @Test
  void blocksGiveTheSumOfTheRecordsAndItsGradient() {
    for (String model :
        List.of("Phi(~x + time) p(~time)", "Phi(~x * time) p(~x + age)", "Phi(~cohort) p(~x)")) {
      for (boolean unequal : new boolean[] {false, true}) {
        Probe probe = Probe.of(new CjsType(), study(unequal), model, true);
        double[] point = probe.start();
        Arrays.setAll(point, k -> point[k] + 0.3 * Math.sin(k + 1));
        double[] gradient = new double[point.length];
        assertThat(probe.logLikelihood(point, gradient))
            .as(model)
            .isCloseTo(probe.sumOfParts(point), within(1e-8));
        double[] unused = new double[point.length];
        for (int k = 0; k < point.length; k++) {
          double difference =
              probe.logLikelihood(Differences.moved(point, k, 1e-5), unused)
                  - probe.logLikelihood(Differences.moved(point, k, -1e-5), unused);
          assertThat(gradient[k]).as(model).isCloseTo(difference / 2e-5, within(1e-5));
        }
      }
    }
  }
}
