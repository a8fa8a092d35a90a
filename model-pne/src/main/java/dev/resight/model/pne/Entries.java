package dev.resight.model.pne;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** The entries of a history as numbers: a count of sightings, or one of the codes here. */
final class Entries {
  /** {@code +0}: known to be present, and not seen. */
  static final int PRESENT = 0;

  /** {@code -0}: not seen, whereabouts unknown. */
  static final int UNSEEN = -1;

  /** {@code *0}: known to be alive and away. */
  static final int AWAY = -2;

  /** {@code ..}: not yet marked, or known to be gone. */
  static final int DOT = -3;

  /** {@code 00}: a zero that does not say which it is. */
  static final int BARE_ZERO = -4;

  static final int UNREADABLE = -5;

  private static final int MOST_DIGITS = 7;

  private Entries() {}

  /** Splits a history into entries: at commas if it has any, otherwise two characters each. */
  static String[] split(String history) {
    if (history.indexOf(',') >= 0) {
      return history
          .substring(0, history.length() - (history.endsWith(",") ? 1 : 0))
          .split(",", -1);
    }
    String[] entries = new String[(history.length() + 1) / 2];
    Arrays.setAll(entries, t -> history.substring(2 * t, Math.min(history.length(), 2 * t + 2)));
    return entries;
  }

  static int[] parse(String history) {
    String[] texts = split(history);
    int[] entries = new int[texts.length];
    Arrays.setAll(entries, t -> code(texts[t].strip()));
    return entries;
  }

  private static int code(String entry) {
    return switch (entry) {
      case "+0" -> PRESENT;
      case "-0" -> UNSEEN;
      case "*0" -> AWAY;
      case "..", "." -> DOT;
      default -> count(entry);
    };
  }

  private static int count(String entry) {
    if (entry.isEmpty() || entry.length() > MOST_DIGITS) {
      return UNREADABLE;
    }
    for (int i = 0; i < entry.length(); i++) {
      if (entry.charAt(i) < '0' || entry.charAt(i) > '9') {
        return UNREADABLE;
      }
    }
    int count = Integer.parseInt(entry);
    return count == 0 ? BARE_ZERO : count;
  }

  /** Writes histories with two characters an occasion, or with commas if any count is above 99. */
  static List<String> format(List<int[]> histories) {
    boolean commas = histories.stream().flatMapToInt(Arrays::stream).anyMatch(entry -> entry > 99);
    List<String> texts = new ArrayList<>();
    for (int[] history : histories) {
      StringJoiner text =
          new StringJoiner(commas ? "," : "", "", commas && history.length == 1 ? "," : "");
      for (int entry : history) {
        text.add(
            switch (entry) {
              case PRESENT -> "+0";
              case UNSEEN -> "-0";
              case AWAY -> "*0";
              case DOT -> "..";
              default -> (entry < 10 && !commas ? "0" : "") + entry;
            });
      }
      texts.add(text.toString());
    }
    return texts;
  }

  /** Returns whether an entry shows that the animal was present. */
  static boolean isPresent(int entry) {
    return entry >= 0 || entry == BARE_ZERO;
  }

  /** Returns the occasion on which the chain starts, or the history's length if it never does. */
  static int start(int[] history, boolean inflated) {
    int t = 0;
    while (t < history.length && (inflated ? history[t] == DOT : !isPresent(history[t]))) {
      t++;
    }
    return t;
  }

  /** Returns the last occasion that is not a dot, or -1. */
  static int last(int[] history) {
    int t = history.length - 1;
    while (t >= 0 && history[t] == DOT) {
      t--;
    }
    return t;
  }
}
