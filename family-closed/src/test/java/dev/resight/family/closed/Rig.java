package dev.resight.family.closed;

import dev.resight.api.Range;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.spi.Derived;
import dev.resight.spi.Kernel;
import dev.resight.spi.Multinomials;
import dev.resight.spi.Options;
import dev.resight.spi.Parameter;
import dev.resight.spi.Reals;
import dev.resight.spi.Review;
import dev.resight.spi.Sample;
import dev.resight.toolkit.Model;
import dev.resight.toolkit.Num;
import dev.resight.toolkit.Quantities;
import dev.resight.toolkit.Tape;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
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
  static final Parameter P = Captures.P;
  static final Parameter C = Captures.C;
  static final Parameter PI = Captures.PI;
  static final Parameter ALPHA = Captures.ALPHA;
  static final Parameter SIGMA = Captures.SIGMA;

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

  Kernel kernel() {
    return new Closed(this).kernel(this);
  }

  /** Returns what the review finds wrong with the abundance. */
  String doubts() {
    StringBuilder reasons = new StringBuilder();
    kernel()
        .review(
            this,
            new Review() {
              @Override
              public void warn(String code, String message) {}

              @Override
              public void abundanceNotIdentified(String reason) {
                reasons.append(reason);
              }
            });
    return reasons.toString();
  }

  /** Returns p*. */
  double caught() {
    double[] value = new double[1];
    kernel()
        .derive(
            this,
            new Derived() {
              @Override
              public void quantity(
                  String name, Range range, Map<String, String> at, double number) {
                value[0] = number;
              }

              @Override
              public void abundance(
                  String name, Map<String, String> at, double number, double known, double extra) {}
            });
    return value[0];
  }

  /** Returns the number of possible histories, for the first pattern of dots. */
  double possible() {
    List<Double> outcomes = new ArrayList<>();
    kernel()
        .expect(
            this,
            new Multinomials() {
              @Override
              public void begin(double possible) {
                outcomes.add(possible);
              }

              @Override
              public void add(String label, double observed, double expected) {}
            });
    return outcomes.get(0);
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

  /** Each record given that it was caught. */
  static final class Closed extends CaptureLikelihood {
    Closed(Rig rig) {
      super(rig.study, new Mixtures(rig.classes), false, false);
    }

    @Override
    protected Model model(Tape own) {
      return new CaptureModel(this, own) {
        @Override
        public Num condition(History history) {
          return captures.caught(design(history));
        }

        @Override
        public void derive(Quantities derived) {
          derived.quantity("caught", Range.PROBABILITY, Map.of(), captures.caught(sampled));
        }
      };
    }
  }
}
