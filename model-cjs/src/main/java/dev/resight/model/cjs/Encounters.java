package dev.resight.model.cjs;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.spi.Occasions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A study's checked histories, each distinct one parsed once. */
final class Encounters {
  private final Study study;
  private final Occasions occasions;
  private final History[] histories;
  private final int distinct;
  private final List<List<Animals>> groups = new ArrayList<>();

  /** The animals of one group with one history, and whether they were lost at its last capture. */
  record Animals(History history, boolean lost, double number) {
    /** Returns whether they were caught and let go on an occasion. */
    boolean released(int occasion) {
      return history.caught(occasion) && !(lost && occasion == history.last());
    }
  }

  private Encounters(Study study, Occasions occasions, History[] histories, int distinct) {
    this.study = study;
    this.occasions = occasions;
    this.histories = histories;
    this.distinct = distinct;
    pool();
  }

  /** Checks a study, and throws its problems together with any found before. */
  static Encounters of(Study study, Problems problems) {
    if (study.size() == 0) {
      problems.add(
          "histories", "There are none.", "Give a history of 0 and 1 for each marked animal.");
      problems.throwIfAny();
    }
    Map<String, History> parsed = new HashMap<>();
    History[] histories = new History[study.size()];
    int[] lengths = new int[Limits.OCCASIONS + 2];
    for (int record = 0; record < histories.length; record++) {
      String text = study.history(record);
      History history = parsed.get(text);
      if (history == null) {
        history = History.of(parsed.size(), text);
        if (isValid(text)) {
          parsed.put(text, history);
        } else {
          problems.add(
              study.place(record),
              "The history " + text + " has a character other than 0, 1 and a dot.",
              "Write 1 for caught, 0 for not caught and a dot for not sampled.");
        }
      }
      histories[record] = history;
      lengths[Math.min(text.length(), lengths.length - 1)]++;
    }
    int count = study.history(0).length();
    if (count <= Limits.OCCASIONS && lengths[count] < histories.length) {
      for (int length = 0; length <= Limits.OCCASIONS; length++) {
        count = lengths[length] > lengths[count] ? length : count;
      }
      checkLengths(study, count, problems);
    }
    if (count < 2) {
      problems.add(
          "histories",
          "They have fewer than two occasions.",
          "Survival needs two or more; three to tell it from recapture.");
    }
    if (study.sessions().stream().anyMatch(size -> size > 1)
        && study.sessions().size() > 1
        && !study.intervals().contains(0.0)) {
      problems.add(
          "sessions",
          "The occasions are joined into sessions, which this data type does not have.",
          "Leave the sessions out, or pool each into one occasion.");
    }
    try {
      Occasions.of(study, count);
    } catch (InputException e) {
      problems.addAll(e);
    }
    problems.throwIfAny();
    Encounters encounters =
        new Encounters(study, Occasions.of(study, count), histories, parsed.size());
    if (encounters.releases() == 0) {
      throw new InputException(
          "histories",
          "No animal was released before the last occasion, so nothing tells of survival.",
          "Check the histories and the signs of their frequencies.");
    }
    return encounters;
  }

  private static boolean isValid(String text) {
    for (int i = 0; i < text.length(); i++) {
      char entry = text.charAt(i);
      if (entry != '0' && entry != '1' && entry != '.') {
        return false;
      }
    }
    return true;
  }

  private static void checkLengths(Study study, int count, Problems problems) {
    for (int record = 0; record < study.size(); record++) {
      String text = study.history(record);
      if (text.length() != count) {
        problems.add(
            study.place(record),
            "The history "
                + text
                + " has "
                + text.length()
                + " occasions, where most have "
                + count
                + ".",
            "Give every history one character for each occasion.");
      }
    }
  }

  private void pool() {
    int size = study.groups().size();
    int[] heads = new int[size];
    int[] next = new int[histories.length];
    Arrays.fill(heads, -1);
    for (int record = histories.length - 1; record >= 0; record--) {
      next[record] = heads[study.group(record)];
      heads[study.group(record)] = record;
    }
    double[] numbers = new double[2 * distinct];
    for (int head : heads) {
      List<Integer> firsts = new ArrayList<>();
      for (int record = head; record >= 0; record = next[record]) {
        double frequency = study.frequency(record);
        if (frequency != 0 && histories[record].first() >= 0) {
          int key = histories[record].key(frequency);
          if (numbers[key] == 0) {
            firsts.add(record);
          }
          numbers[key] += Math.abs(frequency);
        }
      }
      List<Animals> pooled = new ArrayList<>();
      for (int record : firsts) {
        double frequency = study.frequency(record);
        int key = histories[record].key(frequency);
        pooled.add(new Animals(histories[record], frequency < 0, numbers[key]));
        numbers[key] = 0;
      }
      groups.add(pooled);
    }
  }

  Study study() {
    return study;
  }

  Occasions occasions() {
    return occasions;
  }

  /** Returns the history of one of the study's records. */
  History history(int record) {
    return histories[record];
  }

  /** Returns a group's animals that were caught at all, pooled over covariates. */
  List<Animals> animals(int group) {
    return groups.get(group);
  }

  /** Returns the releases before the last occasion. */
  double releases() {
    double total = 0;
    int end = occasions.count() - 2;
    for (List<Animals> group : groups) {
      for (Animals animals : group) {
        for (int t = animals.history().first(); t <= Math.min(end, animals.history().last()); t++) {
          total += animals.released(t) ? animals.number() : 0;
        }
      }
    }
    return total;
  }

  /** Returns the warnings that hold whatever the model. */
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(emptyHistories());
    List<String> barren =
        IntStream.range(0, groups.size())
            .filter(
                group ->
                    !animals(group).isEmpty()
                        && animals(group).stream()
                            .allMatch(
                                animals -> animals.history().first() == animals.history().last()))
            .mapToObj(group -> study.groups().get(group).name())
            .toList();
    if (!barren.isEmpty()) {
      warnings.add(
          Warning.of(
              "no-recaptures",
              "No animal was recaptured"
                  + (groups.size() == 1
                      ? ""
                      : " in group "
                          + String.join(", ", barren.subList(0, Math.min(5, barren.size())))
                          + (barren.size() > 5 ? " and others" : ""))
                  + ". Such data cannot tell death from failure to recapture, so an estimate of 0"
                  + " for Phi or p there means only that their product is small."));
    }
    return warnings;
  }

  private List<Warning> emptyHistories() {
    double animals = 0;
    int example = -1;
    for (int record = histories.length - 1; record >= 0; record--) {
      if (histories[record].first() < 0 && study.frequency(record) != 0) {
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
                    + ". Survival is estimated from an animal's first capture on."));
  }
}
