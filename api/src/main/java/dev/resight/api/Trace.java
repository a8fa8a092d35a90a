package dev.resight.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The kept draws of one quantity. */
public final class Trace {
  private final String label;
  private final double[][] chains;

  private Trace(String label, double[][] chains) {
    this.label = Objects.requireNonNull(label);
    this.chains = Arrays.stream(chains).map(double[]::clone).toArray(double[][]::new);
  }

  /** Returns one with the given parts. */
  public static Trace of(String label, double[][] chains) {
    return new Trace(label, chains);
  }

  /** Returns the {@link Estimate#label()} of the quantity. */
  public String label() {
    return label;
  }

  /** Returns the draws of each chain, in order. */
  public double[][] chains() {
    return Arrays.stream(chains).map(double[]::clone).toArray(double[][]::new);
  }

  private Object[] parts() {
    return new Object[] {label, chains};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Trace" + Arrays.deepToString(parts());
  }
}
