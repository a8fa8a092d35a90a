package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a sampler drew. */
public final class Posterior {
  private final List<Trace> traces;
  private final Map<String, String> priors;
  private final long iterations;
  private final long warmUp;

  private Posterior(Builder builder) {
    traces = builder.traces;
    priors = builder.priors;
    iterations = builder.iterations;
    warmUp = builder.warmUp;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.traces = traces;
    builder.priors = priors;
    builder.iterations = iterations;
    builder.warmUp = warmUp;
    return builder;
  }

  /** Returns the kept draws, which line up across quantities. */
  public List<Trace> traces() {
    return traces;
  }

  /** Returns each parameter's prior, in words. */
  public Map<String, String> priors() {
    return priors;
  }

  /** Returns the iterations of each chain after warm-up. */
  public long iterations() {
    return iterations;
  }

  /** Returns the iterations of each chain that were discarded. */
  public long warmUp() {
    return warmUp;
  }

  private Object[] parts() {
    return new Object[] {traces, priors, iterations, warmUp};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Posterior that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Posterior" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link Posterior}. Not safe to share between threads. */
  public static final class Builder {
    private List<Trace> traces = List.of();
    private Map<String, String> priors = Map.of();
    private long iterations;
    private long warmUp;

    private Builder() {}

    /** Sets {@link Posterior#traces()}. */
    public Builder traces(List<Trace> traces) {
      this.traces = List.copyOf(traces);
      return this;
    }

    /** Sets {@link Posterior#priors()}. */
    public Builder priors(Map<String, String> priors) {
      this.priors = Collections.unmodifiableMap(new LinkedHashMap<>(priors));
      return this;
    }

    /** Sets {@link Posterior#iterations()}. */
    public Builder iterations(long iterations) {
      this.iterations = iterations;
      return this;
    }

    /** Sets {@link Posterior#warmUp()}. */
    public Builder warmUp(long warmUp) {
      this.warmUp = warmUp;
      return this;
    }

    /** Returns the finished value. */
    public Posterior build() {
      return new Posterior(this);
    }
  }
}
