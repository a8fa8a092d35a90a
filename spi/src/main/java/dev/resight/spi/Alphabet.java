package dev.resight.spi;

import java.util.List;
import java.util.stream.Stream;

/** The entries that a data type's histories can hold, one for each occasion. Immutable. */
public final class Alphabet {
  /** 0 and 1, with dots and losses on capture. */
  public static final Alphabet BINARY =
      of("Write 1 for caught, 0 for not caught and a dot for not sampled.", "0", "1")
          .withDots()
          .withLosses();

  private final String legend;
  private final List<String> entries;
  private final boolean dots;
  private final boolean losses;
  private final boolean blanks;

  private Alphabet(
      String legend, List<String> entries, boolean dots, boolean losses, boolean blanks) {
    this.legend = legend;
    this.entries = entries;
    this.dots = dots;
    this.losses = losses;
    this.blanks = blanks;
  }

  /**
   * Returns one of entries that have the same width.
   *
   * @param legend a sentence that tells a user what to write
   * @param blank the entry of an animal that was not detected
   */
  public static Alphabet of(String legend, String blank, String... detections) {
    List<String> entries = Stream.concat(Stream.of(blank), Stream.of(detections)).toList();
    for (String entry : entries) {
      if (entry.isEmpty()
          || entry.length() != blank.length()
          || entry.contains(".")
          || entry.contains("?")
          || entries.indexOf(entry) != entries.lastIndexOf(entry)) {
        throw new IllegalArgumentException(
            "The entries " + entries + " must differ, have one width, and hold no . or ?.");
      }
    }
    return new Alphabet(legend, entries, false, false, false);
  }

  /** Returns it allowing dots, for an occasion on which an animal was not sampled. */
  public Alphabet withDots() {
    return new Alphabet(legend, entries, true, losses, blanks);
  }

  /** Returns it allowing negative frequencies, for animals lost on their last capture. */
  public Alphabet withLosses() {
    return new Alphabet(legend, entries, dots, true, blanks);
  }

  /** Returns it taking a history with no detection as data; otherwise that is set aside. */
  public Alphabet withBlanks() {
    return new Alphabet(legend, entries, dots, losses, true);
  }

  /** Returns the sentence that tells a user what to write. */
  public String legend() {
    return legend;
  }

  /** Returns the entries other than dots, the blank first. */
  public List<String> entries() {
    return entries;
  }

  /** Returns the characters in an entry. */
  public int width() {
    return entries.get(0).length();
  }

  /** Returns whether an entry may be dots. */
  public boolean hasDots() {
    return dots;
  }

  /** Returns whether a frequency may be negative. */
  public boolean hasLosses() {
    return losses;
  }

  /** Returns whether a history with no detection is data. */
  public boolean keepsBlanks() {
    return blanks;
  }
}
