package dev.resight.toolkit.data;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.spi.Alphabet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A study's histories, checked against an {@link Alphabet}. */
public final class Histories {
  private final Study study;
  private final Alphabet alphabet;
  private final History[] histories;
  private final BitSet faulty = new BitSet();
  private final int occasions;
  private final List<Map<History, Animals>> groups = new ArrayList<>();

  private Histories(Study study, Alphabet alphabet, Problems problems) {
    this.study = study;
    this.alphabet = alphabet;
    histories = new History[study.size()];
    Map<String, History> released = new HashMap<>();
    Map<String, History> lost = new HashMap<>();
    Map<History, Integer> faults = new HashMap<>();
    for (int record = 0; record < histories.length; record++) {
      boolean isLost = study.frequency(record) < 0;
      Map<String, History> known = isLost ? lost : released;
      History history = known.get(study.history(record));
      if (history == null) {
        history = History.of(study.history(record), alphabet, isLost);
        known.put(history.text(), history);
        int fault = firstFault(history);
        if (fault >= 0) {
          faults.put(history, fault);
        }
      }
      histories[record] = history;
    }
    int length = commonest(histories.length, record -> study.history(record).length());
    occasions = length / alphabet.width();
    study.groups().forEach(group -> groups.add(new LinkedHashMap<>()));
    for (int record = 0; record < histories.length; record++) {
      History history = histories[record];
      check(record, faults.isEmpty() ? -1 : faults.getOrDefault(history, -1), length, problems);
      if (uses(record)) {
        groups.get(study.group(record)).computeIfAbsent(history, Animals::new).number +=
            Math.abs(study.frequency(record));
      }
    }
    if (faulty.isEmpty() && groups.stream().allMatch(Map::isEmpty)) {
      problems.add(
          study.source().isEmpty() ? "histories" : study.source(),
          alphabet.keepsBlanks() || study.size() == 0
              ? "There are no histories."
              : "No history holds a capture.",
          "Give one for each animal. " + alphabet.legend());
    }
  }

  /**
   * Reads a study's histories.
   *
   * @throws InputException with every fault in them
   */
  public static Histories of(Study study, Alphabet alphabet) {
    Problems problems = new Problems();
    Histories histories = of(study, alphabet, problems);
    problems.throwIfAny();
    return histories;
  }

  /** Reads them, and adds their faults to {@code problems}, to be thrown with any others. */
  public static Histories of(Study study, Alphabet alphabet, Problems problems) {
    return new Histories(study, alphabet, problems);
  }

  /**
   * Returns the commonest of some records' lengths, so that the odd one out is blamed; 0 for none.
   */
  public static int commonest(int records, IntUnaryOperator length) {
    Map<Integer, Integer> counts = new HashMap<>();
    int common = 0;
    int most = 0;
    for (int from = 0, to = 0; from < records; from = to) {
      int own = length.applyAsInt(from);
      while (to < records && length.applyAsInt(to) == own) {
        to++;
      }
      // Of two that are as common, the shorter has more likely lost its leading zeros.
      int count = counts.merge(own, to - from, Integer::sum);
      if (count > most || (count == most && own > common)) {
        most = count;
        common = own;
      }
    }
    return common;
  }

  /** Returns the first occasion whose entry is not allowed, or -1. */
  private int firstFault(History history) {
    for (int t = 0; t < history.occasions(); t++) {
      if (history.code(t) < 0
          && !(alphabet.hasDots() && history.entry(t).equals(".".repeat(alphabet.width())))) {
        return t;
      }
    }
    return -1;
  }

  private void check(int record, int fault, int length, Problems problems) {
    History history = histories[record];
    int width = alphabet.width();
    String each = width == 1 ? "a character" : width + " characters";
    if (fault >= 0) {
      refuse(
          record,
          "holds '" + history.entry(fault) + "' on occasion " + (fault + 1),
          alphabet.legend(),
          problems);
    }
    if (history.text().length() % width != 0) {
      refuse(
          record,
          "has " + history.text().length() + " characters",
          "Give " + each + " for each occasion. " + alphabet.legend(),
          problems);
    } else if (history.text().length() != length && length % width == 0) {
      refuse(
          record,
          "has " + history.occasions() + " occasions, where others have " + occasions,
          "Give every history "
              + each
              + " for each occasion; if a spreadsheet dropped leading zeros, restore them with"
              + " --occasions.",
          problems);
    }
    if (history.isLost() && !alphabet.hasLosses()) {
      refuse(
          record,
          "has the frequency "
              + Labels.number(study.frequency(record))
              + ", but this data type has no losses on capture",
          "Make it positive. " + alphabet.legend(),
          problems);
    }
  }

