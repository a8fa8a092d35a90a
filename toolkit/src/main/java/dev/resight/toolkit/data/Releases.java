package dev.resight.toolkit.data;

import dev.resight.api.Group;
import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.StudyBuilder;
import dev.resight.api.Warning;
import dev.resight.spi.Alphabet;
import dev.resight.spi.Occasions;
import dev.resight.spi.Scenario;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the data types share that follow marked animals from one occasion to the next. */
public final class Releases {
  private static final int GROUPS_NAMED = 5;
  private static final int MOST_RELEASES = 10_000_000;

  private Releases() {}

  /**
   * Returns the occasions of histories from which survival can be estimated.
   *
   * @throws InputException with the reasons why it cannot, and all of {@code problems}
   */
  public static Occasions occasions(Histories histories, Problems problems) {
    Study study = histories.study();
    if (histories.occasions() < 2 && study.size() > 0) {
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
      Occasions.of(study, histories.occasions());
    } catch (InputException e) {
      problems.addAll(e);
    }
    if (problems.isEmpty() && count(histories) == 0) {
      problems.add(
          "histories",
          "No animal was released before the last occasion, so nothing tells of survival.",
          "Check the histories and the signs of their frequencies.");
    }
    problems.throwIfAny();
    return Occasions.of(study, histories.occasions());
  }

  /** Returns the releases before the last occasion, which is the usual effective sample size. */
  public static double count(Histories histories) {
    return histories.sum(
        history -> {
          int releases = 0;
          for (int t = history.first();
              t <= Math.min(history.last(), history.occasions() - 2);
              t++) {
            releases += history.released(t) ? 1 : 0;
          }
          return releases;
        });
  }

  /** Returns a warning if a group has animals, but none that was caught again. */
  public static List<Warning> warnings(Histories histories) {
    List<Group> groups = histories.study().groups();
    List<String> barren =
        IntStream.range(0, groups.size())
            .filter(group -> histories.sum(group, history -> 1) > 0)
            .filter(group -> histories.sum(group, history -> history.last() - history.first()) == 0)
            .mapToObj(group -> groups.get(group).name())
            .toList();
    String named =
        " in group "
            + String.join(", ", barren.subList(0, Math.min(GROUPS_NAMED, barren.size())))
            + (barren.size() > GROUPS_NAMED ? " and others" : "");
    return barren.isEmpty()
        ? List.of()
        : List.of(
            Warning.of(
                "no-recaptures",
                "No animal was recaptured"
                    + (groups.size() == 1 ? "" : named)
                    + ". Such data cannot tell death from failure to recapture, so an estimate of 0"
                    + " for survival or recapture there means only that their product is small."));
  }

  /**
   * Returns the usual settings of a scenario, each with its meaning, in a map that a data type may
   * change.
   */
  public static Map<String, String> settings(String released) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("occasions", "the number of occasions");
    settings.put("releases", released + ": one number, or one for each cohort");
    settings.put("intervals", "the times between occasions; 1 by default");
    settings.put("losses", "the chance that a recaptured animal is not released; 0 by default");
    return settings;
  }

  /**
   * Returns the design of a scenario with the settings {@code releases} and {@code intervals}.
   *
   * @param cohorts the occasions, from the first, on which animals are marked
   * @param marks the entries of a newly marked animal; that many are released with each
   */
  public static Study design(
      Scenario scenario, Alphabet alphabet, int occasions, int cohorts, List<String> marks) {
    double[] given = scenario.numbers("releases");
    if (given.length != 1 && given.length != cohorts) {
      throw new InputException(
          "scenario",
          "It gives " + given.length + " values for releases.",
          "Give one number, as in releases=50, or " + cohorts + ": one for each cohort.");
    }
    double total = Arrays.stream(given).sum() * cohorts / given.length * marks.size();
    if (total < 1
        || total > MOST_RELEASES
        || Arrays.stream(given).anyMatch(number -> number < 0 || number != Math.rint(number))) {
      throw new InputException(
          "scenario",
          "It has releases=" + scenario.text("releases").orElseThrow() + ".",
          "Give whole numbers that come to between 1 and " + MOST_RELEASES + " animals in all.");
    }
    StudyBuilder study = Study.builder().intervals(scenario.numbers("intervals"));
    String blank = alphabet.entries().get(0);
    for (int t = 0; t < cohorts; t++) {
      for (String mark : marks) {
        study
            .animal(blank.repeat(t) + mark + blank.repeat(occasions - t - 1))
            .frequency(given[t % given.length]);
      }
    }
    return study.build();
  }
}
