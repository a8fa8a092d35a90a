package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Points to plot: a real parameter against a covariate, or a profile likelihood. */
public final class Curve {
  private final String parameter;
  private final Map<String, String> at;
  private final String variable;
  private final double[] x;
  private final double[] y;
  private final double[] lower;
  private final double[] upper;

  private Curve(Builder builder) {
    parameter = builder.parameter;
    at = builder.at;
    variable = builder.variable;
    x = builder.x;
    y = builder.y;
    lower = builder.lower;
    upper = builder.upper;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String parameter) {
    return new Builder(parameter);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(parameter);
    builder.at = at;
    builder.variable = variable;
    builder.x = x;
    builder.y = y;
    builder.lower = lower;
    builder.upper = upper;
    return builder;
  }

  /** Returns the estimate's name. */
  public String parameter() {
    return parameter;
  }

  /** Returns the estimate's place. */
  public Map<String, String> at() {
    return at;
  }

  /** Returns what x is: a covariate, or for a profile the estimate's name. */
  public String variable() {
    return variable;
  }

  /** Returns the rising x values. */
  public double[] x() {
    return x.clone();
  }

  /** Returns the estimate, or for a profile the rise in -2 log L above its minimum. */
  public double[] y() {
    return y.clone();
  }

  /** Returns the band's lower edge; empty for a profile. */
  public double[] lower() {
    return lower.clone();
  }

  /** Returns the band's upper edge; empty for a profile. */
  public double[] upper() {
    return upper.clone();
  }

  private Object[] parts() {
    return new Object[] {parameter, at, variable, x, y, lower, upper};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Curve" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link Curve}. Not safe to share between threads. */
  public static final class Builder {
    private String parameter;
    private Map<String, String> at = Map.of();
    private String variable = "";
    private double[] x = {};
    private double[] y = {};
    private double[] lower = {};
    private double[] upper = {};

    private Builder(String parameter) {
      this.parameter = Objects.requireNonNull(parameter);
    }

    /** Sets {@link Curve#parameter()}. */
    public Builder parameter(String parameter) {
      this.parameter = Objects.requireNonNull(parameter);
      return this;
    }

    /** Sets {@link Curve#at()}. */
    public Builder at(Map<String, String> at) {
      this.at = Collections.unmodifiableMap(new LinkedHashMap<>(at));
      return this;
    }

    /** Sets {@link Curve#variable()}. */
    public Builder variable(String variable) {
      this.variable = Objects.requireNonNull(variable);
      return this;
    }

    /** Sets {@link Curve#x()}. */
    public Builder x(double... x) {
      this.x = x.clone();
      return this;
    }

    /** Sets {@link Curve#y()}. */
    public Builder y(double... y) {
      this.y = y.clone();
      return this;
    }

    /** Sets {@link Curve#lower()}. */
    public Builder lower(double... lower) {
      this.lower = lower.clone();
      return this;
    }

    /** Sets {@link Curve#upper()}. */
    public Builder upper(double... upper) {
      this.upper = upper.clone();
      return this;
    }

    /** Returns the finished value. */
    public Curve build() {
      return new Curve(this);
    }
  }
}
