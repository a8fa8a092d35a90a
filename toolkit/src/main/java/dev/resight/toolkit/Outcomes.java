package dev.resight.toolkit;

import dev.resight.spi.Alphabet;
import dev.resight.toolkit.data.History;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The histories that a model's design and outcomes allow. */
final class Outcomes {
  private Outcomes() {}

  /** Returns the entries that an occasion can have, after those before it in a text. */
  static List<String> at(Model model, History design, CharSequence text, int occasion) {
    Alphabet alphabet = design.alphabet();
    return model.outcomes(
        text.subSequence(0, occasion * alphabet.width()).toString(), alphabet.entries());
  }

  static void put(StringBuilder text, int occasion, String entry) {
    for (int i = 0; i < entry.length(); i++) {
      text.setCharAt(occasion * entry.length() + i, entry.charAt(i));
    }
  }

  /** Returns a design with dots for all that is open. */
  static History unobserved(History design) {
    return design.with(design.text().replace('?', '.'));
  }

  /** Returns whether a history would be among a study's data. */
  static boolean isRecorded(History history) {
    return history.first() >= 0 || history.alphabet().keepsBlanks();
  }

  /** Returns those that differ from one on a single occasion, or from some occasion on. */
  static List<String> neighbours(Model model, History history) {
    History design = model.design(history);
    List<List<String>> outcomes = new ArrayList<>();
    for (int t = 0; t < design.occasions(); t++) {
      outcomes.add(design.isOpen(t) ? at(model, design, history.text(), t) : List.of());
    }
    Set<String> found = new LinkedHashSet<>();
    StringBuilder one = new StringBuilder(history.text());
    for (String entry : history.alphabet().entries()) {
      StringBuilder tail = new StringBuilder(history.text());
      for (int t = design.occasions() - 1; t >= 0; t--) {
        if (outcomes.get(t).contains(entry)
            && !history.text().startsWith(entry, t * entry.length())) {
          put(one, t, entry);
          put(tail, t, entry);
          found.add(tail.toString());
          found.add(one.toString());
          put(one, t, history.entry(t));
        }
      }
    }
    if (!isRecorded(design.blank())) {
      found.remove(design.blank().text());
    }
    return List.copyOf(found);
  }

  /**
   * Counts those that fixed reals do not rule out. What can follow the beginning of a history is
   * taken to depend only on its last detection, on whether that was its latest entry, and on
   * whether there were others.
   */
  static double count(Model model, History design) {
    Map<String, Beginning> beginnings = Map.of("", new Beginning(unobserved(design), 1));
    for (int t = 0; t < design.occasions(); t++) {
      if (!design.isOpen(t)) {
        continue;
      }
      Map<String, Beginning> longer = new LinkedHashMap<>();
      for (Beginning beginning : beginnings.values()) {
        StringBuilder text = new StringBuilder(beginning.example().text());
        for (String entry : at(model, design, text, t)) {
          put(text, t, entry);
          History next = design.with(text.toString());
          if (!model.probability(next).isZero()) {
            int last = next.last();
            longer.merge(
                last < 0 ? "" : next.entry(last) + (last == t) + (last == next.first()),
                new Beginning(next, beginning.count()),
                (kept, added) -> new Beginning(kept.example(), kept.count() + added.count()));
          }
        }
      }
      beginnings = longer;
    }
    double count = 0;
    for (Beginning whole : beginnings.values()) {
      count += isRecorded(whole.example()) ? whole.count() : 0;
    }
    return count;
  }

  private record Beginning(History example, double count) {}
}
