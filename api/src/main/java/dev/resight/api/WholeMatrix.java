package dev.resight.api;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number for each column and row of an explicit design matrix, as Program MARK gives them, for
 * programs that work out the reals again. It holds what reports withhold, so they neither show nor
 * save it.
 */
public final class WholeMatrix {
  private final List<Estimate> betas;
  private final List<Estimate> reals;
  private final List<List<Estimate>> derived;

  private WholeMatrix(List<Estimate> betas, List<Estimate> reals, List<List<Estimate>> derived) {
    this.betas = List.copyOf(betas);
    this.reals = List.copyOf(reals);
    this.derived = derived.stream().map(List::copyOf).toList();
  }

  /** Returns one with the given parts. */
  public static WholeMatrix of(
      List<Estimate> betas, List<Estimate> reals, List<List<Estimate>> derived) {
    return new WholeMatrix(betas, reals, derived);
  }

  /**
   * Returns a finite beta for each column. Together they attain the maximum, and their loadings
   * give a finite covariance.
   *
   * <p>Only those whose status is {@code ESTIMATED} are estimates. One that is {@code
   * NOT_ESTIMABLE} has the value of an arbitrary point on a ridge, one at a {@code BOUNDARY} has
   * some value at which the likelihood is flat, and one that is {@code FIXED} is the 0 of an empty
   * or aliased column.
   */
  public List<Estimate> betas() {
    return betas;
  }

  /**
   * Returns a real for each row, at a run file's covariate values or else at the means. A row that
   * serves cells with different numbers of known animals has the value of the first.
   */
  public List<Estimate> reals() {
    return reals;
  }

  /**
   * Returns the derived quantities that Program MARK gives, in its order, with one list for each.
   */
  public List<List<Estimate>> derived() {
    return derived;
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof WholeMatrix that
        && betas.equals(that.betas)
        && reals.equals(that.reals)
        && derived.equals(that.derived);
  }

  @Override
  public int hashCode() {
    return Objects.hash(betas, reals, derived);
  }

  @Override
  public String toString() {
    return "WholeMatrix" + List.of(betas, reals, derived);
  }
}
