package dev.resight.api.text;

import java.util.stream.IntStream;

/**
 * Whole numbers as runs, each given by its first number, its step and its length. A triangle of
 * cells then takes a run for each cohort.
 */
public final class Runs {
  private Runs() {}

  /** Returns the runs, one after another. */
  public static int[] of(int[] numbers) {
    IntStream.Builder runs = IntStream.builder();
    for (int from = 0, to = 1; from < numbers.length; from = to++) {
      int step = to < numbers.length ? numbers[to] - numbers[from] : 0;
      while (to < numbers.length && numbers[to] - numbers[to - 1] == step) {
        to++;
      }
      runs.add(numbers[from]).add(step).add(to - from);
    }
    return runs.build().toArray();
  }

  /** Returns how many numbers some runs hold; -1 if they are not runs. */
  public static long count(int[] runs) {
    long count = runs.length % 3 == 0 ? 0 : -1;
    for (int i = 2; i < runs.length && count >= 0; i += 3) {
      count = runs[i] < 0 ? -1 : count + runs[i];
    }
    return count;
  }

  /** Returns the numbers. */
  public static int[] expand(int[] runs) {
    int[] numbers = new int[Math.toIntExact(count(runs))];
    for (int i = 0, next = 0; i < runs.length; i += 3) {
      for (int end = next + runs[i + 2], number = runs[i], step = runs[i + 1];
          next < end;
          number += step) {
        numbers[next++] = number;
      }
    }
    return numbers;
  }
}
