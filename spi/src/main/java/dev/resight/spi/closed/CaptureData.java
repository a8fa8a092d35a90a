package dev.resight.spi.closed;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.Warning;
import dev.resight.api.text.Labels;
import dev.resight.spi.Occasions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** A study's histories, checked as those of a closed population. */
public final class CaptureData {
  private final Study study;
  private final int occasions;
  private final BitSet used = new BitSet();
  private final CaptureTotals[] totals;
  private final List<Warning> warnings = new ArrayList<>();

  private CaptureData(Study study, int occasions) {
    this.study = study;
    this.occasions = occasions;
    totals = new CaptureTotals[study.groups().size()];
    Arrays.setAll(totals, group -> new CaptureTotals(occasions));
    double empty = 0;
    int firstEmpty = -1;
    for (int record = 0; record < study.size(); record++) {
      double frequency = study.frequency(record);
      if (frequency == 0) {
        continue;
      }
      if (study.history(record).indexOf('1') >= 0) {
        used.set(record);
        totals[study.group(record)].add(study.history(record), frequency);
      } else {
        empty += Math.abs(frequency);
        firstEmpty = firstEmpty < 0 ? record : firstEmpty;
      }
    }
    if (firstEmpty >= 0) {
      warnings.add(
          Warning.of(
              "empty-history",
              "Histories with no capture were set aside ("
                  + Labels.number(empty)
                  + " in all, the first at "
                  + study.place(firstEmpty)
                  + "). The animals never caught are estimated, not read."));
    }
  }

  /**
   * Reads a study's histories.
   *
   * @throws InputException with their problems, and those already in {@code problems}
   */
  public static CaptureData of(Study study, Problems problems) {
    String place = study.source().isEmpty() ? "study" : study.source();
    if (study.sessions().size() > 1) {
      problems.add(
          "sessions",
          "There are " + study.sessions().size() + " sessions, but a closed population has one.",
          "Fit each session by itself, or make each a group.");
    }
    int occasions = commonestLength(study);
    boolean anyCaught = false;
    for (int record = 0; record < study.size(); record++) {
      check(study, record, occasions, problems);
      anyCaught |= study.frequency(record) != 0 && study.history(record).indexOf('1') >= 0;
    }
    if (!anyCaught) {
      problems.add(
          place,
          "No history holds a capture.",
          "Give a history, such as 0110, for each animal that was caught.");
    } else if (occasions < 2) {
      problems.add(
          place,
          "The histories have one occasion.",
          "Abundance needs at least two; give a character for each.");
    } else if (study.sessions().size() == 1 && study.sessions().get(0) != occasions) {
      problems.add(
          "sessions",
          "The session has "
              + study.sessions().get(0)
              + " occasions, but the histories have "
              + occasions
              + ".",
          "Leave the sessions out.");
    }
    problems.throwIfAny();
    return new CaptureData(study, Occasions.of(study, occasions).count());
  }

  private static int commonestLength(Study study) {
    Map<Integer, int[]> counts = new HashMap<>();
    int commonest = 0;
    int most = 0;
    for (int record = 0; record < study.size(); record++) {
      int length = study.history(record).length();
      int count = ++counts.computeIfAbsent(length, unused -> new int[1])[0];
      if (count > most || (count == most && length > commonest)) {
        most = count;
        commonest = length;
      }
    }
    return commonest;
  }

  private static void check(Study study, int record, int occasions, Problems problems) {
    String history = study.history(record);
    for (int t = 0; t < history.length(); t++) {
      char entry = history.charAt(t);
      if (entry != '0' && entry != '1' && entry != '.') {
        problems.add(
            study.place(record),
            "The history " + history + " holds '" + entry + "' on occasion " + (t + 1) + ".",
            "Write 1 for caught, 0 for not caught, and . for not sampled.");
        break;
      }
    }
    if (history.length() != occasions) {
      problems.add(
          study.place(record),
          "The history "
              + history
              + " has "
              + history.length()
              + " occasions, where others have "
              + occasions
              + ".",
          "Give every history a character for each occasion; if a spreadsheet dropped leading"
              + " zeros, restore them with --occasions.");
    }
  }

  /** Returns the number of occasions. */
  public int occasions() {
    return occasions;
  }

  /** Returns a group's totals. */
  public CaptureTotals totals(int group) {
    return totals[group];
  }

  /** Returns what was set aside. */
  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  boolean uses(int record) {
    return used.get(record);
  }

  /**
   * Returns the sum of n ln(n / M) over histories, with a multinomial for each group and pattern of
   * dots. It is absent with losses on capture, which leave histories unfinished.
   */
  OptionalDouble saturatedLogLikelihood() {
    if (Arrays.stream(totals).anyMatch(CaptureTotals::hasLosses)) {
      return OptionalDouble.empty();
    }
    Map<String, Double> histories = new HashMap<>();
    used.stream()
        .forEach(
            record ->
                histories.merge(
                    study.history(record) + "/" + (char) ('A' + study.group(record)),
                    study.frequency(record),
                    Double::sum));
    Map<String, Double> multinomials = new HashMap<>();
    histories.forEach(
        (key, animals) -> multinomials.merge(key.replace('1', '0'), animals, Double::sum));
    return OptionalDouble.of(entropyTerm(histories) - entropyTerm(multinomials));
  }

  private static double entropyTerm(Map<String, Double> frequencies) {
    return frequencies.values().stream().mapToDouble(n -> n * Math.log(n)).sum();
  }
}
