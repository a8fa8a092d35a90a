package dev.resight.io.table.log;

import dev.resight.io.table.column.Names;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one row of a field log records. */
public enum Event {
  SEEN(
      "seen sighting sighted resight resighted resighting identified capture captured caught"
          + " recapture recaptured recap new alive"),
  RELEASED("release released marking tagged tagging banded ringed collared"),
  UNMARKED("unmarked untagged unbanded unringed uncollared"),
  UNIDENTIFIED("unidentified markedunidentified unid unread unreadable"),
  DEAD("dead died death mortality removed gone killed euthanized euthanised founddead trapdeath"),
  PRESENT("present"),
  AWAY("away absent"),
  SURVEY("survey nothing none"),
  /** An animal with no id, which shows only that there was a survey. */
  UNTAGGED(""),
  IGNORE(""),
  /** A row that {@code --only} set aside, which also shows a survey. */
  OTHER("");

  private final String words;

  Event(String words) {
    this.words = words;
  }

  /** Returns the event that a word stands for in any log. */
  static @Nullable Event named(String cell) {
    String key = Names.key(cell);
    for (Event event : values()) {
      if (Names.isAmong(key, event.words)) {
        return event;
      }
    }
    return null;
  }

  /** Returns the event's name in options and messages. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns whether the row's time is one at which animals were looked for, in a log of any kind.
   */
  boolean marksOccasion() {
    return this == SEEN || (!hasAnimal() && this != IGNORE);
  }

  boolean hasAnimal() {
    return this == SEEN || this == RELEASED || this == DEAD || this == PRESENT || this == AWAY;
  }

  boolean isTally() {
    return this == UNMARKED || this == UNIDENTIFIED;
  }
}
