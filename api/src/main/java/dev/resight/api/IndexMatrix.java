package dev.resight.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A parameter index matrix: the real parameter that each cell takes. */
public final class IndexMatrix {
  private final String parameter;
  private final int[] indices;
  private final int group;
  private final int session;
  private final String place;

  private IndexMatrix(Builder builder) {
    parameter = builder.parameter;
    indices = builder.indices;
    group = builder.group;
    session = builder.session;
    place = builder.place;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(String parameter, int[] indices) {
    return new Builder(parameter, indices);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(parameter, indices);
    builder.group = group;
    builder.session = session;
    builder.place = place;
    return builder;
  }

  /** Returns the parameter's name, ours or Program MARK's. */
  public String parameter() {
    return parameter;
  }

  /** Returns the cells' rows of the design matrix, from 1, listed row by row. */
  public int[] indices() {
    return indices.clone();
  }

  /** Returns the group's position in {@link Study#groups()}, from 0. */
  public int group() {
    return group;
  }

  /** Returns the session, from 0, where each has a matrix of its own. */
  public int session() {
    return session;
  }

  /** Returns where it was read, for messages. */
  public String place() {
    return place;
  }

  private Object[] parts() {
    return new Object[] {parameter, indices, group, session, place};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof IndexMatrix that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "IndexMatrix" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link IndexMatrix}. Not safe to share between threads. */
  public static final class Builder {
    private String parameter;
    private int[] indices;
    private int group;
    private int session;
    private String place = "";

    private Builder(String parameter, int[] indices) {
      this.parameter = Objects.requireNonNull(parameter);
      this.indices = indices.clone();
    }

    /** Sets {@link IndexMatrix#parameter()}. */
    public Builder parameter(String parameter) {
      this.parameter = Objects.requireNonNull(parameter);
      return this;
    }

    /** Sets {@link IndexMatrix#indices()}. */
    public Builder indices(int... indices) {
      this.indices = indices.clone();
      return this;
    }

    /** Sets {@link IndexMatrix#group()}. */
    public Builder group(int group) {
      this.group = group;
      return this;
    }

    /** Sets {@link IndexMatrix#session()}. */
    public Builder session(int session) {
      this.session = session;
      return this;
    }

    /** Sets {@link IndexMatrix#place()}. */
    public Builder place(String place) {
      this.place = Objects.requireNonNull(place);
      return this;
    }

    /** Returns the finished value. */
    public IndexMatrix build() {
      return new IndexMatrix(this);
    }
  }
}
