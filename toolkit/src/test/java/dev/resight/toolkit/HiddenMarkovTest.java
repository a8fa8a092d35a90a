package dev.resight.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HiddenMarkovTest {
  private static final int STATES = 3;
  private static final int STEPS = 6;

  /** Returns chances of which about half are 0, summing to 1. */
  private static double[] sparse(Random random) {
    double[] chances = random.doubles(STATES, -1, 1).map(x -> Math.max(0, x)).toArray();
    chances[random.nextInt(STATES)] += 0.1;
    double sum = Arrays.stream(chances).sum();
    return Arrays.stream(chances).map(x -> x / sum).toArray();
  }

  /** The reference sums over every path. */
  @Property(tries = 300, seed = "1")
  void equalsTheSumOverPaths(@ForAll long seed) {
    Random random = new Random(seed);
    double[][][] moves = new double[STEPS][STATES][];
    double[][] shown = new double[STEPS][];
    for (int t = 0; t < STEPS; t++) {
      Arrays.setAll(moves[t], from -> sparse(random));
      shown[t] = random.nextBoolean() ? new double[] {1, 1, 1} : sparse(random);
    }
    double[] start = sparse(random);
    int asked = random.nextInt(STEPS);
    double[] byState = new double[STATES];
    for (int path = 0; path < Math.pow(STATES, STEPS); path++) {
      int[] states = new int[STEPS];
      for (int t = 0, rest = path; t < STEPS; t++, rest /= STATES) {
        states[t] = rest % STATES;
      }
      double chance = start[states[0]];
      for (int t = 1; t < STEPS; t++) {
        chance *= moves[t - 1][states[t - 1]][states[t]] * shown[t][states[t]];
      }
      byState[states[asked]] += chance;
    }
    double whole = Arrays.stream(byState).sum();
    HiddenMarkov chain =
        HiddenMarkov.of(
            STATES,
            (t, from, to) -> Num.of(moves[t][from][to]),
            (t, state) -> Num.of(shown[t][state]));
    Num[] initial = Arrays.stream(start).mapToObj(Num::of).toArray(Num[]::new);
    assertThat(chain.probability(0, initial, STEPS).constant()).isCloseTo(whole, within(1e-14));
    for (int state = 0; whole > 0 && state < STATES; state++) {
      assertThat(chain.chances(0, initial, STEPS, asked).get(state).constant())
          .isCloseTo(byState[state] / whole, within(1e-12));
    }
  }

  /** Two states that swap with the chance b, of which only the first can be seen. */
  @Test
  void aLongHiddenStretchHasAnExactGradient() {
    Formulas type =
        new Formulas(
            Formulas.SITES,
            tape ->
                history ->
                    HiddenMarkov.of(
                            2,
                            (t, from, to) -> tape.at(Formulas.B).bernoulli(from != to),
                            (t, state) ->
                                !history.sampled(t)
                                    ? Num.ONE
                                    : tape.at(Formulas.A, t)
                                        .times(1 - 0.5 * state)
                                        .bernoulli(history.seen(t)))
                        .probability(0, 0, history.occasions()));
    type.check(Formulas.study(2, 4, 1000), "a(~x) b(~1)");
  }
}
