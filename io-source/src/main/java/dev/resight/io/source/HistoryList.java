package dev.resight.io.source;

import dev.resight.api.Problems;
import dev.resight.api.ReadOptions;
import dev.resight.api.TypeInfo;
import dev.resight.api.Warning;
import dev.resight.api.text.Decimals;
import dev.resight.api.text.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The histories of one file. It shares equal ones, restores the zeros that a spreadsheet dropped,
 * and finds what is wrong whatever the data type; what the entries mean is left to the type.
 */
public final class HistoryList {
  private static final Pattern EXPONENT =
      Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+|\\d[.,]\\d+[eE]\\d+");

  private static final int SHARED = 1 << 16;
  private static final int SPREADSHEET_DIGITS = 15;
  private static final String AS_TEXT =
      "Format the column as text, and enter or import the histories again.";

  private final String source;
  private final ReadOptions options;
  private final Map<String, String> shared = new HashMap<>();
  private final List<String> histories = new ArrayList<>();
  private int[] lines = new int[64];
  private boolean repeats;
  private boolean typos = true;

  /** Starts with none. */
  public HistoryList(String source, ReadOptions options) {
    this.source = source;
    this.options = options;
  }

  /** Returns whether the text has only the characters that the built-in types' histories have. */
  public static boolean isUsual(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // The range from the star to the nine holds * + , - . / and the digits.
      if (c < '*' || c > '9' || c == '/') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /**
   * Returns the entries of the data type's alphabet; empty if there is no type, or it does not say.
   */
  public static List<String> entries(ReadOptions options) {
    return options.type().map(TypeInfo::entries).orElse(List.of());
  }

  /** Returns the characters in one of those entries, or 1. */
  public static int width(ReadOptions options) {
    return entries(options).isEmpty() ? 1 : entries(options).get(0).length();
  }

  /** Adds the history of a line. */
  public void add(String history, int line) {
    if (size() == Limits.RECORDS) {
      throw Source.pastLimit(
          source + " line " + line,
          Limits.RECORDS,
          "records",
          "Give identical records once, with a frequency.");
    }
    if (size() == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size());
    }
    lines[size()] = line;
    histories.add(share(history));
  }

  private String share(String history) {
    String known =
        shared.size() < SHARED ? shared.putIfAbsent(history, history) : shared.get(history);
    repeats |= known != null;
    return known == null ? history : known;
  }

  /** Returns how many there are. */
  public int size() {
    return histories.size();
  }

  /** Returns one history. */
  public String get(int record) {
    return histories.get(record);
  }

  /** Returns one history's line. */
  public int line(int record) {
    return lines[record];
  }

  /** Returns one history's place, for messages. */
  public String place(int record) {
    return source + " line " + lines[record];
  }

  /** Returns whether some history was seen to come twice. */
  public boolean hasRepeats() {
    return repeats;
  }

  /**
   * Leaves stray characters and lengths to the data type's own checks, which can report them
   * together with faults in the counts.
   */
  public void leaveTyposToType() {
    typos = false;
  }

  /** Restores dropped zeros where the options give the length, and reports every fault. */
  public void check(Problems problems, Consumer<Warning> warnings) {
    int[] tally = new int[2 * Limits.OCCASIONS + 1];
    int commonest = 0;
    int longest = 0;
    int unusual = 0;
    int decimal = 0;
    boolean dropped = true;
    for (int i = 0; i < size(); i++) {
      String history = get(i);
      int length = length(history);
      if (length >= tally.length) {
        throw Source.pastLimit(
            place(i), Limits.OCCASIONS, "occasions", "Pool neighbouring occasions.");
      }
      commonest = ++tally[length] > tally[commonest] ? length : commonest;
      longest = Math.max(longest, length);
      unusual += isUsual(history) ? 0 : 1;
      decimal +=
          history.length() > 2
                  && history.indexOf('.') == history.length() - 2
                  && history.endsWith("0")
              ? 1
              : 0;
      dropped = dropped && (history.startsWith("0") ? history.length() == 1 : !history.isEmpty());
    }
    if (decimal == size() && size() > 2) {
      problems.add(
          place(0),
          "Every history ends in .0, as "
              + Source.quote(get(0))
              + " does: they were saved as numbers.",
          AS_TEXT);
      return;
    }
    int expected =
        options.occasions().isPresent() ? stated(longest) : dropped ? longest : commonest;
    if (expected > width(options) * Limits.OCCASIONS && !isCounts() && options.type().isPresent()) {
      throw Source.pastLimit(source, Limits.OCCASIONS, "occasions", "Pool neighbouring occasions.");
    }
    if (unusual > 0 || tally[expected] < size()) {
      mend(expected, dropped, unusual, problems, warnings);
    }
  }

