package dev.resight.api;

import java.util.List;
import java.util.Optional;

/** A value for each record of a study: numbers, or the levels of a factor. */
public final class Covariate {
  private final String name;
  private final List<String> levels;
  private final double[] values;

  Covariate(String name, List<String> levels, double[] values) {
    this.name = name;
    this.levels = List.copyOf(levels);
    this.values = values;
  }

  /** Returns the name that formulas use. */
  public String name() {
    return name;
  }

  /** Returns whether the values are text. */
  public boolean isFactor() {
    return !levels.isEmpty();
  }

  /** Returns a factor's levels: the reference, then the others in natural order. */
  public List<String> levels() {
    return levels;
  }

  /**
   * Returns a record's number, or for a factor its position in {@link #levels()}; NaN for a gap.
   */
  public double value(int record) {
    return values[record];
  }

  /** Returns a record's level; absent for a gap, and for a covariate that is not a factor. */
  public Optional<String> level(int record) {
    return isFactor() && !Double.isNaN(values[record])
        ? Optional.of(levels.get((int) values[record]))
        : Optional.empty();
  }
}
