package dev.resight.model.ielne;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.family.logitnormal.Resightings;
import dev.resight.toolkit.data.Counts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A study whose marks come and go, with its counts for each occasion; NaN stands for a missing one.
 */
final class OpenSurveys {
  static final String SUPERPOPULATION = "Marked Superpopulation";

  private final Resightings data;
  private final double[][] superpopulation;
  private final double[][] unmarked;

  OpenSurveys(Study study, Problems problems) {
    data = new Resightings(study, false, problems);
    int occasions = data.sessions().occasions();
    Counts counts = new Counts(study, problems);
    counts.refuseOthers(series().keySet());
    superpopulation = new double[study.groups().size()][];
    unmarked = new double[superpopulation.length][];
    for (int group = 0; group < unmarked.length; group++) {
      superpopulation[group] = counts.required(SUPERPOPULATION, group, occasions, "occasion");
      unmarked[group] = counts.required(Resightings.UNMARKED, group, occasions, "occasion");
      for (int i = 0; i < occasions; i++) {
        if (superpopulation[group][i] < present(group, i)) {
          problems.add(
              counts.place(SUPERPOPULATION, group),
              SUPERPOPULATION
                  + " is "
                  + Labels.number(superpopulation[group][i])
                  + " on "
                  + data.sessions().describe(i)
                  + ", but "
                  + Labels.number(present(group, i))
                  + " marks were present.",
              "Count every mark, on the study area or off it; in a history, write a dot for an"
                  + " animal that is off it or not yet marked.");
        }
      }
    }
  }

  /** Returns the count series that it reads, each with its meaning. */
  static Map<String, String> series() {
    Map<String, String> series = new LinkedHashMap<>();
    series.put(SUPERPOPULATION, "marked animals, on the study area or off it, for each occasion");
    series.put(Resightings.UNMARKED, "unmarked animals seen, for each occasion");
    series.put(
        Resightings.UNIDENTIFIED,
        "marks seen but not identified, for each occasion; zeros if not given");
    series.put(
        Resightings.MARKS,
        "batch marks on the study area, for each occasion; beside histories, a check of their"
            + " number");
    series.put(
        Resightings.MARKED_SEEN, "batch marks seen, for each occasion, in place of histories");
    return series;
  }

  Resightings data() {
    return data;
  }

  double present(int group, int occasion) {
    return data.marks(group).present(occasion);
  }

  double superpopulation(int group, int occasion) {
    return superpopulation[group][occasion];
  }

  /** Returns the marks known to be off the study area. */
  double away(int group, int occasion) {
    return orZero(superpopulation[group][occasion] - present(group, occasion));
  }

  double unmarked(int group, int occasion) {
    return unmarked[group][occasion];
  }

  /** Returns the unmarked counts of all groups. */
  double[] allUnmarked() {
    return Arrays.stream(unmarked).flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the animals known to be on the study area. */
  double known(int group, int occasion) {
    return present(group, occasion) + orZero(unmarked[group][occasion]);
  }

  /** Returns the mean of {@link #known} over a session. */
  double knownMean(int group, int session) {
    return occasions(session).mapToDouble(i -> known(group, i)).average().orElseThrow();
  }

  /** Returns the most animals known to exist at once in a session. */
  double knownSuperpopulation(int group, int session) {
    return occasions(session)
        .mapToDouble(i -> known(group, i) + away(group, i))
        .max()
        .orElseThrow();
  }

  IntStream occasions(int session) {
    return IntStream.range(data.sessions().start(session), data.sessions().end(session));
  }

  private static double orZero(double count) {
    return Double.isNaN(count) ? 0 : count;
  }
}
