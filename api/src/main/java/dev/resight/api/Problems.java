package dev.resight.api;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects problems so that a user hears of them all at once. Not safe to share between threads.
 */
public final class Problems {
  private static final int LISTED = 100;

  private final Set<Problem> found = new LinkedHashSet<>();
  private long unlisted;

  /** Starts with none. */
  public Problems() {}

  /**
   * Adds one; the message and the remedy are whole sentences. Past a hundred, they are only
   * counted.
   */
  public void add(String place, String message, String remedy) {
    if (found.size() < LISTED) {
      found.add(Problem.of(place, message, remedy));
    } else {
      unlisted++;
    }
  }

  /** Adds those of an exception. */
  public void addAll(InputException exception) {
    exception.problems().forEach(p -> add(p.place(), p.message(), p.remedy()));
  }

  /** Returns whether none was added. */
  public boolean isEmpty() {
    return found.isEmpty();
  }

  /**
   * Ends a round of checks.
   *
   * @throws InputException if any problem was added
   */
  public void throwIfAny() {
    if (found.isEmpty()) {
      return;
    }
    List<Problem> all = new ArrayList<>(found);
    if (unlisted > 0) {
      all.add(
          Problem.of(
              "elsewhere", "There are " + unlisted + " more problems.", "Mend those above first."));
    }
    throw new InputException(all);
  }
}
