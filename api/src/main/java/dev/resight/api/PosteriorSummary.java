package dev.resight.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a sampler knows of a quantity beyond its mean and central interval. */
public final class PosteriorSummary {
  private final OptionalDouble median;
  private final OptionalDouble mode;
  private final Optional<Interval> highestDensity;
  private final OptionalDouble rHat;
  private final OptionalDouble effectiveSize;

  private PosteriorSummary(Builder builder) {
    median = builder.median;
    mode = builder.mode;
    highestDensity = builder.highestDensity;
    rHat = builder.rHat;
    effectiveSize = builder.effectiveSize;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.median = median;
    builder.mode = mode;
    builder.highestDensity = highestDensity;
    builder.rHat = rHat;
    builder.effectiveSize = effectiveSize;
    return builder;
  }

  /** Returns the posterior median. */
  public OptionalDouble median() {
    return median;
  }

  /** Returns the posterior mode. */
  public OptionalDouble mode() {
    return mode;
  }

  /** Returns the shortest interval at the fit's level. */
  public Optional<Interval> highestDensity() {
    return highestDensity;
  }

  /** Returns the rank-normalised split R-hat; near 1 when the chains agree. */
  public OptionalDouble rHat() {
    return rHat;
  }

  /** Returns the bulk effective sample size. */
  public OptionalDouble effectiveSize() {
    return effectiveSize;
  }

  private Object[] parts() {
    return new Object[] {median, mode, highestDensity, rHat, effectiveSize};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof PosteriorSummary that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "PosteriorSummary" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link PosteriorSummary}. Not safe to share between threads. */
  public static final class Builder {
    private OptionalDouble median = OptionalDouble.empty();
    private OptionalDouble mode = OptionalDouble.empty();
    private Optional<Interval> highestDensity = Optional.empty();
    private OptionalDouble rHat = OptionalDouble.empty();
    private OptionalDouble effectiveSize = OptionalDouble.empty();

    private Builder() {}

    /** Sets {@link PosteriorSummary#median()}. */
    public Builder median(double median) {
      this.median = OptionalDouble.of(median);
      return this;
    }

    /** Sets {@link PosteriorSummary#mode()}. */
    public Builder mode(double mode) {
      this.mode = OptionalDouble.of(mode);
      return this;
    }

    /** Sets {@link PosteriorSummary#highestDensity()}. */
    public Builder highestDensity(Interval highestDensity) {
      this.highestDensity = Optional.of(highestDensity);
      return this;
    }

    /** Sets {@link PosteriorSummary#rHat()}. */
    public Builder rHat(double rHat) {
      this.rHat = OptionalDouble.of(rHat);
      return this;
    }

    /** Sets {@link PosteriorSummary#effectiveSize()}. */
    public Builder effectiveSize(double effectiveSize) {
      this.effectiveSize = OptionalDouble.of(effectiveSize);
      return this;
    }

    /** Returns the finished value. */
    public PosteriorSummary build() {
      return new PosteriorSummary(this);
    }
  }
}
