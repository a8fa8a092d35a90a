package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which real estimate each cell of a parameter has: what matches estimates across models. */
public final class CellIndex {
  private final String parameter;
  private final List<String> variables;
  private final String[][] levels;
  private final int[] reals;
  private final List<String> covariates;

  private CellIndex(Builder builder) {
    parameter = builder.parameter;
    variables = builder.variables;
    levels = builder.levels;
    reals = builder.reals;
    covariates = builder.covariates;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(
      String parameter, List<String> variables, String[][] levels, int[] reals) {
    return new Builder(parameter, variables, levels, reals);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(parameter, variables, levels, reals);
    builder.covariates = covariates;
    return builder;
  }

  /** Returns the parameter. */
  public String parameter() {
    return parameter;
  }

  /** Returns the factors that identify a cell. */
  public List<String> variables() {
    return variables;
  }

  /** Returns each cell's level of each variable. */
  public String[][] levels() {
    return Arrays.stream(levels).map(String[]::clone).toArray(String[][]::new);
  }

  /** Returns each cell's position in {@link Fit#reals()}, from 0. */
  public int[] reals() {
    return reals.clone();
  }

  /** Returns those of the variables that are animals' factors, not design variables. */
  public List<String> covariates() {
    return covariates;
  }

  private Object[] parts() {
    return new Object[] {parameter, variables, levels, reals, covariates};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof CellIndex that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "CellIndex" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link CellIndex}. Not safe to share between threads. */
  public static final class Builder {
    private String parameter;
    private List<String> variables;
    private String[][] levels;
    private int[] reals;
    private List<String> covariates = List.of();

    private Builder(String parameter, List<String> variables, String[][] levels, int[] reals) {
      this.parameter = Objects.requireNonNull(parameter);
      this.variables = List.copyOf(variables);
      this.levels = Arrays.stream(levels).map(String[]::clone).toArray(String[][]::new);
      this.reals = reals.clone();
    }

    /** Sets {@link CellIndex#parameter()}. */
    public Builder parameter(String parameter) {
      this.parameter = Objects.requireNonNull(parameter);
      return this;
    }

    /** Sets {@link CellIndex#variables()}. */
    public Builder variables(List<String> variables) {
      this.variables = List.copyOf(variables);
      return this;
    }

    /** Sets {@link CellIndex#levels()}. */
    public Builder levels(String[][] levels) {
      this.levels = Arrays.stream(levels).map(String[]::clone).toArray(String[][]::new);
      return this;
    }

    /** Sets {@link CellIndex#reals()}. */
    public Builder reals(int... reals) {
      this.reals = reals.clone();
      return this;
    }

    /** Sets {@link CellIndex#covariates()}. */
    public Builder covariates(List<String> covariates) {
      this.covariates = List.copyOf(covariates);
      return this;
    }

    /** Returns the finished value. */
    public CellIndex build() {
      return new CellIndex(this);
    }
  }
}
