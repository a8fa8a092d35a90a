package dev.resight.io.table.log;

import dev.resight.api.TypeInfo;
import dev.resight.api.TypeInfo.Histories;
import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Deaths;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Role;
import dev.resight.io.table.column.Spellings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The step that decodes each row of a log into an event, from its event column or a word in place
 * of its id.
 */
final class Events {
  private static final List<String> LOOSE =
      List.of("status", "type", "fate", "record", "action", "mark status", "disposition");

  /** What the log is to become; with no data type, sightings if it has tallies. */
  final Histories asked;

  final int ids;

  private final Frame frame;
  private final Codes codes;
  private final int column;
  private final Event[] events;
  private final BitSet lost;

  Events(Frame frame) {
    this.frame = frame;
    ids = frame.take(Role.ID);
    codes = new Codes(frame.options(), frame.remarks());
    column = column();
    if (frame.options().codes().containsValue("ignore")) {
      frame.keep(
          row ->
              codes.ofId(frame.cell(row, ids)) != Event.IGNORE
                  && (column < 0 || codes.ofWord(frame.cell(row, column)) != Event.IGNORE),
          "by --code ignore");
    }
    events = new Event[frame.size()];
    BitSet unknown = readWords();
    asked =
        frame
            .options()
            .type()
            .map(TypeInfo::histories)
            .orElseGet(
                () ->
                    IntStream.range(0, events.length)
                            .anyMatch(row -> !frame.isOther(row) && events[row].isTally())
                        ? Histories.RESIGHTINGS
                        : Histories.DETECTIONS);
    for (int row = 0; row < events.length; row++) {
      events[row] =
          !frame.isOther(row)
              ? checked(row)
              : areCaptures() || events[row].marksOccasion() ? Event.OTHER : Event.IGNORE;
    }
    lost = Deaths.read(frame);
    readFates();
    report(unknown);
  }

  boolean areCaptures() {
    return asked != Histories.RESIGHTINGS && asked != Histories.COUNTS;
  }

  Event of(int row) {
    return events[row];
  }

  boolean has(Event event) {
    return Arrays.asList(events).contains(event);
  }

  /** Returns whether a row says in a word that it is an event. */
  boolean isSpelt(int row) {
    return !frame.cell(row, column).isEmpty();
  }

  /** Returns whether animals were looked for at a row's time. */
  boolean isSurvey(int row) {
    return events[row].marksOccasion() || (areCaptures() && events[row].hasAnimal());
  }

  /** Returns whether a row says that the animal is dead, by its event or beside it. */
  boolean isLoss(int row) {
    return events[row] == Event.DEAD || lost.get(row);
  }

  void markLoss(int row) {
    lost.set(row);
  }

  /** A column with a looser name holds events if it has a word that must not be passed over. */
  private int column() {
    int named = frame.take(Role.EVENT);
    if (named >= 0 || frame.options().columns().containsKey("event")) {
      return named;
    }
    for (String name : LOOSE) {
      if (holds(name, event -> event != Event.SEEN && event != Event.SURVEY)) {
        return frame.take(frame.find(name), "event");
      }
    }
    int fate = frame.find("fate");
    return isFree(fate) && frame.values(fate).anyMatch(cell -> Character.isLetter(cell.charAt(0)))
        ? frame.take(fate, "event")
        : -1;
  }

  private boolean isFree(int other) {
    return other >= 0
        && !frame.isTaken(other)
        && Stream.of(
                frame.options().columns().values(),
                frame.options().groupBy(),
                frame.options().per(),
                frame.options().byOccasion())
            .noneMatch(names -> Names.find(List.copyOf(names), frame.headings().get(other)) >= 0);
  }

  private boolean holds(String name, Predicate<Event> wanted) {
    return isFree(frame.find(name))
        && frame
            .values(frame.find(name))
            .distinct()
            .map(codes::ofWord)
            .filter(Objects::nonNull)
            .anyMatch(wanted);
  }

  /** Deaths may have a column of their own beside that of the events. */
  private void readFates() {
    for (String name : column < 0 ? List.<String>of() : LOOSE) {
      if (holds(name, event -> event == Event.DEAD)) {
        int fates = frame.take(frame.find(name), "dead");
        Arrays.stream(frame.rows(row -> codes.ofWord(frame.cell(row, fates)) == Event.DEAD))
            .forEach(lost::set);
      }
    }
  }

  /** Reads what the words say, and returns the rows whose word is not known. */
  private BitSet readWords() {
    Map<String, Optional<Event>> words = new HashMap<>();
    frame
        .values(column)
        .forEach(
            word -> words.computeIfAbsent(word, unused -> Optional.ofNullable(codes.ofWord(word))));
    // "Marked" is the opposite of unmarked, unless sightings have a word and releases have none.
    Event marked =
        words.containsValue(Optional.of(Event.SEEN))
                && !words.containsValue(Optional.of(Event.RELEASED))
            ? Event.RELEASED
            : Event.SEEN;
    BitSet unknown = new BitSet();
    for (int row = 0; row < events.length; row++) {
      String word = frame.cell(row, column);
      String id = frame.cell(row, ids);
      Optional<Event> spelt = words.getOrDefault(word, Optional.empty());
      boolean isMarked = spelt.isEmpty() && word.equalsIgnoreCase("marked");
      Event event = spelt.orElse(isMarked ? marked : Event.SEEN);
      Event inPlace = codes.ofId(id);
      unknown.set(
          row, spelt.isEmpty() && !isMarked && !Decimals.isGap(word) && !frame.isOther(row));
      if (inPlace != null
          && (event == Event.SEEN || (event.hasAnimal() && inPlace == Event.UNTAGGED))) {
        event = inPlace;
      } else if (event == Event.SEEN && isMarked && Codes.isNameless(id)) {
        event = Event.UNIDENTIFIED;
      } else if (event == Event.RELEASED
          && Codes.isNameless(id)
          && Event.named(word) == Event.UNMARKED) {
        // One word may serve for the animals that were marked then, and for those that were not.
        event = Event.UNMARKED;
      }
      events[row] = event;
    }
    return unknown;
  }

