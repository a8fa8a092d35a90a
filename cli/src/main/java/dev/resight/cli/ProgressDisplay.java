package dev.resight.cli;

import dev.resight.api.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** One bar on standard error, which appears only once work has lasted a second. */
final class ProgressDisplay implements Progress {
  private static final long PATIENCE_NANOS = 1_000_000_000;
  private static final int WIDTH = 79;

  private final PrintWriter errors;
  private final long begun = System.nanoTime();
  private @Nullable ProgressBar bar;

  ProgressDisplay(PrintWriter errors) {
    this.errors = errors;
  }

  /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
  static boolean onTerminal() {
    String told = System.getProperty("resight.terminal");
    return told == null ? Terminal.console().isPresent() : Boolean.parseBoolean(told);
  }

  @Override
  public synchronized void report(String task, long done, long total) {
    if (bar != null && (!bar.getTaskName().equals(task) || done < bar.getCurrent())) {
      close();
    }
    if (bar == null) {
      if (done >= total || System.nanoTime() - begun < PATIENCE_NANOS) {
        return;
      }
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  private void draw(String line) {
    errors.print("\r" + line);
    errors.flush();
  }

  /** Wipes the bar, if there is one. */
  synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw(" ".repeat(WIDTH) + "\r");
    }
  }
}
