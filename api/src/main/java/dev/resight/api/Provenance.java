package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is needed to make a fit again, and to tell whether two fits can be compared. */
public final class Provenance {
  private final String version;
  private final String javaVersion;
  private final long seed;
  private final String dataHash;
  private final String likelihood;
  private final Map<String, String> options;
  private final long passes;
  private final boolean restarted;

  private Provenance(Builder builder) {
    version = builder.version;
    javaVersion = builder.javaVersion;
    seed = builder.seed;
    dataHash = builder.dataHash;
    likelihood = builder.likelihood;
    options = builder.options;
    passes = builder.passes;
    restarted = builder.restarted;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.version = version;
    builder.javaVersion = javaVersion;
    builder.seed = seed;
    builder.dataHash = dataHash;
    builder.likelihood = likelihood;
    builder.options = options;
    builder.passes = passes;
    builder.restarted = restarted;
    return builder;
  }

  /** Returns the release of Resight. */
  public String version() {
    return version;
  }

  /** Returns the release of Java. */
  public String javaVersion() {
    return javaVersion;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns a hash of the data that ignores the order of records. */
  public String dataHash() {
    return dataHash;
  }

  /**
   * Returns the data type's name for the likelihood; fits with different ones are not comparable.
   */
  public String likelihood() {
    return likelihood;
  }

  /** Returns the options in force. */
  public Map<String, String> options() {
    return options;
  }

  /** Returns how many times the likelihood was evaluated. */
  public long passes() {
    return passes;
  }

  /** Returns whether the first search failed or was bettered by another. */
  public boolean restarted() {
    return restarted;
  }

  private Object[] parts() {
    return new Object[] {
      version, javaVersion, seed, dataHash, likelihood, options, passes, restarted
    };
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Provenance that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Provenance" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link Provenance}. Not safe to share between threads. */
  public static final class Builder {
    private String version = "";
    private String javaVersion = "";
    private long seed;
    private String dataHash = "";
    private String likelihood = "";
    private Map<String, String> options = Map.of();
    private long passes;
    private boolean restarted;

    private Builder() {}

    /** Sets {@link Provenance#version()}. */
    public Builder version(String version) {
      this.version = Objects.requireNonNull(version);
      return this;
    }

    /** Sets {@link Provenance#javaVersion()}. */
    public Builder javaVersion(String javaVersion) {
      this.javaVersion = Objects.requireNonNull(javaVersion);
      return this;
    }

    /** Sets {@link Provenance#seed()}. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets {@link Provenance#dataHash()}. */
    public Builder dataHash(String dataHash) {
      this.dataHash = Objects.requireNonNull(dataHash);
      return this;
    }

    /** Sets {@link Provenance#likelihood()}. */
    public Builder likelihood(String likelihood) {
      this.likelihood = Objects.requireNonNull(likelihood);
      return this;
    }

    /** Sets {@link Provenance#options()}. */
    public Builder options(Map<String, String> options) {
      this.options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
      return this;
    }

    /** Sets {@link Provenance#passes()}. */
    public Builder passes(long passes) {
      this.passes = passes;
      return this;
    }

    /** Sets {@link Provenance#restarted()}. */
    public Builder restarted(boolean restarted) {
      this.restarted = restarted;
      return this;
    }

    /** Returns the finished value. */
    public Provenance build() {
      return new Provenance(this);
    }
  }
}
