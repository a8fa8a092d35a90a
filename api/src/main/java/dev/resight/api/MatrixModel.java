package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model given as index matrices and a design matrix, for what no formula expresses. */
public final class MatrixModel {
  private final List<IndexMatrix> indexMatrices;
  private final List<RealRow> reals;
  private final String name;
  private final String options;
  private final Optional<Link> link;
  private final List<String> betaLabels;
  private final double[] initial;

  private MatrixModel(Builder builder) {
    indexMatrices = builder.indexMatrices;
    reals = builder.reals;
    name = builder.name;
    options = builder.options;
    link = builder.link;
    betaLabels = builder.betaLabels;
    initial = builder.initial;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(List<IndexMatrix> indexMatrices, List<RealRow> reals) {
    return new Builder(indexMatrices, reals);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(indexMatrices, reals);
    builder.name = name;
    builder.options = options;
    builder.link = link;
    builder.betaLabels = betaLabels;
    builder.initial = initial;
    return builder;
  }

  /** Returns a matrix for each parameter and group. */
  public List<IndexMatrix> indexMatrices() {
    return indexMatrices;
  }

  /** Returns the rows of the design matrix. */
  public List<RealRow> reals() {
    return reals;
  }

  /** Returns the model's name. */
  public String name() {
    return name;
  }

  /** Returns the data type's options, in the model language. */
  public String options() {
    return options;
  }

  /**
   * Returns the link of rows that name none, where it suits the parameter; otherwise the
   * parameter's default.
   */
  public Optional<Link> link() {
    return link;
  }

  /** Returns the columns' names; may be empty. */
  public List<String> betaLabels() {
    return betaLabels;
  }

  /** Returns betas to try as one more start; may be empty. */
  public double[] initial() {
    return initial.clone();
  }

  private Object[] parts() {
    return new Object[] {indexMatrices, reals, name, options, link, betaLabels, initial};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof MatrixModel that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "MatrixModel" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link MatrixModel}. Not safe to share between threads. */
  public static final class Builder {
    private List<IndexMatrix> indexMatrices;
    private List<RealRow> reals;
    private String name = "";
    private String options = "";
    private Optional<Link> link = Optional.empty();
    private List<String> betaLabels = List.of();
    private double[] initial = {};

    private Builder(List<IndexMatrix> indexMatrices, List<RealRow> reals) {
      this.indexMatrices = List.copyOf(indexMatrices);
      this.reals = List.copyOf(reals);
    }

    /** Sets {@link MatrixModel#indexMatrices()}. */
    public Builder indexMatrices(List<IndexMatrix> indexMatrices) {
      this.indexMatrices = List.copyOf(indexMatrices);
      return this;
    }

    /** Sets {@link MatrixModel#reals()}. */
    public Builder reals(List<RealRow> reals) {
      this.reals = List.copyOf(reals);
      return this;
    }

    /** Sets {@link MatrixModel#name()}. */
    public Builder name(String name) {
      this.name = Objects.requireNonNull(name);
      return this;
    }

    /** Sets {@link MatrixModel#options()}. */
    public Builder options(String options) {
      this.options = Objects.requireNonNull(options);
      return this;
    }

    /** Sets {@link MatrixModel#link()}. */
    public Builder link(Link link) {
      this.link = Optional.of(link);
      return this;
    }

    /** Sets {@link MatrixModel#betaLabels()}. */
    public Builder betaLabels(List<String> betaLabels) {
      this.betaLabels = List.copyOf(betaLabels);
      return this;
    }

    /** Sets {@link MatrixModel#initial()}. */
    public Builder initial(double... initial) {
      this.initial = initial.clone();
      return this;
    }

    /** Returns the finished value. */
    public MatrixModel build() {
      return new MatrixModel(this);
    }
  }
}
