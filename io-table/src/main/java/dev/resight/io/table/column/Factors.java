package dev.resight.io.table.column;

import dev.resight.api.text.Decimals;
import dev.resight.io.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads a column of text as the levels of a factor. */
public final class Factors {
  private Factors() {}

  /** Returns whether the user or the file says that a column is a factor, exactly as written. */
  public static boolean isDeclared(Frame frame, int column) {
    String heading = frame.headings().get(column);
    return Names.find(frame.options().factors(), heading) >= 0
        || !frame.annotations().covariates().getOrDefault(heading, List.of()).isEmpty();
  }

  /** Returns each row's level, empty for a gap; or no rows if the levels exceed the most given. */
  public static String[] read(Frame frame, int column, boolean verbatim, int most) {
    String[] levels = new String[frame.size()];
    Map<String, Level> spellings = new LinkedHashMap<>();
    for (int row = 0; row < levels.length; row++) {
      String cell = frame.cell(row, column);
      Level level = spellings.get(cell);
      if (level == null) {
        if (spellings.size() >= most) {
          return new String[0];
        }
        level = new Level(!verbatim && Decimals.isGap(cell) ? "" : cell, row);
        spellings.put(cell, level);
      }
      level.rows++;
      levels[row] = level.text;
    }
    checkEncoding(frame, column, spellings.keySet());
    Map<String, String> merged = verbatim ? Map.of() : merge(frame, column, spellings.values());
    for (int row = 0; row < levels.length && !merged.isEmpty(); row++) {
      levels[row] = merged.getOrDefault(levels[row], levels[row]);
    }
    return levels;
  }

  /**
   * A code page changes only the spelling of labels, so a column with none to misspell needs no
   * warning.
   */
  public static void checkEncoding(Frame frame, int column, Collection<String> levels) {
    if (frame.grid().isEncodingGuessed()) {
      Stream.concat(Stream.of(frame.name(column)), levels.stream())
          .filter(label -> label.chars().anyMatch(c -> c > 0x7F))
          .findFirst()
          .ifPresent(
              label ->
                  frame.warn(
                      column, "encoding-assumed", Source.encodingAssumed(frame.source(), label)));
    }
  }

  /** Maps each stray spelling of a level to its commonest. */
  private static Map<String, String> merge(Frame frame, int column, Collection<Level> levels) {
    Map<String, Level> commonest = new HashMap<>();
    for (Level level : levels) {
      Level best = commonest.putIfAbsent(key(level.text), level);
      if (best != null
          && (level.rows > best.rows
              || (level.rows == best.rows && level.text.compareTo(best.text) < 0))) {
        commonest.put(key(level.text), level);
      }
    }
    Map<String, String> merged = new HashMap<>();
    List<String> joined = new ArrayList<>();
    List<String> apart = new ArrayList<>();
    for (Level level : levels) {
      String best = Objects.requireNonNull(commonest.get(key(level.text))).text;
      if (best.equals(level.text)) {
        continue;
      }
      boolean same = isWord(best) && isWord(level.text);
      merged.put(level.text, same ? best : level.text);
      (same ? joined : apart)
          .add(
              Source.quote(level.text)
                  + " at "
                  + frame.place(level.firstRow)
                  + " beside "
                  + Source.quote(best));
    }
    warn(
        frame,
        column,
        joined,
        "They were read as one level; --factors " + frame.name(column) + " keeps them apart.");
    warn(frame, column, apart, "They were kept apart; if they are one level, spell them alike.");
    return merged;
  }

  private static void warn(Frame frame, int column, List<String> pairs, String outcome) {
    if (!pairs.isEmpty()) {
      frame.warn(
          column,
          "similar-levels",
          "Column " + frame.name(column) + " has " + Remarks.few(pairs, 3) + ". " + outcome);
    }
  }

  private static String key(String level) {
    return (level.length() > 1 && level.endsWith(".")
            ? level.substring(0, level.length() - 1)
            : level)
        .toLowerCase(Locale.ROOT);
  }

  /** Case can carry meaning in codes, such as the genotypes Aa and AA, but not in words. */
  private static boolean isWord(String level) {
    String rest = level.substring(1);
    return key(level).length() != 2
        && (level.contains(" ")
            || rest.equals(rest.toLowerCase(Locale.ROOT))
            || level.equals(level.toUpperCase(Locale.ROOT)));
  }

  private static final class Level {
    final String text;
    final int firstRow;
    int rows;

    Level(String text, int firstRow) {
      this.text = text;
      this.firstRow = firstRow;
    }
  }
}
