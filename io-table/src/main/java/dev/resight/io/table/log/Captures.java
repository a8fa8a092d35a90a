package dev.resight.io.table.log;

import dev.resight.api.InputException;
import dev.resight.api.TypeInfo.Histories;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.HistoryList;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Factors;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Remarks;
import dev.resight.io.table.column.Role;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns an animal's rows into a history of captures, with the state that it was in at each. */
final class Captures {
  private static final int LETTERS = 26;

  private final Log log;
  private final Frame frame;
  private final int column;
  private final String[] states;
  private final Map<String, Character> letters = new LinkedHashMap<>();
  private final BitSet changes = new BitSet();

  Captures(Log log) {
    this.log = log;
    frame = log.frame();
    // A column named state may as well hold Ohio, so it is taken unasked only by a type with a
    // coding of its own.
    if (HistoryList.width(frame.options()) > 1) {
      throw new InputException(
          frame.source(),
          "It is a log of captures, from which this data type's histories do not follow.",
          "Give a row for each animal; 'resight types' says in what form.");
    }
    List<String> entries = HistoryList.entries(frame.options());
    boolean own =
        entries.isEmpty()
            ? log.events().asked == Histories.OTHER
            : !entries.equals(List.of("0", "1"));
    column = own || frame.options().columns().containsKey("state") ? frame.take(Role.STATE) : -1;
    if (own && column < 0) {
      throw new InputException(
          frame.source(),
          "This data type codes its histories in a way of its own, and the log has no states.",
          "Name their column with --column state=NAME, or give histories.");
    }
    states =
        column < 0
            ? new String[0]
            : Factors.read(
                frame,
                column,
                frame.values(column).allMatch(cell -> cell.length() == 1),
                Limits.LEVELS);
    if (column >= 0) {
      chooseLetters();
    } else if (!frame.options().columns().containsKey("state")) {
      frame.candidates(Role.STATE).stream()
          .filter(other -> frame.values(other).distinct().limit(2).count() > 1)
          .forEach(
              other ->
                  frame
                      .remarks()
                      .warnUnlessRead(
                          frame.name(other),
                          "state-ignored",
                          "Each capture became a 1, whatever its "
                              + frame.name(other)
                              + ". To keep the states, give --column state="
                              + frame.name(other)
                              + "."));
    }
  }

  /** States of one character stay as they are, and others become A, B and so on. */
  private void chooseLetters() {
    List<String> labels =
        Labels.sorted(
            Stream.of(states).filter(state -> !Decimals.isGap(state)).collect(Collectors.toSet()));
    boolean plain = labels.stream().allMatch(label -> label.matches("[1-9A-Za-z]"));
    if (states.length < frame.size() || (!plain && labels.size() > LETTERS)) {
      throw Source.pastLimit(
          frame.source(), LETTERS, "states", "Join them, or name another column.");
    }
    labels.forEach(
        label -> letters.put(label, plain ? label.charAt(0) : (char) ('A' + letters.size())));
    if (!plain) {
      frame.warn(
          "states-coded",
          "In the histories, the states of "
              + frame.name(column)
              + " are "
              + Remarks.few(letters.entrySet(), LETTERS)
              + ".");
    }
  }

  String history(Animal animal) {
    char[] entries = new char[log.timeline().size()];
    Arrays.fill(entries, '.');
    for (int occasion : log.surveyed(animal.rows[0])) {
      entries[occasion] = '0';
    }
    int last = entries.length;
    for (int row : animal.rows) {
      int occasion = log.timeline().occasion(row);
      boolean loss = log.events().isLoss(row);
      if (log.events().of(row) == Event.SEEN && log.count(row) == 0 && !loss) {
        continue;
      }
      if (occasion > last) {
        log.contradiction(row, "after it is dead or gone");
      }
      last = loss ? Math.min(last, occasion) : last;
      char state = state(row);
      changes.set(row, entries[occasion] != '0' && entries[occasion] != state);
      entries[occasion] = entries[occasion] == '0' ? state : entries[occasion];
    }
    return new String(entries);
  }

  private char state(int row) {
    if (column >= 0 && !letters.containsKey(states[row])) {
      frame.problem(row, column, "which is no state.", "Give the state of each capture.");
    }
    return column < 0 ? '1' : letters.getOrDefault(states[row], '1');
  }

  /** Warns of what the histories show, once all are made. */
  void check(Set<String> histories, int animals) {
    if (!changes.isEmpty()) {
      frame.warn(
          "state-varies",
          "An animal has a second state on one occasion in "
              + frame.where(changes.stream().toArray())
              + ". The first was kept.");
    }
    int occasions = log.timeline().size();
    if (animals > 2 && occasions > 1 && histories.equals(Set.of("1".repeat(occasions)))) {
      frame.warn(
          "all-seen",
          "Every animal has a row on every occasion, and each row was read as a capture. If a"
              + " column says which rows are, name it with --column count=NAME.");
    }
    if (animals > 2 && animals == frame.rows(row -> log.events().of(row).hasAnimal()).length) {
      frame.warn(
          "no-recaptures",
          "The table was read as a log, but no id in "
              + frame.name(log.events().ids)
              + " comes twice. If another column names the animals, give --column id=NAME; if each"
              + " row is an animal, give --history.");
    }
  }
}
