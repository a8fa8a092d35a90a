package dev.resight.spi;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Histories near one that has a character for each occasion, for {@link Kernel#alternatives}. */
public final class Neighbours {
  private Neighbours() {}

  /** Returns the first occasion with neither a zero nor a dot, or the length if there is none. */
  public static int firstCapture(String history) {
    int first = 0;
    while (first < history.length()
        && (history.charAt(first) == '0' || history.charAt(first) == '.')) {
      first++;
    }
    return first;
  }

  /**
   * Returns the histories that have one of some symbols on one occasion, or on that and all later
   * ones. Dots, and the occasions before {@code from}, stay as they are.
   */
  public static List<String> of(String history, int from, String symbols) {
    Set<String> found = new LinkedHashSet<>();
    for (int i = 0; i < symbols.length(); i++) {
      char[] tail = history.toCharArray();
      for (int t = tail.length - 1; t >= from; t--) {
        if (tail[t] != '.') {
          tail[t] = symbols.charAt(i);
          found.add(new String(tail));
          found.add(history.substring(0, t) + tail[t] + history.substring(t + 1));
        }
      }
    }
    found.remove(history);
    return List.copyOf(found);
  }
}
