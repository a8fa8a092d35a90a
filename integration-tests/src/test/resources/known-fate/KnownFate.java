package org.example.knownfate;

import dev.resight.api.*;
import dev.resight.spi.*;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Survival of radio-tagged animals, whose fates are known. As in Program MARK, a history has two
 * digits for each interval: 10 survived, 11 died, 00 not tracked. Over an interval of length L,
 * survival has probability S^L and death 1 - S^L.
 */
public final class KnownFate implements LikelihoodType {
  private static final Parameter S =
      Parameter.of("S", Range.PROBABILITY, "survival for one unit of time")
          .withVariables("time", "Time");

  @Override
  public TypeInfo info() {
    return TypeInfo.builder("known-fate", "Known-fate survival of radio-tagged animals")
        .description("Each interval is 10 (survived), 11 (died) or 00 (not tracked).")
        .histories(TypeInfo.Histories.OTHER)
        .scenario(Map.of("animals", "the number tagged", "intervals", "how long they are tracked"))
        .build();
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(S);
  }

  @Override
  public Likelihood likelihood(Study study, Options options) {
    if (study.size() == 0) {
      throw new InputException("data", "There are no histories.", "Give one for each animal.");
    }
    int intervals = study.history(0).length() / 2;
    double tracked = 0;
    Problems problems = new Problems();
    for (int i = 0; i < study.size(); i++) {
      String history = study.history(i);
      if (history.length() != 2 * intervals || !history.matches("(10|00)*(11)?(00)*")) {
        String remedy = "Give " + intervals + " pairs of 10, 11 and 00, with only 00 after 11.";
        problems.add(study.place(i), "History " + history + " is not a fate.", remedy);
      } else if (study.frequency(i) < 0) {
        problems.add(study.place(i), "The frequency is negative.", "Mark a lost tag with 00.");
      }
      tracked += study.frequency(i) * history.replace("11", "1").replace("0", "").length();
    }
    problems.throwIfAny();
    return new Fates(Occasions.of(study, intervals + 1), tracked);
  }

  private record Fates(Occasions times, double effectiveSampleSize) implements Likelihood {
    @Override
    public Cells cells(Parameter parameter, int group) {
      return times.cells(0, times.count() - 1);
    }

    @Override
    public Kernel kernel(Sample sample) {
      int[] slots = sample.slots(S);
      return (from, to, real, gradient) -> {
        double logLikelihood = 0;
        for (int record = from; record < to; record++) {
          String history = sample.history(record);
          for (int t = 0; t < slots.length; t++) {
            if (history.charAt(2 * t) == '1') {
              double survival = Math.pow(real[slots[t]], times.interval(t));
              double probability = history.charAt(2 * t + 1) == '0' ? survival : 1 - survival;
              logLikelihood += sample.frequency(record) * Math.log(probability);
            }
          }
        }
        return logLikelihood;
      };
    }
  }

  @Override
  public Simulated simulate(Scenario scenario, RandomGenerator random) {
    int intervals = scenario.required("intervals", 1, 500);
    double survival = scenario.value(S, Map.of());
    StudyBuilder study = Study.builder();
    for (int left = scenario.required("animals", 1, 1_000_000); left > 0; left--) {
      int lived = 0;
      while (lived < intervals && random.nextDouble() < survival) {
        lived++;
      }
      String history = "10".repeat(lived) + "11" + "00".repeat(intervals);
      study.animal(history.substring(0, 2 * intervals));
    }
    Estimate truth = Estimate.builder("S", Range.PROBABILITY).value(survival).build();
    return Simulated.of(study.build(), List.of(truth));
  }
}
