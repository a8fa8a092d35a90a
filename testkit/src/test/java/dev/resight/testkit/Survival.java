package dev.resight.testkit;

import dev.resight.api.Estimate;
import dev.resight.api.Range;
import dev.resight.api.Simulated;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Cells;
import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sample;
import dev.resight.spi.Scenario;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.random.RandomGenerator;

/** One interval of known fates, sound unless it is given a fault. A history is 1 for a survivor. */
public class Survival implements LikelihoodType {
  static final Parameter S = Parameter.of("S", Range.PROBABILITY, "survival");

  enum Fault {
    NONE,
    NOT_FINITE,
    WRONG_GRADIENT,
    IGNORES_FREQUENCY,
    IGNORES_RANGE,
    READS_FIRST_RECORD,
    SHARES_SCRATCH,
    WRONG_BOOTSTRAP,
    WRONG_SIMULATOR,
    OVERCONFIDENT,
    WRONG_SIGN
  }

  private final Fault fault;
  private volatile double scratch;

  public Survival() {
    this(Fault.NONE);
  }

  Survival(Fault fault) {
    this.fault = fault;
  }

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("survival", "Survival")
        .scenario(Map.of("animals", "the animals followed"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(S);
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    double survival = scenario.value(S, Map.of());
    StudyBuilder study = Study.builder();
    random
        .doubles(scenario.required("animals", 1, 1000))
        .forEach(
            draw ->
                study.animal(
                    draw < survival - (fault == Fault.WRONG_SIMULATOR ? 0.05 : 0) ? "1" : "0"));
    return Simulated.of(
        study.build(), List.of(Estimate.builder("S", Range.PROBABILITY).value(survival).build()));
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    double weight =
        fault == Fault.OVERCONFIDENT
            ? 9
            : fault == Fault.READS_FIRST_RECORD && study.history(0).equals("1") ? 2 : 1;
    return new Likelihood() {
      @Override
      public Cells cells(Parameter parameter, int group) {
        return Cells.of(1);
      }

      @Override
      public Kernel kernel(Sample sample) {
        return new Fates(sample, weight);
      }

      @Override
      public double effectiveSampleSize() {
        return 100;
      }

      @Override
      public boolean hasGradient() {
        return true;
      }
    };
  }

  private final class Fates implements Kernel {
    private final Sample sample;
    private final double weight;
    private final int slot;

    Fates(Sample sample, double weight) {
      this.sample = sample;
      this.weight = weight;
      slot = sample.slots(S)[0];
    }

    @Override
    public double histories(int from, int to, double[] real, double[] gradient) {
      double sum = fault == Fault.NOT_FINITE ? Double.NaN : 0;
      double survival = real[slot];
      if (fault == Fault.SHARES_SCRATCH) {
        scratch = survival;
        LockSupport.parkNanos(1000);
        survival = scratch;
      }
      for (int record = fault == Fault.IGNORES_RANGE ? 0 : from; record < to; record++) {
        boolean lived = sample.history(record).equals("1");
        double animals =
            (fault == Fault.IGNORES_FREQUENCY ? 1 : sample.frequency(record))
                * (lived || fault == Fault.OVERCONFIDENT ? weight : 1);
        sum += animals * Math.log(lived ? survival : 1 - survival);
        gradient[slot] +=
            (fault == Fault.WRONG_GRADIENT ? 1.001 : 1)
                * animals
                / (lived ? survival : survival - 1);
      }
      return sum;
    }

    @Override
    public void derive(Reals reals, Derived derived) {
      derived.quantity(
          "hazard",
          Range.POSITIVE,
          Map.of(),
          (fault == Fault.WRONG_SIGN ? 1 : -1) * Math.log(reals.values()[slot]));
    }

    @Override
    public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
      for (int stratum = 0; stratum < sample.strata(); stratum++) {
        reals.select(stratum);
        double survival = reals.values()[slot] - (fault == Fault.WRONG_BOOTSTRAP ? 0.05 : 0);
        for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
          for (int animal = 0; animal < sample.frequency(record); animal++) {
            replicate.animal(random.nextDouble() < survival ? "1" : "0", 1, record);
          }
        }
      }
      return true;
    }
  }
}
