package dev.resight.spi;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The sessions of a study and the occasions within them, both counted from 0 through the study. */
public final class Sessions {
  private final int[] starts;
  private final int[] sessionOf;
  private final double[] elapsed;
  private final double[] times;

  private Sessions(List<Integer> lengths, double[] gaps, double beginTime) {

    starts = new int[lengths.size() + 1];
    elapsed = new double[lengths.size()];
    for (int s = 0; s < lengths.size(); s++) {
      starts[s + 1] = starts[s] + lengths.get(s);
      elapsed[s] = s == 0 ? 0 : elapsed[s - 1] + (gaps.length == 0 ? 1 : gaps[s - 1]);
    }
    times = Arrays.stream(elapsed).map(time -> beginTime + time).toArray();
    sessionOf = new int[starts[lengths.size()]];
    for (int s = 0; s < lengths.size(); s++) {
      Arrays.fill(sessionOf, starts[s], starts[s + 1], s);
    }
  }

  /** Returns sessions of these lengths, labelled 1, 2 and so on. */
  public static Sessions of(List<Integer> lengths) {
    return new Sessions(lengths, new double[0], 1);
  }

  /**
   * Returns a study's sessions: one, unless it says otherwise. As in RMark, an interval above zero
   * begins another.
   *
   * @throws InputException with all of {@code problems}, if the sessions do not hold the occasions
   */
  public static Sessions of(Study study, int occasions, Problems problems) {
    List<Double> intervals = study.intervals();
    List<Integer> lengths = study.sessions();
    if (lengths.isEmpty()) {
      lengths =
          intervals.isEmpty() ? List.of(occasions) : Collections.nCopies(intervals.size() + 1, 1);
    }
    int total = 0;
    for (int length : lengths) {
      total += length;
    }
    double[] gaps = gaps(study);
    if (total != occasions) {
      problems.add(
          study.sessions().isEmpty() ? "intervals" : "sessions",
          "The sessions "
              + lengths
              + " hold "
              + total
              + " occasions, but the data have "
              + occasions
              + ".",
          "Give the occasions in each session, so that they add up to " + occasions + ".");
      problems.throwIfAny();
    }
    if (!intervals.isEmpty() && gaps.length != lengths.size() - 1) {
      problems.add(
          "intervals",
          "There are " + gaps.length + " intervals above zero for " + lengths.size() + " sessions.",
          "Give one for each gap between sessions, and zero or nothing within a session.");
      gaps = new double[0];
    }
    return new Sessions(lengths, gaps, study.beginTime());
  }

  /**
   * Returns these sessions with a trend that counts them, whatever their intervals. They are
   * labelled 1, 2, … unless the study has another begin time.
   */
  public Sessions counted() {
    Sessions counted = of(IntStream.range(0, count()).mapToObj(this::length).toList());
    if (times[0] != 1) {
      System.arraycopy(times, 0, counted.times, 0, count());
    }
    return counted;
  }

  /** Returns the number of sessions. */
  public int count() {
    return elapsed.length;
  }

  /** Returns the number of occasions in all sessions. */
  public int occasions() {
    return sessionOf.length;
  }

  /** Returns a session's first occasion. */
  public int start(int session) {
    return starts[session];
  }

  /** Returns the occasion after a session's last. */
  public int end(int session) {
    return starts[session + 1];
  }

  /** Returns the number of occasions in a session. */
  public int length(int session) {
    return end(session) - start(session);
  }

  /** Returns the session that holds an occasion. */
  public int sessionOf(int occasion) {
    return sessionOf[occasion];
  }

  /** Returns a session's level of {@code session}. */
  public String label(int session) {
    return Labels.number(times[session]);
  }

  /** Returns the factors of a session. */
  public Map<String, String> atSession(int session) {
    return Map.of("session", label(session));
  }

  /** Returns the factors of an occasion. */
  public Map<String, String> atOccasion(int occasion) {
    Map<String, String> at = new LinkedHashMap<>(atSession(sessionOf[occasion]));
    at.put("time", Integer.toString(position(occasion) + 1));
    return at;
  }

  /** Names an occasion, for messages. */
  public String describe(int occasion) {
    return "occasion "
        + (position(occasion) + 1)
        + (count() > 1 ? " of session " + label(sessionOf[occasion]) : "");
  }

  /**
   * Returns the sessions as occasions, with the intervals between them, for the study that they are
   * of.
   */
  public Occasions primary(Study study) {
    return Occasions.of(study.toEmptyBuilder().sessions().intervals(gaps(study)).build(), count());
  }

  private static double[] gaps(Study study) {
    return study.intervals().stream().mapToDouble(gap -> gap).filter(gap -> gap > 0).toArray();
  }

  /** Returns a cell for each session. */
  public Cells sessionCells() {
    return Cells.of(count())
        .withFactor("session", this::label)
        .withTrend("Session", session -> elapsed[session]);
  }

  /** Returns a cell for each occasion. */
  public Cells occasionCells() {
    return cells(IntStream.range(0, occasions()).toArray());
  }

  private Cells cells(int[] occasions) {
    return Cells.of(occasions.length)
        .withFactor("session", cell -> label(sessionOf[occasions[cell]]))
        .withFactor("time", cell -> Integer.toString(position(occasions[cell]) + 1))
        .withTrend("Session", cell -> elapsed[sessionOf[occasions[cell]]])
        .withTrend("Time", cell -> position(occasions[cell]));
  }

  private int position(int occasion) {
    return occasion - starts[sessionOf[occasion]];
  }
}
