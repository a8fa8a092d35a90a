package dev.resight.engine.work;

import dev.resight.api.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one call. The calling thread always works too, and waits only for tasks that
 * another thread has begun, so a busy or single-threaded host executor cannot stall it. Closing
 * ends any thread that was started.
 */
public final class Workers implements AutoCloseable {
  /** Spinning this long before sleeping keeps a core warm between the passes of one fit. */
  private static final long SPIN_NANOS = 2_000_000;

  private final Settings settings;
  private final int lanes;
  private final Thread caller;
  private final AtomicBoolean failed;
  private final boolean reports;
  private final List<Thread> started = new ArrayList<>();
  private volatile @Nullable Batch current;
  private volatile boolean closed;

  /** Begins a call on the current thread. */
  public Workers(Settings settings) {
    this(settings, settings.threads(), Thread.currentThread(), new AtomicBoolean(), true);
  }

  private Workers(
      Settings settings, int lanes, Thread caller, AtomicBoolean failed, boolean reports) {
    this.settings = settings;
    this.lanes = lanes;
    this.caller = caller;
    this.failed = failed;
    this.reports = reports;
  }

  /**
   * Returns workers for use inside a task: one thread, no progress, cancelled with these. They need
   * no closing.
   */
  public Workers serial() {
    return new Workers(settings, 1, caller, failed, false);
  }

  public long seed() {
    return settings.seed();
  }

  /** Returns how many tasks may run at once. */
  public int lanes() {
    return lanes;
  }

  /**
   * Throws {@link CancellationException} if the caller was interrupted, or a task beside this one
   * failed.
   */
  public void checkCancelled() {
    if (caller.isInterrupted() || Thread.currentThread().isInterrupted() || failed.get()) {
      throw new CancellationException("The work was interrupted.");
    }
  }

  public void progress(String task, long done, long total) {
    if (reports && settings.progress().isPresent()) {
      synchronized (started) {
        settings.progress().get().report(task, done, total);
      }
    }
  }

  /** Runs tasks 0 to {@code count - 1}, reporting each as it ends. */
  public void run(String name, int count, IntConsumer task) {
    run(name, count, true, (index, lane) -> task.accept(index));
  }

  /** The same, side by side or else in turn, which leaves the threads free for each task to use. */
  public void run(String name, int count, boolean sideBySide, Task task) {
    long[] done = {0};
    progress(name, 0, count);
    (sideBySide ? this : serial())
        .run(
            count,
            (index, lane) -> {
              task.run(index, lane);
              synchronized (started) {
                progress(name, ++done[0], count);
              }
            });
  }

  /** Runs tasks 0 to {@code count - 1}, and throws what the first to fail threw. */
  public void run(int count, Task task) {
    if (lanes == 1 || count == 1) {
      for (int i = 0; i < count; i++) {
        checkCancelled();
        task.run(i, 0);
      }
      return;
    }
    Batch batch = new Batch(count, task);
    offer(batch, Math.min(lanes, count) - 1);
    batch.work();
    long since = System.nanoTime();
    while (batch.unfinished.get() > 0) {
      pause(since);
    }
    failed.set(false);
    Throwable failure = batch.failure.get();
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private void offer(Batch batch, int others) {
    if (settings.executor().isPresent()) {
      try {
        for (int i = 0; i < others; i++) {
          settings.executor().get().execute(batch::work);
        }
      } catch (RejectedExecutionException busy) {
        // The calling thread does the work alone.
      }
      return;
    }
    current = batch;
    while (started.size() < others) {
      Thread thread = new Thread(this::serve, "resight-" + (started.size() + 1));
      thread.setDaemon(true);
      started.add(thread);
      thread.start();
    }
    started.forEach(LockSupport::unpark);
  }

  private void serve() {
    long since = System.nanoTime();
    while (!closed) {
      Batch batch = current;
      if (batch != null && batch.work()) {
        since = System.nanoTime();
      } else {
        pause(since);
      }
    }
  }

  private static void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(5_000_000);
    }
  }

  @Override
  public void close() {
    closed = true;
    boolean interrupted = false;
    for (Thread thread : started) {
      LockSupport.unpark(thread);
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** One of many tasks. No two run at once in the same lane, so a lane can own scratch space. */
  @FunctionalInterface
  public interface Task {
    void run(int index, int lane);
  }

  private final class Batch {
    private final int count;
    private final Task task;
    private final Thread owner = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger nextLane = new AtomicInteger(1);
    private final AtomicInteger unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Batch(int count, Task task) {
      this.count = count;
      this.task = task;
      unfinished = new AtomicInteger(count);
    }

    /** Takes tasks until none is left, and returns whether there was any. */
    boolean work() {
      if (next.get() >= count) {
        return false;
      }
      int lane = Thread.currentThread().equals(owner) ? 0 : nextLane.getAndIncrement();
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            checkCancelled();
            task.run(i, lane);
          }
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
          failed.set(true);
        }
        if (unfinished.decrementAndGet() == 0 && lane > 0) {
          LockSupport.unpark(owner);
        }
      }
      return true;
    }
  }
}
