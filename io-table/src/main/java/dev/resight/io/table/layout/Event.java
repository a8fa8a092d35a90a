package dev.resight.io.table.layout;

import dev.resight.api.text.Decimals;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one row of a field log records. */
enum Event {
  SEEN(
      "seen sighting sighted resight resighted resighting identified capture captured caught"
          + " recapture recaptured recap new"),
  RELEASED("release released marking tagged tagging banded ringed collared"),
  UNMARKED("unmarked untagged unbanded unringed uncollared"),
  UNIDENTIFIED("unidentified markedunidentified unid unread unreadable"),
  GONE("dead died death mortality removed gone"),
  PRESENT("present"),
  AWAY("away absent"),
  SURVEY("survey nothing none");

  private final String words;

  Event(String words) {
    this.words = words;
  }

  private static @Nullable Event named(String cell) {
    String key = Names.key(cell);
    for (Event event : values()) {
      if (Names.isAmong(key, event.words)) {
        return event;
      }
    }
    return null;
  }

  /** Returns whether the row's time is one at which animals were looked for. */
  boolean marksOccasion() {
    return this == SEEN || this == UNMARKED || this == UNIDENTIFIED || this == SURVEY;
  }

  boolean hasAnimal() {
    return this != UNMARKED && this != UNIDENTIFIED && this != SURVEY;
  }

  /** Returns each row's event, from the event column or from a word in place of the id. */
  static Event[] read(Frame frame, int ids) {
    int column = column(frame);
    Map<String, Event> spellings = new HashMap<>();
    for (int row = 0; row < frame.size() && column >= 0; row++) {
      spellings.computeIfAbsent(frame.cell(row, column), Event::named);
    }
    // "Marked" is the opposite of unmarked, unless sightings have a word and releases have none.
    Event marked =
        spellings.containsValue(SEEN) && !spellings.containsValue(RELEASED) ? RELEASED : SEEN;
    Event[] events = new Event[frame.size()];
    for (int row = 0; row < events.length; row++) {
      String word = frame.cell(row, column);
      String id = frame.cell(row, ids);
      boolean isMarked = word.equalsIgnoreCase("marked");
      Event event = isMarked ? marked : word.isEmpty() ? SEEN : spellings.get(word);
      Event inPlace =
          id.length() > 3
                  && (id.charAt(0) | 32) != 'a'
                  && Character.isLetter(id.charAt(id.length() - 1))
              ? named(id)
              : null;
      boolean nameless =
          Decimals.isGap(id) || id.equalsIgnoreCase("unknown") || id.equalsIgnoreCase("unk");
      if (event == null) {
        frame.problem(
            row,
            column,
            "which is not an event.",
            "Write seen, released, unmarked, unidentified, dead, present, away or survey; or give"
                + " --column event= with no name if the column is something else.");
        event = SURVEY;
      } else if (event == SEEN && inPlace != null && !inPlace.hasAnimal()) {
        event = inPlace;
      } else if (event == SEEN && isMarked && nameless) {
        event = UNIDENTIFIED;
      } else if (event.hasAnimal() && nameless) {
        frame.problem(
            row,
            ids,
            "which names no animal.",
            "Give the animal's id, or write unmarked, unidentified or survey.");
      } else if (event == UNMARKED && !nameless && inPlace != UNMARKED) {
        frame.problem(
            row,
            ids,
            "though the animal is unmarked.",
            "Leave the id empty; or give --column event= with no name if these are first"
                + " captures.");
      }
      events[row] = event;
    }
    return events;
  }

  /** A column with a looser name holds events if it has a word that must not be passed over. */
  private static int column(Frame frame) {
    int named = frame.take(Role.EVENT);
    if (named >= 0 || frame.options().columns().containsKey("event")) {
      return named;
    }
    for (String name : List.of("status", "type", "fate", "record", "action", "mark status")) {
      int column = Names.find(frame.headings(), name);
      if (column >= 0
          && !frame.isTaken(column)
          && IntStream.range(0, frame.size())
              .mapToObj(row -> named(frame.cell(row, column)))
              .anyMatch(event -> event != null && event != SEEN && event != SURVEY)) {
        return frame.take(column);
      }
    }
    return -1;
  }
}
