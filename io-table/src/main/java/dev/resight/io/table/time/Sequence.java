package dev.resight.io.table.time;

import dev.resight.api.InputException;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.table.column.Dates;
import dev.resight.io.table.column.Factors;
import dev.resight.io.table.column.Frame;
import dev.resight.io.table.column.Names;
import dev.resight.io.table.column.Remarks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A column of occasions or sessions, as numbers that are in order of time. */
final class Sequence {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int LARGEST = 99_999;

  /** Each row's number, or {@link Dates#NONE} for a gap. */
  final int[] values;

  private final Map<Integer, String> names = new HashMap<>();
  private final Frame frame;
  private final int column;

  /**
   * Reads a column.
   *
   * @param days each row's day, or none; they order labels that have no order of their own
   * @param byDays whether they also order numbers, other than years
   */
  Sequence(Frame frame, int column, int[] days, boolean byDays) {
    this.frame = frame;
    this.column = column;
    String[] cells = Factors.read(frame, column, false, Limits.LEVELS);
    if (cells.length < frame.size()) {
      throw Timeline.tooMany(frame);
    }
    Map<String, Integer> starts = new LinkedHashMap<>();
    for (int row = 0; row < cells.length; row++) {
      starts.merge(
          cells[row],
          days.length == 0 || days[row] == Dates.NONE ? Integer.MAX_VALUE : days[row],
          Math::min);
    }
    starts.remove("");
    List<String> labels = Labels.sorted(starts.keySet());
    Map<String, Integer> numbers = given(labels, cells);
    if (numbers.isEmpty()) {
      numbers = numbered(labels);
      boolean dated = !starts.containsValue(Integer.MAX_VALUE);
      if (dated
          && (numbers.isEmpty()
              || (byDays && !numbers.values().stream().allMatch(Sequence::isYear)))) {
        labels.sort(Comparator.comparing(label -> starts.getOrDefault(label, 0)));
        numbers = ranks(labels);
      } else if (numbers.isEmpty()) {
        numbers = sorted(labels);
      }
    }
    numbers.forEach((label, number) -> names.putIfAbsent(number, label));
    values = new int[cells.length];
    for (int row = 0; row < cells.length; row++) {
      values[row] = numbers.getOrDefault(cells[row], Dates.NONE);
    }
  }

  static boolean isYear(int number) {
    return number >= 1600 && number <= 2400;
  }

  /** Returns a number as the table spells it. */
  String name(int number) {
    return names.getOrDefault(number, Integer.toString(number));
  }

  private Map<String, Integer> given(List<String> labels, String[] cells) {
    List<String> order = frame.options().order();
    Map<String, Integer> numbers = new HashMap<>();
    labels.stream()
        .filter(label -> Names.find(order, label) >= 0)
        .forEach(label -> numbers.put(label, Names.find(order, label) + 1));
    for (int row = 0; row < cells.length && !numbers.isEmpty(); row++) {
      frame.remarks().use("--order");
      if (!cells[row].isEmpty() && !numbers.containsKey(cells[row])) {
        frame.problem(row, column, "which --order does not list.", "List every label.");
      }
    }
    frame.problems().throwIfAny();
    return numbers;
  }

  /**
   * Reads whole numbers, labels such as night3 that differ only in theirs, and winters such as
   * 19-20.
   */
  private Map<String, Integer> numbered(List<String> labels) {
    Map<String, Integer> numbers = new HashMap<>();
    Set<String> forms = new HashSet<>();
    for (String label : labels) {
      double value = Decimals.parse(label);
      List<String> parts = parts(label);
      int first = parts.isEmpty() ? -1 : Decimals.whole(parts.get(0));
      if (Double.isNaN(value) && isWinter(parts)) {
        numbers.put(label, first >= 100 ? first : first + (first < 69 ? 2000 : 1900));
      } else if (value == Math.rint(value) || (Double.isNaN(value) && parts.size() == 1)) {
        numbers.put(label, first);
      }
      forms.add(Double.isNaN(value) ? form(label) : "");
      if (!numbers.containsKey(label)
          || first < 0
          || first > LARGEST
          || forms.size() > 1
          || (value < 0 && !RowTimes.hasSigns(frame))) {
        return Map.of();
      }
    }
    return numbers;
  }

  private static boolean isWinter(List<String> parts) {
    return parts.size() == 2
        && parts.stream().allMatch(part -> part.length() == 2 || part.length() == 4)
        && parts.get(0).length() >= parts.get(1).length()
        && (Decimals.whole(parts.get(0)) + 1) % 100 == Decimals.whole(parts.get(1)) % 100;
  }

  /** Ranks labels such as 2014.08 or S1N2, whose numbers plainly run from the largest unit down. */
  private Map<String, Integer> sorted(List<String> labels) {
    if (labels.size() < 2) {
      return ranks(labels);
    }
    // As a decimal 2014.10 is the same as 2014.1, and below 2014.9.
    if (labels.stream().anyMatch(label -> label.matches("\\d+\\.\\d+0"))) {
      labels.sort(
          Comparator.comparing(
              label -> parts(label).stream().mapToInt(Decimals::whole).toArray(), Arrays::compare));
    }
    boolean plain =
        labels.stream().map(Sequence::form).distinct().count() == 1
            && labels.stream()
                .allMatch(label -> label.matches("\\D*\\d{4}.*|\\p{L}+\\d+\\W?\\p{L}+\\d+"));
    if (!plain) {
      throw new InputException(
          frame.source(),
          "Column "
              + frame.name(column)
              + " holds "
              + Remarks.few(labels, 12)
              + ", whose place in time is not plain.",
          "List them in order with --order A,B,C; or give dates.");
    }
    if (labels.size() > 2 && frame.options().intervals().isEmpty()) {
      frame.warn(
          "occasions-assumed",
          "The labels in "
              + frame.name(column)
              + " ("
              + Remarks.few(labels, 4)
              + ") were taken to be evenly spaced. If they are not, survival needs --intervals.");
    }
    return ranks(labels);
  }

  private static Map<String, Integer> ranks(List<String> labels) {
    return IntStream.range(0, labels.size())
        .boxed()
        .collect(Collectors.toMap(labels::get, rank -> rank + 1));
  }

  private static List<String> parts(String label) {
    return DIGITS.matcher(label).results().map(part -> part.group()).toList();
  }

  private static String form(String label) {
    return Names.key(DIGITS.matcher(label).replaceAll("0"));
  }
}
