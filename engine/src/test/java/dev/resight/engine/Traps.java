package dev.resight.engine;

import dev.resight.api.Range;
import dev.resight.api.Resight;
import dev.resight.api.Settings;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import dev.resight.spi.Cells;
import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Occasions;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Replicate;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small data type whose answers can be worked out by hand: each animal is caught on each occasion
 * with chance {@code p}, times {@code q} if that is on. With {@code exact=no} it gives no gradient.
 */
final class Traps implements LikelihoodType {
  static final Parameter P = Parameter.of("p", Range.PROBABILITY, "capture");
  static final Parameter Q = Parameter.of("q", Range.PROBABILITY, "availability").asOptional();

  static Resight engine(int threads) {
    return Engines.create(Settings.builder().threads(threads).build(), List.of(new Traps()));
  }

  /** Forty animals, of which 30, 20 and 10 are caught on the three occasions. */
  static Study study() {
    return Study.builder()
        .animal("111")
        .frequency(10)
        .animal("110")
        .frequency(10)
        .animal("100")
        .frequency(10)
        .animal("000")
        .frequency(10)
        .build();
  }

  /** Animals whose chance rises with a mass of about {@code unit}, and is higher for males. */
  static Study weighed(int animals, double unit) {
    Random random = new Random(1);
    StudyBuilder builder = Study.builder();
    for (int i = 0; i < animals; i++) {
      double size = random.nextGaussian();
      double chance = 1 / (1 + Math.exp(-size - 0.5 * (i % 2)));
      builder.animal(
          IntStream.range(0, 3)
              .mapToObj(t -> random.nextDouble() < chance ? "1" : "0")
              .collect(Collectors.joining()));
      builder.covariate("mass", unit * (1 + size / 20)).covariate("sex", i % 2 == 0 ? "F" : "M");
    }
    return builder.build();
  }

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("traps", "Traps")
        .options(Map.of("exact", "whether to give the gradient"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(P, Q);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Occasions occasions = Occasions.of(study, study.history(0).length());
    return new Likelihood() {
      @Override
      public Cells cells(Parameter parameter, int group) {
        return occasions.cells(0, occasions.count());
      }

      @Override
      public Kernel kernel(Sample sample) {
        return new Catches(sample);
      }

      @Override
      public double effectiveSampleSize() {
        return occasions.count()
            * IntStream.range(0, study.size()).mapToDouble(study::frequency).sum();
      }

      @Override
      public boolean hasGradient() {
        return options.choice("exact", "yes", "no").equals("yes");
      }

      @Override
      public String form() {
        return options.mentions(Q) ? "with q" : "without q";
      }
    };
  }

  private static final class Catches implements Kernel {
    private final Sample sample;
    private final int[] p;
    private final int[] q;

    Catches(Sample sample) {
      this.sample = sample;
      p = sample.slots(P);
      q = sample.slots(Q);
    }

    @Override
    public double histories(int from, int to, double[] real, double[] gradient) {
      double sum = 0;
      for (int record = from; record < to; record++) {
        for (int t = 0; t < p.length; t++) {
          char entry = sample.history(record).charAt(t);
          if (entry == '.') {
            continue;
          }
          double available = q.length == 0 ? 1 : real[q[t]];
          double chance = entry == '1' ? real[p[t]] * available : 1 - real[p[t]] * available;
          double slope = (entry == '1' ? 1 : -1) * sample.frequency(record) / chance;
          sum += sample.frequency(record) * Math.log(chance);
          gradient[p[t]] += slope * available;
          if (q.length > 0) {
            gradient[q[t]] += slope * real[p[t]];
          }
        }
      }
      return sum;
    }

    @Override
    public void derive(Reals reals, Derived derived) {
      derived.abundance("N", Map.of(), 30 / reals.values()[p[0]], 30, 0);
    }

    @Override
    public boolean simulate(Reals reals, RandomGenerator random, Replicate replicate) {
      for (int stratum = 0; stratum < sample.strata(); stratum++) {
        reals.select(stratum);
        for (int record = sample.start(stratum); record < sample.start(stratum + 1); record++) {
          for (int animal = 0; animal < sample.frequency(record); animal++) {
            replicate.animal(
                Arrays.stream(p)
                    .mapToObj(slot -> random.nextDouble() < reals.values()[slot] ? "1" : "0")
                    .collect(Collectors.joining()),
                1,
                record);
          }
        }
      }
      return true;
    }
  }
}
