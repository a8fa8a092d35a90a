package dev.resight.api.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * A column of text as its distinct levels, in the order in which they come, and each row's position
 * among them.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
public record Coding(List<String> levels, int[] codes) {
  public static Coding of(int rows, IntFunction<String> level) {
    return new Builder(rows).add(rows, level).build();
  }

  /** Takes a known number of rows, some at a time. */
  public static final class Builder {
    private final Map<String, Integer> known = new HashMap<>();
    private final int[] codes;
    private String[] levels = new String[8];
    private int size;

    public Builder(int rows) {
      codes = new int[rows];
    }

    /** Adds rows that are numbered from 0. Most repeat the last level, or have the next. */
    public Builder add(int rows, IntFunction<String> level) {
      for (int row = 0, code = 0; row < rows; row++) {
        String own = level.apply(row);
        if (!own.equals(levels[code])) {
          code = own.equals(levels[code + 1]) ? code + 1 : code(own);
        }
        codes[size++] = code;
      }
      return this;
    }

    private int code(String level) {
      int code = known.computeIfAbsent(level, added -> known.size());
      levels = code + 1 < levels.length ? levels : Arrays.copyOf(levels, 2 * levels.length);
      levels[code] = level;
      return code;
    }

    public Coding build() {
      return new Coding(List.of(Arrays.copyOf(levels, known.size())), codes);
    }
  }
}
