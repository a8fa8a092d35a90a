package dev.resight.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A confidence or credible interval. An unbounded end is infinite. */
public final class Interval {
  private final double lower;
  private final double upper;
  private final String method;

  private Interval(double lower, double upper, String method) {
    this.lower = lower;
    this.upper = upper;
    this.method = Objects.requireNonNull(method);
  }

  /** Returns one with the given parts. */
  public static Interval of(double lower, double upper, String method) {
    return new Interval(lower, upper, method);
  }

  /** Returns the lower end. */
  public double lower() {
    return lower;
  }

  /** Returns the upper end. */
  public double upper() {
    return upper;
  }

  /**
   * Returns how it was made: {@code wald}, {@code logit}, {@code log}, {@code profile}, {@code
   * central}, {@code highest-density}, or a data type's own word.
   */
  public String method() {
    return method;
  }

  private Object[] parts() {
    return new Object[] {lower, upper, method};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return lower + " to " + upper;
  }
}
