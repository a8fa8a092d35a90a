package dev.resight.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A test whose statistic is chi-square under its hypothesis. */
public final class ChiSquareTest {
  private final String name;
  private final double statistic;
  private final int degreesOfFreedom;
  private final OptionalDouble probability;
  private final String note;

  private ChiSquareTest(Builder builder) {
    name = builder.name;
    statistic = builder.statistic;
    degreesOfFreedom = builder.degreesOfFreedom;
    probability = builder.probability;
    note = builder.note;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String name, double statistic, int degreesOfFreedom) {
    return new Builder(name, statistic, degreesOfFreedom);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(name, statistic, degreesOfFreedom);
    builder.probability = probability;
    builder.note = note;
    return builder;
  }

  /** Returns what was tested. */
  public String name() {
    return name;
  }

  /** Returns the statistic. */
  public double statistic() {
    return statistic;
  }

  /** Returns its degrees of freedom. */
  public int degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /** Returns the chance of a statistic as large; absent with no degrees of freedom. */
  public OptionalDouble probability() {
    return probability;
  }

  /** Returns a caution, such as that expected counts are small; or empty. */
  public String note() {
    return note;
  }

  private Object[] parts() {
    return new Object[] {name, statistic, degreesOfFreedom, probability, note};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof ChiSquareTest that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "ChiSquareTest" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link ChiSquareTest}. Not safe to share between threads. */
  public static final class Builder {
    private String name;
    private double statistic;
    private int degreesOfFreedom;
    private OptionalDouble probability = OptionalDouble.empty();
    private String note = "";

    private Builder(String name, double statistic, int degreesOfFreedom) {
      this.name = Objects.requireNonNull(name);
      this.statistic = statistic;
      this.degreesOfFreedom = degreesOfFreedom;
    }

    /** Sets {@link ChiSquareTest#name()}. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets {@link ChiSquareTest#statistic()}. */
    public Builder statistic(double statistic) {
      this.statistic = statistic;
      return this;
    }

    /** Sets {@link ChiSquareTest#degreesOfFreedom()}. */
    public Builder degreesOfFreedom(int degreesOfFreedom) {
      this.degreesOfFreedom = degreesOfFreedom;
      return this;
    }

    /** Sets {@link ChiSquareTest#probability()}. */
    public Builder probability(double probability) {
      this.probability = OptionalDouble.of(probability);
      return this;
    }

    /** Sets {@link ChiSquareTest#note()}. */
    public Builder note(String note) {
      this.note = Objects.requireNonNull(note);
      return this;
    }

    /** Returns the finished value. */
    public ChiSquareTest build() {
      return new ChiSquareTest(this);
    }
  }
}
