package dev.resight.model.lne;

import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.family.logitnormal.Resightings;
import dev.resight.spi.Sessions;
import dev.resight.toolkit.data.Counts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A study of sessions with the same marks throughout each, and its counts of unmarked animals. */
final class ClosedSurveys {
  private final Resightings data;
  private final double[][] unmarked;

  ClosedSurveys(Study study, Problems problems) {
    data = new Resightings(study, true, problems);
    Sessions sessions = data.sessions();
    Counts counts = new Counts(study, problems);
    counts.refuseOthers(series("").keySet());
    unmarked = new double[study.groups().size()][];
    String each =
        sessions.count() == sessions.occasions()
            ? "session"
            : "session (--sessions), or " + sessions.occasions() + ", one for each occasion";
    for (int group = 0; group < unmarked.length; group++) {
      boolean byOccasion =
          study
              .counts(Resightings.UNMARKED, group)
              .filter(series -> series.values().length == sessions.occasions())
              .isPresent();
      unmarked[group] =
          counts.required(
              Resightings.UNMARKED,
              group,
              byOccasion ? sessions.occasions() : sessions.count(),
              each);
    }
  }

  /** Returns the count series that it reads, each with its meaning. */
  static Map<String, String> series(String unmarkedUnit) {
    Map<String, String> series = new LinkedHashMap<>();
    series.put(Resightings.UNMARKED, "sightings of unmarked animals, " + unmarkedUnit);
    series.put(
        Resightings.UNIDENTIFIED,
        "marks seen but not identified, for each occasion; zeros if not given");
    series.put(
        Resightings.MARKS,
        "batch marks present, for each session; beside histories, a check of their number");
    series.put(
        Resightings.MARKED_SEEN, "batch marks seen, for each occasion, in place of histories");
    return series;
  }

  Resightings data() {
    return data;
  }

  boolean isByOccasion(int group) {
    return unmarked[group].length == data.sessions().occasions();
  }

  /** Returns the unmarked animals seen on an occasion, where they are given so; NaN if missing. */
  double unmarked(int group, int occasion) {
    return unmarked[group][occasion];
  }

  /** Returns the occasions of a session on which unmarked animals were counted. */
  int[] counted(int group, int session) {
    int[] occasions = new int[data.sessions().length(session)];
    int count = 0;
    for (int i = data.sessions().start(session); i < data.sessions().end(session); i++) {
      if (!Double.isNaN(unmarked[group][isByOccasion(group) ? i : session])) {
        occasions[count++] = i;
      }
    }
    return Arrays.copyOf(occasions, count);
  }

  /** Returns a session's sightings of unmarked animals; NaN if none were counted. */
  double total(int group, int session) {
    if (!isByOccasion(group)) {
      return unmarked[group][session];
    }
    int[] occasions = counted(group, session);
    double total = occasions.length == 0 ? Double.NaN : 0;
    for (int i : occasions) {
      total += unmarked[group][i];
    }
    return total;
  }

  double marks(int group, int session) {
    return data.marks(group).present(data.sessions().start(session));
  }

  /** Returns the marks plus the fewest unmarked animals that could give the counts. */
  double known(int group, int session) {
    double fewest = 0;
    for (int i : counted(group, session)) {
      fewest =
          Math.max(
              fewest,
              isByOccasion(group)
                  ? unmarked[group][i]
                  : Math.ceil(unmarked[group][session] / data.sessions().length(session)));
    }
    return marks(group, session) + fewest;
  }

  /** Returns counts by occasion in the form of a group's series, with its gaps. */
  double[] shapedLike(int group, double[] byOccasion) {
    double[] shaped = new double[unmarked[group].length];
    for (int i = 0; i < byOccasion.length; i++) {
      int at = isByOccasion(group) ? i : data.sessions().sessionOf(i);
      shaped[at] += Double.isNaN(unmarked[group][at]) ? Double.NaN : byOccasion[i];
    }
    return shaped;
  }
}
