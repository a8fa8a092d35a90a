package dev.resight.toolkit;

import dev.resight.api.Study;
import dev.resight.optim.probability.Variates;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The animals of a {@link Simulation}, with their true reals. They are one stratum, unless a
 * covariate gives each its own.
 */
final class Population implements Sample, Reals {
  private final Study design;
  private final TrueValues truth;
  private final BitSet shifted = new BitSet();
  private final double slope;
  private final int[] sources;
  private final double[] covariates;
  private final double[] values;

  Population(
      Study design,
      TrueValues truth,
      List<Parameter> parameters,
      double slope,
      RandomGenerator random) {
    this.design = design;
    this.truth = truth;
    this.slope = slope;
    parameters.forEach(parameter -> Arrays.stream(truth.slots(parameter)).forEach(shifted::set));
    IntStream records = IntStream.range(0, design.size()).filter(i -> design.frequency(i) != 0);
    sources =
        shifted.isEmpty()
            ? records.toArray()
            : records
                .flatMap(i -> IntStream.generate(() -> i).limit((long) design.frequency(i)))
                .toArray();
    covariates = new double[shifted.isEmpty() ? 0 : sources.length];
    Arrays.setAll(covariates, animal -> Variates.normal(random));
    values = new double[truth.reals.length];
  }

  double covariate(int record) {
    return covariates[record];
  }

  @Override
  public void select(int stratum) {
    System.arraycopy(truth.reals, 0, values, 0, values.length);
    if (stratum != MEAN && !shifted.isEmpty()) {
      double odds = Elementary.ODDS.at(slope, covariates[stratum], new double[2]);
      shifted.stream()
          .forEach(slot -> values[slot] *= odds / (1 - values[slot] + values[slot] * odds));
    }
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public double[] gradient() {
    throw new UnsupportedOperationException("A simulation takes no derivatives.");
  }

  @Override
  public int group() {
    return 0;
  }

  @Override
  public int records() {
    return sources.length;
  }

  @Override
  public String history(int record) {
    return design.history(sources[record]);
  }

  @Override
  public double frequency(int record) {
    return shifted.isEmpty() ? design.frequency(sources[record]) : 1;
  }

  @Override
  public int source(int record) {
    return sources[record];
  }

  @Override
  public int strata() {
    return shifted.isEmpty() ? 1 : records();
  }

  @Override
  public int start(int stratum) {
    return shifted.isEmpty() ? stratum * records() : stratum;
  }

  @Override
  public int slotCount() {
    return values.length;
  }

  @Override
  public int[] slots(Parameter parameter) {
    return truth.slots(parameter);
  }

  @Override
  public boolean varies(int slot) {
    return shifted.get(slot);
  }

  @Override
  public double fixed(int slot) {
    return Double.NaN;
  }

  /** Nothing checks this quadrature, so it is a fine one. */
  @Override
  public int refinement() {
    return 2;
  }
}
