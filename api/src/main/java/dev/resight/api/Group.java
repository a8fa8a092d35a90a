package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A set of animals with parameters and counts of its own. */
public final class Group {
  private final String name;
  private final Map<String, String> variables;
  private final double initialAge;

  private Group(Builder builder) {
    name = builder.name;
    variables = builder.variables;
    initialAge = builder.initialAge;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(name);
    builder.variables = variables;
    builder.initialAge = initialAge;
    return builder;
  }

  /** Returns the level of the design variable {@code group}. */
  public String name() {
    return name;
  }

  /** Returns the grouping variables, such as {@code sex=Male}. */
  public Map<String, String> variables() {
    return variables;
  }

  /** Returns the age of these animals at first capture. */
  public double initialAge() {
    return initialAge;
  }

  private Object[] parts() {
    return new Object[] {name, variables, initialAge};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Group that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Group" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link Group}. Not safe to share between threads. */
  public static final class Builder {
    private String name;
    private Map<String, String> variables = Map.of();
    private double initialAge;

    private Builder(String name) {
      this.name = Objects.requireNonNull(name);
    }

    /** Sets {@link Group#name()}. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets {@link Group#variables()}. */
    public Builder variables(Map<String, String> variables) {
      this.variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
      return this;
    }

    /** Sets {@link Group#initialAge()}. */
    public Builder initialAge(double initialAge) {
      this.initialAge = initialAge;
      return this;
    }

    /** Returns the finished value. */
    public Group build() {
      return new Group(this);
    }
  }
}
