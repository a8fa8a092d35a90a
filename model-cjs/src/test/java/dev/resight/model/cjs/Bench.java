package dev.resight.model.cjs;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Kernel;
import dev.resight.spi.Likelihood;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import dev.resight.toolkit.Mixture;
import dev.resight.toolkit.data.Histories;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** A sample and its options made without the engine, so that a test chooses the slots. */
final class Bench implements Sample {
  final Study study;
  final Map<String, int[]> slots;
  private final int slotCount;
  private final boolean varies;

  Bench(Study study, Map<String, int[]> slots, boolean varies) {
    this.study = study;
    this.slots = slots;
    this.varies = varies;
    slotCount = slots.values().stream().flatMapToInt(Arrays::stream).max().orElseThrow() + 1;
  }

  static Likelihood likelihood(Study study, int classes) {
    Problems problems = new Problems();
    return new CjsLikelihood(
        Histories.of(study, Alphabet.BINARY, problems),
        Mixture.of(new Classes(classes), CjsType.PI, false, problems),
        false,
        problems);
  }

  private record Classes(int classes) implements Options {
    @Override
    public String alias() {
      return "cjs";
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

  int classes() {
    return slots(CjsType.PI).length + 1;
  }

  Kernel kernel() {
    return likelihood(study, classes()).kernel(this);
  }

  static double evaluate(Kernel kernel, int from, int to, double[] real, double[] gradient) {
    kernel.prepare(real);
    return kernel.histories(from, to, real, gradient) + kernel.finish(real, gradient);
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
    return slotCount;
  }

  @Override
  public int[] slots(Parameter parameter) {
    return slots.getOrDefault(parameter.name(), new int[0]);
  }

  @Override
  public boolean varies(int slot) {
    return varies && slot % 2 == 0;
  }

  @Override
  public double fixed(int slot) {
    return Double.NaN;
  }

  @Override
  public int refinement() {
    return 0;
  }
}
