package dev.resight.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Collects problems so that a user hears of them all at once. Not safe to share between threads.
 */
public final class Problems {
  private static final int LISTED = 100;

  private static final int PLACES = 4;

  /** Rows whose messages differ only in their values have one fault. */
  private static final Pattern ROW = Pattern.compile("\\b(line|row|record) \\d");

  private static final Pattern VALUE =
      Pattern.compile("\"[^\"]*\"|'[^']*'|(?<!\\S)[^\\s\\d]*+\\d\\S*");

  private final Map<String, Cause> found = new LinkedHashMap<>();
  private long unlisted;

  /** Starts with none. */
  public Problems() {}

  /**
   * Adds one; the message and the remedy are whole sentences. The same fault in several places is
   * reported once, and past a hundred they are only counted.
   */
  public void add(String place, String message, String remedy) {
    String fault = ROW.matcher(place).find() ? VALUE.matcher(message).replaceAll("") : message;
    add(fault + remedy, place, message, remedy);
  }

  /**
   * Adds one that has a cause. Of those with one cause, the first is reported, with a count and the
   * next few places.
   */
  public void add(String cause, String place, String message, String remedy) {
    Cause known = found.get(cause);
    if (known != null) {
      known.add(place, message);
    } else if (found.size() < LISTED) {
      found.put(cause, new Cause(Problem.of(place, message, remedy)));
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
    List<Problem> all = new ArrayList<>();
    found.values().forEach(cause -> all.add(cause.problem()));
    if (unlisted > 0) {
      all.add(
          Problem.of(
              "elsewhere", "There are " + unlisted + " more problems.", "Mend those above first."));
    }
    throw new InputException(all);
  }

  private static final class Cause {
    private final Problem first;

    /** The next few places, each as it is shown: with its value, if that is another. */
    private final Map<String, String> places = new LinkedHashMap<>();

    private String last;
    private long more;

    Cause(Problem first) {
      this.first = first;
      last = first.place();
    }

    void add(String place, String message) {
      if (place.equals(last) || place.equals(first.place()) || places.containsKey(place)) {
        return;
      }
      last = place;
      if (++more < PLACES) {
        places.put(
            place,
            VALUE
                .matcher(message)
                .results()
                .map(MatchResult::group)
                .filter(value -> !first.message().contains(value))
                .findFirst()
                .map(value -> place + " (" + value.replaceFirst("[,.:;]$", "") + ")")
                .orElse(place));
      }
    }

    Problem problem() {
      String others =
          " The same fault is in "
              + more
              + (more == 1 ? " more place: " : " more places: ")
              + String.join(", ", places.values())
              + (more > places.size() ? " and others." : ".");
      return more == 0
          ? first
          : Problem.of(first.place(), first.message() + others, first.remedy());
    }
  }
}