  /** Returns a row's event as the kind of log has it, and reports one that it cannot have. */
  private Event checked(int row) {
    Event event = events[row];
    String id = frame.cell(row, ids);
    if (areCaptures()
        && ((event.hasAnimal() && Codes.isNameless(id)) || id.equalsIgnoreCase("untagged"))) {
      return Event.UNTAGGED;
    } else if (areCaptures()
        && (event.isTally() || event == Event.PRESENT || event == Event.AWAY)) {
      int telling = isSpelt(row) && codes.ofId(id) == null ? column : ids;
      frame.problem(
          row,
          telling,
          "an event that a history of captures cannot hold.",
          "Choose a mark-resight type with --type; or say what it is with --code '"
              + (telling == ids || Codes.isNameless(id)
                  ? "untagged="
                  : event.isTally() ? "seen=" : "ignore=")
              + frame.cell(row, telling)
              + "'.");
    } else if (event.hasAnimal() && Codes.isNameless(id)) {
      frame.problem(
          row,
          ids,
          "which names no animal.",
          "Give the animal's id; or say what it is with --code unmarked="
              + id
              + " or --code unidentified="
              + id
              + ".");
    } else if (event == Event.UNMARKED
        && !Codes.isNameless(id)
        && codes.ofId(id) != Event.UNMARKED) {
      frame.problem(
          row,
          ids,
          "though the animal is unmarked.",
          "Leave the id empty; or give --code 'released="
              + frame.cell(row, column)
              + "' if it was marked then.");
    }
    return event;
  }

  /** An animal that was recovered dead between surveys is neither seen nor lost on capture. */
  private String likeliestCode(List<String> words) {
    return words.stream()
        .filter(
            word -> Deaths.isSpelt(word) || word.matches("(?i).*\\b(dead|died|killed|shot)\\b.*"))
        .findFirst()
        .map(
            word -> (areCaptures() && word.matches("(?i).*recover.*") ? "ignore=" : "dead=") + word)
        .orElse("seen=" + words.get(0));
  }

  private void report(BitSet unknown) {
    List<String> words =
        unknown.stream().mapToObj(row -> frame.cell(row, column)).distinct().toList();
    String remedy =
        words.isEmpty()
            ? ""
            : "Say what each means with --code, as in --code '"
                + likeliestCode(words)
                + "'; the events are seen, dead, released, unmarked, unidentified, present, away,"
                + " survey and ignore.";
    if (!words.isEmpty() && Role.EVENT.strength(frame.name(column)) > 0) {
      unknown.stream()
          .forEach(
              row ->
                  frame.problem(
                      row,
                      column,
                      "which is not an event.",
                      remedy
                          + " If the column is something else, give --column event= with no"
                          + " name."));
    } else if (!words.isEmpty()) {
      frame.warn(
          "unknown-event",
          "Column "
              + frame.name(column)
              + " has "
              + Remarks.few(words, 5)
              + " in "
              + frame.where(unknown.stream().toArray())
              + ", read as an animal seen alive. "
              + remedy);
    }
    int[] untagged = frame.rows(row -> events[row] == Event.UNTAGGED);
    if (untagged.length > 0) {
      frame.setAside(untagged.length, "as untagged");
      frame.warn(
          "untagged",
          "There is no id in "
              + frame.where(untagged)
              + ". Such rows were set aside, and show only that there was a survey.");
    }
    codes.checkFound();
  }

  /** Warns of ids that people write for an animal that has none. */
  void checkPlaceholders() {
    int[] rows =
        frame.rows(
            row ->
                (events[row].hasAnimal() || events[row] == Event.SURVEY)
                    && !frame.cell(row, ids).isEmpty()
                    && Spellings.isPlaceholder(frame.cell(row, ids))
                    && codes.given(frame.cell(row, ids)) == null);
    List<String> found =
        Arrays.stream(rows).mapToObj(row -> frame.cell(row, ids)).distinct().limit(5).toList();
    if (rows.length > 0) {
      frame.warn(
          "placeholder-id",
          "The id is "
              + String.join(" or ", found)
              + " in "
              + frame.where(rows)
              + ", read as "
              + (events[rows[0]].hasAnimal() ? "one animal" : "a survey with nothing seen")
              + ". If it stands for animals with no mark, give --code '"
              + (areCaptures() ? "untagged=" : "unmarked=")
              + String.join(",", found)
              + "'.");
    }
  }
}
