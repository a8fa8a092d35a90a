package dev.resight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Fit;
import dev.resight.api.Range;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Cells;
import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A coin, whose kernel derives two quantities and can differentiate just one of them. */
class DerivedTest {
  private static final Parameter P = Parameter.of("p", Range.PROBABILITY, "heads");

  private record Coin(int differentiable) implements LikelihoodType {
    @Override
    public TypeInfo info() {
      return TypeInfo.builder("coin", "Coin").histories(TypeInfo.Histories.OTHER).build();
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(P);
    }

    @Override
    public Likelihood likelihood(Study study, Options options) {
      return new Likelihood() {
        @Override
        public Cells cells(Parameter parameter, int group) {
          return Cells.of(1);
        }

        @Override
        public Kernel kernel(Sample sample) {
          return new Tosses(sample, sample.slots(P)[0], differentiable);
        }

        @Override
        public double effectiveSampleSize() {
          return 100;
        }
      };
    }
  }

  private record Tosses(Sample sample, int p, int differentiable) implements Kernel {
    @Override
    public double histories(int from, int to, double[] real, double[] gradient) {
      double sum = 0;
      for (int record = from; record < to; record++) {
        sum +=
            sample.frequency(record)
                * Math.log(sample.history(record).equals("1") ? real[p] : 1 - real[p]);
      }
      return sum;
    }

    @Override
    public void derive(Reals reals, Derived derived) {
      derived.quantity("twice", Range.POSITIVE, Map.of(), 2 * reals.values()[p]);
      derived.quantity("thrice", Range.POSITIVE, Map.of(), 3 * reals.values()[p]);
    }

    @Override
    public OptionalDouble differentiate(int quantity, Reals reals) {
      if (quantity != differentiable) {
        return OptionalDouble.empty();
      }
      reals.gradient()[p] += quantity + 2;
      return OptionalDouble.of((quantity + 2) * reals.values()[p]);
    }
  }

  /** The binomial error of 20 in 100 is 0.04. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void bothGetTheirErrors(int differentiable) {
    Study study = Study.builder().animal("1").frequency(20).animal("0").frequency(80).build();
    Fit fit =
        Engines.create(Settings.builder().build(), List.of(new Coin(differentiable)))
            .fit(study, "coin", "");
    assertThat(fit.estimate("twice").standardError().orElseThrow()).isCloseTo(0.08, within(1e-4));
    assertThat(fit.estimate("thrice").standardError().orElseThrow()).isCloseTo(0.12, within(1e-4));
  }
}
