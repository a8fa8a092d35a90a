package dev.resight.io.table.layout;

import dev.resight.api.CountSeries;
import dev.resight.api.StudyBuilder;
import dev.resight.api.TypeInfo;
import dev.resight.api.TypeInfo.Histories;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Covariates;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Numbers;
import dev.resight.io.table.column.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Builds histories and counts from a log with one row for each capture, sighting or release. */
final class FieldLog {
  private final Frame frame;
  private final int ids;
  private final Event[] events;
  private final int[] counts;
  private final Timeline timeline;
  private final Grouping grouping;
  private final Covariates covariates;
  private final BitSet varying = new BitSet();

  FieldLog(Frame frame) {
    this.frame = frame;
    ids = frame.take(Role.ID);
    if (ids < 0) {
      throw Layouts.unknown(frame.source(), frame.headings());
    }
    events = Event.read(frame, ids);
    counts = counts();
    timeline = new Timeline(frame);
    grouping = new Grouping(frame);
    covariates = new Covariates(frame, new Numbers(frame));
  }

  /** Returns how many sightings each row stands for; -1 for a tally that is missing. */
  private int[] counts() {
    int column = frame.take(Role.COUNT);
    column =
        column < 0
                && !frame.options().columns().containsKey("count")
                && frame.candidates(Role.FREQ).stream()
                    .anyMatch(c -> Names.key(frame.name(c)).equals("freq"))
            ? frame.take(Role.FREQ)
            : column;
    int[] all = new int[frame.size()];
    double[] numbers = column < 0 ? new double[0] : new Numbers(frame).read(column);
    for (int row = 0; row < all.length; row++) {
      String cell = frame.cell(row, column);
      all[row] =
          cell.isEmpty()
              ? 1
              : Entries.count(Double.isNaN(numbers[row]) ? cell : Decimals.write(numbers[row]));
      if (all[row] < 0 && !(Decimals.isGap(cell) && events[row] != Event.SEEN)) {
        frame.problem(
            row,
            column,
            "which is not a number of sightings.",
            "Give a whole number; or give --column count= with no name if the column is something"
                + " else.");
      }
    }
    return all;
  }

  void read(StudyBuilder study) {
    Set<Event> kinds = Set.copyOf(Arrays.asList(events));
    boolean tallies = kinds.contains(Event.UNMARKED) || kinds.contains(Event.UNIDENTIFIED);
    Histories asked =
        frame
            .options()
            .type()
            .map(TypeInfo::histories)
            .orElse(tallies ? Histories.RESIGHTINGS : Histories.DETECTIONS);
    boolean captures = asked == Histories.DETECTIONS;
    if (captures) {
      checkCaptures();
    }
    timeline.settle(row -> events[row].marksOccasion() || (captures && events[row].hasAnimal()));
    List<int[]> animals = animals();
    if ((long) animals.size() * timeline.size() > Limits.FILE_BYTES / 2) {
      throw Source.pastLimit(
          frame.source(),
          Limits.FILE_BYTES / 2,
          "entries in the histories",
          "Add a column named occasion that pools the occasions.");
    }
    MarkedAnimals marked =
        new MarkedAnimals(frame, timeline, events, counts, animals, asked, grouping.size());
    grouping.define(study);
    Map<String, String> shared = new HashMap<>();
    for (int[] rows : animals) {
      int group = group(rows);
      String history = marked.history(rows, frame.cell(rows[0], ids), group);
      study
          .animal(
              shared.size() < Limits.LEVELS
                  ? shared.computeIfAbsent(history, same -> same)
                  : history)
          .id(frame.cell(rows[0], ids))
          .line(frame.line(rows[0]));
      study.frequency(
          captures && Arrays.stream(rows).anyMatch(row -> events[row] == Event.GONE) ? -1 : 1);
      grouping.set(study, group);
      for (int c = 0; c < covariates.size(); c++) {
        covariates.set(study, c, firstValue(c, rows));
      }
    }
    if (animals.isEmpty()) {
      frame
          .problems()
          .add(
              frame.source(),
              "The log names no marked animal.",
              "Give each its id; for batch marks, give counts with --count.");
    }
    if (captures
        && animals.size() > 2
        && timeline.size() > 1
        && shared.keySet().equals(Set.of("1".repeat(timeline.size())))) {
      frame.warn(
          "all-seen",
          "Every animal has a row on every occasion, and each row was read as a capture. If a"
              + " column says which rows are, name it with --column count=NAME.");
    }
    if (captures && animals.size() == frame.size() && animals.size() > 2) {
      frame.warn(
          "no-recaptures",
          "The table was read as a log, but no id in "
              + frame.name(ids)
              + " comes twice. If another column names the animals, give --column id=NAME; if each"
              + " row is an animal, give --history.");
    }
    tally(study, Event.UNMARKED, "Unmarked Seen", kinds);
    tally(study, Event.UNIDENTIFIED, "Marked Unidentified", kinds);
    marked.addCounts(study);
    study.sessions(timeline.sessions());
    if (!varying.isEmpty()) {
      frame.warn(
          "covariate-varies",
          "An animal's rows differ in "
              + varying.stream().mapToObj(covariates::name).collect(Collectors.joining(", "))
              + ". Each animal has its earliest value.");
    }
  }

