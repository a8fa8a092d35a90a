package dev.resight.spi.closed;

import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A kernel on one group with no engine: each cell has a slot of its own, unless a test ties them.
 */
final class Rig implements Sample, Reals {
  static final Parameter P = Parameter.of("p", Range.PROBABILITY, "");
  static final Parameter C = Parameter.of("c", Range.PROBABILITY, "");
  static final Parameter PI = Parameter.of("pi", Range.PROBABILITY, "");
  static final Parameter ALPHA = Parameter.of("alpha", Range.PROBABILITY, "");
  static final Parameter SIGMA = Parameter.of("sigma", Range.POSITIVE, "");

  final Study study;
  final int occasions;
  final int classes;
  final Map<Parameter, int[]> layout = new HashMap<>();
  final Map<Integer, Double> fixed = new HashMap<>();
  final double[] real;
  final double[] gradient;
  int refinement = 3;
  private int next;

  /** A history that starts with a minus sign is lost on capture. */
  Rig(List<String> histories, int classes, boolean misidentified, boolean random) {
    StudyBuilder builder = Study.builder();
    histories.forEach(
        history ->
            builder.animal(history.replace("-", "")).frequency(history.startsWith("-") ? -2 : 3));
    study = builder.build();
    occasions = study.history(0).length();
    this.classes = classes;
    take(P, classes * occasions);
    take(C, classes * (occasions - 1));
    take(PI, classes - 1);
    take(ALPHA, misidentified ? 1 : 0);
    take(SIGMA, random ? 1 : 0);
    real = new double[next];
    gradient = new double[next];
  }

  static List<String> allHistories(int occasions) {
    return IntStream.range(1, 1 << occasions)
        .mapToObj(bits -> Integer.toBinaryString(bits | 1 << occasions).substring(1))
        .toList();
  }

  private void take(Parameter parameter, int count) {
    layout.put(parameter, IntStream.range(next, next + count).toArray());
    next += count;
  }

  Rig draw(RandomGenerator random) {
    Arrays.setAll(real, slot -> random.nextDouble(0.05, 0.95));
    Arrays.stream(slots(PI)).forEach(slot -> real[slot] /= classes - 1);
    Arrays.stream(slots(SIGMA)).forEach(slot -> real[slot] *= 2);
    return this;
  }

  /** Gives each recapture the slot of the first capture on its occasion. */
  Rig share() {
    Arrays.setAll(
        slots(C),
        cell -> slots(P)[cell / (occasions - 1) * occasions + cell % (occasions - 1) + 1]);
    return this;
  }

  Rig set(Parameter parameter, double... values) {
    for (int cell = 0; cell < slots(parameter).length; cell++) {
      real[slots(parameter)[cell]] = values[cell % values.length];
    }
    return this;
  }

  Rig fix(Parameter parameter, int cell, double value) {
    real[slots(parameter)[cell]] = value;
    fixed.put(slots(parameter)[cell], value);
    return this;
  }

  double[] get(Parameter parameter) {
    return Arrays.stream(slots(parameter)).mapToDouble(slot -> real[slot]).toArray();
  }

  Conditional kernel() {
    return new Model(this).kernel(this);
  }

  @Override
  public int group() {
    return 0;
  }

  @Override
  public int records() {
    return study.size();
  }

  @Override
  public String history(int record) {
    return study.history(record);
  }

  @Override
  public double frequency(int record) {
    return study.frequency(record);
  }

  @Override
  public int source(int record) {
    return record;
  }

  @Override
  public int strata() {
    return 1;
  }

  @Override
  public int start(int stratum) {
    return stratum * records();
  }

  @Override
  public int slotCount() {
    return real.length;
  }

  @Override
  public int[] slots(Parameter parameter) {
    return layout.get(parameter);
  }

  @Override
  public boolean varies(int slot) {
    return false;
  }

  @Override
  public double fixed(int slot) {
    return fixed.getOrDefault(slot, Double.NaN);
  }

  @Override
  public int refinement() {
    return refinement;
  }

  @Override
  public void select(int stratum) {}

  @Override
  public double[] values() {
    return real;
  }

  @Override
  public double[] gradient() {
    return gradient;
  }

  private record Mixtures(int classes) implements Options {
    @Override
    public String alias() {
      return "rig";
    }

    @Override
    public Optional<String> text(String name) {
      return Optional.of(Integer.toString(classes));
    }

    @Override
    public boolean mentions(Parameter parameter) {
      return false;
    }

    @Override
    public boolean estimates(Parameter parameter) {
      return false;
    }
  }

  static final class Model extends CaptureLikelihood {
    Model(Rig rig) {
      super(
          new CaptureParameters(P, C, PI, ALPHA, Optional.of(SIGMA)),
          rig.study,
          new Mixtures(rig.classes),
          false,
          false);
    }

    @Override
    public Conditional kernel(Sample sample) {
      return new Conditional(this, sample);
    }
  }

  /** Each record given that it was caught, which uses both kinds of term. */
  static final class Conditional extends CaptureKernel {
    Conditional(Model model, Sample sample) {
      super(model, sample);
    }

    @Override
    public double histories(int from, int to, double[] real, double[] gradient) {
      double sum = 0;
      for (int record = from; record < to; record++) {
        sum +=
            records(
                record,
                record + 1,
                condition(record, animals(record, record + 1), real, gradient),
                real,
                gradient);
      }
      flush(gradient);
      return sum;
    }
  }
}
