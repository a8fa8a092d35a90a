package dev.resight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.resight.api.Estimate;
import dev.resight.api.Fit;
import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Cells;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Moves from each of two places to three, of which staying at the third is the remainder. */
class LinkSetsTest {
  private static final Parameter MOVE =
      Parameter.of("move", Range.PROBABILITY, "").withLink(Link.MLOGIT).withFreeCells();

  private static final class Moves implements LikelihoodType {
    @Override
    public TypeInfo info() {
      return TypeInfo.builder("moves", "Moves").histories(TypeInfo.Histories.OTHER).build();
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MOVE);
    }

    @Override
    public Likelihood likelihood(Study study, Options options) {
      return new Likelihood() {
        @Override
        public Cells cells(Parameter parameter, int group) {
          return Cells.of(2)
              .withFactor("to", Integer::toString)
              .withSets(cell -> 0)
              .times(Cells.of(2).withFactor("from", Integer::toString))
              .withRemainder("rest", "from");
        }

        @Override
        public Kernel kernel(Sample sample) {
          int[] slots = sample.slots(MOVE);
          return (from, to, real, gradient) -> {
            double sum = 0;
            for (int record = from; record < to; record++) {
              int set = 2 * (sample.history(record).charAt(0) - '0');
              int end = sample.history(record).charAt(1) - '0';
              double chance =
                  end < 2 ? real[slots[set + end]] : 1 - real[slots[set]] - real[slots[set + 1]];
              sum += sample.frequency(record) * Math.log(chance);
            }
            return sum;
          };
        }

        @Override
        public double effectiveSampleSize() {
          return 200;
        }
      };
    }
  }

  private static Fit fit(String model) {
    StudyBuilder study = Study.builder();
    int[] animals = {10, 30, 60, 50, 30, 20};
    for (int i = 0; i < animals.length; i++) {
      study.animal(i / 3 + "" + i % 3).frequency(animals[i]);
    }
    return Engines.create(Settings.builder().build(), List.of(new Moves()))
        .fit(study.build(), "moves", model);
  }

  private static double[] values(Fit fit, String name) {
    return fit.estimates(name).stream().mapToDouble(row -> row.value().orElseThrow()).toArray();
  }

  @Test
  void eachSetIsAMultinomialAndItsRemainderIsReported() {
    Fit fit = fit("");
    assertThat(values(fit, "move"))
        .containsExactly(new double[] {0.1, 0.3, 0.5, 0.3}, within(1e-5));
    assertThat(values(fit, "rest")).containsExactly(new double[] {0.6, 0.2}, within(1e-5));
    Estimate rest = fit.estimates("rest").get(1);
    assertThat(rest.label()).isEqualTo("rest[from=1]");
    assertThat(rest.standardError().orElseThrow())
        .isCloseTo(Math.sqrt(0.2 * 0.8 / 100), within(1e-4));
  }

  @Test
  void equalSetsAreListedOnceAndEqualMembersEachCount() {
    assertThat(values(fit("move(~to)"), "rest")).containsExactly(new double[] {0.4}, within(1e-5));
    assertThat(values(fit("move(~1)"), "move"))
        .containsExactly(new double[] {0.3, 0.3}, within(1e-5));
  }

  @Test
  void theOthersShareWhatAFixedMemberLeaves() {
    assertThat(values(fit("move[from=0,to=0]=0.4"), "rest")[0])
        .isCloseTo(0.6 * 60 / 90, within(1e-5));
  }
}