  private void mend(
      int expected, boolean dropped, int unusual, Problems problems, Consumer<Warning> warnings) {
    int shortened = 0;
    int first = 0;
    for (int i = 0; i < size(); i++) {
      String history = get(i);
      if (history.isEmpty()) {
        problems.add(place(i), "The history is missing.", "Give it, or delete the row.");
      } else if (isExponent(history)) {
        problems.add(
            "exponent",
            place(i),
            "A spreadsheet turned the history into the number "
                + Source.quote(history)
                + ", and its digits are lost.",
            AS_TEXT);
      } else if (typos
          && !isUsual(history)
          && !holdsStates(history, 2 * unusual > size())
          && entries(options).isEmpty()) {
        problems.add(
            "character",
            place(i),
            "The history "
                + Source.quote(history)
                + " has a character that does not belong in one.",
            "Write 1 for seen, 0 for not seen and a dot for not sampled; or the counts of"
                + " sightings.");
      } else if (history.length() < expected
          && isNumber(history)
          && (dropped || options.occasions().isPresent())) {
        first = shortened++ == 0 ? i : first;
      } else if (typos && length(history) != expected) {
        problems.add(
            "length",
            place(i),
            "The history "
                + Source.quote(history)
                + " has length "
                + length(history)
                + " where "
                + expected
                + " is expected.",
            isNumber(history) && history.length() < expected
                ? "Give every occasion an entry; if a spreadsheet dropped leading zeros, give"
                    + " --occasions."
                : "Give every history one entry for each occasion.");
      }
    }
    if (shortened == 0) {
      return;
    }
    String found =
        "The history "
            + Source.quote(get(first))
            + " is shorter than "
            + expected
            + " characters ("
            + shortened
            + " of "
            + size()
            + " are)";
    if (options.occasions().isEmpty()) {
      problems.add(
          place(first),
          found + ", as when a spreadsheet drops leading zeros.",
          "If so, give the number of occasions with --occasions to restore them.");
    } else if (isRounded()) {
      problems.add(
          place(first),
          found
              + ", and a spreadsheet keeps only 15 digits of a number, so the longer ones have lost"
              + " their ends.",
          AS_TEXT);
    } else if ((long) expected * size() > Limits.FILE_BYTES) {
      throw Source.pastLimit(
          source,
          Limits.FILE_BYTES,
          "characters of history",
          "Give identical records once, with a frequency.");
    } else {
      warnings.accept(
          Warning.of(
              "zeros-restored",
              "Leading zeros were put back on "
                  + shortened
                  + " histories, the first at "
                  + place(first)
                  + ". A spreadsheet also drops a final dot, so that 101. has become 0101: if any"
                  + " history ended in dots or in a dot and zeros, enter the column again as"
                  + " text."));
      for (int i = first; i < size(); i++) {
        if (get(i).length() < expected && isNumber(get(i))) {
          histories.set(i, share("0".repeat(expected - get(i).length()) + get(i)));
        }
      }
    }
  }

  /**
   * Letters are states, for the data type to judge; but in a few histories O and l are slips for 0
   * and 1.
   */
  private static boolean holdsStates(String history, boolean most) {
    for (int i = 0; i < history.length(); i++) {
      char c = history.charAt(i);
      if ((c != '.' && !Character.isLetterOrDigit(c)) || (!most && "OoIl".indexOf(c) >= 0)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether long histories exist and all are zero after a number's last exact digit. */
  private boolean isRounded() {
    boolean some = false;
    for (String history : histories) {
      for (int i = SPREADSHEET_DIGITS; i < history.length() && isNumber(history); i++) {
        if (history.charAt(i) != '0') {
          return false;
        }
        some = true;
      }
    }
    return some;
  }

  private int stated(int longest) {
    int occasions = options.occasions().orElse(0);
    boolean pairs =
        options.type().isPresent() ? isCounts() : longest == 2 * occasions && !isBinary();
    return occasions * (pairs ? 2 : width(options));
  }

  private boolean isBinary() {
    return histories.stream()
        .allMatch(history -> history.chars().allMatch(c -> c == '0' || c == '1' || c == '.'));
  }

  private boolean isCounts() {
    return options.type().isPresent()
        && options.type().get().histories() == TypeInfo.Histories.COUNTS;
  }

  /** Returns the characters of a history, taking each entry between commas as two. */
  public static int length(String history) {
    if (history.indexOf(',') < 0) {
      return history.length();
    }
    return 2
        * ((int) history.chars().filter(c -> c == ',').count() + (history.endsWith(",") ? 0 : 1));
  }

  private static boolean isNumber(String history) {
    return Decimals.isDigits(history) && (history.charAt(0) != '0' || history.length() == 1);
  }

  private static boolean isExponent(String history) {
    return (history.indexOf('E') > 0 || history.indexOf('e') > 0)
        && EXPONENT.matcher(history).matches();
  }
}
