package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One beta, real parameter or derived quantity. What cannot be estimated is absent. */
public final class Estimate {
  private final String parameter;
  private final Range range;
  private final Map<String, String> at;
  private final Status status;
  private final OptionalDouble value;
  private final OptionalDouble standardError;
  private final Optional<Interval> interval;
  private final double minimum;
  private final OptionalInt index;
  final Loadings loadings;
  private final Optional<PosteriorSummary> posterior;

  private Estimate(Builder builder) {
    parameter = builder.parameter;
    range = builder.range;
    at = builder.at;
    status = builder.status;
    value = builder.value;
    standardError = builder.standardError;
    interval = builder.interval;
    minimum = builder.minimum;
    index = builder.index;
    loadings = builder.loadings;
    posterior = builder.posterior;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String parameter, Range range) {
    return new Builder(parameter, range);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(parameter, range);
    builder.at = at;
    builder.status = status;
    builder.value = value;
    builder.standardError = standardError;
    builder.interval = interval;
    builder.minimum = minimum;
    builder.index = index;
    builder.loadings = loadings;
    builder.posterior = posterior;
    return builder;
  }

  /** Returns its name, such as {@code N} or {@code p:(Intercept)}. */
  public String parameter() {
    return parameter;
  }

  /** Returns the values it can take, which decide the form of its interval. */
  public Range range() {
    return range;
  }

  /** Returns the design variables that tell it from others of its name. */
  public Map<String, String> at() {
    return at;
  }

  /** Returns how far the data determine it. */
  public Status status() {
    return status;
  }

  /** Returns the estimate; for a sampler, the posterior mean. */
  public OptionalDouble value() {
    return value;
  }

  /** Returns the standard error; for a sampler, the posterior standard deviation. */
  public OptionalDouble standardError() {
    return standardError;
  }

  /** Returns the interval at the fit's level. */
  public Optional<Interval> interval() {
    return interval;
  }

  /** Returns the least it can be: for abundance, the animals known to exist. */
  public double minimum() {
    return minimum;
  }

  /** Returns its row in an explicit design matrix, from 1. */
  public OptionalInt index() {
    return index;
  }

  /**
   * Returns its error as a combination of independent standard normal errors that all estimates of
   * one fit share; the covariance of two is the dot product of their loadings.
   */
  public double[] loadings() {
    return loadings.dense();
  }

  /** Returns the sampler's further summaries. */
  public Optional<PosteriorSummary> posterior() {
    return posterior;
  }

  /** Returns the name and place as the model language writes them: {@code N[session=1]}. */
  public String label() {
    if (at.isEmpty()) {
      return parameter;
    }
    StringJoiner label = new StringJoiner(", ", parameter + "[", "]");
    at.forEach((variable, level) -> label.add(variable + "=" + level));
    return label.toString();
  }

  /** How far the data determine an estimate. */
  public enum Status {
    /** Estimated in the usual way. */
    ESTIMATED,
    /** Set by the model. */
    FIXED,
    /** At the edge of its range, where a standard error means nothing. */
    BOUNDARY,
    /** Not determined by the data; it has no value. */
    NOT_ESTIMABLE
  }

  private Object[] parts() {
    return new Object[] {
      parameter,
      range,
      at,
      status,
      value,
      standardError,
      interval,
      minimum,
      index,
      loadings,
      posterior
    };
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimate that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return label()
        + " = "
        + (value.isPresent() ? value.getAsDouble() : "not estimable")
        + interval.map(ends -> " (" + ends + ")").orElse("");
  }

  /** Collects the parts of one {@link Estimate}. Not safe to share between threads. */
  public static final class Builder {
    private String parameter;
    private Range range;
    private Map<String, String> at = Map.of();
    private Status status = Status.ESTIMATED;
    private OptionalDouble value = OptionalDouble.empty();
    private OptionalDouble standardError = OptionalDouble.empty();
    private Optional<Interval> interval = Optional.empty();
    private double minimum;
    private OptionalInt index = OptionalInt.empty();
    private Loadings loadings = Loadings.NONE;
    private Optional<PosteriorSummary> posterior = Optional.empty();

    private Builder(String parameter, Range range) {
      this.parameter = Objects.requireNonNull(parameter);
      this.range = Objects.requireNonNull(range);
    }

    /** Sets {@link Estimate#parameter()}. */
    public Builder parameter(String parameter) {
      this.parameter = Objects.requireNonNull(parameter);
      return this;
    }

    /** Sets {@link Estimate#range()}. */
    public Builder range(Range range) {
      this.range = Objects.requireNonNull(range);
      return this;
    }

    /** Sets {@link Estimate#at()}. */
    public Builder at(Map<String, String> at) {
      this.at = Collections.unmodifiableMap(new LinkedHashMap<>(at));
      return this;
    }

    /** Sets {@link Estimate#status()}. */
    public Builder status(Status status) {
      this.status = Objects.requireNonNull(status);
      return this;
    }

    /** Sets {@link Estimate#value()}. */
    public Builder value(double value) {
      this.value = OptionalDouble.of(value);
      return this;
    }

    /** Sets {@link Estimate#standardError()}. */
    public Builder standardError(double standardError) {
      this.standardError = OptionalDouble.of(standardError);
      return this;
    }

    /** Sets {@link Estimate#interval()}. */
    public Builder interval(Interval interval) {
      this.interval = Optional.of(interval);
      return this;
    }

    /** Sets {@link Estimate#minimum()}. */
    public Builder minimum(double minimum) {
      this.minimum = minimum;
      return this;
    }

    /** Sets {@link Estimate#index()}. */
    public Builder index(int index) {
      this.index = OptionalInt.of(index);
      return this;
    }

    /** Sets {@link Estimate#loadings()}. */
    public Builder loadings(double... loadings) {
      this.loadings = new Loadings(loadings);
      return this;
    }

    /** Sets {@link Estimate#posterior()}. */
    public Builder posterior(PosteriorSummary posterior) {
      this.posterior = Optional.of(posterior);
      return this;
    }

    /** Returns the finished value. */
    public Estimate build() {
      return new Estimate(this);
    }
  }
}
