package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import dev.resight.api.text.Labels;
import dev.resight.api.text.Limits;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Checks the ids in a column. Case matters in colour-band codes, so ids that are nearly alike are
 * not joined.
 */
public final class Spellings {
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)0+|-\\d+|9{4,}|x+|\\?+|--+|no(ne|thing)?|no["
              + " _-]?(tag|band|ring|id|mark)|new|missing|escaped|lost|#[a-z/0]+[!?]");

  private final Frame frame;
  private final int column;
  private final Map<String, String> spellings = new HashMap<>();
  private final List<String> pairs = new ArrayList<>();

  /** Starts on a column. */
  public Spellings(Frame frame, int column) {
    this.frame = frame;
    this.column = column;
  }

  /** Returns whether an id is of the kind that people write for an animal that has none. */
  public static boolean isPlaceholder(String id) {
    return "0-9xX?nNmMeElL#".indexOf(id.charAt(0)) >= 0 && PLACEHOLDER.matcher(id).matches();
  }

  /** Warns of ids in a whole column that are nearly alike. */
  public static void check(Frame frame, int column) {
    Spellings spellings = new Spellings(frame, column);
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < frame.size() && seen.size() < Limits.LEVELS; row++) {
      if (!Decimals.isGap(frame.cell(row, column)) && seen.add(frame.cell(row, column))) {
        spellings.add(row);
      }
    }
    spellings.warn();
  }

  /** Adds a row's id. */
  public void add(int row) {
    String id = frame.cell(row, column);
    double number = id.length() < 15 && id.indexOf('E') < 0 ? Decimals.parse(id) : Double.NaN;
    String key =
        Double.isNaN(number)
            ? Labels.key(id.endsWith(".") ? id.substring(0, id.length() - 1) : id)
            : Decimals.write(number);
    String other = spellings.putIfAbsent(key, id);
    if (other != null && !other.equals(id)) {
      pairs.add(Source.quote(id) + " at " + frame.place(row) + " beside " + Source.quote(other));
    }
  }

  /** Warns of the ids so far that are nearly alike. */
  public void warn() {
    if (!pairs.isEmpty()) {
      frame.warn(
          "similar-ids",
          "Column "
              + frame.name(column)
              + " has "
              + Remarks.few(pairs, 3)
              + ". They were kept apart; if they are one, spell them alike.");
    }
  }
}
