package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import java.util.List;

/** Turns column headings into names that a formula can use. */
public final class Names {
  private Names() {}

  /** Returns the heading without a unit in brackets, and with underscores between its words. */
  public static String of(String heading) {
    int bracket = Math.max(heading.lastIndexOf('('), heading.lastIndexOf('['));
    boolean unit =
        bracket > 0
            && (heading.endsWith(")") || heading.endsWith("]"))
            && !Decimals.isDigits(heading.substring(bracket + 1, heading.length() - 1));
    StringBuilder name = new StringBuilder();
    boolean apart = false;
    for (int i = 0; i < (unit ? bracket : heading.length()); i++) {
      char c = heading.charAt(i);
      boolean kept =
          Character.isLetterOrDigit(c)
              || c == '.'
              || c == '_'
              || Character.isUnicodeIdentifierPart(c);
      if (kept) {
        name.append(apart && !name.isEmpty() ? "_" : "").append(c);
      }
      apart = !kept;
    }
    return name.isEmpty() ? heading : name.toString();
  }

  /** Returns what is compared when a heading is matched. */
  public static String key(String heading) {
    return Labels.key(of(heading)).replace(".", "");
  }

  /** Returns the position of a heading, preferring an exact match; or -1. */
  public static int find(List<String> headings, String name) {
    int found = headings.indexOf(name);
    String key = key(name);
    for (int i = 0; found < 0 && !key.isEmpty() && i < headings.size(); i++) {
      found = key(headings.get(i)).equals(key) ? i : -1;
    }
    return found;
  }

  /** Returns whether a key is one of some words that spaces set apart. */
  public static boolean isAmong(String key, String words) {
    for (int at = key.isEmpty() ? -1 : words.indexOf(key);
        at >= 0;
        at = words.indexOf(key, at + 1)) {
      int end = at + key.length();
      if ((at == 0 || words.charAt(at - 1) == ' ')
          && (end == words.length() || words.charAt(end) == ' ')) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a heading is one that study sites usually have. */
  public static boolean isPlace(String heading) {
    return isAmong(
        key(heading),
        "plot plotid site siteid grid gridid area location locality transect pond stream lake");
  }

  /** Returns where the digits at the end of a label start. */
  public static int stemLength(String label) {
    int length = label.length();
    while (length > 0 && label.charAt(length - 1) >= '0' && label.charAt(length - 1) <= '9') {
      length--;
    }
    return length;
  }
}
