package dev.resight.model.cjs;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.spi.Kernel;
import dev.resight.spi.Parameter;
import dev.resight.spi.Sample;
import java.util.Arrays;
import java.util.Map;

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

  static Encounters encounters(Study study) {
    return Encounters.of(study, new Problems());
  }

  Kernel kernel() {
    return new CjsKernel(encounters(study), this);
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