  private void refuse(int record, String fault, String remedy, Problems problems) {
    faulty.set(record);
    problems.add(
        study.place(record), "The history " + histories[record] + " " + fault + ".", remedy);
  }

  /**
   * Adds a problem for each record in use that breaks a rule of the data type's own.
   *
   * @param fault goes on from "The history 0110", as in "has a capture after a death"
   */
  public void refuse(Predicate<History> broken, String fault, String remedy, Problems problems) {
    Map<History, Boolean> verdicts = new HashMap<>();
    for (int record = 0; record < histories.length; record++) {
      if (uses(record) && verdicts.computeIfAbsent(histories[record], broken::test)) {
        refuse(record, fault, remedy, problems);
      }
    }
  }

  /** Returns the study. */
  public Study study() {
    return study;
  }

  /** Returns the alphabet. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the number of occasions. */
  public int occasions() {
    return occasions;
  }

  /** Returns the history of one of the study's records. */
  public History history(int record) {
    return histories[record];
  }

  /** Returns whether a record takes part: it is sound, has animals, and is not set aside. */
  public boolean uses(int record) {
    return study.frequency(record) != 0 && !isSetAside(record) && !faulty.get(record);
  }

  private boolean isSetAside(int record) {
    return histories[record].first() < 0 && !alphabet.keepsBlanks();
  }

  /** Returns a group's animals. */
  public List<Animals> animals(int group) {
    return List.copyOf(groups.get(group).values());
  }

  /** Returns the sum over all animals of a number that each history gives. */
  public double sum(ToDoubleFunction<History> each) {
    return IntStream.range(0, groups.size()).mapToDouble(group -> sum(group, each)).sum();
  }

  /** Returns that sum over one group. */
  public double sum(int group, ToDoubleFunction<History> each) {
    double sum = 0;
    for (Animals animals : groups.get(group).values()) {
      sum += animals.number() * each.applyAsDouble(animals.history());
    }
    return sum;
  }

  /** Returns word of the histories that were set aside. */
  public List<Warning> warnings() {
    double animals = 0;
    int example = -1;
    for (int record = histories.length - 1; record >= 0; record--) {
      if (isSetAside(record) && study.frequency(record) != 0) {
        animals += Math.abs(study.frequency(record));
        example = record;
      }
    }
    return example < 0
        ? List.of()
        : List.of(
            Warning.of(
                "empty-history",
                "Histories with no capture were set aside: "
                    + Labels.number(animals)
                    + (animals == 1 ? " animal" : " animals")
                    + ", first at "
                    + study.place(example)
                    + ". This data type reads only the animals that were caught."));
  }

  /**
   * Returns -2 log L of the saturated model given each animal's first capture, or given nothing
   * where blanks are data: animals with the same history so far have chances of their own on the
   * next occasion. With dots and losses it still holds every model, so no deviance is negative.
   */
  public double saturated() {
    return saturated(true);
  }

  /**
   * The same, where only the occasion of an animal's first entry is given, and not which entry it
   * is.
   */
  public double saturatedGivenCohort() {
    return saturated(false);
  }

  private double saturated(boolean firstEntry) {
    double sum = 0;
    for (int group = 0; group < groups.size(); group++) {
      sum += Saturated.logLikelihood(animals(group), firstEntry);
    }
    return 0 - 2 * sum;
  }

  /**
   * Returns -2 log L of the saturated model given only that an animal is caught: a multinomial for
   * each group and pattern of dots. It is absent with losses on capture, which leave histories
   * unfinished.
   */
  public OptionalDouble saturatedGivenCapture() {
    double sum = 0;
    for (int group = 0; group < groups.size(); group++) {
      Map<String, Double> multinomials = new HashMap<>();
      for (Animals animals : animals(group)) {
        if (animals.history().isLost()) {
          return OptionalDouble.empty();
        }
        sum += animals.number() * Math.log(animals.number());
        multinomials.merge(animals.history().openFrom(0).text(), animals.number(), Double::sum);
      }
      sum -= multinomials.values().stream().mapToDouble(n -> n * Math.log(n)).sum();
    }
    return OptionalDouble.of(-2 * sum);
  }
}
