package dev.resight.api.text;

import java.util.Locale;

/** Reads and writes the numbers of data files, fast and without loss. */
public final class Decimals {
  private static final int EXACT_DIGITS = 15;
  private static final int LONGEST = 400;

  private Decimals() {}

  /** Returns the value of a number with a decimal point, or NaN if the text is not one. */
  public static double parse(String text) {
    long mantissa = 0;
    long scale = 1;
    int digits = 0;
    boolean point = false;
    boolean negative = text.startsWith("-");
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
        mantissa = mantissa * 10 + (c - '0');
        scale *= point ? 10 : 1;
        digits++;
      } else if (c == '.' && !point) {
        point = true;
      } else {
        boolean possible =
            c == '+' || (digits > 0 && (c == 'e' || c == 'E' || (c >= '0' && c <= '9')));
        return possible && text.length() <= LONGEST
            ? Labels.parse(text).orElse(Double.NaN)
            : Double.NaN;
      }
    }
    // Both are exact doubles, so their quotient is correctly rounded.
    return digits == 0 ? Double.NaN : (double) (negative ? -mantissa : mantissa) / (double) scale;
  }

  /** Returns the value of up to nine digits, or -1 if the text is anything else. */
  public static int whole(String text) {
    return text.length() <= 9 && isDigits(text) ? Integer.parseInt(text) : -1;
  }

  /** Returns whether the text is one or more ASCII digits. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns whether the text is a usual way to write that a value is missing. */
  public static boolean isGap(String text) {
    return text.length() <= 4
        && switch (text.toLowerCase(Locale.ROOT)) {
          case "", ".", "-", "?", "na", "n/a", "#n/a", "nan", "null", "<na>" -> true;
          default -> false;
        };
  }

  /** Returns text that reads back as the same number; NaN is {@code NA}. */
  public static String write(double value) {
    if (Double.isNaN(value)) {
      return "NA";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
