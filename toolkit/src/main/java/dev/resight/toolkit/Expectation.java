package dev.resight.toolkit;

import dev.resight.spi.Multinomials;
import dev.resight.spi.Sample;
import dev.resight.toolkit.data.History;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Expected frequencies: a multinomial for the animals of each design, given that they are recorded.
 */
final class Expectation {
  /** The most designs times squared occasions for which the possible histories are counted. */
  private static final double MOST_COUNTING = 3e5;

  private final Tape tape;
  private final Model model;
  private final Map<String, Cohort> cohorts = new LinkedHashMap<>();

  private record Cohort(History design, Map<String, double[]> observed) {}

  Expectation(Tape tape, Model model) {
    this.tape = tape;
    this.model = model;
  }

  /**
   * Gives them, unless animals differ in their covariates, or some were lost on capture part of the
   * way through, of which the model has no chance.
   */
  boolean give(Multinomials multinomials) {
    if (tape.sample().strata() > 1 || !gather()) {
      return false;
    }
    for (Cohort cohort : cohorts.values()) {
      History design = cohort.design();
      OptionalDouble possible = model.possibleHistories(design);
      if (possible.isEmpty() && cohorts.size() * Math.pow(design.occasions(), 2) > MOST_COUNTING) {
        return false;
      }
      multinomials.begin(possible.orElseGet(() -> Outcomes.count(model, design)));
      double all = log(Outcomes.unobserved(design));
      History blank = design.blank();
      double recorded = Outcomes.isRecorded(blank) ? 1 : -Math.expm1(log(blank) - all);
      double animals = 0;
      for (double[] number : cohort.observed().values()) {
        animals += number[0];
      }
      for (Map.Entry<String, double[]> outcome : cohort.observed().entrySet()) {
        double chance = Math.exp(log(design.with(outcome.getKey())) - all) / recorded;
        multinomials.add(outcome.getKey(), outcome.getValue()[0], animals * chance);
      }
    }
    return true;
  }

  private boolean gather() {
    Sample sample = tape.sample();
    for (int record = 0; record < sample.records(); record++) {
      History history = tape.history(record);
      History design = model.design(history);
      boolean cut = history.isLost() && history.last() < history.occasions() - 1;
      if (cut && design.isOpen(history.last())) {
        return false;
      }
      if (!cut && design.text().indexOf('?') >= 0) {
        cohorts
                .computeIfAbsent(design.text(), key -> new Cohort(design, new LinkedHashMap<>()))
                .observed()
                .computeIfAbsent(filled(design, history), key -> new double[1])[0] +=
            Math.abs(sample.frequency(record));
      }
    }
    if (!cohorts.isEmpty()) {
      tape.select(0);
    }
    return true;
  }

  private double log(History history) {
    return tape.values.log(Tally.of(model.probability(history)));
  }

  private static String filled(History design, History history) {
    char[] text = design.text().toCharArray();
    for (int at = 0; at < text.length; at++) {
      text[at] = text[at] == '?' ? history.text().charAt(at) : text[at];
    }
    return new String(text);
  }
}
