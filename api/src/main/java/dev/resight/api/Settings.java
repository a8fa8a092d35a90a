package dev.resight.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What a {@link Resight} takes from its host. */
public final class Settings {
  private final long seed;
  private final int threads;
  private final Optional<Executor> executor;
  private final Optional<ClassLoader> classLoader;
  private final Optional<Progress> progress;

  private Settings(Builder builder) {
    seed = builder.seed;
    threads = builder.threads;
    executor = builder.executor;
    classLoader = builder.classLoader;
    progress = builder.progress;
    if (threads < 1) {
      throw new InputException(
          "threads", "The number of threads is " + threads + ".", "Give 1 or more.");
    }
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.seed = seed;
    builder.threads = threads;
    builder.executor = executor;
    builder.classLoader = classLoader;
    builder.progress = progress;
    return builder;
  }

  /** Returns the seed of everything random; results never depend on the threads. */
  public long seed() {
    return seed;
  }

  /** Returns the most threads that one call uses, the caller's included. */
  public int threads() {
    return threads;
  }

  /**
   * Returns where further threads come from; if absent, they are started and ended within each
   * call.
   */
  public Optional<Executor> executor() {
    return executor;
  }

  /** Returns where plugins are found; if absent, the thread's context class loader. */
  public Optional<ClassLoader> classLoader() {
    return classLoader;
  }

  /** Returns who is told of progress. */
  public Optional<Progress> progress() {
    return progress;
  }

  private Object[] parts() {
    return new Object[] {seed, threads, executor, classLoader, progress};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Settings" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link Settings}. Not safe to share between threads. */
  public static final class Builder {
    private long seed = 1;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Optional<Executor> executor = Optional.empty();
    private Optional<ClassLoader> classLoader = Optional.empty();
    private Optional<Progress> progress = Optional.empty();

    private Builder() {}

    /** Sets {@link Settings#seed()}. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets {@link Settings#threads()}. */
    public Builder threads(int threads) {
      this.threads = threads;
      return this;
    }

    /** Sets {@link Settings#executor()}. */
    public Builder executor(Executor executor) {
      this.executor = Optional.of(executor);
      return this;
    }

    /** Sets {@link Settings#classLoader()}. */
    public Builder classLoader(ClassLoader classLoader) {
      this.classLoader = Optional.of(classLoader);
      return this;
    }

    /** Sets {@link Settings#progress()}. */
    public Builder progress(Progress progress) {
      this.progress = Optional.of(progress);
      return this;
    }

    /** Returns the finished value. */
    public Settings build() {
      return new Settings(this);
    }
  }
}
