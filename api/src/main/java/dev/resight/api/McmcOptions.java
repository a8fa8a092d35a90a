package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How to sample a posterior. */
public final class McmcOptions {
  private final int chains;
  private final OptionalInt iterations;
  private final Map<String, String> priors;

  private McmcOptions(Builder builder) {
    chains = builder.chains;
    iterations = builder.iterations;
    priors = builder.priors;
    if (chains < 1 || chains > 64 || iterations.orElse(10) < 10) {
      throw new InputException(
          "MCMC options",
          "There must be 1 to 64 chains of at least 10 iterations.",
          "Leave both out for the defaults.");
    }
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.chains = chains;
    builder.iterations = iterations;
    builder.priors = priors;
    return builder;
  }

  /** Returns the number of chains. */
  public int chains() {
    return chains;
  }

  /** Returns the iterations of each chain after warm-up; if absent, chains run until they agree. */
  public OptionalInt iterations() {
    return iterations;
  }

  /** Returns priors by parameter, such as {@code normal(0, 1.75)}. */
  public Map<String, String> priors() {
    return priors;
  }

  private Object[] parts() {
    return new Object[] {chains, iterations, priors};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof McmcOptions that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "McmcOptions" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link McmcOptions}. Not safe to share between threads. */
  public static final class Builder {
    private int chains = 4;
    private OptionalInt iterations = OptionalInt.empty();
    private Map<String, String> priors = Map.of();

    private Builder() {}

    /** Sets {@link McmcOptions#chains()}. */
    public Builder chains(int chains) {
      this.chains = chains;
      return this;
    }

    /** Sets {@link McmcOptions#iterations()}. */
    public Builder iterations(int iterations) {
      this.iterations = OptionalInt.of(iterations);
      return this;
    }

    /** Sets {@link McmcOptions#priors()}. */
    public Builder priors(Map<String, String> priors) {
      this.priors = Collections.unmodifiableMap(new LinkedHashMap<>(priors));
      return this;
    }

    /** Returns the finished value. */
    public McmcOptions build() {
      return new McmcOptions(this);
    }
  }
}
