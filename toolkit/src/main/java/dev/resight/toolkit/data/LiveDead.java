package dev.resight.toolkit.data;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.text.Limits;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Occasions;
import dev.resight.spi.Scenario;
import java.util.List;
import java.util.Map;

/**
 * Histories with a pair of characters for each occasion: 1 first if the animal was alive and in
 * hand, or watched, and 1 second if it was found dead in the interval that follows. So there are as
 * many intervals as occasions.
 */
public final class LiveDead {
  /** The four pairs. */
  public static final Alphabet PAIRS =
      Alphabet.of(
          "Write two characters for each occasion: 1 or 0 for whether the animal was alive and in"
              + " hand or watched, then 1 or 0 for whether it was found dead before the next.",
          "00",
          "10",
          "01",
          "11");

  private LiveDead() {}

  /**
   * Checks the order of events, and returns the starts of the intervals with the end of the last.
   *
   * @throws InputException with the faults, and all of {@code problems}
   */
  public static Occasions occasions(Histories histories, Problems problems) {
    histories.refuse(
        history -> !isLive(history, history.first()),
        "has a death before the animal was marked",
        "Write 1 in the first place of the pair in which it was marked.",
        problems);
    histories.refuse(
        history -> !endsAtDeath(history.text()),
        "goes on after the animal was found dead",
        "Write only zeros after a death. If a mark was used again, give each animal its own"
            + " record.",
        problems);
    int given = histories.study().intervals().size();
    if (problems.isEmpty() && given > 0 && given != histories.occasions()) {
      problems.add(
          "intervals",
          "There are " + given + " intervals for " + histories.occasions() + " occasions.",
          "Give " + histories.occasions() + ": deaths are also found after the last occasion.");
    }
    problems.throwIfAny();
    return Occasions.of(histories.study(), histories.occasions() + 1);
  }

  /** Returns whether the animal was alive and in hand, or watched, on an occasion. */
  public static boolean isLive(History history, int occasion) {
    return history.text().charAt(2 * occasion) == '1';
  }

  /** Returns the interval of the first death in a history or in its beginning, or -1. */
  public static int death(String text) {
    for (int at = 1; at < text.length(); at += 2) {
      if (text.charAt(at) == '1') {
        return at / 2;
      }
    }
    return -1;
  }

  /** Returns whether nothing follows a death. */
  public static boolean endsAtDeath(String text) {
    return death(text) < 0 || text.indexOf('1', 2 * death(text) + 2) < 0;
  }

  /**
   * Does {@code Model.outcomes}, for an animal that has one of some pairs between its marking and
   * its death.
   */
  public static List<String> outcomes(String before, String... between) {
    return !before.contains("1")
        ? List.of("10", "11")
        : death(before) < 0 ? List.of(between) : List.of("00");
  }

  /** Returns the usual settings of a scenario, in a map that a data type may change. */
  public static Map<String, String> settings() {
    Map<String, String> settings = Releases.settings("the animals newly marked on each occasion");
    settings.remove("losses");
    settings.put("intervals", "the time after each occasion, the last too; 1 by default");
    return settings;
  }

  /**
   * Returns the design of such a scenario, whose records each end with a death just after marking.
   */
  public static Study design(Scenario scenario) {
    int occasions = scenario.required("occasions", 1, Limits.OCCASIONS - 1);
    return Releases.design(scenario, PAIRS, occasions, occasions, List.of("11"));
  }
}
