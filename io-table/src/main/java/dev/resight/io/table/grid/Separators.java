package dev.resight.io.table.grid;

import java.util.ArrayList;
import java.util.List;

/** Finds the character that sets a text table's cells apart. */
final class Separators {
  private static final int SAMPLE = 100;
  private static final int LONGEST = 10_000;

  /** Commas come last, since the others are used where commas mark decimals. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private Separators() {}

  /** Returns the separator; a space stands for any run of white space. */
  static char of(String text) {
    List<String> lines = sample(text);
    boolean evenWords = lines.size() > 1;
    int spaced = 0;
    for (String line : lines) {
      spaced += words(line) > 1 ? 1 : 0;
      evenWords &= words(line) == words(lines.get(0));
    }
    for (char candidate : CANDIDATES) {
      if (lines.size() > 1
          && isEven(lines, candidate)
          && lines.get(0).strip().indexOf(candidate) >= 0
          && !(candidate == ',' && areDecimalCommas(lines))) {
        return candidate;
      }
    }
    // Titles, notes or short rows leave none even.
    for (char candidate : CANDIDATES) {
      int having = 0;
      boolean inside = false;
      boolean even = true;
      for (String line : lines) {
        having += line.indexOf(candidate) >= 0 ? 1 : 0;
        inside |= line.strip().indexOf(candidate) >= 0;
        even &= count(line, candidate) == count(lines.get(0), candidate);
      }
      boolean aligning = candidate == '\t' && !even && evenWords;
      if (inside
          && 2 * having >= lines.size()
          && !aligning
          && !isInCells(lines, candidate)
          && !(candidate == ',' && areDecimalCommas(lines))) {
        return candidate;
      }
    }
    return 2 * spaced > lines.size() ? ' ' : '\t';
  }

  /** Returns whether a separator gives every line the same number of cells. */
  private static boolean isEven(List<String> lines, char separator) {
    return lines.stream()
        .allMatch(
            line ->
                count(line, separator) == count(lines.get(0), separator)
                    && line.indexOf(separator) >= 0);
  }

  /**
   * Returns whether a character first comes below a header that another one splits as it does the
   * rows.
   */
  private static boolean isInCells(List<String> lines, char candidate) {
    int first = 0;
    while (lines.get(first).indexOf(candidate) < 0) {
      first++;
    }
    List<String> table = lines.subList(Math.max(0, first - 1), Math.min(lines.size(), first + 3));
    return first > 0 && CANDIDATES.stream().anyMatch(other -> isEven(table, other));
  }

  /** Returns the first lines that are not blank or comments, with quoted text masked. */
  private static List<String> sample(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (start < text.length() && lines.size() < SAMPLE) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      end = rowEnd(text, start, end);
      char[] line = text.substring(start, Math.min(end, start + LONGEST)).toCharArray();
      boolean quoted = false;
      for (int i = 0; i < line.length; i++) {
        quoted ^= line[i] == '"';
        line[i] = quoted ? '"' : line[i];
      }
      String masked = new String(line);
      if (!masked.isBlank() && !masked.startsWith("# ") && !masked.startsWith("```")) {
        lines.add(masked);
      }
      start = end + 1;
    }
    return lines;
  }

  /** Returns where a row ends: at its line's end, unless a quoted cell runs on and closes soon. */
  private static int rowEnd(String text, int start, int lineEnd) {
    boolean quoted = false;
    for (int i = start; i < Math.min(text.length(), start + LONGEST); i++) {
      char c = text.charAt(i);
      if (c == '\n' && !quoted) {
        return i;
      }
      // A quote inside a bare cell, as in 5" long, opens nothing.
      quoted ^=
          c == '"'
              && (quoted
                  || i == start
                  || CANDIDATES.contains(text.charAt(i - 1))
                  || " \"".indexOf(text.charAt(i - 1)) >= 0);
    }
    return lineEnd;
  }

  private static boolean areDecimalCommas(List<String> lines) {
    for (String line : lines) {
      for (int i = line.indexOf(','); i >= 0; i = line.indexOf(',', i + 1)) {
        if (i == 0
            || i + 1 == line.length()
            || !Character.isDigit(line.charAt(i - 1))
            || !Character.isDigit(line.charAt(i + 1))) {
          return false;
        }
      }
    }
    return lines.get(0).indexOf(',') < 0 || words(lines.get(0)) > 1;
  }

  private static int count(String line, char c) {
    int count = 0;
    for (int i = line.indexOf(c); i >= 0; i = line.indexOf(c, i + 1)) {
      count++;
    }
    return count;
  }

  private static int words(String line) {
    int words = 0;
    for (int i = 0; i < line.length(); i++) {
      words += line.charAt(i) > ' ' && (i == 0 || line.charAt(i - 1) <= ' ') ? 1 : 0;
    }
    return words;
  }
}
