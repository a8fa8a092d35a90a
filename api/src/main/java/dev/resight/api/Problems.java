package dev.resight.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Collects problems so that a user hears of them all at once. Not safe to share between threads.
 */
public final class Problems {
  private static final int LISTED = 100;

  private static final int PLACES = 4;

  private final Map<String, Cause> found = new LinkedHashMap<>();
  private long unlisted;

  /** Starts with none. */
  public Problems() {}

  /**
   * Adds one; the message and the remedy are whole sentences. The same fault in several places is
   * reported once, and past a hundred they are only counted.
   */
  public void add(String place, String message, String remedy) {
    boolean row = place.contains("line ") || place.contains("row ") || place.contains("record ");
    add((row ? withoutValues(message, value -> {}) : message) + remedy, place, message, remedy);
  }

  /**
   * Takes the quotations, and the words with a digit, out of a message: rows whose messages differ
   * only in those have one fault. A million rows may have it, for which a regular expression is too
   * slow.
   */
  private static String withoutValues(String message, Consumer<String> values) {
    StringBuilder rest = new StringBuilder(message.length());
    int start = 0;
    while (start < message.length()) {
      char first = message.charAt(start);
      int close = first == '"' || first == '\'' ? message.indexOf(first, start + 1) : -1;
      boolean value = close >= 0;
      int end = Math.max(start, close);
      for (; end < message.length() && message.charAt(end) != ' '; end++) {
        value |= message.charAt(end) >= '0' && message.charAt(end) <= '9';
      }
      if (value) {
        values.accept(message.substring(start, end));
      } else {
        rest.append(message, start, end);
      }
      start = end + 1;
    }
    return rest.toString();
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
        List<String> values = new ArrayList<>();
        withoutValues(message, values::add);
        places.put(
            place,
            values.stream()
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
