package dev.resight.io.table.log;

import dev.resight.api.InputException;
import dev.resight.api.ReadOptions;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Source;
import dev.resight.io.table.column.Remarks;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words for events: the user's, and failing those the usual ones. */
public final class Codes {
  private final Remarks remarks;
  private final Map<String, Event> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Takes the words of the options. */
  public Codes(ReadOptions options, Remarks remarks) {
    this.remarks = remarks;
    List<String> labels =
        Stream.of(Event.values()).filter(event -> event != Event.OTHER).map(Event::label).toList();
    options
        .codes()
        .forEach(
            (word, event) -> {
              if (!labels.contains(event)) {
                throw new InputException(
                    "--code " + event + "=" + word,
                    "There is no such event.",
                    Labels.suggest(event, labels));
              }
              given.put(
                  Decimals.isGap(word) ? "" : word, Event.valueOf(event.toUpperCase(Locale.ROOT)));
            });
    remarks.use("--code");
  }

  /** Returns the event that the user's word stands for. */
  @Nullable Event given(String cell) {
    String word = Decimals.isGap(cell) ? "" : cell;
    Event event = given.get(word);
    if (event != null) {
      remarks.use("--code " + word.toLowerCase(Locale.ROOT));
    }
    return event;
  }

  /** Returns the event of a word in a column of events. */
  @Nullable Event ofWord(String cell) {
    Event event = given(cell);
    return event != null && (event.hasAnimal() || !Decimals.isGap(cell))
        ? event
        : Event.named(cell);
  }

  /**
   * Returns the event of a word that stands in place of an id; for an animal's id or a gap, null.
   */
  public @Nullable Event ofId(String id) {
    Event event = given(id);
    // Most ids end in a digit, which spares a million look-ups.
    event =
        event == null && id.length() > 3 && Character.isLetter(id.charAt(id.length() - 1))
            ? Event.named(id)
            : event;
    return event == null || event.hasAnimal() ? null : event;
  }

  /** Returns whether a cell gives no id. */
  public static boolean isNameless(String id) {
    return Decimals.isGap(id) || id.equalsIgnoreCase("unknown") || id.equalsIgnoreCase("unk");
  }

  /** Warns of the user's words that no row has. */
  public void checkFound() {
    List<String> missing =
        given.keySet().stream()
            .filter(word -> !remarks.isUsed("--code " + word.toLowerCase(Locale.ROOT)))
            .map(Source::quote)
            .toList();
    if (!missing.isEmpty()) {
      remarks.warn(
          "value-not-found",
          "--code: No id or event is "
              + Remarks.few(missing, 5)
              + ". If such words are in another column, name it with --column event=NAME.");
    }
  }
}
