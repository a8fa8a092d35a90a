package dev.resight.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How often an outcome was seen, and how often a fit expects it. */
public final class Frequency {
  private final String label;
  private final double observed;
  private final double expected;

  private Frequency(String label, double observed, double expected) {
    this.label = Objects.requireNonNull(label);
    this.observed = observed;
    this.expected = expected;
  }

  /** Returns one with the given parts. */
  public static Frequency of(String label, double observed, double expected) {
    return new Frequency(label, observed, expected);
  }

  /** Returns the outcome, such as a history and its group. */
  public String label() {
    return label;
  }

  /** Returns the number seen. */
  public double observed() {
    return observed;
  }

  /** Returns the number expected. */
  public double expected() {
    return expected;
  }

  private Object[] parts() {
    return new Object[] {label, observed, expected};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Frequency that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Frequency" + Arrays.deepToString(parts());
  }
}
