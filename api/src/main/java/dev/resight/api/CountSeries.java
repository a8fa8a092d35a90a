package dev.resight.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Named counts for one group, such as the unmarked animals seen on each occasion. */
public final class CountSeries {
  private final String name;
  private final double[] values;
  private final int group;
  private final String place;

  private CountSeries(Builder builder) {
    name = builder.name;
    values = builder.values;
    group = builder.group;
    place = builder.place;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String name, double[] values) {
    return new Builder(name, values);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(name, values);
    builder.group = group;
    builder.place = place;
    return builder;
  }

  /** Returns the name; in look-ups case is ignored, and space, hyphen and underscore are alike. */
  public String name() {
    return name;
  }

  /** Returns the counts, with NaN for a missing one. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the group's position in {@link Study#groups()}, from 0. */
  public int group() {
    return group;
  }

  /** Returns where the counts were read, for messages; empty if they came from a program. */
  public String place() {
    return place;
  }

  private Object[] parts() {
    return new Object[] {name, values, group, place};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof CountSeries that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "CountSeries" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link CountSeries}. Not safe to share between threads. */
  public static final class Builder {
    private String name;
    private double[] values;
    private int group;
    private String place = "";

    private Builder(String name, double[] values) {
      this.name = Objects.requireNonNull(name);
      this.values = values.clone();
    }

    /** Sets {@link CountSeries#name()}. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets {@link CountSeries#values()}. */
    public Builder values(double... values) {
      this.values = values.clone();
      return this;
    }

    /** Sets {@link CountSeries#group()}. */
    public Builder group(int group) {
      this.group = group;
      return this;
    }

    /** Sets {@link CountSeries#place()}. */
    public Builder place(String place) {
      this.place = Objects.requireNonNull(place);
      return this;
    }

    /** Returns the finished value. */
    public CountSeries build() {
      return new CountSeries(this);
    }
  }
}
