package dev.resight.engine.simulation;

import dev.resight.api.InputException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A study's file of finished replicates. Each is appended in one write, so a kill can tear only the
 * last line. It is written through a RandomAccessFile because an interrupt would close a channel.
 */
final class Journal implements AutoCloseable {
  private final Path path;
  private final RandomAccessFile file;
  private final Plan plan;
  private boolean planWritten;

  /** Opens or creates a journal. */
  Journal(Path path, Plan plan) {
    this.path = path;
    this.plan = plan;
    try {
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException | UnsupportedOperationException e) {
      throw unwritable(e);
    }
  }

  /** Takes the file for this study, and returns the replicates that it already holds. */
  Collection<Outcome> resume() {
    lock();
    try {
      // Reading through another descriptor would give up the lock when that one was closed.
      JournalContents contents = JournalContents.read(new FileInputStream(file.getFD()), path);
      contents.plan().ifPresent(this::check);
      planWritten =
          contents.plan().isPresent() && contents.plan().get().replicates() == plan.replicates();
      file.setLength(contents.length());
      file.seek(contents.length());
      return contents.outcomes().values();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void lock() {
    boolean taken;
    try {
      taken = file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException e) {
      // Clusters often have file systems that cannot lock.
      taken = false;
    }
    if (taken) {
      throw new InputException(
          path.toString(),
          "A study that is still running holds this journal.",
          "Wait for it, and give each shard a journal of its own.");
    }
  }

  private void check(Plan kept) {
    List<String> differences = new ArrayList<>(kept.differences(plan));
    if (kept.shard() != plan.shard() || kept.shards() != plan.shards()) {
      differences.add(
          "shard "
              + kept.shard()
              + "/"
              + kept.shards()
              + " against "
              + plan.shard()
              + "/"
              + plan.shards());
    }
    if (kept.replicates() > plan.replicates()) {
      differences.add(kept.replicates() + " replicates against " + plan.replicates());
    }
    if (!differences.isEmpty()) {
      throw new InputException(
          path.toString(),
          "This journal is of another study: " + String.join("; ", differences) + ".",
          "Ask for the study as it was begun, or name a new journal.");
    }
  }

  /** Appends outcomes, after the plan if the file lacks it. One thread may call it at a time. */
  void append(List<Outcome> outcomes) {
    try {
      if (!planWritten) {
        file.write(JournalLines.of(plan));
        planWritten = true;
      }
      for (Outcome outcome : outcomes) {
        file.write(JournalLines.of(outcome));
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  @Override
  public void close() {
    try (file) {
      file.getFD().sync();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private InputException unwritable(Exception cause) {
    return new InputException(
        path.toString(),
        "The journal cannot be written: " + cause.getMessage() + ".",
        "Name a file in a folder that exists and has room, and run the study again.");
  }
}
