package dev.resight.engine.identifiability;

import dev.resight.api.TypeInfo;
import dev.resight.engine.evaluation.Cost;
import dev.resight.engine.search.Starts;
import dev.resight.optim.matrix.Subspace;
import dev.resight.optim.matrix.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The directions in which the parameters can move without changing the chance of anything that the
 * study could have recorded. They are the null space of the scores of all possible outcomes at a
 * generic point (Catchpole and Morgan 1997), so they depend on the design and the cohorts released,
 * and not on how many animals had each history.
 */
public final class Confounding {
  /**
   * A quantity is confounded if more than this share of its gradient lies in the null space.
   * Rounding and differences leave about 1e-8, and a real on a ridge has 0.01 or more.
   */
  static final double MOVES = 1e-5;

  /** How far the generic point lies from the start, on scales where 1 is a large step. */
  private static final double JITTER = 0.5;

  private static final int MOST_SHRINKS = 8;

  private final double[] point;
  private final @Nullable Subspace space;
  private final boolean complete;

  private Confounding(double[] point, @Nullable Subspace space, boolean complete) {
    this.point = point;
    this.space = space;
    this.complete = complete;
  }

  /** Returns none, for a maximum that is curved in every direction, which proves there is none. */
  public static Confounding none(double[] point) {
    return new Confounding(point, null, true);
  }

  /**
   * Finds it.
   *
   * @param start a point well inside the range, at which the likelihood is finite
   */
  public static Confounding of(Cost cost, double[] start, TypeInfo.Histories coding) {
    double[] point = start;
    double distance = JITTER;
    for (int i = 0; i < MOST_SHRINKS; i++, distance /= 2) {
      double[] tried = Starts.jittered(cost.design, start, distance, 0);
      if (Double.isFinite(cost.logLikelihood(tried))) {
        point = tried;
        break;
      }
    }
    OutcomeScores scores = new OutcomeScores(cost, point, coding);
    return new Confounding(point, scores.space, scores.isComplete());
  }

  /** Returns the generic point. */
  public double[] point() {
    return point;
  }

  /** Returns how many fewer parameters there are than coordinates. */
  public int size() {
    return space == null ? 0 : space.size();
  }

  /**
   * Returns whether the outcomes that were not observed took part. If not, because the plugin codes
   * its histories in its own way and does not say what else they might have been, the directions
   * are only suspects.
   */
  public boolean isComplete() {
    return complete;
  }

  /** Returns whether a quantity moves along them, given its gradient at the generic point. */
  public boolean moves(double[] gradient) {
    return space != null && space.length(gradient) > MOVES * Vectors.norm(gradient);
  }

  /** Clears the suspects along which a quantity moves, because the data have determined it. */
  public void clear(double[] gradient) {
    if (space != null && moves(gradient)) {
      space.remove(gradient);
    }
  }
}
