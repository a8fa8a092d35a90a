package dev.resight.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spells, matches and sorts the names that users give things, the same in every locale. */
public final class Labels {
  private Labels() {}

  /** Returns what is left of a name when case, spaces, hyphens and underscores are ignored. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '-' && c != '_' && !Character.isWhitespace(c)) {
        key.append(Character.toLowerCase(c));
      }
    }
    return key.toString();
  }

  /** Returns a number as a label: twelve digits at most, no exponent, no trailing zeros. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return BigDecimal.valueOf(value)
        .round(new MathContext(12))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Reads a finite decimal number, refusing what only Java takes for one, such as {@code 1f}. */
  public static OptionalDouble parse(String text) {
    boolean digit = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isDigit(c)) {
        digit = true;
      } else if ("+-.eE".indexOf(c) < 0) {
        return OptionalDouble.empty();
      }
    }
    try {
      double value = digit ? Double.parseDouble(text) : Double.NaN;
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException notANumber) {
      return OptionalDouble.empty();
    }
  }

  /**
   * Sorts levels as people do: numbers by value, then words, with {@code site2} before {@code
   * site10}.
   */
  public static List<String> sorted(Collection<String> levels) {
    record Keyed(String level, double value, String words) {}
    List<Keyed> keyed = new ArrayList<>();
    for (String level : levels) {
      keyed.add(new Keyed(level, parse(level).orElse(Double.POSITIVE_INFINITY), padded(level)));
    }
    keyed.sort(
        (a, b) -> {
          int order = Double.compare(a.value(), b.value());
          order = order != 0 ? order : a.words().compareTo(b.words());
          return order != 0 ? order : a.level().compareTo(b.level());
        });
    List<String> sorted = new ArrayList<>();
    for (Keyed each : keyed) {
      sorted.add(each.level());
    }
    return sorted;
  }

  /** Sorts levels, but puts the reference first if it is among them. */
  public static List<String> sorted(Collection<String> levels, String reference) {
    List<String> sorted = sorted(levels);
    if (sorted.remove(reference)) {
      sorted.add(0, reference);
    }
    return sorted;
  }

  /** Puts its length before each run of digits, so that plain order is numeric order. */
  private static String padded(String level) {
    StringBuilder words = new StringBuilder();
    int i = 0;
    while (i < level.length()) {
      if (!isDigit(level.charAt(i))) {
        words.append(Character.toLowerCase(level.charAt(i++)));
        continue;
      }
      while (i < level.length() && level.charAt(i) == '0') {
        i++;
      }
      int start = i;
      while (i < level.length() && isDigit(level.charAt(i))) {
        i++;
      }
      words.append('0').append((char) (i - start)).append(level, start, i);
    }
    return words.toString();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns a remedy for an unknown name: the likeliest meant, and the choices. */
  public static String suggest(String name, Collection<String> choices) {
    if (choices.isEmpty()) {
      return "There are none to choose from; leave it out.";
    }
    String best = "";
    int least = Math.min(3, name.length() / 2 + 1);
    for (String choice : choices) {
      int distance =
          Math.abs(name.length() - choice.length()) < 3 && name.length() < 100
              ? distance(key(name), key(choice))
              : least;
      if (distance < least) {
        least = distance;
        best = choice;
      }
    }
    String listed = choices.stream().limit(40).collect(Collectors.joining(", "));
    return (best.isEmpty() ? "" : "Did you mean " + best + "? ")
        + "Choose from: "
        + listed
        + (choices.size() > 40 ? ", and more." : ".");
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