  private void checkCaptures() {
    for (int row = 0; row < events.length; row++) {
      if (events[row] == Event.UNMARKED
          || events[row] == Event.UNIDENTIFIED
          || events[row] == Event.PRESENT
          || events[row] == Event.AWAY) {
        frame
            .problems()
            .add(
                frame.place(row),
                "The row is for an animal that is "
                    + events[row].name().toLowerCase(Locale.ROOT)
                    + ", which a history of captures cannot hold.",
                "Choose a mark-resight type with --type, or delete such rows.");
      }
    }
  }

  /** Returns each animal's rows in order of time, with the animals in order of appearance. */
  private List<int[]> animals() {
    Map<String, Integer> numbers = new HashMap<>();
    Map<String, String> spellings = new HashMap<>();
    long[] keys = new long[frame.size()];
    int size = 0;
    for (int row = 0; row < keys.length; row++) {
      if (!events[row].hasAnimal()) {
        continue;
      }
      String id = frame.cell(row, ids);
      Integer known = numbers.putIfAbsent(id, numbers.size());
      if (known == null) {
        checkSpelling(id, row, spellings);
      }
      if (numbers.size() > Limits.LOG_ANIMALS) {
        throw Source.pastLimit(
            frame.source(),
            Limits.LOG_ANIMALS,
            "animals in the log",
            "Give their histories, in a column named ch.");
      }
      keys[size++] =
          (long) (known == null ? numbers.size() - 1 : known) << 40
              | (long) timeline.occasion(row) << 24
              | row;
    }
    Arrays.sort(keys, 0, size);
    List<int[]> animals = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= size; i++) {
      if (i == size || keys[i] >> 40 != keys[start] >> 40) {
        int[] rows = new int[i - start];
        for (int r = 0; r < rows.length; r++) {
          rows[r] = (int) (keys[start + r] & 0xFFFFFF);
        }
        animals.add(rows);
        start = i;
      }
    }
    return animals;
  }

  /** Case matters in colour-band codes, so ids that are nearly alike are not joined. */
  private void checkSpelling(String id, int row, Map<String, String> spellings) {
    double number = id.length() < 15 && id.indexOf('E') < 0 ? Decimals.parse(id) : Double.NaN;
    String key =
        Double.isNaN(number)
            ? Labels.key(id.endsWith(".") ? id.substring(0, id.length() - 1) : id)
            : Decimals.write(number);
    String other = spellings.putIfAbsent(key, id);
    if (other != null) {
      frame.warn(
          "similar-ids",
          "The id "
              + Source.quote(id)
              + " at "
              + frame.place(row)
              + " was read as another animal than "
              + Source.quote(other)
              + ". If they are one, spell them alike.");
    }
    if (id.contains("E+") && !Double.isNaN(Decimals.parse(id.replace(',', '.')))) {
      frame.problem(
          row,
          ids,
          "a tag that a spreadsheet rounded to a number.",
          "Format the column as text, and enter or import the tags again.");
    }
  }

  private int group(int[] rows) {
    int first = rows[0];
    for (int row : rows) {
      first = grouping.isGiven(first) ? first : row;
      if (grouping.isGiven(row) && grouping.of(row) != grouping.of(first)) {
        frame.problem(
            row,
            ids,
            "an animal that is in another group at line " + frame.line(first) + ".",
            "Give each animal one group, as at its first capture.");
      }
    }
    return grouping.of(first);
  }

  private int firstValue(int covariate, int[] rows) {
    int first = rows[0];
    for (int row : rows) {
      first = covariates.isGap(covariate, first) ? row : first;
      if (!covariates.isGap(covariate, row) && !covariates.agree(covariate, first, row)) {
        varying.set(covariate);
      }
    }
    return first;
  }

  private void tally(StudyBuilder study, Event kind, String name, Set<Event> kinds) {
    if (!kinds.contains(kind)) {
      return;
    }
    double[][] totals = new double[grouping.size()][timeline.size()];
    for (int row = 0; row < events.length; row++) {
      if (events[row] == kind) {
        totals[grouping.of(row)][timeline.occasion(row)] +=
            counts[row] < 0 ? Double.NaN : counts[row];
      }
    }
    for (int group = 0; group < totals.length; group++) {
      study.counts(
          CountSeries.builder(name, totals[group]).group(group).place(frame.source()).build());
    }
  }
}
