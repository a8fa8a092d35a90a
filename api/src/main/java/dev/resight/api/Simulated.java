package dev.resight.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One simulated data set, and the truth behind it. */
public final class Simulated {
  private final Study study;
  private final List<Estimate> truth;

  private Simulated(Study study, List<Estimate> truth) {
    this.study = Objects.requireNonNull(study);
    this.truth = List.copyOf(truth);
  }

  /** Returns one with the given parts. */
  public static Simulated of(Study study, List<Estimate> truth) {
    return new Simulated(study, truth);
  }

  /** Returns the data. */
  public Study study() {
    return study;
  }

  /** Returns the true values, named and placed as a fit would name them. */
  public List<Estimate> truth() {
    return truth;
  }

  private Object[] parts() {
    return new Object[] {study, truth};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Simulated that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Simulated" + Arrays.deepToString(parts());
  }
}
