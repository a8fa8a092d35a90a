package dev.resight.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The real parameters that depend on covariates, at chosen values of them. */
public final class Prediction {
  private final Map<String, Double> covariates;
  private final List<Estimate> estimates;

  private Prediction(Map<String, Double> covariates, List<Estimate> estimates) {
    this.covariates = Collections.unmodifiableMap(new LinkedHashMap<>(covariates));
    this.estimates = List.copyOf(estimates);
  }

  /** Returns one with the given parts. */
  public static Prediction of(Map<String, Double> covariates, List<Estimate> estimates) {
    return new Prediction(covariates, estimates);
  }

  /** Returns the chosen values; other covariates are at their means. */
  public Map<String, Double> covariates() {
    return covariates;
  }

  /** Returns the estimates there, labelled as in {@link Fit#reals()}. */
  public List<Estimate> estimates() {
    return estimates;
  }

  private Object[] parts() {
    return new Object[] {covariates, estimates};
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Prediction that && Arrays.deepEquals(parts(), that.parts());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(parts());
  }

  @Override
  public String toString() {
    return "Prediction" + Arrays.deepToString(parts());
  }
}
