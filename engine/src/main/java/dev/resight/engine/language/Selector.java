package dev.resight.engine.language;

import dev.resight.api.text.Labels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses cells by their levels: {@code [time=2,3, sex=Male]}. A level such as {@code 2:5} is a
 * range of numbers.
 */
public record Selector(Map<String, List<String>> levels) {
  static Selector parse(Cursor cursor) {
    Map<String, List<String>> levels = new LinkedHashMap<>();
    if (!cursor.accept("[")) {
      return new Selector(levels);
    }
    String remedy = "Choose cells as in [time=2,3] or [time=2, group=1].";
    List<String> current = null;
    do {
      String word = word(cursor);
      if (cursor.accept("=")) {
        current = levels.computeIfAbsent(word, variable -> new ArrayList<>());
        word = word(cursor);
      }
      if (current == null || word.isEmpty()) {
        throw cursor.error("a variable and its level", remedy);
      }
      current.add(word);
    } while (cursor.accept(","));
    cursor.expect("]", remedy);
    return new Selector(levels);
  }

  private static String word(Cursor cursor) {
    return cursor.sees("`") ? cursor.name("") : cursor.span(c -> "=,]".indexOf(c) < 0).strip();
  }

  /**
   * Returns whether it chooses the cell with these levels; null is a variable that the cell lacks.
   */
  public boolean matches(Function<String, @Nullable String> cell) {
    for (Map.Entry<String, List<String>> wanted : levels.entrySet()) {
      String level = cell.apply(wanted.getKey());
      if (level == null || wanted.getValue().stream().noneMatch(choice -> matches(choice, level))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether one choice, a level or a range, takes in a level. */
  public static boolean matches(String choice, String level) {
    int colon = choice.indexOf(':');
    double number = Labels.parse(level).orElse(Double.NaN);
    double least = Labels.parse(colon < 0 ? choice : choice.substring(0, colon)).orElse(Double.NaN);
    return choice.equals(level)
        || (number >= least
            && number <= Labels.parse(choice.substring(colon + 1)).orElse(Double.NaN));
  }

  /** Returns it in the model language; empty if it chooses every cell. */
  public String text() {
    StringJoiner text = new StringJoiner(", ", "[", "]").setEmptyValue("");
    levels.forEach((variable, chosen) -> text.add(variable + "=" + String.join(",", chosen)));
    return text.toString();
  }
}
