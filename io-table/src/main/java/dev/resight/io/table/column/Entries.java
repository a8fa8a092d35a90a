package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import java.util.Locale;

/** The entries of a history, as cells spell them and as histories hold them. */
public final class Entries {
  private Entries() {}

  /** Returns the whole number that a cell gives, with yes as 1 and no as 0; or -1. */
  public static int count(String cell) {
    if (cell.length() == 1 && Decimals.isDigits(cell)) {
      return cell.charAt(0) - '0';
    }
    double value =
        Decimals.parse(cell.replace(",0", cell.length() - cell.indexOf(',') < 4 ? ".0" : ","));
    if (!Double.isNaN(value)) {
      return value >= 0 && value < 1e9 && value == Math.rint(value) ? (int) value : -1;
    }
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "x", "y", "yes", "true" -> 1;
      case "n", "no", "false" -> 0;
      default -> -1;
    };
  }

  /** Returns whether a cell is one of the entries, other than a number, of a history of counts. */
  public static boolean isCode(String cell) {
    return cell.equals("+0") || cell.equals("-0") || cell.equals("*0") || cell.equals("..");
  }

  /** Returns whether a cell is one letter, as a state is. */
  public static boolean isLetter(String cell) {
    return cell.length() == 1 && Character.isLetter(cell.charAt(0));
  }

  /** Returns a history of counts: two characters an occasion, or with commas if one is above 99. */
  public static String join(String[] entries) {
    boolean wide = false;
    StringBuilder history = new StringBuilder();
    for (String entry : entries) {
      wide |= entry.length() > 2;
      history.append(entry.length() == 1 ? "0" : "").append(entry);
    }
    return wide ? String.join(",", entries) + (entries.length == 1 ? "," : "") : history.toString();
  }
}
