package dev.resight.engine;

import dev.resight.api.Link;
import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.TypeInfo;
import dev.resight.optim.probability.Distributions;
import dev.resight.spi.Cells;
import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.LikelihoodType;
import dev.resight.spi.Occasions;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.List;
import java.util.Map;

/**
 * A superpopulation that enters over three occasions, written against the contract alone. N is
 * derived from the animals never caught. With {@code terms=split}, the first captures on each
 * occasion are count terms, which hides the sampling from the engine.
 */
final class Entrants implements LikelihoodType {
  private static final Parameter P = Parameter.of("p", Range.PROBABILITY, "capture");
  private static final Parameter ENTRY =
      Parameter.of("b", Range.PROBABILITY, "entry").withLink(Link.MLOGIT);
  private static final Parameter PHI = Parameter.of("Phi", Range.PROBABILITY, "survival");
  private static final Parameter F0 =
      Parameter.of("f0", Range.POSITIVE, "never caught").countingAnimals();

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("entrants", "Entrants")
        .options(Map.of("terms", "joined or split"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(P, ENTRY, PHI, F0);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    Occasions occasions = Occasions.of(study, 3);
    boolean split = options.choice("terms", "joined", "split").equals("split");
    return new Likelihood() {
      @Override
      public Cells cells(Parameter parameter, int group) {
        return parameter.countsAnimals()
            ? Cells.of(1).withStart(cell -> 500)
            : occasions.cells(parameter.name().equals("p") ? 0 : 1, 3);
      }

      @Override
      public Kernel kernel(Sample sample) {
        return new Terms(sample, split);
      }

      @Override
      public double effectiveSampleSize() {
        return 1_000;
      }
    };
  }

  private static final class Terms implements Kernel {
    private final Sample sample;
    private final boolean split;
    private final int[] p;
    private final int[] entry;
    private final int[] phi;
    private final int f0;
    private final double[] firsts = new double[3];

    Terms(Sample sample, boolean split) {
      this.sample = sample;
      this.split = split;
      p = sample.slots(P);
      entry = sample.slots(ENTRY);
      phi = sample.slots(PHI);
      f0 = sample.slots(F0)[0];
      for (int record = 0; record < sample.records(); record++) {
        firsts[sample.history(record).indexOf('1')] += sample.frequency(record);
      }
    }

    private double firstCaught(int occasion, double[] real) {
      double waiting = 1 - real[entry[0]] - real[entry[1]];
      for (int t = 0; t < occasion; t++) {
        waiting = waiting * (1 - real[p[t]]) * real[phi[t]] + real[entry[t]];
      }
      return waiting * real[p[occasion]];
    }

    @Override
    public double histories(int from, int to, double[] real, double[] gradient) {
      double sum = 0;
      for (int record = from; record < to; record++) {
        String history = sample.history(record);
        double chance = 1;
        for (int t = 2; t > history.indexOf('1'); t--) {
          chance *= real[phi[t - 1]] * (history.charAt(t) == '1' ? real[p[t]] : 1 - real[p[t]]);
          chance += t > history.lastIndexOf('1') ? 1 - real[phi[t - 1]] : 0;
        }
        sum +=
            sample.frequency(record)
                * Math.log(chance * (split ? 1 : firstCaught(history.indexOf('1'), real)));
      }
      return sum;
    }

    @Override
    public int countTerms() {
      return split ? 4 : 1;
    }

    @Override
    public double counts(int from, int to, Reals reals) {
      double[] real = reals.values();
      double sum = 0;
      for (int term = from; term < to; term++) {
        sum +=
            term > 0
                ? firsts[term - 1] * Math.log(firstCaught(term - 1, real))
                : Distributions.logGamma(size(real) + 1)
                    - Distributions.logGamma(real[f0] + 1)
                    + real[f0]
                        * Math.log(
                            1 - firstCaught(0, real) - firstCaught(1, real) - firstCaught(2, real));
      }
      return sum;
    }

    private double size(double[] real) {
      return firsts[0] + firsts[1] + firsts[2] + real[f0];
    }

    @Override
    public void derive(Reals reals, Derived derived) {
      double[] real = reals.values();
      derived.abundance("N", Map.of(), size(real), size(real) - real[f0], 0);
      double second = (1 - real[entry[0]] - real[entry[1]]) * real[phi[0]] + real[entry[0]];
      derived.abundance("N2", Map.of(), size(real) * second, 0, 0);
    }
  }
}
