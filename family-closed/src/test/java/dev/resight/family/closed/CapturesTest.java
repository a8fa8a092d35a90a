package dev.resight.family.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.resight.api.InputException;
import dev.resight.spi.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CapturesTest {
  private static double evaluate(Rig rig) {
    Arrays.fill(rig.gradient, 0);
    return rig.kernel().histories(0, rig.records(), rig.real, rig.gradient);
  }

  private static List<String> histories(RandomGenerator random, int count, int occasions) {
    List<String> histories = new ArrayList<>(List.of("1".repeat(occasions)));
    while (histories.size() < count) {
      String history =
          random
              .ints(occasions, 0, 7)
              .mapToObj(i -> "000011.".substring(i, i + 1))
              .collect(Collectors.joining());
      if (history.contains("1")) {
        int end = history.lastIndexOf('1') + 1;
        histories.add(
            random.nextInt(4) == 0
                ? "-" + history.substring(0, end) + "0".repeat(occasions - end)
                : history);
      }
    }
    return histories;
  }

  /** Differences step inwards from an edge, with an error of second order. */
  private static void assertGradient(Rig rig, int stride) {
    Kernel kernel = rig.kernel();
    double[] scratch = new double[rig.real.length];
    double value = evaluate(rig);
    assertThat(value).isFinite();
    for (int slot = rig.real.length - 1; slot >= 0; slot -= stride) {
      double[] moved = rig.real.clone();
      double step = moved[slot] > 0.5 ? -1e-6 : 1e-6;
      moved[slot] += step;
      double near = kernel.histories(0, rig.records(), moved, scratch);
      moved[slot] += step;
      double slope =
          (4 * near - 3 * value - kernel.histories(0, rig.records(), moved, scratch)) / (2 * step);
      assertThat(rig.gradient[slot])
          .as("slot %d", slot)
          .isCloseTo(slope, within(1e-4 * (1 + Math.abs(slope))));
    }
  }

  @Property(tries = 60, seed = "1")
  void historyProbabilitiesSumToOne(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 7) int occasions,
      @ForAll @IntRange(min = 1, max = 3) int classes,
      @ForAll boolean misidentified,
      @ForAll boolean random) {
    Rig rig =
        new Rig(Rig.allHistories(occasions), classes, misidentified, random)
            .draw(new SplittableRandom(seed));
    Kernel kernel = rig.kernel();
    double sum = 0;
    for (int record = 0; record < rig.records(); record++) {
      sum +=
          Math.exp(
              kernel.histories(record, record + 1, rig.real, rig.gradient) / rig.frequency(record));
    }
    assertThat(sum).isCloseTo(1, within(1e-12));
  }

  @Property(tries = 60, seed = "2")
  void agreesWithThePlainLikelihoodAndItsDifferences(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 8) int occasions,
      @ForAll @IntRange(min = 1, max = 3) int classes,
      @ForAll boolean misidentified,
      @ForAll boolean random,
      @ForAll boolean shared) {
    RandomGenerator generator = new SplittableRandom(seed);
    Rig rig =
        new Rig(histories(generator, 8, occasions), classes, misidentified, random).draw(generator);
    if (shared) {
      rig.share();
    }
    assertThat(evaluate(rig)).isCloseTo(PlainHistories.logLikelihood(rig), within(1e-8));
    assertGradient(rig, 1);
  }

  @Test
  void aThousandOccasionsDoNotUnderflow() {
    for (int kind = 0; kind < 3; kind++) {
      RandomGenerator generator = new SplittableRandom(kind);
      Rig rig =
          new Rig(
                  histories(generator, 3, 1000).subList(1, 3),
                  kind == 0 ? 1 : 2,
                  kind > 0,
                  kind == 2)
              .draw(generator)
              .set(Rig.SIGMA, 0.01);
      rig.refinement = 2;
      assertThat(evaluate(rig)).isCloseTo(PlainHistories.logLikelihood(rig), within(1e-7));
      assertGradient(rig, 331);
    }
  }

  @Test
  void theGradientIsExactWhereARealIsZeroOrOne() {
    for (boolean random : new boolean[] {false, true}) {
      Rig rig = new Rig(Rig.allHistories(3), 2, true, random).draw(new SplittableRandom(3));
      rig.real[rig.slots(Rig.P)[0]] = 0;
      rig.real[rig.slots(Rig.P)[2]] = 1;
      rig.real[rig.slots(Rig.C)[1]] = 1;
      assertGradient(rig.set(Rig.ALPHA, 1), 1);
      assertGradient(rig.draw(new SplittableRandom(4)).set(Rig.PI, 0).set(Rig.SIGMA, 0), 1);
    }
  }

  @Test
  void aCellThatARecordDoesNotReadMayBeAGap() {
    for (boolean random : new boolean[] {false, true}) {
      Rig rig =
          new Rig(List.of("-0.10", "1100"), 1, false, random)
              .draw(new SplittableRandom(5))
              .set(Rig.C, Double.NaN);
      rig.real[rig.slots(Rig.P)[1]] = Double.NaN;
      assertThat(rig.kernel().histories(0, 1, rig.real, rig.gradient)).isFinite();
      IntStream.range(0, rig.real.length)
          .filter(slot -> Double.isNaN(rig.real[slot]))
          .forEach(slot -> assertThat(rig.gradient[slot]).isZero());
    }
  }

  @Test
  void anImpossibleHistoryHasNoLikelihood() {
    assertThat(evaluate(new Rig(List.of("110"), 1, false, false).set(Rig.P, 0.5).set(Rig.C, 0)))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aTinyChanceOfCaptureKeepsItsDigits() {
    // To first order p* is the mean of the sum of p, and a normal effect scales it by exp(sigma^2 /
    // 2).
    Rig rig =
        new Rig(List.of("100"), 2, false, true)
            .set(Rig.P, 1e-14, 1e-14, 1e-14, 3e-14, 3e-14, 3e-14)
            .set(Rig.PI, 0.5)
            .set(Rig.SIGMA, 1);
    assertThat(rig.caught()).isCloseTo(6e-14 * Math.exp(0.5), withinPercentage(1e-9));
  }

  @Test
  void classesAreOrderedByRisingCaptureWithoutChangingTheLikelihood() {
    Rig rig =
        new Rig(Rig.allHistories(2), 3, false, false)
            .draw(new SplittableRandom(6))
            .set(Rig.P, 0.8, 0.7, 0.1, 0.2, 0.4, 0.5)
            .set(Rig.PI, 0.5, 0.3);
    double before = evaluate(rig);
    assertThat(rig.kernel().relabel(rig.real)).isTrue();
    assertThat(rig.get(Rig.P)).containsExactly(0.1, 0.2, 0.4, 0.5, 0.8, 0.7);
    assertThat(evaluate(rig)).isCloseTo(before, within(1e-12));
    assertThat(rig.kernel().relabel(rig.real)).isFalse();
  }

  @Test
  void aFixedShareKeepsItsClass() {
    Rig rig =
        new Rig(Rig.allHistories(2), 2, false, false)
            .set(Rig.P, 0.8, 0.8, 0.1, 0.1)
            .fix(Rig.PI, 0, 0.3);
    assertThat(rig.kernel().relabel(rig.real)).isFalse();
    assertThat(rig.get(Rig.P)).containsExactly(0.8, 0.8, 0.1, 0.1);
  }

  private static boolean collapses(Rig rig) {
    return rig.doubts().contains("Nothing constrains");
  }

  @Test
  void certainCaptureIsACollapseOnlyWhereNothingTiesIt() {
    Supplier<Rig> rig = () -> new Rig(Rig.allHistories(3), 1, false, false).set(Rig.P, 0.3, 0.5, 1);
    assertThat(collapses(rig.get())).isTrue();
    assertThat(collapses(rig.get().set(Rig.P, 0.3, 1, 0.2))).isTrue();
    assertThat(collapses(rig.get().set(Rig.P, 0.9))).isFalse();
    assertThat(collapses(rig.get().share())).isFalse();
    assertThat(collapses(rig.get().share().set(Rig.P, 1, 0, 0))).isTrue();
    assertThat(collapses(rig.get().fix(Rig.P, 2, 1))).isFalse();
  }

  @Test
  void aClassThatWouldNeverBeCaughtIsFoundUnlessTheModelFixesIt() {
    Rig rig = new Rig(Collections.nCopies(67, "11"), 2, false, false).set(Rig.PI, 0.3);
    Predicate<Rig> unseen = at -> at.doubts().contains("One mixture class");
    assertThat(unseen.test(rig.set(Rig.P, 1e-3, 1e-3, 0.4, 0.4))).isTrue();
    assertThat(unseen.test(rig.set(Rig.P, 0.02, 0.02, 0.4, 0.4))).isFalse();
    assertThat(unseen.test(rig.set(Rig.P, 1e-5, 1e-5, 3e-5, 3e-5))).isFalse();
    assertThat(unseen.test(rig.set(Rig.P, 0.4).fix(Rig.P, 0, 0).fix(Rig.P, 1, 0))).isFalse();
  }

  @Test
  void fixedRealsRuleHistoriesOut() {
    Rig rig = new Rig(Rig.allHistories(4), 1, false, false);
    assertThat(rig.possible()).isEqualTo(15);
    assertThat(new Rig(List.of("1.00"), 1, false, false).possible()).isEqualTo(7);
    assertThat(rig.fix(Rig.C, 0, 0).fix(Rig.C, 1, 0).fix(Rig.C, 2, 0).possible()).isEqualTo(4);
    // With certain recapture there are 111, 011 and 001, and the ghosts 100 and 010.
    assertThat(new Rig(List.of("111"), 1, true, false).fix(Rig.C, 0, 1).fix(Rig.C, 1, 1).possible())
        .isEqualTo(5);
  }

  @Test
  void aSimpleMixtureHasOneIndexForAllOccasions() {
    assertThat(
            new Rig.Closed(new Rig(List.of("101"), 2, false, false))
                .arrange(Rig.P, 0, new int[] {2, 3}))
        .containsExactly(2, 2, 2, 3, 3, 3);
  }

  @Test
  void everyMalformedHistoryIsReported() {
    assertThatThrownBy(() -> new Rig(List.of("101", "011", "1x1", "11"), 1, false, false).kernel())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'x' on occasion 2", "11 has 2 occasions");
  }
}
