package dev.resight.model.pne;

import dev.resight.api.InputException;
import dev.resight.api.Problems;
import dev.resight.api.Study;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.spi.Occasions;
import dev.resight.toolkit.data.Counts;
import dev.resight.toolkit.data.Histories;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A study read as counts of sightings, and checked. */
final class Sightings {
  private static final String ENTRIES =
      "Write a count, +0 (present but not seen), -0 (not seen, whereabouts unknown), *0 (alive and"
          + " away) or .. (not a mark then).";

  final Study study;
  final Occasions occasions;
  final List<GroupData> groups = new ArrayList<>();
  private final int[][] histories;

  /**
   * Reads a study.
   *
   * @throws InputException with its faults and those already in {@code problems}
   */
  Sightings(Study study, Problems problems) {
    this.study = study;
    histories = new int[study.size()][];
    Map<String, int[]> parsed = new HashMap<>();
    Arrays.setAll(
        histories, record -> parsed.computeIfAbsent(study.history(record), Entries::parse));
    int length = Histories.commonest(histories.length, record -> histories[record].length);
    if (length == 0) {
      problems.add(
          study.source().isEmpty() ? "histories" : study.source(),
          "There are no histories of marked animals.",
          "Give each mark's number of sightings on each occasion.");
      problems.throwIfAny();
    }
    if (study.sessions().stream().anyMatch(size -> size > 1) && study.intervals().isEmpty()) {
      problems.add(
          "sessions",
          "The occasions are joined into sessions "
              + study.sessions()
              + ", which this data type does not have.",
          "Leave the sessions out, and give each mark's total sightings in a session as one"
              + " entry.");
    }
    try {
      Occasions.of(study, length);
    } catch (InputException misfit) {
      problems.addAll(misfit);
    }
    if (length > Limits.OCCASIONS) {
      problems.throwIfAny();
    }
    Counts counts = new Counts(study, problems);
    counts.refuseOthers(GroupData.series().keySet());
    for (int group = 0; group < study.groups().size(); group++) {
      groups.add(new GroupData(counts, group, length));
    }
    boolean[] incomplete = new boolean[groups.size()];
    for (int record = 0; record < histories.length; record++) {
      if (isReadable(record, length, problems)) {
        checkZeros(record, problems);
        groups.get(study.group(record)).add(histories[record], study.frequency(record));
      } else {
        incomplete[study.group(record)] = true;
      }
    }
    for (int group = 0; group < groups.size(); group++) {
      // An unreadable record would make the tally wrong too, and the message misleading.
      if (!incomplete[group]) {
        checkKnownMarks(groups.get(group), counts.place(GroupData.KNOWN, group), problems);
      }
    }
    problems.throwIfAny();
    occasions = Occasions.of(study, length);
  }

  /** Returns the entries of one of the study's records; do not write to them. */
  int[] history(int record) {
    return histories[record];
  }

  /** Returns words such as {@code time 3 in group Male}. */
  String describe(int group, List<Integer> times) {
    return (times.size() == 1 ? "time " : "times ")
        + times.stream().map(occasions::label).collect(Collectors.joining(", "))
        + inGroup(group);
  }

  String inGroup(int group) {
    return groups.size() > 1 ? " in group " + study.groups().get(group).name() : "";
  }

  private boolean isReadable(int record, int length, Problems problems) {
    String text = study.history(record);
    int[] history = histories[record];
    if (text.indexOf(',') < 0 && text.length() % 2 == 1) {
      problems.add(
          study.place(record),
          "The history " + text + " has an odd number of characters.",
          "Give two for each occasion, such as 03 or +0, or set entries apart by commas, as in"
              + " 3,+0,120 (one occasion: 120,).");
      return false;
    }
    if (history.length != length) {
      problems.add(
          study.place(record),
          "The history "
              + text
              + " has "
              + history.length
              + " entries where others have "
              + length
              + ".",
          "Give one for each occasion, with .. before an animal was marked.");
      return false;
    }
    boolean readable = true;
    for (int t = 0; t < length; t++) {
      if (history[t] == Entries.UNREADABLE) {
        problems.add(
            study.place(record),
            "The history "
                + text
                + " has '"
                + Entries.split(text)[t]
                + "' on occasion "
                + (t + 1)
                + ".",
            ENTRIES);
        readable = false;
      }
    }
    if (study.frequency(record) < 0) {
      problems.add(
          study.place(record),
          "The frequency is "
              + Labels.number(study.frequency(record))
              + ", but this data type has no losses on capture.",
          "Make it positive, and write .. for the occasions after the animal was removed.");
      readable = false;
    }
    return readable;
  }

  private void checkZeros(int record, Problems problems) {
    GroupData group = groups.get(study.group(record));
    int[] history = histories[record];
    StringJoiner unseen = new StringJoiner(", ");
    StringJoiner bare = new StringJoiner(", ");
    for (int t = 0; t < history.length && study.frequency(record) > 0; t++) {
      if (history[t] == Entries.UNSEEN && group.isKnown(t)) {
        unseen.add(Integer.toString(t + 1));
      } else if (history[t] == Entries.BARE_ZERO && !group.isKnown(t)) {
        bare.add(Integer.toString(t + 1));
      }
    }
    if (unseen.length() > 0) {
      problems.add(
          study.place(record),
          "The history "
              + study.history(record)
              + " has -0 (whereabouts unknown) on occasion "
              + unseen
              + ", where Known Marks says that the marks are known.",
          "Write +0 if the animal was present, *0 if it was away or .. if it was gone; or set Known"
              + " Marks to 0 there.");
    }
    if (bare.length() > 0) {
      problems.add(
          study.place(record),
          "The history "
              + study.history(record)
              + " has a plain zero (00) on occasion "
              + bare
              + ", where the number of marks is unknown, so it could mean two things.",
          "Write +0 if the animal is known to have been present, or -0 if it may have been dead or"
              + " away. If all marks were known present, give their number as Known Marks.");
    }
  }

  private static void checkKnownMarks(GroupData group, String place, Problems problems) {
    for (int t = 0; t < group.occasions(); t++) {
      if (group.isKnown(t) && Math.abs(group.present[t] - group.knownMarks[t]) > 1e-6) {
        String stated =
            "Known Marks is "
                + Labels.number(group.knownMarks[t])
                + " on occasion "
                + (t + 1)
                + ", but ";
        problems.add(
            place,
            group.seen[t] > group.knownMarks[t]
                ? stated + Labels.number(group.seen[t]) + " different marks were seen."
                : stated
                    + "the histories show "
                    + Labels.number(group.present[t])
                    + " present (a count or +0).",
            "Give every mark that was present a count or +0 and make Known Marks their number, or"
                + " set it to 0 if that is unknown.");
      }
    }
  }
}
