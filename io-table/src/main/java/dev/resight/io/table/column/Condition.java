package dev.resight.io.table.column;

import dev.resight.api.InputException;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Decoding;
import dev.resight.api.text.Labels;
import dev.resight.io.source.Source;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One test of a row, as {@code --where} and {@code --only} give it. */
final class Condition {
  private static final Pattern FORM = Pattern.compile("([^<>=!]+)(!=|<=|>=|==?|<|>)(.*)");

  private final String flag;
  private final String column;
  private final String operator;
  private final List<String> values;
  private final String text;

  Condition(String flag, String text) {
    this.flag = flag;
    this.text = text;
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          toString(),
          "It is not a condition.",
          "Write COLUMN=VALUE,VALUE, or compare with !=, <, <=, > or >=; in a shell, quote it.");
    }
    column = parts.group(1).strip();
    operator = parts.group(2).equals("==") ? "=" : parts.group(2);
    values =
        isOrdering()
            ? List.of(parts.group(3).strip())
            : Stream.of(parts.group(3).split(",", -1))
                .map(value -> Decoding.tidy(value).strip())
                .toList();
  }

  /** Returns the name of the column that it tests. */
  String column() {
    return column;
  }

  boolean keepsSurveys() {
    return flag.equals("--only");
  }

  private boolean isOrdering() {
    return !operator.equals("=") && !operator.equals("!=");
  }

  /** Returns whether it compares with dates. */
  boolean isOnDates() {
    return values.stream()
        .allMatch(value -> Double.isNaN(Decimals.parse(value)) && Dates.isDate(value));
  }

  /** Returns the test of a day. */
  IntPredicate ofDays(Frame frame) {
    int[] days = values.stream().mapToInt(value -> Dates.given(value, frame, toString())).toArray();
    values.forEach(value -> frame.remarks().use(this + "\n" + value));
    return day ->
        day == Dates.NONE ? operator.equals("!=") : holds(i -> Integer.compare(day, days[i]));
  }

  /** Returns the test of a table's rows. */
  IntPredicate ofRows(Frame frame, int tested) {
    frame
        .unsaved(tested)
        .ifPresent(
            fault -> {
              throw new InputException(frame.source(), fault, Frame.RECALCULATE);
            });
    checkDates(frame, tested);
    if (isOnDates()) {
      int[] days = Dates.days(frame, tested, true);
      IntPredicate test = ofDays(frame);
      return row -> test.test(days[row]);
    }
    double[] bounds = values.stream().mapToDouble(Decimals::parse).toArray();
    boolean numeric = Arrays.stream(bounds).anyMatch(bound -> !Double.isNaN(bound));
    double[] numbers = numeric ? new Numbers(frame).read(tested) : new double[0];
    frame.problems().throwIfAny();
    IntPredicate incomparable =
        row ->
            isOrdering()
                && (Decimals.isGap(frame.cell(row, tested))
                    || (numeric && Double.isNaN(numbers[row])));
    int[] unknown = frame.rows(incomparable);
    if (unknown.length > 0) {
      frame.warn(
          "not-compared",
          "Column "
              + frame.name(tested)
              + " has a gap or a word in "
              + frame.where(unknown)
              + ", where "
              + this
              + " was taken not to hold.");
    }
    boolean verbatim = Factors.isDeclared(frame, tested);
    Map<String, Boolean> known = new HashMap<>();
    return row ->
        !incomparable.test(row)
            && known.computeIfAbsent(
                frame.cell(row, tested),
                cell ->
                    holds(
                        i -> {
                          int order =
                              numeric && !verbatim && !Double.isNaN(numbers[row] + bounds[i])
                                  ? (int) Math.signum(numbers[row] - bounds[i])
                                  : compare(cell, values.get(i), verbatim);
                          if (order == 0) {
                            frame.remarks().use(this + "\n" + values.get(i));
                          }
                          return order;
                        }));
  }

  /** Days would otherwise be compared as text with 2021-05, or as whole days with a time. */
  private void checkDates(Frame frame, int tested) {
    boolean dates =
        frame
            .values(tested)
            .filter(cell -> !Decimals.isGap(cell))
            .limit(1)
            .anyMatch(cell -> Double.isNaN(Decimals.parse(cell)) && Dates.isDate(cell));
    if (isOnDates()
        ? values.stream().anyMatch(value -> value.contains(":"))
        : dates && isOrdering()) {
      throw new InputException(
          toString(),
          "Dates are compared with a whole day.",
          "Write it as 2024-05-29, with no time.");
    }
  }

  private static int compare(String cell, String value, boolean verbatim) {
    boolean same =
        cell.equals(value)
            || (!verbatim
                && ((Decimals.isGap(cell) && Decimals.isGap(value))
                    || cell.equalsIgnoreCase(value)));
    return same ? 0 : Labels.sorted(List.of(cell, value)).get(0).equals(cell) ? -1 : 1;
  }

  /** Takes how the cell compares with each value. */
  private boolean holds(IntUnaryOperator order) {
    if (!isOrdering()) {
      return (IntStream.range(0, values.size()).filter(i -> order.applyAsInt(i) == 0).count() > 0)
          == operator.equals("=");
    }
    int sign = order.applyAsInt(0);
    return sign == 0 ? operator.endsWith("=") : (sign < 0) == operator.startsWith("<");
  }

  /** Returns a value without its case, its punctuation or the s of a plural. */
  private static String stem(String value) {
    return value
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s._?-]", "")
        .replaceFirst("(?<=\\p{L}{3})s$", "");
  }

  /**
   * Reports near misses, and the values that no row has; if a row must have one of them, that
   * leaves nothing.
   */
  void checkFound(Remarks remarks, Set<String> present) {
    List<String> near =
        present.stream()
            .filter(
                cell ->
                    !isOrdering()
                        && Double.isNaN(Decimals.parse(cell))
                        && !Decimals.isGap(cell)
                        && !isOnDates())
            .filter(cell -> values.stream().noneMatch(cell::equalsIgnoreCase))
            .filter(cell -> values.stream().anyMatch(value -> stem(value).equals(stem(cell))))
            .sorted()
            .map(Source::quote)
            .toList();
    if (!near.isEmpty()) {
      remarks.warn(
          "similar-levels",
          this
              + ": Column "
              + column
              + " also has "
              + Remarks.few(near, 5)
              + ", taken as another value. If it is the same, add it to the list.");
    }
    List<String> missing =
        values.stream()
            .filter(value -> !isOrdering() && !remarks.isUsed(this + "\n" + value))
            .toList();
    if (missing.isEmpty()) {
      return;
    }
    String message =
        "No row has " + Source.quote(String.join(", ", missing)) + " in " + column + ".";
    String remedy = Labels.suggest(missing.get(0), Labels.sorted(present));
    if (missing.size() == values.size() && operator.equals("=")) {
      throw new InputException(toString(), message, remedy);
    }
    remarks.warn("value-not-found", this + ": " + message + " " + remedy);
  }

  @Override
  public String toString() {
    return flag + " " + text;
  }
}
