package dev.resight.io.table.layout;

import dev.resight.api.CountSeries;
import dev.resight.api.InputException;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo.Histories;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Frame;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Turns one animal's rows of a log into the history that the data type reads. */
final class MarkedAnimals {
  private static final String SUPERPOPULATION = "Marked Superpopulation";

  private final Frame frame;
  private final Timeline timeline;
  private final Event[] events;
  private final int[] counts;
  private final Histories kind;
  private final boolean releases;

  /** Whether the log lists who was present and not who was away, so that the rest were away. */
  private final boolean rollCall;

  private final BitSet known = new BitSet();
  private final double[][] alive;
  private final double[][] present;
  private boolean repeated;

  MarkedAnimals(
      Frame frame,
      Timeline timeline,
      Event[] events,
      int[] counts,
      List<int[]> animals,
      Histories asked,
      int groups) {
    this.frame = frame;
    this.timeline = timeline;
    this.events = events;
    this.counts = counts;
    List<Event> all = Arrays.asList(events);
    releases = all.contains(Event.RELEASED);
    boolean guessed = frame.options().type().isEmpty() && asked == Histories.RESIGHTINGS;
    kind =
        guessed
                && (!releases
                    || animals.stream()
                        .anyMatch(rows -> Arrays.stream(sightings(rows)).anyMatch(n -> n > 1)))
            ? Histories.COUNTS
            : asked;
    if (guessed) {
      frame.warn(
          "type-assumed",
          "With no data type given, the log became histories of "
              + (kind == Histories.COUNTS ? "counts" : "ones and zeros")
              + ". Give --type to choose.");
    }
    rollCall = wants(SUPERPOPULATION) && all.contains(Event.PRESENT) && !all.contains(Event.AWAY);
    alive = new double[groups][timeline.size()];
    present = new double[groups][timeline.size()];
    if (kind != Histories.DETECTIONS) {
      settleKnown(frame.options().knownMarks());
    }
  }

  private boolean wants(String series) {
    return frame.options().type().filter(type -> type.counts().containsKey(series)).isPresent();
  }

  private void settleKnown(String option) {
    if (option.equalsIgnoreCase("all") || (option.isEmpty() && releases)) {
      known.set(0, timeline.size());
    } else if (!option.isEmpty() && !option.equalsIgnoreCase("none")) {
      for (String word : option.split(",", -1)) {
        int occasion = Decimals.whole(word.strip());
        if (occasion < 1 || occasion > timeline.size()) {
          throw new InputException(
              "--known-marks",
              Source.quote(word) + " is not one of the log's " + timeline.size() + " occasions.",
              "Give all, none, or a list such as 1,2.");
        }
        known.set(occasion - 1);
      }
    }
    if (kind == Histories.RESIGHTINGS && known.cardinality() < timeline.size()) {
      throw new InputException(
          frame.source(),
          "This data type needs every mark, those never seen included, but "
              + (option.isEmpty()
                  ? "the log lists no releases."
                  : "--known-marks says that their number is not known."),
          "Add a row with the event released for each marked animal; or give --known-marks all if"
              + " each was marked from the start and is in the log.");
    }
    if (kind == Histories.COUNTS && option.isEmpty()) {
      frame.warn(
          "marks-assumed",
          releases
              ? "Every released animal was taken to be present until a row says that it is dead or"
                  + " away. If some may have died or left unnoticed, give --known-marks none, or"
                  + " the occasions on which they are known."
              : "The log lists no releases, so the number of marks was taken as unknown, and every"
                  + " animal as marked before the first occasion. Add rows with the event"
                  + " released, or give --known-marks.");
    }
  }

  private long[] sightings(int[] rows) {
    long[] sightings = new long[timeline.size()];
    for (int row : rows) {
      if (events[row] == Event.SEEN) {
        sightings[timeline.occasion(row)] += counts[row];
      }
    }
    return sightings;
  }

