package dev.resight.api.text;

import java.util.function.IntFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A column of text as its distinct levels, in the order in which they come, and each row's position
 * among them.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Coding(List<String> levels, int[] codes) {
  public static Coding of(int rows, IntFunction<String> level) {
    Map<String, Integer> known = new LinkedHashMap<>();
    int[] codes = new int[rows];
    String last = null;
    for (int row = 0; row < rows; row++) {
      String own = level.apply(row);
      codes[row] =
          own.equals(last) ? codes[row - 1] : known.computeIfAbsent(own, added -> known.size());
      last = own;
    }
    return new Coding(List.copyOf(known.keySet()), codes);
  }
}
