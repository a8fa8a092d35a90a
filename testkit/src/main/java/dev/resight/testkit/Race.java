package dev.resight.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Runs tasks alone and then all at once, and compares what they return. */
final class Race {
  private Race() {}

  static void check(List<? extends Supplier<?>> tasks, String message) {
    List<Object> alone = new ArrayList<>();
    tasks.forEach(task -> alone.add(task.get()));
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    CountDownLatch ready = new CountDownLatch(tasks.size());
    try {
      List<Future<?>> together = new ArrayList<>();
      for (Supplier<?> task : tasks) {
        together.add(
            threads.submit(
                () -> {
                  ready.countDown();
                  ready.await();
                  return task.get();
                }));
      }
      for (int i = 0; i < alone.size(); i++) {
        Future<?> result = together.get(i);
        assertTrue(alone.get(i).equals(assertDoesNotThrow(() -> result.get(), message)), message);
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