  /** Returns the history of an animal's rows, which are in order of time. */
  String history(int[] rows, String id, int group) {
    long[] sightings = sightings(rows);
    BitSet here = new BitSet();
    BitSet away = new BitSet();
    int start = -1;
    int end = timeline.size();
    for (int row : rows) {
      int occasion = timeline.occasion(row);
      Event event = events[row];
      if (kind == Histories.DETECTIONS && event != Event.SEEN) {
        sightings[occasion]++;
      }
      if ((event == Event.GONE && !timeline.hasTime(row))
          || ((event == Event.PRESENT || event == Event.AWAY) && !timeline.isOnOccasion(row))) {
        frame
            .problems()
            .add(
                frame.place(row),
                "The row for " + id + " is at no time that the log has a survey for.",
                "Give it the date or occasion of one.");
      }
      start = event == Event.RELEASED && start < 0 ? occasion : start;
      if (event == Event.GONE) {
        end =
            Math.min(
                end, occasion + (timeline.isOnOccasion(row) && sightings[occasion] > 0 ? 1 : 0));
      }
      if (event == Event.PRESENT || event == Event.AWAY) {
        (event == Event.PRESENT ? here : away).set(occasion);
      }
    }
    if (kind != Histories.DETECTIONS && releases && start < 0) {
      frame
          .problems()
          .add(
              frame.place(rows[0]),
              "Animal " + Source.quote(id) + " is not among those released.",
              "Mend the id, or add its release.");
    }
    start = kind == Histories.DETECTIONS ? 0 : Math.max(start, 0);
    for (int row : rows) {
      int occasion = timeline.occasion(row);
      boolean there =
          (events[row] == Event.SEEN && counts[row] > 0)
              || events[row] == Event.PRESENT
              || (events[row] == Event.RELEASED && kind == Histories.DETECTIONS);
      if (there && (occasion < start || occasion >= end || away.get(occasion))) {
        frame
            .problems()
            .add(
                frame.place(row),
                "Animal "
                    + Source.quote(id)
                    + " is there "
                    + (occasion < start
                        ? "before its release."
                        : occasion >= end
                            ? "after it is dead or gone."
                            : "on an occasion when it is away."),
                "Mend the id or the time.");
      }
    }
    String[] entries = new String[timeline.size()];
    for (int t = 0; t < entries.length; t++) {
      boolean marked = t >= start && t < end;
      boolean there =
          marked
              && (sightings[t] > 0 || here.get(t) || (known.get(t) && !away.get(t) && !rollCall));
      alive[group][t] += marked ? 1 : 0;
      present[group][t] += there ? 1 : 0;
      repeated |= kind == Histories.RESIGHTINGS && sightings[t] > 1;
      entries[t] =
          switch (kind) {
            case COUNTS ->
                !marked
                    ? ".."
                    : sightings[t] > 0
                        ? Long.toString(sightings[t])
                        : there ? "+0" : away.get(t) ? "*0" : "-0";
            case RESIGHTINGS -> !there ? "." : sightings[t] > 0 ? "1" : "0";
            default -> sightings[t] > 0 ? "1" : "0";
          };
    }
    return kind == Histories.COUNTS ? Entries.join(entries) : String.join("", entries);
  }

  /** Adds the series that follow from the marks, once every history is made. */
  void addCounts(StudyBuilder study) {
    for (int group = 0; group < alive.length; group++) {
      double[] marks = present[group];
      if (wants("Known Marks") || (kind == Histories.COUNTS && frame.options().type().isEmpty())) {
        study.counts(
            CountSeries.builder(
                    "Known Marks",
                    IntStream.range(0, marks.length)
                        .mapToDouble(t -> known.get(t) ? marks[t] : 0)
                        .toArray())
                .group(group)
                .place(frame.source())
                .build());
      }
      if (wants(SUPERPOPULATION)) {
        study.counts(
            CountSeries.builder(SUPERPOPULATION, alive[group])
                .group(group)
                .place(frame.source())
                .build());
      }
    }
    if (repeated) {
      frame.warn(
          "seen-twice",
          "Some marked animals were seen more than once on an occasion, and count once. If unmarked"
              + " ones were counted twice too, abundance is overestimated: choose a data type for"
              + " counts of sightings.");
    }
  }
}
