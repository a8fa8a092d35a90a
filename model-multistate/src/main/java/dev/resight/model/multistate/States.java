package dev.resight.model.multistate;

import dev.resight.api.InputException;
import dev.resight.api.Study;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Options;
import dev.resight.toolkit.data.History;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A study's states, and for each the destination whose chance is what the other moves leave. */
final class States {
  static final String LABELS = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

  final String labels;
  final int count;
  private final int[] subtracted;

  States(Study study, Options options) {
    // A run file heads its matrices as in "S A:StratumA" and "Psi A to B".
    String listed =
        options.matrixLabels(MultistateType.S).stream()
            .map(label -> label.isEmpty() ? "" : label.substring(0, 1))
            .collect(Collectors.joining());
    labels = options.text("strata").orElse(listed.isEmpty() ? found(study) : listed);
    count = labels.length();
    if (labels.chars().distinct().count() < count
        || labels
            .chars()
            .anyMatch(label -> LABELS.indexOf(label) < 0 && listed.indexOf(label) < 0)) {
      throw new InputException(
          "option strata",
          "It is " + labels + ".",
          "Give each state's letter or digit once, with nothing between them; 0 is no state.");
    }
    List<String> moves = options.matrixLabels(MultistateType.PSI);
    String given = options.text("subtract").orElse(labels);
    subtracted = given.chars().map(labels::indexOf).toArray();
    if (subtracted.length != count || Arrays.stream(subtracted).anyMatch(to -> to < 0)) {
      throw new InputException(
          "option subtract",
          "It is " + given + ".",
          "Give a destination for each of the states " + labels + ", in that order.");
    }
    for (int from = 0; from < count && !listed.isEmpty(); from++) {
      for (int to = 0; to < count; to++) {
        subtracted[from] = moves.contains(move(from, to)) ? subtracted[from] : to;
      }
    }
  }

  private static String found(Study study) {
    BitSet found = new BitSet();
    for (int record = 0; record < study.size(); record++) {
      String history = study.history(record);
      for (int t = 0; t < history.length(); t++) {
        found.set(history.charAt(t));
      }
    }
    String labels =
        LABELS
            .chars()
            .filter(found::get)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return labels.isEmpty() ? "1" : labels;
  }

  /** A dot among a run file's states is still read as a dot. */
  static Alphabet alphabet(String labels) {
    String legend =
        "Write 0 for not caught, a dot for not sampled, or the state's label"
            + (labels.equals(LABELS) ? "." : ", which is one of " + labels + ".");
    return Alphabet.of(legend, "0", labels.replace(".", "").split("", 0)).withDots().withLosses();
  }

  String label(int state) {
    return labels.substring(state, state + 1);
  }

  String move(int from, int to) {
    return label(from) + " to " + label(to);
  }

  /** Returns the state that a history shows on an occasion, or -1. */
  int at(History history, int occasion) {
    return history.seen(occasion) ? labels.indexOf(history.text().charAt(occasion)) : -1;
  }

  /** Returns the destination that has no Psi. */
  int subtracted(int from) {
    return subtracted[from];
  }

  boolean subtractsStaying() {
    return IntStream.range(0, count).allMatch(state -> subtracted[state] == state);
  }

  /** Returns the number of the moves that have a Psi. */
  int pairs() {
    return count * (count - 1);
  }

  /** Returns a move's place among them, or -1 if it is the subtracted one. */
  int pair(int from, int to) {
    return to == subtracted[from] ? -1 : from * (count - 1) + (to > subtracted[from] ? to - 1 : to);
  }

  int from(int pair) {
    return pair / (count - 1);
  }

  int to(int pair) {
    int to = pair % (count - 1);
    return to < subtracted[from(pair)] ? to : to + 1;
  }
}
