package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How well a model describes its data. What the data type cannot supply is absent. */
public final class GoodnessOfFit {
  private final OptionalDouble pearson;
  private final OptionalDouble degreesOfFreedom;
  private final OptionalDouble fletcherCHat;
  private final List<Frequency> frequencies;
  private final List<ChiSquareTest> tests;
  private final int bootstrapReplicates;
  private final String bootstrapStatistic;
  private final OptionalDouble bootstrapProbability;
  private final OptionalDouble bootstrapCHat;

  private GoodnessOfFit(Builder builder) {
    pearson = builder.pearson;
    degreesOfFreedom = builder.degreesOfFreedom;
    fletcherCHat = builder.fletcherCHat;
    frequencies = builder.frequencies;
    tests = builder.tests;
    bootstrapReplicates = builder.bootstrapReplicates;
    bootstrapStatistic = builder.bootstrapStatistic;
    bootstrapProbability = builder.bootstrapProbability;
    bootstrapCHat = builder.bootstrapCHat;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.pearson = pearson;
    builder.degreesOfFreedom = degreesOfFreedom;
    builder.fletcherCHat = fletcherCHat;
    builder.frequencies = frequencies;
    builder.tests = tests;
    builder.bootstrapReplicates = bootstrapReplicates;
    builder.bootstrapStatistic = bootstrapStatistic;
    builder.bootstrapProbability = bootstrapProbability;
    builder.bootstrapCHat = bootstrapCHat;
    return builder;
  }

  /** Returns Pearson's statistic over all possible histories. */
  public OptionalDouble pearson() {
    return pearson;
  }

  /** Returns its degrees of freedom. */
  public OptionalDouble degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /** Returns Fletcher's estimate of overdispersion. */
  public OptionalDouble fletcherCHat() {
    return fletcherCHat;
  }

  /** Returns observed beside expected frequencies. */
  public List<Frequency> frequencies() {
    return frequencies;
  }

  /** Returns the data type's own tests. */
  public List<ChiSquareTest> tests() {
    return tests;
  }

  /** Returns the number of simulated data sets that were refitted. */
  public int bootstrapReplicates() {
    return bootstrapReplicates;
  }

  /** Returns the statistic that the bootstrap compares. */
  public String bootstrapStatistic() {
    return bootstrapStatistic;
  }

  /** Returns the share of replicates that fit as badly as the data. */
  public OptionalDouble bootstrapProbability() {
    return bootstrapProbability;
  }

  /**
   * Returns the observed statistic over the replicates' mean, where that is a measure of
   * overdispersion.
   */
  public OptionalDouble bootstrapCHat() {
    return bootstrapCHat;
  }

  private Object[] parts() {
    return new Object[] {
      pearson,
      degreesOfFreedom,
      fletcherCHat,
      frequencies,
      tests,
      bootstrapReplicates,
      bootstrapStatistic,
      bootstrapProbability,
      bootstrapCHat
    };
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof GoodnessOfFit that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "GoodnessOfFit" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link GoodnessOfFit}. Not safe to share between threads. */
  public static final class Builder {
    private OptionalDouble pearson = OptionalDouble.empty();
    private OptionalDouble degreesOfFreedom = OptionalDouble.empty();
    private OptionalDouble fletcherCHat = OptionalDouble.empty();
    private List<Frequency> frequencies = List.of();
    private List<ChiSquareTest> tests = List.of();
    private int bootstrapReplicates;
    private String bootstrapStatistic = "";
    private OptionalDouble bootstrapProbability = OptionalDouble.empty();
    private OptionalDouble bootstrapCHat = OptionalDouble.empty();

    private Builder() {}

    /** Sets {@link GoodnessOfFit#pearson()}. */
    public Builder pearson(double pearson) {
      this.pearson = OptionalDouble.of(pearson);
      return this;
    }

    /** Sets {@link GoodnessOfFit#degreesOfFreedom()}. */
    public Builder degreesOfFreedom(double degreesOfFreedom) {
      this.degreesOfFreedom = OptionalDouble.of(degreesOfFreedom);
      return this;
    }

    /** Sets {@link GoodnessOfFit#fletcherCHat()}. */
    public Builder fletcherCHat(double fletcherCHat) {
      this.fletcherCHat = OptionalDouble.of(fletcherCHat);
      return this;
    }

    /** Sets {@link GoodnessOfFit#frequencies()}. */
    public Builder frequencies(List<Frequency> frequencies) {
      this.frequencies = List.copyOf(frequencies);
      return this;
    }

    /** Sets {@link GoodnessOfFit#tests()}. */
    public Builder tests(List<ChiSquareTest> tests) {
      this.tests = List.copyOf(tests);
      return this;
    }

    /** Sets {@link GoodnessOfFit#bootstrapReplicates()}. */
    public Builder bootstrapReplicates(int bootstrapReplicates) {
      this.bootstrapReplicates = bootstrapReplicates;
      return this;
    }

    /** Sets {@link GoodnessOfFit#bootstrapStatistic()}. */
    public Builder bootstrapStatistic(String bootstrapStatistic) {
      this.bootstrapStatistic = Objects.requireNonNull(bootstrapStatistic);
      return this;
    }

    /** Sets {@link GoodnessOfFit#bootstrapProbability()}. */
    public Builder bootstrapProbability(double bootstrapProbability) {
      this.bootstrapProbability = OptionalDouble.of(bootstrapProbability);
      return this;
    }

    /** Sets {@link GoodnessOfFit#bootstrapCHat()}. */
    public Builder bootstrapCHat(double bootstrapCHat) {
      this.bootstrapCHat = OptionalDouble.of(bootstrapCHat);
      return this;
    }

    /** Returns the finished value. */
    public GoodnessOfFit build() {
      return new GoodnessOfFit(this);
    }
  }
}
