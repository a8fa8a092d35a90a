package dev.resight.api;

/** Hears how long work is going. It is called from worker threads, one call at a time. */
@FunctionalInterface
public interface Progress {
  /**
   * Reports that {@code done} of {@code total} steps of a task are finished; the total may grow.
   */
  void report(String task, long done, long total);
}
