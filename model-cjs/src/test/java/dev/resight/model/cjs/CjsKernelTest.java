package dev.resight.model.cjs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.Kernel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CjsKernelTest {
  private static final int OCCASIONS = 5;
  private static final int TRIANGLE = OCCASIONS * (OCCASIONS - 1) / 2;

  /** Slots 0 to 7 are probabilities, 8 and 9 shares, and 10 and 11 standard deviations. */
  private static Bench bench(Study study, Random random) {
    int classes = 1 + random.nextInt(5) / 2;
    Map<String, int[]> slots = new HashMap<>();
    for (String name : List.of("Phi", "p")) {
      int kind = random.nextInt(3);
      int offset = random.nextInt(8);
      int[] cells = new int[classes * TRIANGLE];
      int cell = 0;
      for (int m = 0; m < classes; m++) {
        for (int cohort = 0; cohort < OCCASIONS - 1; cohort++) {
          for (int t = cohort; t < OCCASIONS - 1; t++) {
            cells[cell++] = kind == 0 ? random.nextInt(8) : (offset + m + (kind == 1 ? t : 0)) % 8;
          }
        }
      }
      slots.put(name, cells);
    }
    slots.put("pi", IntStream.range(8, 7 + classes).toArray());
    slots.put("unused", new int[] {12});
    if (random.nextInt(3) == 0) {
      slots.put("sigmaphi", new int[] {10});
    }
    if (random.nextInt(3) == 0) {
      slots.put("sigmap", new int[] {11});
    }
    return new Bench(study, slots, random.nextBoolean());
  }

  private static double[] reals(Random random) {
    double[] real = random.doubles(13, 0.05, 0.95).toArray();
    real[8] /= 2;
    real[9] /= 2;
    real[11] *= 2;
    return real;
  }

  private static StudyBuilder design(Random random) {
    return random.nextBoolean() ? Study.builder() : Study.builder().intervals(2, 1, 0.4, 2);
  }

  private static Study study(Random random) {
    StudyBuilder study = design(random).animal("11010");
    for (int i = 0; i < 12; i++) {
      char[] history = new char[OCCASIONS];
      for (int t = 0; t < OCCASIONS; t++) {
        history[t] = "000011.".charAt(random.nextInt(7));
      }
      history[random.nextInt(OCCASIONS)] = '1';
      study
          .animal(String.valueOf(history))
          .frequency(new double[] {1, 1, 2, 0.3, 100, -1, -2.5}[random.nextInt(7)]);
    }
    return study.build();
  }

  @Property(tries = 120, seed = "1")
  void valueAndGradientMatchThePlainLikelihoodAndItsDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    Bench bench = bench(study(random), random);
    Kernel kernel = bench.kernel();
    double[] real = reals(random);
    Bench.evaluate(kernel, 0, bench.records(), reals(random), new double[13]);
    double[] gradient = new double[13];
    assertThat(Bench.evaluate(kernel, 0, bench.records(), real, gradient))
        .isCloseTo(PlainLikelihood.of(bench, real), within(1e-9));
    assertThat(gradient[12]).isZero();
    for (int slot = 0; slot < 12; slot++) {
      double[] up = real.clone();
      double[] down = real.clone();
      up[slot] += 1e-6;
      down[slot] -= 1e-6;
      double difference =
          (Bench.evaluate(kernel, 0, bench.records(), up, new double[13])
                  - Bench.evaluate(kernel, 0, bench.records(), down, new double[13]))
              / 2e-6;
      assertThat(gradient[slot]).isCloseTo(difference, within(1e-4));
    }
  }

  @Property(tries = 60, seed = "2")
  void recordsOneAtATimeSumToTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    Bench bench = bench(study(random), random);
    Kernel kernel = bench.kernel();
    double[] real = reals(random);
    double[] whole = new double[13];
    double[] parts = new double[13];
    double sum = Bench.evaluate(kernel, 0, 3, real, parts);
    for (int record = 3; record < bench.records(); record++) {
      sum += Bench.evaluate(kernel, record, record + 1, real, parts);
    }
    assertThat(sum)
        .isCloseTo(Bench.evaluate(kernel, 0, bench.records(), real, whole), within(1e-9));
    assertThat(parts).containsExactly(whole, within(1e-8));
  }

  @Property(tries = 60, seed = "3")
  void historyProbabilitiesSumToOneEvenOnTheBoundary(@ForAll long seed) {
    Random random = new Random(seed);
    StudyBuilder study = design(random);
    int first = random.nextInt(OCCASIONS - 1);
    int later = OCCASIONS - 1 - first;
    for (int bits = 1 << later; bits < 2 << later; bits++) {
      study.animal("0".repeat(first) + Integer.toBinaryString(bits));
    }
    Bench bench = bench(study.build(), random);
    Kernel kernel = bench.kernel();
    double[] real = reals(random);
    real[random.nextInt(8)] = random.nextInt(2);
    double sum = 0;
    for (int record = 0; record < bench.records(); record++) {
      double[] gradient = new double[13];
      double chance = Math.exp(Bench.evaluate(kernel, record, record + 1, real, gradient));
      sum += chance;
      assertThat(chance == 0 || Arrays.stream(gradient).allMatch(Double::isFinite)).isTrue();
    }
    assertThat(sum).isCloseTo(1, within(1e-12));
  }

  @Property(seed = "4")
  void aLostAnimalReadsNothingAfterItsLoss(@ForAll boolean random, @ForAll boolean varies) {
    Map<String, int[]> slots =
        Map.of(
            "Phi",
            new int[] {0, 1, 1},
            "p",
            new int[] {2, 3, 3},
            "sigmap",
            random ? new int[] {4} : new int[0],
            "unused",
            new int[] {4});
    Bench bench = new Bench(Study.builder().animal("110").frequency(-1).build(), slots, varies);
    double[] gradient = new double[5];
    assertThat(
            Bench.evaluate(
                bench.kernel(), 0, 1, new double[] {0.8, Double.NaN, 0.5, Double.NaN, 1}, gradient))
        .isCloseTo(Math.log(0.4), within(1e-12));
    assertThat(new double[] {gradient[1], gradient[3]}).containsOnly(0);
  }

  @Test
  void aLongHistoryDoesNotUnderflow() {
    int size = 200 * 199 / 2;
    int[] p = new int[size];
    Arrays.fill(p, 1);
    Bench bench =
        new Bench(
            Study.builder().animal("1".repeat(200)).build(),
            Map.of("Phi", new int[size], "p", p, "sigmap", new int[] {2}),
            false);
    assertThat(Bench.evaluate(bench.kernel(), 0, 1, new double[] {0.9, 0.01, 0}, new double[3]))
        .isCloseTo(199 * Math.log(0.009), within(1e-9));
  }

  @Test
  void classesAreRelabelledByRisingRecapture() {
    Map<String, int[]> slots =
        Map.of("Phi", new int[] {0, 0}, "p", new int[] {1, 2}, "pi", new int[] {3});
    Kernel kernel = new Bench(Study.builder().animal("11").build(), slots, false).kernel();
    double[] real = {0.8, 0.7, 0.2, 0.25};
    assertThat(kernel.relabel(real)).isTrue();
    assertThat(real).containsExactly(0.8, 0.2, 0.7, 0.75);
    assertThat(kernel.relabel(real)).isFalse();
  }
}
