package dev.resight.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.engine.probe.Probe;
import dev.resight.spi.DataType;
import dev.resight.spi.LikelihoodType;
import java.util.Arrays;
import java.util.Random;
import java.util.ServiceLoader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Studies that are large enough for second derivatives from the tape, and to be cut into pieces.
 */
class LargeStudyTest {
  private static final int OCCASIONS = 8;

  private static Study study(String states, int animals) {
    Random random = new Random(1);
    StudyBuilder study = Study.builder().intervals(1, 2, 0.5, 1, 1, 1.5, 1);
    for (int animal = 0; animal < animals; animal++) {
      double weight = random.nextGaussian();
      char[] history = "0".repeat(OCCASIONS).toCharArray();
      int first = random.nextInt(OCCASIONS - 1);
      for (int t = first;
          t < OCCASIONS
              && (t == first || random.nextDouble() < 1 / (1 + Math.exp(-1.5 - weight / 2)));
          t++) {
        if (t == first || random.nextBoolean()) {
          history[t] = states.charAt(random.nextInt(states.length()));
        }
      }
      study.animal(new String(history)).group("g" + animal % 2);
      study.covariate("weight", weight).covariate("size", random.nextGaussian());
    }
    return study.build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Phi(~time * group + weight * size) p(~time * group)
          Phi(~time * group + weight) p(~time * group + size)
          """)
  void secondDerivativesFromTheTapeAreThoseOfDifferences(String model) {
    DataType cjs =
        ServiceLoader.load(DataType.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(type -> type.info().id().equals("cjs"))
            .findFirst()
            .orElseThrow();
    Probe probe = Probe.of((LikelihoodType) cjs, study("1", 3_000), model, true);
    double[] point = probe.start();
    Arrays.setAll(point, k -> point[k] + 0.2 * Math.sin(k));
    double[][] exact = probe.hessian(point).orElseThrow();

    for (int k = 0; k < point.length; k++) {
      double[][] gradients = new double[2][point.length];
      for (int side = 0; side < 2; side++) {
        double[] moved = point.clone();
        moved[k] += side == 0 ? -1e-5 : 1e-5;
        probe.logLikelihood(moved, gradients[side]);
      }
      Arrays.setAll(gradients[0], i -> (gradients[0][i] - gradients[1][i]) / 2e-5);
      assertThat(exact[k]).containsExactly(gradients[0], within(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cjs        | 1   | Phi(~time + weight) p(~time)
          multistate | ABC | S(~stratum + weight) p(~time)
          """)
  void resultsAreIdenticalOnAnyNumberOfThreads(String type, String states, String model) {
    Study study = study(states, 6_000);

    assertThat(Resight.create(Settings.builder().threads(3).build()).fit(study, type, model))
        .isEqualTo(Resight.create(Settings.builder().threads(1).build()).fit(study, type, model));
  }
}
