package dev.resight.io.table.log;

import dev.resight.api.CountSeries;
import dev.resight.api.InputException;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo.Histories;
import dev.resight.api.text.Decimals;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Entries;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.time.Timeline;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a marked animal's rows into the history of sightings that the data type reads. */
final class MarkedAnimals {
  private static final String SUPERPOPULATION = "Marked Superpopulation";

  private final Frame frame;
  private final Timeline timeline;
  private final Log log;
  private final Events events;
  private final Histories kind;
  private final boolean releases;

  /** Whether the log lists who was present and not who was away, so that the rest were away. */
  private final boolean rollCall;

  private final BitSet known = new BitSet();
  private final double[][] alive;
  private final double[][] present;
  private boolean repeated;

  MarkedAnimals(Log log, List<Animal> animals, int groups) {
    this.log = log;
    frame = log.frame();
    timeline = log.timeline();
    events = log.events();
    releases = events.has(Event.RELEASED);
    boolean guessed = frame.options().type().isEmpty();
    kind =
        guessed
                && (!releases
                    || animals.stream()
                        .anyMatch(
                            animal -> Arrays.stream(sightings(animal.rows)).anyMatch(n -> n > 1)))
            ? Histories.COUNTS
            : events.asked;
    if (guessed) {
      frame.warn(
          "type-assumed",
          "With no data type given, the log became histories of "
              + (kind == Histories.COUNTS ? "counts" : "ones and zeros")
              + ". Give --type to choose.");
    }
    rollCall = wants(SUPERPOPULATION) && events.has(Event.PRESENT) && !events.has(Event.AWAY);
    alive = new double[groups][timeline.size()];
    present = new double[groups][timeline.size()];
    settleKnown(frame.options().knownMarks());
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
          "Add a row with the event released for each marked animal, or for cameras a table marked;"
              + " or give --known-marks all if each was marked from the start and is in the log.");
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
                  + " released (for cameras, a table marked), or give --known-marks.");
    }
  }

  private long[] sightings(int[] rows) {
    long[] sightings = new long[timeline.size()];
    for (int row : rows) {
      if (events.of(row) == Event.SEEN) {
        sightings[timeline.occasion(row)] += log.count(row);
      }
    }
    return sightings;
  }

  String history(Animal animal) {
    long[] sightings = sightings(animal.rows);
    Stay stay = new Stay(log, animal, sightings, releases);
    String[] entries = new String[timeline.size()];
    Arrays.fill(entries, kind == Histories.COUNTS ? ".." : ".");
    for (int t : log.surveyed(animal.rows[0])) {
      if (t < stay.start || t >= stay.end) {
        continue;
      }
      boolean there =
          sightings[t] > 0 || stay.here.get(t) || (known.get(t) && !stay.away.get(t) && !rollCall);
      alive[animal.group][t]++;
      present[animal.group][t] += there ? 1 : 0;
      repeated |= kind == Histories.RESIGHTINGS && sightings[t] > 1;
      if (kind == Histories.COUNTS) {
        entries[t] =
            sightings[t] > 0
                ? Long.toString(sightings[t])
                : there ? "+0" : stay.away.get(t) ? "*0" : "-0";
      } else if (there) {
        entries[t] = sightings[t] > 0 ? "1" : "0";
      }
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
