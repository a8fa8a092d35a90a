package dev.resight.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Median wall times in a warm JVM. */
final class Stopwatch {
  private static final long WARM_NANOS = 6_000_000_000L;
  private static final long TIMED_NANOS = 2_000_000_000L;

  private Stopwatch() {}

  /**
   * Returns each task's median in milliseconds. They take turns, so that a busy machine slows them
   * alike.
   */
  static double[] milliseconds(Runnable... tasks) {
    rounds(tasks, WARM_NANOS, 2);
    List<double[]> rounds = rounds(tasks, TIMED_NANOS, 5);
    return IntStream.range(0, tasks.length)
        .mapToDouble(task -> median(rounds.stream().mapToDouble(round -> round[task])))
        .toArray();
  }

  private static List<double[]> rounds(Runnable[] tasks, long nanos, int least) {
    List<double[]> rounds = new ArrayList<>();
    long end = System.nanoTime() + nanos;
    while (rounds.size() < least || System.nanoTime() < end) {
      rounds.add(Arrays.stream(tasks).mapToDouble(Stopwatch::once).toArray());
    }
    return rounds;
  }

  static double once(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
