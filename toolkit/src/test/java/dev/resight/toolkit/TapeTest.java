package dev.resight.toolkit;

import static dev.resight.toolkit.Formulas.A;
import static dev.resight.toolkit.Formulas.B;
import static dev.resight.toolkit.Formulas.S;
import static dev.resight.toolkit.Formulas.SITES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.toolkit.data.History;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TapeTest {
  private static final List<String> MODELS =
      List.of(
          "a(~time) s(~1)",
          "a(~time + x) s(~1)",
          "a(~x) b(~x) s(~x)",
          "a(~time) b(~x, link=cloglog) s=0",
          "a(~x) a[time=2]=0.3 b=0.6 s=0.5");

  /** Returns a random formula between 0 and 1, the same for the same seed. */
  private static Num formula(Tape tape, Effect effect, Random random, int depth) {
    if (depth == 0) {
      Num real = random.nextInt(3) == 0 ? tape.at(B) : tape.at(A, random.nextInt(4));
      return random.nextBoolean() ? effect.shift(real) : real;
    }
    Num x = formula(tape, effect, random, depth - 1);
    Num y = formula(tape, effect, random, random.nextInt(depth));
    return switch (random.nextInt(10)) {
      case 0 -> x.not();
      case 1 -> x.plus(y).times(0.5);
      case 2 -> x.plus(2).minus(y).over(Num.of(3));
      case 3 -> x.over(x.plus(y));
      case 4 -> x.pow(random.nextBoolean() ? 3 : 0.7);
      case 5 -> x.times(y.not()).plus(0.1).log().exp().times(0.9);
      case 6 -> effect.average(x.times(y));
      case 7 -> x.times(y).plus(x.not().times(0.3));
      case 8 -> x.times(-1).exp();
      default -> x.times(y);
    };
  }

  @Property(tries = 40, seed = "1")
  void anyFormulaHasAnExactGradientInBlocksAndAlone(@ForAll long seed) {
    Formulas type =
        new Formulas(
            SITES,
            tape -> {
              Effect effect = tape.effect(S);
              Function<Long, Num> drawn =
                  key -> effect.average(formula(tape, effect, new Random(seed + key), 3));
              return new Model() {
                @Override
                public Num probability(History history) {
                  return drawn.apply(history.text().hashCode() % 7L).times(drawn.apply(-9L));
                }

                @Override
                public List<Num> counts() {
                  Num total = tape.total(history -> drawn.apply((long) history.first()));
                  return List.of(
                      LogDensity.poisson(40, total.times(drawn.apply(8L))),
                      LogDensity.truncatedNormal(30, total, total.plus(9)));
                }
              };
            });
    type.check(Formulas.study(seed, 300, 4), MODELS.get(Math.floorMod(seed, MODELS.size())));
  }

  private static Formulas mixed() {
    return new Formulas(
        SITES,
        tape -> {
          Effect effect = tape.effect(S);
          return history ->
              effect.average(
                  Formulas.trials(history, t -> effect.shift(tape.at(A, t)))
                      .times(0.25)
                      .plus(Formulas.trials(history, t -> tape.at(B)).times(0.75)));
        });
  }

  /** Each class gives the history 0.1^1000, far below the least double. */
  @Test
  void aMixtureOverAThousandOccasionsDoesNotUnderflow() {
    Study study = Study.builder().animal("1".repeat(1000)).build();
    assertThat(mixed().fit(study, "a=0.1 b=0.1").minus2LogL().orElseThrow())
        .isCloseTo(-2000 * Math.log(0.1), within(1e-9));
    for (String model : List.of("a(~1)", "a(~x) s(~1)")) {
      mixed().check(Formulas.study(1, 3, 1000), model);
    }
  }

  /**
   * With b of 0 or 1 for all, the total of b is a binomial's mean, and its error is the binomial's.
   */
  @Test
  void aDerivedTotalHasTheErrorOfTheDeltaMethod() {
    Formulas type =
        new Formulas(
            SITES,
            tape ->
                new Model() {
                  @Override
                  public Num probability(History history) {
                    return Formulas.trials(history, t -> tape.at(B));
                  }

                  @Override
                  public void derive(Quantities derived) {
                    derived.quantity(
                        "seen", Range.POSITIVE, Map.of(), tape.total(history -> tape.at(B)));
                  }
                });
    StudyBuilder study = Study.builder();
    study.animal("1").frequency(30).covariate("x", 0).animal("0").frequency(70).covariate("x", 0);
    study.animal("1").frequency(40).covariate("x", 1).animal("0").frequency(10).covariate("x", 1);
    Estimate seen = type.fit(study.build(), "a=0.5 b(~x)").estimates("seen").get(0);
    assertThat(seen.value().orElseThrow()).isCloseTo(70, within(1e-5));
    assertThat(seen.standardError().orElseThrow())
        .isCloseTo(Math.sqrt(100 * 0.3 * 0.7 + 50 * 0.8 * 0.2), within(1e-4));
  }

  @Test
  void mistakesInAModelAreNamed() {
    Study study = Formulas.study(1, 5, 4);
    Map<String, Function<Tape, Num>> mistakes =
        Map.of(
            "not averaged", tape -> tape.effect(S).shift(tape.at(B)),
            "two random effects", tape -> tape.effect(S).z().plus(tape.effect(S).z()),
            "no cell at [4]", tape -> tape.at(A, 4),
            "has 1 numbers, not 2", tape -> tape.at(A, 0, 1),
            "only in a model's review", tape -> Num.of(tape.value(tape.at(B))),
            "total over the animals", tape -> tape.total(history -> tape.at(B)));
    mistakes.forEach(
        (message, formula) ->
            assertThatThrownBy(
                    () ->
                        new Formulas(SITES, tape -> history -> formula.apply(tape))
                            .fit(study, "b(~x) s(~1)"))
                .hasMessageContaining(message));
  }

  @Test
  void aCellIsFoundByItsLevels() {
    Formulas type =
        new Formulas(
            SITES, tape -> history -> tape.at(A, Map.of("time", "2")).bernoulli(history.seen(0)));
    Study study = Study.builder().animal("10").build();
    assertThat(type.fit(study, "a=0.9 a[time=2]=0.25 b=1").minus2LogL().orElseThrow())
        .isCloseTo(-2 * Math.log(0.25), within(1e-12));
  }
}
