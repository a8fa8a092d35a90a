package dev.resight.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Density on a grid of square cells. */
public final class Surface {
  private final double west;
  private final double south;
  private final double cellSize;
  private final double[][] values;
  private final double[][] sites;

  private Surface(Builder builder) {
    west = builder.west;
    south = builder.south;
    cellSize = builder.cellSize;
    values = builder.values;
    sites = builder.sites;
  }

  /** Returns a builder with the required parts. */
  public static Builder builder(double west, double south, double cellSize, double[][] values) {
    return new Builder(west, south, cellSize, values);
  }

  /** Returns a builder that starts from this one. */
  public Builder toBuilder() {
    Builder builder = new Builder(west, south, cellSize, values);
    builder.sites = sites;
    return builder;
  }

  /** Returns the x of the grid's left edge. */
  public double west() {
    return west;
  }

  /** Returns the y of the grid's lower edge. */
  public double south() {
    return south;
  }

  /** Returns the side of a cell. */
  public double cellSize() {
    return cellSize;
  }

  /**
   * Returns animals for each unit of area, by row from north to south; NaN outside the state space.
   */
  public double[][] values() {
    return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns the x and y of each trap. */
  public double[][] sites() {
    return Arrays.stream(sites).map(double[]::clone).toArray(double[][]::new);
  }

  private Object[] parts() {
    return new Object[] {west, south, cellSize, values, sites};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Surface that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Surface" + Arrays.deepToString(parts());
  }

  /** Collects the parts of one {@link Surface}. Not safe to share between threads. */
  public static final class Builder {
    private double west;
    private double south;
    private double cellSize;
    private double[][] values;
    private double[][] sites = {};

    private Builder(double west, double south, double cellSize, double[][] values) {
      this.west = west;
      this.south = south;
      this.cellSize = cellSize;
      this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }

    /** Sets {@link Surface#west()}. */
    public Builder west(double west) {
      this.west = west;
      return this;
    }

    /** Sets {@link Surface#south()}. */
    public Builder south(double south) {
      this.south = south;
      return this;
    }

    /** Sets {@link Surface#cellSize()}. */
    public Builder cellSize(double cellSize) {
      this.cellSize = cellSize;
      return this;
    }

    /** Sets {@link Surface#values()}. */
    public Builder values(double[][] values) {
      this.values = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
      return this;
    }

    /** Sets {@link Surface#sites()}. */
    public Builder sites(double[][] sites) {
      this.sites = Arrays.stream(sites).map(double[]::clone).toArray(double[][]::new);
      return this;
    }

    /** Returns the finished value. */
    public Surface build() {
      return new Surface(this);
    }
  }
}
