package dev.resight.model.pne;

import java.util.ArrayList;
import java.util.List;

/** The histories that differ from one on a single occasion, or from some occasion on. */
final class Neighbouring {
  private Neighbouring() {}

  /** Dots stay, and so does whatever the likelihood is conditional on. */
  static List<String> of(String text, GroupData data, boolean inflated) {
    int[] history = Entries.parse(text);
    int first = Entries.start(history, inflated);
    List<int[]> others = new ArrayList<>();
    for (int kind = 0; kind < 4; kind++) {
      int[] tail = history.clone();
      for (int t = history.length - 1; t >= first; t--) {
        int entry =
            switch (kind) {
              case 0 -> data.isKnown(t) ? Entries.PRESENT : Entries.UNSEEN;
              case 1 -> data.isKnown(t) ? Entries.AWAY : Entries.UNSEEN;
              case 2 -> 1;
              default -> Math.min(Math.max(history[t], 1) + 1, 4);
            };
        boolean given =
            t == first
                && !inflated
                && (!Entries.isPresent(entry) || (!data.isKnown(t) && history[t] <= 0));
        if (history[t] != Entries.DOT && !given) {
          int[] one = history.clone();
          one[t] = entry;
          tail[t] = entry;
          others.add(one);
          others.add(tail.clone());
        }
      }
    }
    return Entries.format(others);
  }
}
