package dev.resight.toolkit.data;

import dev.resight.spi.Alphabet;
import java.util.List;

/**
 * One animal's history. Occasions count from 0. As a <em>design</em>, it has question marks for the
 * occasions that are open to chance.
 */
public final class History {
  private final String text;
  private final Alphabet alphabet;
  private final String blank;
  private final int width;
  private final boolean lost;
  private final int first;
  private final int last;

  private History(String text, Alphabet alphabet, boolean lost) {
    this.text = text;
    this.alphabet = alphabet;
    this.lost = lost;
    blank = alphabet.entries().get(0);
    width = blank.length();
    int from = 0;
    int to = occasions() - 1;
    while (from <= to && !seen(from)) {
      from++;
    }
    while (from <= to && !seen(to)) {
      to--;
    }
    first = from <= to ? from : -1;
    last = from <= to ? to : -1;
  }

  /** Reads a text, which it does not check; {@code lost} tells of a loss on the last capture. */
  public static History of(String text, Alphabet alphabet, boolean lost) {
    return new History(text, alphabet, lost);
  }

  /** Returns another text in the same alphabet, of an animal that was not lost. */
  public History with(String other) {
    return new History(other, alphabet, false);
  }

  /** Returns it as it is written. */
  public String text() {
    return text;
  }

  /** Returns its alphabet. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the number of occasions. */
  public int occasions() {
    return text.length() / width;
  }

  /** Returns an occasion's entry. */
  public String entry(int occasion) {
    return text.substring(occasion * width, (occasion + 1) * width);
  }

  /** Returns the place of an occasion's entry in the alphabet: 0 for the blank, and -1 for none. */
  public int code(int occasion) {
    List<String> entries = alphabet.entries();
    for (int code = 0; code < entries.size(); code++) {
      if (text.startsWith(entries.get(code), occasion * width)) {
        return code;
      }
    }
    return -1;
  }

  /** Returns whether an occasion's entry is a detection of any kind. */
  public boolean seen(int occasion) {
    char symbol = text.charAt(occasion * width);

    return symbol != '.'
        && symbol != '?'
        && (width == 1 ? symbol != blank.charAt(0) : !text.startsWith(blank, occasion * width));
  }

  /**
   * Returns whether an occasion was observed: it has no dot, and is not after a loss on capture.
   */
  public boolean sampled(int occasion) {
    return text.charAt(occasion * width) != '.' && !(lost && occasion > last);
  }

  /** Returns the occasion of the first detection, or -1 if there is none. */
  public int first() {
    return first;
  }

  /** Returns the occasion of the last detection, or -1 if there is none. */
  public int last() {
    return last;
  }

  /** Returns the number of occasions with a detection. */
  public int detections() {
    int detections = 0;
    for (int t = Math.max(0, first); t <= last; t++) {
      detections += seen(t) ? 1 : 0;
    }
    return detections;
  }

  /** Returns whether the animal was not released after its last detection. */
  public boolean isLost() {
    return lost;
  }

  /** Returns whether the animal was detected and let go on an occasion. */
  public boolean released(int occasion) {
    return seen(occasion) && !(lost && occasion == last);
  }

  /**
   * Returns the design in which an occasion and all later ones are open, but for their dots. Dots
   * that come before both it and the first detection tell nothing, and become blanks.
   */
  public History openFrom(int occasion) {
    char[] design = text.toCharArray();

    for (int at = 0; at < design.length; at++) {
      if (at >= occasion * width) {
        design[at] = design[at] == '.' ? '.' : '?';
      } else if (at < first * width) {
        design[at] = blank.charAt(at % width);
      }
    }
    return with(new String(design));
  }

  /** Returns whether an occasion of a design is open. */
  public boolean isOpen(int occasion) {
    return text.charAt(occasion * width) == '?';
  }

  /** Returns the history of a design that has no detection on any open occasion. */
  public History blank() {
    return with(text.replace("?".repeat(width), blank));
  }

  @Override
  public String toString() {
    return text;
  }
}
